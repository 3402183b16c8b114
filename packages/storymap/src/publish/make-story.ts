import type { BakeReport } from '../city/bake.ts';
import { memoryFolder, type FileMap, type Folder, type InputFile } from '../files.ts';
import { padBbox } from '../geo/bbox.ts';
import type { LonLat } from '../geo/types.ts';
import { STORY_FILE, newStory, serializeStory } from '../story/create.ts';
import type { Chapter, ChapterCamera, Story, TravelMode } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { CITY_FILE } from './city-stamp.ts';
import { makeMap, type BakedMap, type MakeMapOptions } from './make-map.ts';

/** How much city is fetched around a route: enough to fill the view at its ends. */
const ROUTE_MARGIN_M = 500;

export interface MakeStoryOptions extends MakeMapOptions {
  /** A route or a list of stops. With no `map` and no `bbox`, its surroundings are fetched. */
  from?: InputFile;
  /** Where the images lie that a list of stops names. */
  fromFolder?: Folder;
  /** The origin of a path exported by the Storymap prototype. */
  origin?: LonLat;
  /** Move a recorded track onto the streets. */
  match?: boolean;
  /** How stops are joined. */
  by?: TravelMode;
  /** Absent: the route's own name. */
  title?: string;
}

export interface MadeStory {
  story: Story;
  /** The whole story folder, `story.json` included. */
  files: FileMap;
  report: BakeReport;
  /** What could not be taken over from the route as it was. */
  warnings: string[];
}

/** Turns what people have into a story folder. Both `storymap new` and the editor start here. */
export async function makeStory(options: MakeStoryOptions): Promise<MadeStory> {
  const { baked, fields, media, warnings } = options.from
    ? await alongRoute(options.from, options)
    : { baked: await makeMap(options), fields: {}, media: [], warnings: [] };
  const story = newStory({ ...fields, ...(options.title && { title: options.title }), map: baked.map });
  if (baked.camera) story.chapters.unshift(openingChapter(story, baked.camera));
  const files: FileMap = new Map([...baked.files, ...media]);
  files.set(STORY_FILE, new TextEncoder().encode(serializeStory(story)));
  return { story, files, report: baked.report, warnings };
}

async function alongRoute(
  from: InputFile,
  options: MakeStoryOptions,
): Promise<{ baked: BakedMap; fields: Partial<Story>; media: FileMap; warnings: string[] }> {
  const { origin, match, by, signal } = options;
  const { checkRouteOnMap, loadStreetGraph, readRoute, routeBbox, routeToStory } =
    await import('../entries/path.ts');
  // Ahead of the map, so that a bad route costs no download.
  const route = await readRoute(from, { origin, folder: options.fromFolder });
  if (options.bbox) checkRouteOnMap(route, options.bbox);
  const bbox = options.bbox ?? (options.map?.length ? undefined : padBbox(routeBbox(route), ROUTE_MARGIN_M));
  const baked = await makeMap({ ...options, bbox });
  const offMap = checkRouteOnMap(route, baked.report.bbox);

  options.onProgress?.({ step: 'Laying out the route' });
  const graph = await loadStreetGraph(await openCity(memoryFolder(baked.files), CITY_FILE, signal));
  const { title, waypoints, chapters, files, warnings } = routeToStory(route, { graph, match, by });
  const fields = { title, path: { waypoints }, chapters };
  return { baked, fields, media: files, warnings: [...offMap, ...warnings] };
}

function openingChapter({ chapters }: Story, camera: ChapterCamera): Chapter {
  let id = 'overview';
  for (let n = 2; chapters.some((chapter) => chapter.id === id); n++) id = `overview-${n}`;
  return { id, title: 'Overview', text: '', camera };
}
