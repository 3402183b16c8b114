import { StorymapError } from '../base/errors.ts';
import { memoryFolder, withFiles, type FileMap, type Folder, type InputFile } from '../base/files.ts';
import type { Progress, TaskOptions } from '../base/task.ts';
import { bakeSettingsOf } from '../story/bake-settings.ts';
import { bakedFolderOf, withBaked } from '../story/baked-folders.ts';
import { citiesOf, type AnyCity } from '../story/cities.ts';
import { STORY_FILE } from '../story/create.ts';
import { parseStory } from '../story/parse.ts';
import type { Story } from '../story/schema.ts';
import { missingCityFiles } from '../tiles/missing-files.ts';
import { readStoryZip } from './archive.ts';
import { readAll } from './source-store.ts';
import { STAMP_FILE, stampOf, type CitySources } from './stamp.ts';

export interface StoryFiles {
  story: Story;
  folder: Folder;
  /** The paths in `source/`, for a story that has no `map` to name them. */
  sourcePaths: string[];
}

/**
 * The story folder in a zip, with whatever is missing or stale in it baked.
 *
 * ```ts
 * const files = await openStoryZip(bytes);
 * const story = parseStory(files.get('story.json')!);
 * ```
 */
export async function openStoryZip(bytes: Uint8Array, task: TaskOptions = {}): Promise<FileMap> {
  const files = readStoryZip(bytes);
  const story = parseStory(files.get(STORY_FILE)!);
  const sourcePaths = [...files.keys()].filter((path) => path.startsWith('source/'));
  const baked = await bakeIfStale({ story, folder: memoryFolder(files), sourcePaths }, task);
  return baked ? withBaked(files, baked) : files;
}

/**
 * New baked folders for the story's cities and region that are missing, damaged, or were baked from other data or
 * settings than it has now. It asks no server.
 */
export async function bakeIfStale(files: StoryFiles, task: TaskOptions): Promise<FileMap | undefined> {
  const cities = await bakeCitiesIfStale(files, task);
  if (!files.story.region) return cities;
  const { bakeRegionIfStale } = await import('./region/bake-region.ts');
  const region = await bakeRegionIfStale(files.story, withFiles(files.folder, cities), task);
  return region ? new Map([...(cities ?? []), ...region]) : cities;
}

export async function bakeCitiesIfStale(files: StoryFiles, task: TaskOptions): Promise<FileMap | undefined> {
  const baked: FileMap = new Map();
  for (const city of citiesOf(files.story)) {
    const about = files.story.cities ? `${city.name ?? city.id}: ` : '';
    const onProgress = ({ step, fraction }: Progress): void =>
      task.onProgress?.({ step: about + step, fraction });
    const fresh = await bakeCityIfStale(city, files, { signal: task.signal, onProgress }).catch((error) => {
      throw about && error instanceof StorymapError ? new StorymapError(about + error.message) : error;
    });
    for (const [path, bytes] of fresh ?? []) baked.set(path, bytes);
  }
  return baked.size > 0 ? baked : undefined;
}

async function bakeCityIfStale(
  city: AnyCity,
  files: StoryFiles,
  task: TaskOptions,
): Promise<FileMap | undefined> {
  const { story, folder } = files;
  const home = bakedFolderOf(city.city);
  if (!home || city.city !== `${home}tileset.json`) return undefined;
  const [baked, stamp] = await Promise.all(
    [city.city, home + STAMP_FILE].map((path) => folder.read(path).catch(() => undefined)),
  );
  // A city with no stamp was put there by hand, and one with no source cannot be made again.
  if (baked && (!stamp || !city.map)) return undefined;
  const sources = await readSources(city, files).catch((error) =>
    baked ? undefined : Promise.reject(error),
  );
  if (!sources) return undefined;
  sources.settings = bakeSettingsOf(story, city.bbox);
  const isFresh = baked && new TextDecoder().decode(stamp).trim() === stampOf(sources).trim();
  if (isFresh && !(await missingCityFiles(folder, city.city)).length) return undefined;
  const { rebakeCity } = await import('./make-map.ts');
  return rebakeCity(home, sources, task);
}

async function readSources(
  { map }: AnyCity,
  { story, folder, sourcePaths }: StoryFiles,
): Promise<CitySources> {
  const read = (paths?: string[]): Promise<InputFile[]> => readAll(folder, paths);
  if (map?.sources.length) return { map: await read(map.sources), dem: await read(map.dem), bbox: map.bbox };
  const { identify } = await import('../sources/files/identify.ts');
  const files = await read(story.cities ? [] : sourcePaths);
  const ofKind = (kind: string): InputFile[] => files.filter((file) => identify(file) === kind);
  const sources = { map: ofKind('map'), dem: ofKind('elevation'), bbox: map?.bbox };
  if (sources.map.length) return sources;
  throw new StorymapError('The story has no baked city, and no map data in source/ to bake one from.');
}
