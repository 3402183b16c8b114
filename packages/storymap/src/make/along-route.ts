import { memoryFolder, type FileMap, type Folder, type InputFile } from '../base/files.ts';
import { padBbox } from '../geo/bbox.ts';
import type { LonLat } from '../geo/types.ts';
import { loadStreetGraph } from '../path/graph.ts';
import { routeToStory, type ImportedStory } from '../path/import.ts';
import { checkRouteOnMap, routeBbox } from '../sources/routes/bounds.ts';
import { readRoute } from '../sources/routes/read-route.ts';
import type { Story, TravelMode } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { CITY_FILE } from './city-stamp.ts';
import { boxCovering, graphOfMap } from './cover-route.ts';
import { makeMapWithin, type BakedMap, type MakeMapOptions } from './make-map.ts';

/** How much city is fetched around a route: enough to fill the view at its ends. */
const ROUTE_MARGIN_M = 500;

export interface RouteOptions extends MakeMapOptions {
  /** Where the images lie that a list of stops names. */
  fromFolder?: Folder;
  /** The origin of a path exported by the Storymap prototype. */
  origin?: LonLat;
  /** Move a recorded track onto the streets. */
  match?: boolean;
  /** How stops are joined. */
  by?: TravelMode;
}

/** Bakes the city around a route, and lays the route out in it. */
export async function alongRoute(
  from: InputFile,
  options: RouteOptions,
): Promise<{ baked: BakedMap; fields: Partial<Story>; media: FileMap; warnings: string[] }> {
  const { origin, match, by, signal } = options;
  // Ahead of the map, so that a bad route costs no download.
  const route = await readRoute(from, { origin, folder: options.fromFolder });
  if (options.bbox) checkRouteOnMap(route, options.bbox);
  const bbox = options.bbox ?? (options.map?.length ? undefined : padBbox(routeBbox(route), ROUTE_MARGIN_M));
  let laid: ImportedStory | undefined;
  const baked = await makeMapWithin(
    (data) => {
      laid = routeToStory(route, { graph: graphOfMap(data), match, by });
      const stops = route.stops.flatMap(({ at }) => (at ? [at] : []));
      return boxCovering(data, [...stops, ...laid.waypoints.flatMap(({ at, leg }) => leg ?? [at])]);
    },
    { ...options, bbox },
  );
  const offMap = checkRouteOnMap(route, baked.report.bbox);

  options.onProgress?.({ step: 'Laying out the route' });
  if (!laid) {
    const graph = await loadStreetGraph(await openCity(memoryFolder(baked.files), CITY_FILE, signal));
    laid = routeToStory(route, { graph, match, by });
  }
  const { title, waypoints, chapters, files, warnings } = laid;
  const fields = { title, path: { waypoints }, chapters };
  return { baked, fields, media: files, warnings: [...offMap, ...warnings] };
}
