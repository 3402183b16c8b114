// A story's region/ from its source/, with no server.
import { bakeRegion } from '../../bake/region/bake.ts';
import { regionPacksFor } from '../../bake/region/packs.ts';
import type { RegionView } from '../../bake/world/select.ts';
import { folderOf, readJson, type FileMap, type Folder, type InputFile } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import type { Bbox } from '../../geo/types.ts';
import { DEFAULT_ARCHIVE } from '../../sources/archive/defaults.ts';
import { readElevation } from '../../sources/elevation/read.ts';
import { readRegionMap } from '../../sources/maps/read-map.ts';
import type { MapData } from '../../sources/types.ts';
import { citiesOf } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import { EARTH_INDEX_FILE, EARTH_VERSION } from '../../tiles/earth/format.ts';
import { openWorld } from '../../tiles/earth/world-folder.ts';
import { missingRegionFiles } from '../../tiles/missing-files.ts';
import { openCity } from '../../tiles/open-city.ts';
import { readAll } from '../source-store.ts';
import { STAMP_FILE, fingerprint, stamped } from '../stamp.ts';
import { viewsOf } from './views.ts';

const REGION_FOLDER = 'region/';
export const REGION_FILE = REGION_FOLDER + EARTH_INDEX_FILE;

/** All that a region is baked from. */
export interface RegionInputs {
  cuts: InputFile[];
  /** Each list is read as one map. */
  maps: InputFile[][];
  dem: InputFile[];
  cities: { bbox: Bbox; terrain: boolean }[];
  views: RegionView[];
}

export interface RegionStamp {
  inputs: string;
  /** What the cameras saw. A region that holds more than they see now is still fresh. */
  seen: string[];
  /** They saw more than there has been a chance to cut. */
  isShort?: boolean;
}

/** A new `region/` if the story's is missing or damaged, or its data or cameras have changed. */
export async function bakeRegionIfStale(
  story: Story,
  folder: Folder,
  task: TaskOptions,
): Promise<FileMap | undefined> {
  if (story.region?.tiles !== REGION_FILE) return undefined;
  const stamp = await readStamp(folder);
  if (await isHandMade(folder, stamp)) return undefined;
  // One whose sources are lost cannot be made again.
  const inputs = await readInputs(story, folder).catch(() => undefined);
  if (!inputs || (await isFresh(stamp, inputs, folder))) return undefined;
  const isShort = inputs.cuts.length > 0 && !!stamp && (stamp.isShort || !holdsViews(stamp, inputs.views));
  return (await bakeInputs(inputs, isShort, folder, task)).files;
}

/** A region with no stamp was put there by hand, and is left alone. */
export async function isHandMade(folder: Folder, stamp: RegionStamp | undefined): Promise<boolean> {
  return !stamp && (await folder.read(REGION_FILE).then(Boolean, () => false));
}

export function readStamp(folder: Folder): Promise<RegionStamp | undefined> {
  return readJson<RegionStamp>(folder, REGION_FOLDER + STAMP_FILE).then(
    (stamp) => (Array.isArray(stamp?.seen) ? stamp : undefined),
    () => undefined,
  );
}

export async function readInputs(story: Story, folder: Folder): Promise<RegionInputs> {
  const { cuts = [], sources = [], dem = [], archive, demUrl } = story.region!;
  const own = citiesOf(story);
  const cities: RegionInputs['cities'] = [];
  for (const { city } of own) {
    const opened = await openCity(folder, city).catch(() => undefined);
    if (opened) cities.push({ bbox: opened.index.bbox, terrain: !!opened.index.terrain });
  }
  // The planet's archive and elevation tiles know all that the cities' own files do, and more.
  const cityMaps =
    cuts.length > 0 && archive === DEFAULT_ARCHIVE ? [] : own.map(({ map }) => map?.sources ?? []);
  const cityDem = cuts.length > 0 && demUrl ? [] : own.flatMap(({ map }) => map?.dem ?? []);
  const lists = new Map(
    [...sources.map((path) => [path]), ...cityMaps].map((paths) => [String(paths), paths]),
  );
  lists.delete('');
  return {
    cuts: await readAll(folder, cuts),
    maps: await Promise.all([...lists.values()].map((paths) => readAll(folder, paths))),
    dem: await readAll(folder, [...new Set([...dem, ...cityDem])]),
    cities,
    views: viewsOf(
      story,
      cities.map(({ bbox }) => bbox),
    ),
  };
}

export async function isFresh(
  stamp: RegionStamp | undefined,
  inputs: RegionInputs,
  folder: Folder,
): Promise<boolean> {
  if (stamp?.inputs !== describe(inputs) || !holdsViews(stamp, inputs.views)) return false;
  return (await missingRegionFiles(folder, REGION_FILE)).length === 0;
}

export function holdsViews({ seen }: RegionStamp, views: RegionView[]): boolean {
  const held = new Set(seen);
  return regionPacksFor(views).every((key) => held.has(key));
}

export async function bakeInputs(
  inputs: RegionInputs,
  isShort: boolean,
  folder: Folder,
  { signal, onProgress }: TaskOptions,
): Promise<{ files: FileMap; warnings: string[] }> {
  const { cuts, dem, cities, views } = inputs;
  const maps: MapData[] = [];
  for (const files of inputs.maps) maps.push(await readRegionMap(files, { signal, onProgress }));
  const elevation = dem.length > 0 ? await readElevation(dem) : undefined;
  const world = await openWorld(signal);
  const { files, warnings } = await bakeRegion({
    world,
    views,
    cut: cuts,
    maps,
    elevation,
    cities,
    previous: folderOf(folder, REGION_FILE),
    signal,
    onProgress,
  });
  const stamp: RegionStamp = {
    inputs: describe(inputs),
    seen: regionPacksFor(views),
    ...(isShort && { isShort }),
  };
  return { files: stamped(REGION_FOLDER, files, `${JSON.stringify(stamp)}\n`), warnings };
}

function describe({ cuts, maps, dem, cities }: RegionInputs): string {
  return JSON.stringify([
    EARTH_VERSION,
    ...[cuts, ...maps, dem].map((files) => files.map(fingerprint)),
    cities,
  ]);
}
