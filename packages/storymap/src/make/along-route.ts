import { memoryFolder, type FileMap } from '../base/files.ts';
import { loadStreetGraph } from '../path/graph.ts';
import { routeToStory, type ImportedStory } from '../path/import.ts';
import { checkRouteOnMap } from '../sources/routes/bounds.ts';
import type { ImportedRoute } from '../sources/routes/types.ts';
import type { MapData } from '../sources/types.ts';
import { CITY_FILE, type Story } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { boxCovering, graphOfMap } from './cover-route.ts';
import { makeMapIn, type BakedMap, type Setting } from './make-map.ts';
import type { MakeStoryOptions } from './options.ts';

/** Bakes the one city around a route, and lays the route out in it. */
export async function alongRoute(
  route: ImportedRoute,
  setting: Setting,
  options: MakeStoryOptions,
): Promise<{ baked: BakedMap; fields: Partial<Story>; media: FileMap }> {
  const { match, by, signal } = options;
  let laid: ImportedStory | undefined;
  const chooseBox = (data: MapData): MakeStoryOptions['bbox'] => {
    laid = routeToStory(route, { graph: graphOfMap(data), match, by });
    const stops = route.stops.flatMap(({ at }) => (at ? [at] : []));
    return boxCovering(data, [...stops, ...laid.waypoints.flatMap(({ at, leg }) => leg ?? [at])]);
  };
  const baked = await makeMapIn({ ...setting, chooseBox }, options);
  setting.warnings.push(...checkRouteOnMap(route, baked.report.bbox));

  options.onProgress?.({ step: 'Laying out the route' });
  if (!laid) {
    const graph = await loadStreetGraph(await openCity(memoryFolder(baked.files), CITY_FILE, signal));
    laid = routeToStory(route, { graph, match, by });
  }
  const { title, waypoints, chapters, files, warnings } = laid;
  setting.warnings.push(...warnings);
  return { baked, fields: { title, path: { waypoints }, chapters }, media: files };
}
