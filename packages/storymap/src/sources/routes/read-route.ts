import { StorymapError } from '../../base/errors.ts';
import type { Folder, InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
import type { LonLat } from '../../geo/types.ts';
import { describeFile, isOsmFile } from '../files/identify.ts';
import { isObject, objectOf, parseJsonValues } from '../files/json.ts';
import { unpack } from '../files/unpack.ts';
import { readTable } from '../tables/table.ts';
import { isWorkbook, readWorkbook } from '../tables/xlsx.ts';
import { RouteDraft } from './draft.ts';
import { readGeoJsonRoute } from './geojson.ts';
import { readGpx } from './gpx.ts';
import { gatherImages } from './images.ts';
import { readKml } from './kml.ts';
import { readPrototypePath } from './prototype.ts';
import { checkSize } from './size.ts';
import { readStopTable } from './stop-table.ts';
import type { ImportedRoute } from './types.ts';

export interface ReadRouteOptions {
  /** The centre of the map on which a path from the Storymap prototype was drawn. */
  origin?: LonLat;
  /** Where to look for pictures that the file names by a relative path. */
  folder?: Folder;
}

type Kind = 'gpx' | 'kml' | 'json' | 'table' | 'other';

const FORMATS = 'Use GPX, KML, KMZ, GeoJSON, an OSM route relation, or a list of stops as CSV, TSV or xlsx.';

/**
 * Reads a route or a list of stops in any known format, recognised by content, packed or not.
 *
 * ```ts
 * const { lines, stops, warnings } = await readRoute({ name: 'walk.gpx', bytes });
 * ```
 */
export async function readRoute(file: InputFile, options: ReadRouteOptions = {}): Promise<ImportedRoute> {
  const draft = new RouteDraft(file.name);
  const parts = unpack(file);
  let linked = false;
  if (isOsmFile(file)) (await import('./osm-route.ts')).readOsmRoute(file, draft);
  else if (isWorkbook(parts)) readStopTable(readWorkbook(file.name, parts), draft);
  else {
    for (const { kind, bytes } of chooseParts(file, parts)) {
      const part = { name: file.name, bytes };
      if (kind !== 'table') checkSize(part, kind === 'json' ? 'json' : 'xml');
      if (kind === 'gpx') readGpx(part, draft);
      else if (kind === 'kml') linked = readKml(part, draft).linked || linked;
      else if (kind === 'json') await readJsonRoute(part, options, draft);
      else readStopTable(await readTable(part), draft);
    }
  }
  if (draft.route.lines.length === 0 && !draft.route.stops.some(({ at }) => at)) {
    const advice = linked
      ? 'It only links to a map on the web. In Google My Maps, export it without "Keep data up to date".'
      : 'A route needs a line, or stops with positions.';
    throw new StorymapError(`${file.name} holds no line and no points. ${advice}`);
  }
  await gatherImages(draft, parts, options.folder);
  return draft.route;
}

/** Of an archive's files, those of the most telling kind. */
function chooseParts(file: InputFile, parts: InputFile[]): (InputFile & { kind: Kind })[] {
  const known = parts
    .map((part) => ({ ...part, kind: kindOf(part.bytes) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const isList = (part: (typeof known)[number]): boolean =>
    part.kind === 'table' && (parts.length === 1 || /\.[ct]sv$/i.test(part.name));
  const chosen = [
    known.filter(({ kind }) => kind === 'gpx' || kind === 'kml'),
    known.filter(({ kind }) => kind === 'json'),
    known.filter(isList),
  ].find((group) => group.length > 0);
  if (chosen) return chosen;
  throw notARoute(file);
}

function kindOf(bytes: Uint8Array): Kind {
  // The table reader has advice for old Office files.
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) return 'table';
  const start = peekText(bytes, 16_384).replaceAll('\x1e', '').trimStart();
  if (start.includes('\0') || start.startsWith('%PDF')) return 'other';
  if (/^(\{|\[\s*([[\]{"\d-]|$))/.test(start)) return 'json';
  if (!start.startsWith('<')) return 'table';
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i
    .exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1]
    .toLowerCase();
  if (root === 'gpx') return root;
  return /^(kml|document|folder|placemark)$/.test(root ?? '') || start.includes('<!ENTITY') ? 'kml' : 'other';
}

async function readJsonRoute(
  file: InputFile,
  { origin }: ReadRouteOptions,
  draft: RouteDraft,
): Promise<void> {
  const values = parseJsonValues(file);
  const json = values.length > 1 ? values : values[0];
  if (Array.isArray(json)) {
    if (objectOf(json[0]).type) await readGeoJsonRoute({ type: 'FeatureCollection', features: json }, draft);
    else if (json.length > 0) readPrototypePath(json, origin, draft);
  } else if (isObject(json) && /Feature|Point|Line|Polygon|Geometry/.test(String(json.type))) {
    await readGeoJsonRoute(json, draft);
  } else throw notARoute(file);
}

function notARoute(file: InputFile): StorymapError {
  return new StorymapError(`${file.name} is not a route: it is ${describeFile(file)}. ${FORMATS}`);
}
