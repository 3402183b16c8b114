import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { FileMap, Folder } from '../base/files.ts';
import type { StoryFiles } from '../make/stale-city.ts';
import { STORY_FILE } from '../story/create.ts';
import { parseStory, refuseHugeStory } from '../story/parse.ts';
import { diskFolder, exists, listFiles, pathInside, plainBytes } from './disk.ts';
import { ifMissing } from './explain.ts';
import { typed } from './terminal.ts';

export interface StoryFolder extends StoryFiles {
  dir: string;
  /** `story.json` as it is on the disk. */
  bytes: Uint8Array;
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
  const file = await pathInside(dir, STORY_FILE);
  const found = await stat(file).catch(ifMissing);
  if (!found) {
    const fault = (await exists(dir)) ? `${dir} holds no ${STORY_FILE}` : `There is no folder ${dir}`;
    throw new StorymapError(`${fault}. Make a story with "storymap new".`);
  }
  refuseHugeStory(found.size);
  const bytes = plainBytes(await readFile(file));
  const sourcePaths = (await listFiles(join(dir, 'source'))).map((name) => `source/${name}`);
  return { dir, bytes, story: parseStory(bytes), folder: diskFolder(dir), sourcePaths };
}

/** A story's folder with some of its files taken from memory. */
export function withFiles(folder: Folder, files: FileMap | undefined): Folder {
  return { read: async (path, signal) => files?.get(path) ?? folder.read(path, signal) };
}
