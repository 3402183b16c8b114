import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { StorymapError } from '../errors.ts';
import type { FileMap, Folder, InputFile } from '../files.ts';
import { CITY_FILE, STAMP_FILE, stampOf, type CitySources } from '../publish/city-stamp.ts';
import { STORY_FILE } from '../story/create.ts';
import { parseStory } from '../story/parse.ts';
import type { Story } from '../story/schema.ts';
import type { TaskOptions } from '../task.ts';
import { diskFolder, exists, listFiles, pathInside, plainBytes } from './disk.ts';
import { ifMissing } from './explain.ts';
import { typed } from './terminal.ts';

export interface StoryFolder {
  dir: string;
  story: Story;
  /** `story.json` as it is on the disk. */
  bytes: Uint8Array;
  folder: Folder;
}

/** People also name `story.json` itself where its folder is asked for. */
export async function storyDirOf(path: string): Promise<string> {
  const found = await stat(path).catch(ifMissing);
  if (!found || found.isDirectory()) return path;
  if (basename(path) === STORY_FILE) return dirname(path);
  const advice = /\.zip$/i.test(path) ? ` Unpack it with: storymap new DIR --from ${typed(path)}` : '';
  throw new StorymapError(`${path} is a file, not a story folder.${advice}`);
}

export async function openStoryFolder(path: string): Promise<StoryFolder> {
  const dir = await storyDirOf(path);
  const buffer = await readFile(await pathInside(dir, STORY_FILE)).catch(ifMissing);
  if (!buffer) {
    const fault = (await exists(dir)) ? `${dir} holds no ${STORY_FILE}` : `There is no folder ${dir}`;
    throw new StorymapError(`${fault}. Make a story with "storymap new".`);
  }
  const bytes = plainBytes(buffer);
  return { dir, bytes, story: parseStory(bytes), folder: diskFolder(dir) };
}

/** A new `city/` if the one on the disk is missing, or was baked from other data than `source/` holds. */
export async function bakeIfStale(opened: StoryFolder, task: TaskOptions): Promise<FileMap | undefined> {
  const { dir, story, folder } = opened;
  if (story.city !== CITY_FILE) return undefined;
  const baked = await exists(join(dir, CITY_FILE));
  const stamp = await readFile(join(dir, STAMP_FILE), 'utf8').catch(ifMissing);
  // A city with no stamp was put there by hand, and one with no source cannot be made again.
  if (baked && (!stamp || !story.map)) return undefined;
  const sources = await readSources(opened).catch((error) => (baked ? undefined : Promise.reject(error)));
  if (!sources) return undefined;
  if (baked && stamp?.trim() === stampOf(sources).trim()) {
    const { missingCityFiles } = await import('../publish/check-city.ts');
    if (!(await missingCityFiles(folder, story.city)).length) return undefined;
  }
  const { rebakeCity } = await import('../publish/make-map.ts');
  return rebakeCity(sources, task);
}

/** A story's folder with some of its files taken from memory. */
export function withFiles(folder: Folder, files: FileMap | undefined): Folder {
  return { read: async (path, signal) => files?.get(path) ?? folder.read(path, signal) };
}

async function readSources({ dir, story: { map }, folder }: StoryFolder): Promise<CitySources> {
  const read = (paths: string[] = []): Promise<InputFile[]> =>
    Promise.all(paths.map(async (name) => ({ name, bytes: await folder.read(name) })));
  if (map) return { map: await read(map.sources), dem: await read(map.dem), bbox: map.bbox };
  const { identify } = await import('../sources/identify.ts');
  const files = await read((await listFiles(join(dir, 'source'))).map((path) => `source/${path}`));
  const ofKind = (kind: string): InputFile[] => files.filter((file) => identify(file) === kind);
  const sources = { map: ofKind('map'), dem: ofKind('elevation') };
  if (sources.map.length) return sources;
  throw new StorymapError(`${dir} has no baked city, and no map data in source/ to bake one from.`);
}
