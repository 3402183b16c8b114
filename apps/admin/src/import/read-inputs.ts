// Says what dropped files are, and what a story would take from them. It runs in the worker.
import { describeFile, identify } from 'storymap/city';
import { formatOf, isLoneRoute, messageOf, previewRoute } from 'storymap/internal';
import { routeBbox, type ReadRouteOptions } from 'storymap/path';
import { LIMITS, zipFiles, type Folder } from 'storymap/publish';
import { NO_INPUTS, withAdded, type Inputs, type RouteFile, type RouteOutline } from '../start/inputs.ts';
import { readInput } from '../ui/files.ts';
import { counted, formatBytes } from '../ui/format.ts';

const PHOTO = /\.(jpe?g|hei[cf])$/i;
const TRACK = /\.(gpx|tcx|fit)(\.gz)?$/i;
const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg)$/i;
/** The route readers know more of these than a look at their start can tell. */
const MAYBE_ROUTE = /\.([ct]sv|js|json)$/i;

/** Adds files to those at hand, and reads the route again with its present choices. */
export async function readInputs({
  files = [],
  to = NO_INPUTS,
}: {
  files?: File[];
  to?: Inputs;
}): Promise<Inputs> {
  const added = await sorted(files);
  if (added.story && to === NO_INPUTS) return added;
  const inputs = await withPhotosAsRoute(withAdded(withPhotosLoose(to), added));
  return { ...inputs, route: inputs.route && (await outlineOf(inputs)) };
}

/** How the route of some inputs is to be read. Its addresses have been looked up by the page, or not at all. */
export function readingOf({ route, images }: Inputs): Pick<ReadRouteOptions, 'folder' | 'roles' | 'lookUp'> {
  const { roles, found } = route ?? {};
  return { folder: folderOf(images), roles, lookUp: found && (async (address) => found.get(address)) };
}

async function sorted(given: File[]): Promise<Inputs> {
  const totalBytes = given.reduce((sum, { size }) => sum + size, 0);
  if (totalBytes > LIMITS.inputBytes) {
    throw new Error(
      `That is ${formatBytes(totalBytes)}, and the limit is ${LIMITS.inputBytes / 1e9} GB. Use fewer files, or an extract of a smaller area.`,
    );
  }
  const shape = given.find(({ name }) => /\.shp$/i.test(name));
  const parts = shape ? given.filter(({ name }) => SHAPEFILE_PART.test(name)) : [];
  const files =
    parts.length > 1
      ? [await zipped(parts, `${shape!.name}.zip`), ...given.filter((file) => !parts.includes(file))]
      : given;

  const inputs: Inputs = { map: [], dem: [], images: [] };
  const strays: { file: File; what: string }[] = [];
  for (const file of files) {
    const input = await readInput(file);
    const mayBeRoute =
      files.length === 1 && MAYBE_ROUTE.test(file.name) && ['unknown', 'otherJson'].includes(formatOf(input));
    const kind = mayBeRoute || isLoneRoute(input) ? 'route' : identify(input);
    if (kind === 'map') inputs.map.push(file);
    else if (kind === 'elevation') inputs.dem.push(file);
    else if (kind === 'image' || kind === 'audio' || kind === 'video') inputs.images.push(file);
    else if (kind === 'story') inputs.story = file;
    else if (kind !== 'route') strays.push({ file, what: describeFile(input) });
    else if (inputs.route) {
      throw new Error(
        `A story has one path, and both ${inputs.route.file.name} and ${file.name} are routes. Choose one of them.`,
      );
    } else inputs.route = unread({ file });
  }
  // A folder of photos holds other things too.
  if (strays.length === 0 || inputs.images.length > 0)
    return { ...inputs, strays: strays.map(({ file }) => file.name) };
  throw new Error(
    `${strays[0].file.name} is ${strays[0].what}. ` +
      'Use a route (GPX, KML, FIT, GeoJSON), a list of stops (CSV, xlsx, ods), photos, map data (OSM, PBF, GeoJSON, CityJSON) or a story.',
  );
}

