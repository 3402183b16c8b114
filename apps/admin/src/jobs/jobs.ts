// The work that would freeze the page. It runs in a worker, through the same functions as the commands.
import type { Story } from 'storymap';
import {
  makeMap,
  makeStory,
  openStoryZip,
  planStory,
  type MakeStoryOptions,
  type Bbox,
  type LonLat,
  type TaskOptions,
} from 'storymap/city';
import {
  bakeIfStale,
  cutCity,
  makeCity,
  namedAfterTowns,
  bboxCentre,
  bboxContains,
  graphOfMap,
  isArchive,
  readRegionMap,
  openCity,
  playableFile,
  updateRegion,
  withStopsNamed,
  type BakeSettings,
  type PlannedCity,
} from 'storymap/internal';
import {
  checkRouteOnMap,
  joinGraphs,
  reroutePath,
  loadStreetGraph,
  readRoute,
  routeBbox,
  routeToStory,
  type StreetMode,
} from 'storymap/path';
import { parseStory, serializeStory, zipFiles, type FileMap } from 'storymap/publish';
import { readInputs, readingOf } from '../import/read-inputs.ts';
import type { Inputs } from '../start/inputs.ts';
import { readInput } from '../ui/files.ts';
import type { JobOptions } from './run-job.ts';

interface MapOrder {
  inputs: Inputs;
  bbox?: Bbox;
  /** Absent: only `inputs` are used. */
  overpass?: string;
  /** An archive to cut a plainer city from, in the place of Overpass's. */
  plainFrom?: string;
  /** A Terrarium template, for when `inputs` has no elevation. */
  elevation?: string;
  /** If the elevation cannot be fetched, the city is level. */
  optionalDem?: boolean;
  settings?: BakeSettings;
}

interface RouteOrder {
  inputs: Inputs;
  match?: boolean;
  by?: StreetMode;
  origin?: LonLat;
}

type StoryOrder = MapOrder & RouteOrder & Pick<MakeStoryOptions, 'title' | 'plan' | 'region' | 'coverFrom'>;

interface StoryAtHand {
  story: Story;
  /** The paths of its files. */
  takenPaths: string[];
}

export const JOBS = {
  readInputs,

  /** Nothing if it is damaged. */
  heicToJpeg: async (file: File) => (await playableFile((await readInput(file)).bytes))?.bytes,

  makeMap: async (order: MapOrder, task: JobOptions) => makeMap(await mapOptions(order, task)),

  planStory: async (order: StoryOrder, task: JobOptions) => planStory(await storyOptions(order, task)),

  makeStory: async (order: StoryOrder, task: JobOptions) => makeStory(await storyOptions(order, task)),

  async makeCity({ planned, ...order }: MapOrder & StoryAtHand & { planned: PlannedCity }, task: JobOptions) {
    const { story, takenPaths } = order;
    const isNew = !story.cities?.some(({ id }) => id === planned.id);
    const [named] = isNew ? await namedAfterTowns([planned], story) : [planned];
    return makeCity(named, {
      ...(await mapOptions({ ...order, bbox: planned.bbox }, task)),
      story,
      takenPaths,
      folder: task.folder,
    });
  },

  async updateRegion(
    {
      story,
      takenPaths,
      region,
      ...supply
    }: StoryAtHand & { region?: string | File; demUrl?: string; offline?: boolean },
    { folder, ...task }: JobOptions,
  ) {
    // An archive is read piece by piece, and may be the whole planet.
    const isExtract =
      region instanceof File && !isArchive(new Uint8Array(await region.slice(0, 16).arrayBuffer()));
    const options = isExtract ? { region: await readInput(region), offline: true } : { region, ...supply };
    return updateRegion({ story, folder, takenPaths }, { ...options, ...task });
  },

  /** The path with its unrouted legs on the roads of the region's own extracts, where those have any. */
  async routeInRegion(story: Story, { folder, ...task }: JobOptions) {
    const graphs = [];
    for (const name of story.region?.sources ?? []) {
      graphs.push(graphOfMap(await readRegionMap([{ name, bytes: await folder.read(name) }], task)));
    }
    const routed = reroutePath(story, { graph: joinGraphs(graphs) });
    return routed === story ? undefined : routed.path;
  },

  /** Lays a route on the streets of the cities at these paths. */
  async importRoute(
    { inputs, origin, cities, story, ...options }: RouteOrder & { cities: string[]; story: Story },
    { folder }: JobOptions,
  ) {
    const route = await readRoute(await readInput(inputs.route!.file), {
      origin,
      ...readingOf(inputs),
    });
    const opened = await Promise.all(cities.map((path) => openCity(folder, path)));
    // A route may lead anywhere, but one that would fit a city with latitude and longitude swapped is a slip.
    const [lon, lat] = bboxCentre(routeBbox(route));
    const swapped = opened.find(({ index }) => bboxContains(index.bbox, [lat, lon]));
    if (swapped) checkRouteOnMap(route, swapped.index.bbox);
    const graphs = await Promise.all(opened.map((city) => loadStreetGraph(city)));
    const laid = routeToStory(route, { graph: joinGraphs(graphs), ...options });
    const { waypoints, chapters } = laid;
    const named =
      route.unnamed && (await withStopsNamed({ ...story, path: { waypoints }, chapters }, folder));
    const { subtitle, byline, account } = route;
    return { ...laid, chapters: named ? named.chapters : chapters, subtitle, byline, account };
  },

  /** A story's zip, or a bare story.json, which has no map data with it. */
  async readStory(file: File, task: TaskOptions): Promise<FileMap> {
    const { bytes } = await readInput(file);
    if (bytes[0] === 0x50 && bytes[1] === 0x4b) return openStoryZip(bytes, task);
    const story = parseStory(bytes);
    const map = story.map && { sources: [], bbox: story.map.bbox };
    // A journey's cities are offered again, from its stops.
    const bare = { ...story, map, cities: story.cities && [], region: undefined };
    return new Map([['story.json', new TextEncoder().encode(serializeStory(bare))]]);
  },

  bakeIfStale: (story: Story, { folder, ...task }: JobOptions) =>
    bakeIfStale({ story, folder, sourcePaths: [] }, task),

  zipFiles: (files: FileMap) => zipFiles(files),
} satisfies Record<string, (input: never, task: JobOptions) => unknown>;

async function mapOptions(
  { inputs, bbox, overpass, plainFrom, elevation, optionalDem, settings }: MapOrder,
  { signal, onProgress }: TaskOptions,
): Promise<MakeStoryOptions> {
  const [map, dem] = await Promise.all(
    [inputs.map, inputs.dem].map((files) => Promise.all(files.map(readInput))),
  );
  if (plainFrom && bbox) map.push(await cutCity(plainFrom, bbox, { signal, onProgress }));
  const demUrl = dem.length > 0 ? undefined : elevation;
  return { map, dem, demUrl, optionalDem, bbox, overpass, settings, signal, onProgress };
}

async function storyOptions(order: StoryOrder, task: TaskOptions): Promise<MakeStoryOptions> {
  const { inputs, title, match, by, origin, plan, region, coverFrom } = order;
  const { folder: fromFolder, ...reading } = readingOf(inputs);
  const from = inputs.route && (await readInput(inputs.route.file));
  return {
    ...(await mapOptions(order, task)),
    from,
    fromFolder,
    ...reading,
    coverFrom,
    title,
    match,
    by,
    origin,
    plan,
    region,
  };
}
