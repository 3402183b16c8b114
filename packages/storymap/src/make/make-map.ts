import { frameCity } from '../bake/city/bake-extent.ts';
import { bakeCity, type BakeOptions, type BakeReport, type BakedCity } from '../bake/city/bake.ts';
import { StorymapError } from '../base/errors.ts';
import type { FileMap, InputFile } from '../base/files.ts';
import type { TaskOptions } from '../base/task.ts';
import { LocalFrame } from '../geo/frame.ts';
import type { Bbox } from '../geo/types.ts';
import { readMap } from '../sources/maps/read-map.ts';
import type { MapData } from '../sources/types.ts';
import { bakeSettingsOf, type BakeSettings } from '../story/bake-settings.ts';
import type { ChapterCamera, Story } from '../story/schema.ts';
import type { SupplyOptions } from './options.ts';
import { SourceStore, namesOf } from './source-store.ts';
import { stampOf, stamped, type CitySources } from './stamp.ts';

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
  /** A Protomaps archive that knows the cover of a box inside a large forest. Absent: the region's. */
  coverFrom?: string | Blob;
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

/** Where in a story a city is made, and what is known of it already. */
export interface Setting {
  /** Its baked folder, with a slash at the end. */
  folder: string;
  sources: SourceStore;
  /** Added to. */
  warnings: string[];
  /** The map files, read whole. */
  data?: MapData;
  /** For a caller that must see the data to choose the box. `options.bbox` comes first. */
  chooseBox?: (data: MapData) => Bbox | undefined;
}

/**
 * Gets map data and bakes it: the `source/` and `city/` of a story folder.
 *
 * ```ts
 * const { map, files } = await makeMap({ map: [{ name: 'town.osm.pbf', bytes }] });
 * const story = newStory({ title: 'Our town', map });
 * ```
 */
export async function makeMap(options: MakeMapOptions): Promise<BakedMap> {
  const map = options.map?.length ? options.map : [await download(options)];
  return makeMapIn({ folder: 'city/', sources: new SourceStore(), warnings: [] }, { ...options, map });
}

/** Bakes map files into a story. Nothing is stored unless the bake succeeds. */
export async function makeMapIn(setting: Setting, options: SupplyOptions): Promise<BakedMap> {
  const { map = [], settings, signal, onProgress } = options;
  let data = setting.data ?? (await readMap(map, { bbox: options.bbox, signal, onProgress }));
  const bbox = options.bbox ?? setting.chooseBox?.(data);
  // Read as a later bake from `source/` will read it, so that both give the same city.
  if (bbox !== options.bbox) data = await readMap(map, { bbox, signal, onProgress });
  const dem = await elevationFiles(data, { ...options, bbox }).catch((error: unknown) => {
    if (!options.optionalDem || !(error instanceof StorymapError)) throw error;
    setting.warnings.push(`The ground is level, as its heights could not be fetched. ${error.message}`);
    return options.dem ?? [];
  });
  const { files: city, report } = await bakeMap(data, dem, { bbox, settings, signal, onProgress });

  const stored: CitySources = { map: [], dem: [], bbox, settings: settings && bakeSettingsOf(settings) };
  for (const file of map) stored.map.push(await setting.sources.add(file));
  stored.dem = setting.sources.addElevation(dem);
  const sourceFiles = [...stored.map, ...stored.dem].map(({ name, bytes }) => [name, bytes] as const);
  return {
    map: {
      sources: namesOf(stored.map),
      ...(dem.length && { dem: namesOf(stored.dem) }),
      ...(bbox && { bbox }),
    },
    files: new Map([...sourceFiles, ...stamped(setting.folder, city, stampOf(stored))]),
    report,
    camera: data.camera && cameraOf(data.camera),
  };
}

/** Bakes a city's folder again from the files of `source/`. */
export async function rebakeCity(folder: string, sources: CitySources, task: TaskOptions): Promise<FileMap> {
  const options = { ...task, bbox: sources.bbox, settings: sources.settings };
  const { files } = await bakeMap(await readMap(sources.map, options), sources.dem, options);
  return stamped(folder, files, stampOf(sources));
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

async function download({
  bbox,
  overpass,
  coverFrom,
  signal,
  onProgress,
}: MakeMapOptions): Promise<InputFile> {
  if (!bbox) throw new StorymapError('There is no map data: give a map file, an area or a route.');
  const { fetchMap } = await import('../sources/services/overpass.ts');
  return fetchMap(bbox, { endpoint: overpass, coverFrom, signal, onProgress });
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
