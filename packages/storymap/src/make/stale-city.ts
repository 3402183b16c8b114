import { StorymapError } from '../base/errors.ts';
import { memoryFolder, type FileMap, type Folder, type InputFile } from '../base/files.ts';
import type { TaskOptions } from '../base/task.ts';
import { bakeSettingsOf } from '../story/bake-settings.ts';
import { STORY_FILE } from '../story/create.ts';
import { parseStory } from '../story/parse.ts';
import type { Story } from '../story/schema.ts';
import { missingCityFiles } from '../tiles/missing-files.ts';
import { readStoryZip } from './archive.ts';
import { CITY_FILE, STAMP_FILE, stampOf, type CitySources } from './city-stamp.ts';

export interface StoryFiles {
  story: Story;
  folder: Folder;
  /** The paths in `source/`, for a story that has no `map` to name them. */
  sourcePaths: string[];
}

/** The story folder in a zip, with its city baked if the zip has none or a stale one. */
export async function openStoryZip(bytes: Uint8Array, task: TaskOptions = {}): Promise<FileMap> {
  const files = readStoryZip(bytes);
  const story = parseStory(files.get(STORY_FILE)!);
  const sourcePaths = [...files.keys()].filter((path) => path.startsWith('source/'));
  const city = await bakeIfStale({ story, folder: memoryFolder(files), sourcePaths }, task);
  return city ? new Map([...[...files].filter(([path]) => !path.startsWith('city/')), ...city]) : files;
}

/** A new `city/` if the story's is missing, damaged, or was baked from other data or settings than it has now. */
export async function bakeIfStale(files: StoryFiles, task: TaskOptions): Promise<FileMap | undefined> {
  const { story, folder } = files;
  if (story.city !== CITY_FILE) return undefined;
  const [baked, stamp] = await Promise.all(
    [CITY_FILE, STAMP_FILE].map((path) => folder.read(path).catch(() => undefined)),
  );
  // A city with no stamp was put there by hand, and one with no source cannot be made again.
  if (baked && (!stamp || !story.map)) return undefined;
  const sources = await readSources(files).catch((error) => (baked ? undefined : Promise.reject(error)));
  if (!sources) return undefined;
  sources.settings = bakeSettingsOf(story);
  const isFresh = baked && new TextDecoder().decode(stamp).trim() === stampOf(sources).trim();
  if (isFresh && !(await missingCityFiles(folder, CITY_FILE)).length) return undefined;
  const { rebakeCity } = await import('./make-map.ts');
  return rebakeCity(sources, task);
}

async function readSources({ story: { map }, folder, sourcePaths }: StoryFiles): Promise<CitySources> {
  const read = (paths: string[] = []): Promise<InputFile[]> =>
    Promise.all(paths.map(async (name) => ({ name, bytes: await folder.read(name) })));
  if (map?.sources.length) return { map: await read(map.sources), dem: await read(map.dem), bbox: map.bbox };
  const { identify } = await import('../sources/files/identify.ts');
  const files = await read(sourcePaths);
  const ofKind = (kind: string): InputFile[] => files.filter((file) => identify(file) === kind);
  const sources = { map: ofKind('map'), dem: ofKind('elevation'), bbox: map?.bbox };
  if (sources.map.length) return sources;
  throw new StorymapError('The story has no baked city, and no map data in source/ to bake one from.');
}
