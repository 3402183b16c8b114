import { frameCity } from '../bake/city/bake-extent.ts';
import { bakeCity, type BakeOptions, type BakeReport, type BakedCity } from '../bake/city/bake.ts';
import { StorymapError } from '../base/errors.ts';
import type { FileMap, InputFile } from '../base/files.ts';
import { freePath } from '../base/paths.ts';
import type { TaskOptions } from '../base/task.ts';
import { LocalFrame } from '../geo/frame.ts';
import type { Bbox } from '../geo/types.ts';
import { isGzip, isZip } from '../sources/files/unpack.ts';
import { readMap } from '../sources/maps/read-map.ts';
import type { MapData } from '../sources/types.ts';
import { bakeSettingsOf, type BakeSettings } from '../story/bake-settings.ts';
import type { ChapterCamera, Story } from '../story/schema.ts';
import { zipFiles } from './archive.ts';
import { CITY_FOLDER, STAMP_FILE, stampOf, type CitySources } from './city-stamp.ts';

export interface MakeMapOptions extends TaskOptions {
  /** Map files of any kind. Without them, `bbox` is fetched from Overpass. */
  map?: InputFile[];
  /** Elevation files. */
  dem?: InputFile[];
  /** Terrarium elevation tiles to fetch: an address with `{z}`, `{x}` and `{y}`. */
  demUrl?: string;
  bbox?: Bbox;
  /** The address of an Overpass server. */
  overpass?: string;
  /** What the story says about its buildings. */
  settings?: BakeSettings;
}

export interface BakedMap {
  /** The story's `map` field. */
  map: NonNullable<Story['map']>;
  /** All of `source/` and `city/`. */
  files: FileMap;
  report: BakeReport;
  /** The view that the map data opens with, if it has one. */
  camera?: ChapterCamera;
}

/** Gets map data and bakes it: the `source/` and `city/` of a story folder. */
export function makeMap(options: MakeMapOptions): Promise<BakedMap> {
  return makeMapWithin(() => undefined, options);
}

/** `makeMap` for a caller that must see the data to choose the box. `options.bbox` comes first. */
export async function makeMapWithin(
  chooseBox: (data: MapData) => Bbox | undefined,
  options: MakeMapOptions,
): Promise<BakedMap> {
  const { settings, signal, onProgress } = options;
  const given = options.map?.length ? options.map : [await download(options)];
  let data = await readMap(given, { bbox: options.bbox, signal, onProgress });
  const bbox = options.bbox ?? chooseBox(data);
  // Read as a later bake from `source/` will read it, so that both give the same city.
  if (bbox !== options.bbox) data = await readMap(given, { bbox, signal, onProgress });
  const dem = await elevationFiles(data, { ...options, bbox });
  const { files: city, report } = await bakeMap(data, dem, { bbox, settings, signal, onProgress });

  const files: FileMap = new Map();
  const store = (file: InputFile): InputFile => {
    const name = freePath('source', file.name, files.keys());
    files.set(name, file.bytes);
    return { name, bytes: file.bytes };
  };
  const stored: CitySources = {
    map: (await Promise.all(given.map(compress))).map(store),
    dem: dem.length ? [store(zipElevation(dem))] : [],
    bbox,
    settings: settings && bakeSettingsOf(settings),
  };
  const names = (list: InputFile[]): string[] => list.map(({ name }) => name);
  return {
    map: { sources: names(stored.map), ...(dem.length && { dem: names(stored.dem) }), ...(bbox && { bbox }) },
    files: new Map([...files, ...cityFolder(city, stored)]),
    report,
    camera: data.camera && cameraOf(data.camera),
  };
}

/** Bakes `city/` again from the files of `source/`. */
export async function rebakeCity(sources: CitySources, task: TaskOptions): Promise<FileMap> {
  const options = { ...task, bbox: sources.bbox, settings: sources.settings };
  const { files } = await bakeMap(await readMap(sources.map, options), sources.dem, options);
  return cityFolder(files, sources);
}

export async function bakeMap(data: MapData, dem: InputFile[], options: BakeOptions): Promise<BakedCity> {
  if (!dem.length) return bakeCity(data, options);
  const { readElevation } = await import('../sources/elevation/read.ts');
  return bakeCity(data, { ...options, elevation: await readElevation(dem) });
}

export async function elevationFiles(data: MapData, options: MakeMapOptions): Promise<InputFile[]> {
  const { dem = [], demUrl, signal, onProgress } = options;
  if (!demUrl) return dem;
  const { bbox } = frameCity(data, options.bbox, []);
  const { fetchTerrarium } = await import('../sources/elevation/read.ts');
  return [...dem, ...(await fetchTerrarium(demUrl, bbox, { signal, onProgress }))];
}

async function download({ bbox, overpass, signal, onProgress }: MakeMapOptions): Promise<InputFile> {
  if (!bbox) throw new StorymapError('There is no map data: give a map file, an area or a route.');
  const { fetchMap } = await import('../sources/services/overpass.ts');
  return fetchMap(bbox, { endpoint: overpass, signal, onProgress });
}

async function compress(file: InputFile): Promise<InputFile> {
  const isPbf = new TextDecoder().decode(file.bytes.subarray(0, 32)).includes('OSMHeader');
  if (isPbf || isGzip(file.bytes) || isZip(file.bytes)) return file;
  const gzipped = new Blob([file.bytes as BlobPart]).stream().pipeThrough(new CompressionStream('gzip'));
  return { name: `${file.name}.gz`, bytes: new Uint8Array(await new Response(gzipped).arrayBuffer()) };
}

/** A zip keeps the names as they are, and SRTM and Terrarium tiles are placed by their names. */
function zipElevation(dem: InputFile[]): InputFile {
  const entries: FileMap = new Map();
  dem.forEach(({ name, bytes }, i) => entries.set(entries.has(name) ? `copy-${i}/${name}` : name, bytes));
  return { name: 'elevation.zip', bytes: zipFiles(entries) };
}

function cityFolder(city: FileMap, sources: CitySources): FileMap {
  const files: FileMap = new Map([...city].map(([path, bytes]) => [`${CITY_FOLDER}/${path}`, bytes]));
  return files.set(STAMP_FILE, new TextEncoder().encode(stampOf(sources)));
}

function cameraOf({ eye, target: [lon, lat, targetHeight] }: NonNullable<MapData['camera']>): ChapterCamera {
  const { east, north } = new LocalFrame([lon, lat]).toLocal(eye);
  const up = eye[2] - targetHeight;
  const degrees = (y: number, x: number): number => Math.round((Math.atan2(y, x) * 1800) / Math.PI) / 10;
  return {
    heading: degrees(-east, -north),
    pitch: Math.min(89, degrees(Math.hypot(east, north), up)),
    distance: Math.min(200_000, Math.max(1, Math.round(Math.hypot(east, north, up)))),
    target: [lon, lat],
    targetHeight: Math.min(10_000, Math.max(-1000, targetHeight)),
  };
}
