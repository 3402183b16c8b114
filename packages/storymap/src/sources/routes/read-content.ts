// Hands a file, or the most telling files of an archive, to the reader of its format.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
import type { LonLat } from '../../geo/types.ts';
import { isFeatureFormat, readFeatures } from '../features/read-features.ts';
import { describeFile, formatOf, isOsmFile, type Format } from '../files/identify.ts';
import { isObject, objectOf, parseJsonValues, withoutPreamble } from '../files/json.ts';
import { isWorkbook, readTable } from '../tables/table.ts';
import type { RouteDraft } from './draft.ts';
import { readGeoJsonRoute } from './geojson.ts';
import { readGpx } from './gpx.ts';
import { readKml } from './kml.ts';
import { readPrototypePath } from './prototype.ts';
import { checkSize } from './size.ts';
import { readStopTable, tableOfRecords } from './stop-table.ts';

type Kind = Format | 'json' | 'other';

const FORMATS =
  'Use a track (GPX, KML, TCX, FIT), features (GeoJSON, TopoJSON, a zipped Shapefile, an OSM route relation), ' +
  'a list of stops (CSV, xlsx, ods), photos, or a story from StoryMapJS, Mapbox or uMap.';
const BY_PREFERENCE: Kind[][] = [
  ['storyMapJs', 'mapboxStory', 'uMap'],
  ['gpx', 'kml', 'tcx', 'fit'],
  ['json', 'topoJson', 'esriJson'],
  ['table'],
];

/** `parts` are the file unpacked. Returns false if none of them is of a known kind. */
export async function readContent(
  file: InputFile,
  parts: InputFile[],
  draft: RouteDraft,
  origin?: LonLat,
): Promise<boolean> {
  const whole = formatOf(file);
  const isSheet =
    whole === 'table' &&
    isWorkbook(file.bytes) &&
    !parts.some(({ name }) => /\.([ct]sv|xlsx?|ods)$/i.test(name) && parts[0] !== file);
  if (isOsmFile(file)) (await import('./osm-route.ts')).readOsmRoute(file, draft);
  else if (isSheet) readStopTable(await readTable(file), draft);
  else if (whole === 'zippedShapefile') await readGeoJsonRoute(await readFeatures(file, whole), draft);
  else {
    const known = parts
      .map((part) => ({ ...part, kind: kindOf(part, parts.length === 1) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    const chosen = BY_PREFERENCE.map((kinds) => known.filter(({ kind }) => kinds.includes(kind))).find(
      (group) => group.length > 0,
    );
    if (!chosen) return false;
    for (const part of known)
      if (part.kind !== 'other' && !chosen.includes(part)) draft.leaveOut('files', part.name);
    for (const { kind, bytes } of chosen) await readPart({ name: file.name, bytes }, kind, draft, origin);
    if (chosen.some(({ kind }) => ['gpx', 'tcx', 'fit'].includes(kind))) return true;
  }
  await joinLooseLines(draft);
  return true;
}

export function notARoute(file: InputFile): StorymapError {
  const what = formatOf(file) === 'geoJsonRoute' ? 'JSON that is not GeoJSON' : describeFile(file);
  return new StorymapError(`${file.name} is not a route: it is ${what}. ${FORMATS}`);
}

async function readPart(file: InputFile, kind: Kind, draft: RouteDraft, origin?: LonLat): Promise<void> {
  if (kind !== 'table' && kind !== 'fit')
    checkSize(file, ['gpx', 'kml', 'tcx'].includes(kind) ? 'xml' : 'json');
  if (kind === 'gpx') readGpx(file, draft);
  else if (kind === 'kml') readKml(file, draft);
  else if (kind === 'table') readStopTable(await readTable(file), draft);
  else if (kind === 'storyMapJs') (await import('../stories/storymapjs.ts')).readStoryMapJs(file, draft);
  else if (kind === 'mapboxStory') (await import('../stories/mapbox.ts')).readMapboxStory(file, draft);
  else if (isFeatureFormat(kind)) await readGeoJsonRoute(await readFeatures(file, kind), draft);
  else await readJsonRoute(file, draft, origin);
}

/** More lenient than `formatOf`, so that a damaged or unusual file still reaches the reader that can say what is wrong. */
function kindOf(part: InputFile, isAlone: boolean): Kind {
  const format = formatOf(part);
  if (format !== 'table' && BY_PREFERENCE.flat().includes(format)) return format;
  const start = withoutPreamble(peekText(part.bytes, 16_384).replaceAll('\x1e', '')).trimStart();
  if (isWorkbook(part.bytes)) return 'table';
  if (start.includes('\0') || start.startsWith('%PDF') || format === 'image') return 'other';
  if (/^(\{|\[\s*([[\]{"\d-]|$))/.test(start)) return 'json';
  if (!start.startsWith('<')) return isAlone || /\.[ct]sv$/i.test(part.name) ? 'table' : 'other';
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i
    .exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1]
    .toLowerCase();
  if (root === 'gpx') return root;
  return /^(kml|document|folder|placemark)$/.test(root ?? '') || start.includes('<!ENTITY') ? 'kml' : 'other';
}

async function readJsonRoute(file: InputFile, draft: RouteDraft, origin?: LonLat): Promise<void> {
  const values = parseJsonValues(file);
  const json = values.length > 1 ? values : values[0];
  if (Array.isArray(json)) {
    if (/^(Feature|(Multi)?(Point|LineString|Polygon))/.test(String(objectOf(json[0]).type)))
      await readGeoJsonRoute({ type: 'FeatureCollection', features: json }, draft);
    else if (isObject(json[0]) && !('x' in json[0] && 'z' in json[0]))
      readStopTable(tableOfRecords(file.name, json.map(objectOf)), draft);
    else if (json.length > 0) readPrototypePath(json, origin, draft);
  } else if (isObject(json) && /Feature|Point|Line|Polygon|Geometry/.test(String(json.type))) {
    await readGeoJsonRoute(json, draft);
  } else throw notARoute(file);
}

/** Ways exported from a map come in any order and direction. If they make one line, that line is meant. */
async function joinLooseLines({ route }: RouteDraft): Promise<void> {
  const { lines } = route;
  const ends = lines.flatMap((line) => [`${line[0]}`, `${line.at(-1)}`]);
  const isInOrder = lines.every((_, i) => i === 0 || ends[2 * i] === ends[2 * i - 1]);
  // One line, open or closed, has an end for each piece and at most one more.
  if (
    isInOrder ||
    route.drawn ||
    lines.some((line) => line.length < 2) ||
    new Set(ends).size > lines.length + 1
  )
    return;
  const joined = (await import('../osm-objects/route-line.ts')).routeLines(
    lines.map((line) => ({ line, role: '' })),
  );
  if (joined.length === 1) route.lines = joined;
}