function unread(route: RouteFile): RouteOutline {
  return {
    ...route,
    hasLine: false,
    lines: [],
    stops: [],
    warnings: [],
    account: { taken: [], leftOut: [], columns: [] },
  };
}

/** Photos that no list of stops names are stops themselves. They are read as one zip, with their track. */
async function withPhotosAsRoute(inputs: Inputs): Promise<Inputs> {
  const { route, images } = inputs;
  const photos = images.filter(({ name }) => PHOTO.test(name));
  if (photos.length === 0 || (route && !TRACK.test(route.file.name))) return inputs;
  const file = await zipped(
    [...photos, ...(route ? [route.file] : [])],
    counted(photos.length, 'photo') + (route ? ` and ${route.file.name}` : ''),
  );
  return {
    ...inputs,
    images: images.filter((each) => !photos.includes(each)),
    route: unread({ file, loose: { photos, track: route?.file } }),
  };
}

function withPhotosLoose(inputs: Inputs): Inputs {
  if (!inputs.route?.loose) return inputs;
  const { photos, track } = inputs.route.loose;
  return { ...inputs, images: [...photos, ...inputs.images], route: track && unread({ file: track }) };
}

async function zipped(files: File[], zipName: string): Promise<File> {
  const entries = new Map<string, Uint8Array>();
  // Two cameras may both have an IMG_0001.
  for (const { name, bytes } of await Promise.all(files.map(readInput)))
    entries.set(entries.has(name) ? `${entries.size}/${name}` : name, bytes);
  return new File([zipFiles(entries, { compress: false }) as BlobPart], zipName);
}

async function outlineOf(inputs: Inputs): Promise<RouteOutline> {
  const { file, roles, found, loose } = inputs.route!;
  const input = await readInput(file);
  const blank = { ...unread({ file, roles, found, loose }), isTable: formatOf(input) === 'table' };
  const asked = new Set<string>();
  const { folder, ...reading } = readingOf(inputs);
  const options = {
    ...reading,
    isGlance: true,
    folder: { read: (path: string) => (asked.add(plainName(path)), folder!.read(path)) },
  };
  try {
    const { route, problem } = await previewRoute(input, options);
    const { account, warnings, lines, unnamed } = route;
    const unused = [
      ...inputs.images.map(({ name }) => name).filter((name) => !asked.has(plainName(name))),
      ...(inputs.strays ?? []),
    ];
    if (unused.length > 0 && !problem)
      account.leftOut.push(
        `files: ${unused.slice(0, 12).join(', ')}${unused.length > 12 ? ` and ${unused.length - 12} more` : ''}`,
      );
    const placed = route.stops.flatMap(({ at }) => (at ? [at] : []));
    return {
      ...blank,
      ...(problem ? { problem: problem.message } : { bbox: routeBbox(route) }),
      hasLine: lines.length > 0,
      lines: lines.length > 0 ? lines : [placed],
      stops: route.stops.filter(({ title, text, media }) => title || text || media.length > 0),
      account,
      warnings,
      unnamed,
      lacksFiles: [...asked].some((name) => !inputs.images.some((image) => plainName(image.name) === name)),
    };
  } catch (error) {
    // What reads with any origin lacks only that.
    const placed = await previewRoute(input, { ...options, origin: [0, 0] }).catch(() => undefined);
    if (placed) return { ...blank, hasLine: true };
    // A choice of roles that went wrong must still be there to change.
    const columns = inputs.route!.account.columns.map((column) => ({
      ...column,
      role: roles?.[column.name] ?? column.role,
    }));
    return { ...blank, account: { ...blank.account, columns }, problem: messageOf(error) };
  }
}

function plainName(path: string): string {
  return path.replace(/^.*\//, '').normalize().toLowerCase();
}

/** Dropped files have lost their folders, so a picture is found by its name alone. */
function folderOf(files: File[]): Folder {
  return {
    async read(path) {
      const file = files.find(({ name }) => plainName(name) === plainName(path));
      if (!file) throw new Error(`${path} is missing.`);
      return (await readInput(file)).bytes;
    },
  };
}
