// The work that would freeze the page. It runs in a worker, through the same functions as the commands.
import type { Story } from 'storymap';
import {
  describeFile,
  identify,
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
  isLoneRoute,
  makeCity,
  namedAfterTowns,
  bboxCentre,
  bboxContains,
  graphOfMap,
  isArchive,
  readRegionMap,
  openCity,
  updateRegion,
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
import { LIMITS, parseStory, serializeStory, zipFiles, type FileMap, type Folder } from 'storymap/publish';
import type { Inputs, RouteOutline } from '../start/inputs.ts';
import { readInput } from '../ui/files.ts';
import { formatBytes } from '../ui/format.ts';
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

type StoryOrder = MapOrder & RouteOrder & Pick<MakeStoryOptions, 'title' | 'plan' | 'region'>;

interface StoryAtHand {
  story: Story;
  /** The paths of its files. */
  takenPaths: string[];
}

export const JOBS = {
  sortInputs,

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
    { inputs, origin, cities, ...options }: RouteOrder & { cities: string[] },
    { folder }: JobOptions,
  ) {
    const route = await readRoute(await readInput(inputs.route!.file), {
      origin,
      folder: folderOf(inputs.images),
    });
    const opened = await Promise.all(cities.map((path) => openCity(folder, path)));
    // A route may lead anywhere, but one that would fit a city with latitude and longitude swapped is a slip.
    const [lon, lat] = bboxCentre(routeBbox(route));
    const swapped = opened.find(({ index }) => bboxContains(index.bbox, [lat, lon]));
    if (swapped) checkRouteOnMap(route, swapped.index.bbox);
    const graphs = await Promise.all(opened.map((city) => loadStreetGraph(city)));
    return routeToStory(route, { graph: joinGraphs(graphs), ...options });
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
  const { inputs, title, match, by, origin, plan, region } = order;
  const from = inputs.route && (await readInput(inputs.route.file));
  return {
    ...(await mapOptions(order, task)),
    from,
    fromFolder: folderOf(inputs.images),
    title,
    match,
    by,
    origin,
    plan,
    region,
  };
}

async function sortInputs(files: File[]): Promise<Inputs> {
  const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  if (totalBytes > LIMITS.inputBytes) {
    throw new Error(
      `That is ${formatBytes(totalBytes)}, and the limit is ${LIMITS.inputBytes / 1e9} GB. Use an extract of a smaller area.`,
    );
  }
  const inputs: Inputs = { map: [], dem: [], images: [] };
  for (const file of files) {
    const input = await readInput(file);
    const kind = isLoneRoute(input) ? 'route' : identify(input);
    if (kind === 'map') inputs.map.push(file);
    else if (kind === 'elevation') inputs.dem.push(file);
    else if (kind === 'image') inputs.images.push(file);
    else if (kind === 'story') inputs.story = file;
    else if (kind !== 'route') {
      throw new Error(
        `${file.name} is ${describeFile(input)}. ` +
          'Use a route (GPX, KML, KMZ, GeoJSON), a list of stops (CSV, xlsx), map data (OSM, PBF, GeoJSON, CityJSON) or a story’s zip.',
      );
    } else if (inputs.route) {
      throw new Error(
        `A story has one path, and both ${inputs.route.file.name} and ${file.name} are routes. Choose one of them.`,
      );
    } else inputs.route = await outlineOf(file);
  }
  return inputs;
}

async function outlineOf(file: File): Promise<RouteOutline> {
  const input = await readInput(file);
  try {
    const route = await readRoute(input);
    const stops = route.stops.flatMap(({ at }) => (at ? [at] : []));
    return {
      file,
      bbox: routeBbox(route),
      hasLine: route.lines.length > 0,
      lines: route.lines.length > 0 ? route.lines : [stops],
      stops: route.stops.length,
    };
  } catch (error) {
    // What reads with any origin lacks only that.
    await readRoute(input, { origin: [0, 0] }).catch(() => Promise.reject(error));
    return { file, hasLine: true, lines: [], stops: 0 };
  }
}

/** Dropped files have lost their folders, so a picture is found by its name alone. */
function folderOf(files: File[]): Folder {
  const plain = (path: string): string => path.replace(/^.*\//, '').normalize().toLowerCase();
  return {
    async read(path) {
      const file = files.find(({ name }) => plain(name) === plain(path));
      if (!file) throw new Error(`${path} is missing.`);
      return (await readInput(file)).bytes;
    },
  };
}
