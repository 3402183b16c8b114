import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import type { TaskOptions } from '../../base/task.ts';
import { peekText } from '../../base/text.ts';
import type { Bbox } from '../../geo/types.ts';
import { describeFile, formatOf, identify } from '../files/identify.ts';
import { parseJsonValues } from '../files/json.ts';
import { unpack, type Allowance } from '../files/unpack.ts';
import { OSM_CREDIT, type MapData } from '../types.ts';
import { checkBox } from './check-box.ts';
import { readCityJson } from './cityjson.ts';
import { readQuaKit } from './geojson/qua-kit.ts';
import { readGeoJson } from './geojson/read.ts';
import { meetsBox } from './meets-box.ts';
import { mergeMaps, unionOfBoxes } from './merge.ts';
import { NO_GEOMETRY, osmFeatures } from './osm/features.ts';
import { inflateInScript, type Inflate } from './osm/inflate.ts';
import { readOsmJson } from './osm/json.ts';
import { errorPageText } from './osm/overpass-error.ts';
import { readPbf } from './osm/pbf.ts';
import { OsmStore } from './osm/store.ts';
import { readOsmXml } from './osm/xml.ts';

export interface ReadMapOptions extends TaskOptions {
  /** Leaves out what lies wholly outside this box. */
  bbox?: Bbox;
}

/**
 * Reads map files of any supported format, packed or not, into one list of features.
 * A broken object is skipped and named; a broken file is a `StorymapError`.
 *
 * ```ts
 * const map = await readMap([{ name: 'monaco.osm.pbf', bytes }]);
 * ```
 */
export function readMap(files: InputFile[], options: ReadMapOptions = {}): Promise<MapData> {
  return readMapWith(inflateInScript, files, options);
}

/** `readMap` for files that may reach further than a city can. */
export function readRegionMap(files: InputFile[], { signal, onProgress }: TaskOptions): Promise<MapData> {
  return readMapWith(inflateInScript, files, { signal, onProgress, isRegion: true });
}

/** `readMap` for a platform that has a quicker way to unpack PBF blocks. */
export async function readMapWith(
  inflate: Inflate,
  files: InputFile[],
  options: ReadMapOptions & { isRegion?: boolean },
): Promise<MapData> {
  const { bbox, isRegion, signal, onProgress } = options;
  if (files.length === 0) throw new StorymapError('No map file was given.');
  if (bbox) checkBox(bbox);
  const allowance = { bytes: LIMITS.inputBytes };
  const inputs = files.flatMap((file) => mapFilesIn(file, allowance));
  const store = new OsmStore(bbox, { isRegion });
  const maps: MapData[] = [];
  for (const [i, file] of inputs.entries()) {
    const report = (fraction: number): void => {
      signal?.throwIfAborted();
      onProgress?.({ step: 'Reading map data', fraction: (i + fraction) / inputs.length });
    };
    report(0);
    const map = await readFile(file, store, allowance, inflate, report);
    if (map) maps.push(map);
  }
  if (maps.length < inputs.length) {
    const declared = unionOfBoxes(store.boxes);
    maps.unshift({ ...osmFeatures(store, declared ?? bbox), bbox: declared, attribution: [OSM_CREDIT] });
  }
  const names = files.length > 3 ? `${files.length} files` : files.map(({ name }) => name).join(', ');
  const map = mergeMaps(maps);
  refuseEmpty(map, names);
  if (!bbox) return map;
  const features = map.features.filter(({ geometry }) => meetsBox(geometry, bbox));
  if (features.length === 0) throw outsideError(map, bbox, names);
  const outside = new Set(map.warnings?.length ? map.features.map(({ id }) => id) : []);
  for (const { id } of features) outside.delete(id);
  return { ...map, features, warnings: map.warnings?.filter(({ id }) => !outside.has(id)), bbox };
}

/** An archive may hold other things beside its map data, such as a licence. */
function mapFilesIn(file: InputFile, allowance: Allowance): InputFile[] {
  // Told from its start, so that a large archive of the wrong kind is not unpacked first.
  const mayBeMap =
    identify(file) === 'map' || ['geoJsonRoute', 'otherJson', 'badArchive'].includes(formatOf(file));
  if (!mayBeMap) throw wrongKind(file);
  const inside = unpack(file, allowance);
  if (inside.length === 1) return inside;
  const maps = inside.filter((each) => identify(each) === 'map');
  if (maps.length === 0) throw wrongKind(file);
  return maps;
}

/** OSM elements go into the store, to be joined across files; other formats give a map of their own. */
async function readFile(
  file: InputFile,
  store: OsmStore,
  allowance: Allowance,
  inflate: Inflate,
  report: (fraction: number) => void,
): Promise<MapData | void> {
  const { name } = file;
  switch (formatOf(file)) {
    case 'osmPbf':
      for (const fraction of readPbf(file, store, allowance, inflate)) report(fraction);
      return;
    case 'osmXml':
      for (const fraction of readOsmXml(file, store)) report(fraction);
      return;
    case 'overpassJson':
      for (const reply of parseJsonValues(file)) readOsmJson(name, reply, store);
      return;
    case 'geoJsonMap':
    case 'geoJsonRoute':
      return readGeoJson(name, parseJsonValues(file));
    case 'quaKit':
      return readQuaKit(name, parseJsonValues(file)[0]);
    case 'cityJson':
      return readCityJson(name, parseJsonValues(file));
    case 'overpassError': {
      const said = errorPageText(peekText(file.bytes, 1 << 16)) ?? 'nothing more.';
      throw new StorymapError(`${name} is an Overpass error page, not map data. It says: ${said}`);
    }
    case 'otherJson':
      parseJsonValues(file);
  }
  throw wrongKind(file);
}

function wrongKind(file: InputFile): StorymapError {
  if (formatOf(file) === 'empty') return new StorymapError(`${file.name} is empty.`);
  return new StorymapError(
    `${file.name} is not map data: it is ${describeFile(file)}. Maps are OSM PBF, OSM XML, Overpass JSON, GeoJSON, CityJSON or qua-kit scenarios.`,
  );
}

function refuseEmpty({ features, skipped }: MapData, names: string): void {
  if (features.some(({ geometry, tags }) => geometry.type !== 'Point' || tags.natural === 'tree')) return;
  if (skipped.some(({ reason }) => reason === NO_GEOMETRY)) {
    throw new StorymapError(
      `The objects in ${names} have no geometry. End the Overpass query with "out geom;" or "out body; >; out skel;", not "out center;" or "out tags;".`,
    );
  }
  const why = skipped[0] ? ` ${skipped[0].id} was skipped because ${skipped[0].reason}.` : '';
  throw new StorymapError(`There are no buildings, roads, water or greens in ${names}.${why}`);
}

function outsideError(map: MapData, bbox: Bbox, names: string): StorymapError {
  const swapped: Bbox = [bbox[1], bbox[0], bbox[3], bbox[2]];
  const hint = map.features.some(({ geometry }) => meetsBox(geometry, swapped))
    ? 'Latitude and longitude look swapped: a box is west, south, east, north.'
    : 'Choose a box within the map data.';
  return new StorymapError(`Nothing in ${names} lies inside the box ${bbox.join(',')}. ${hint}`);
}
