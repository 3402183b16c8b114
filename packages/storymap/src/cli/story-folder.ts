import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { FileMap } from '../base/files.ts';
import type { StoryFiles } from '../make/stale-city.ts';
import { bakedFolderOf, bakedFoldersOf, withBaked } from '../story/baked-folders.ts';
import { citiesOf } from '../story/cities.ts';
import { STORY_FILE, serializeStory } from '../story/create.ts';
import { parseStory, refuseHugeStory } from '../story/parse.ts';
import type { Story } from '../story/schema.ts';
import { diskFolder, exists, listFiles, pathInside, plainBytes } from './disk.ts';
import { ifMissing } from './explain.ts';
import { asideFolder, writeStoryFiles } from './output.ts';
import { typed } from './terminal.ts';

const IGNORE_FILE = '.storymap/.gitignore';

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

/**
 * Writes a changed story with its new files, of which later ones win. What it no longer uses goes:
 * baked folders for good, and files of `source/` into `.storymap/replaced/` with the story as it was.
 */
export async function saveStory(
  opened: StoryFolder,
  story: Story,
  batches: (FileMap | undefined)[],
): Promise<void> {
  const { dir, folder, bytes } = opened;
  const now = await folder.read(STORY_FILE);
  if (!Buffer.from(bytes).equals(now))
    throw new StorymapError(`${STORY_FILE} has changed meanwhile. Try again.`);
  const files = batches.reduce<FileMap>((soFar, batch) => withBaked(soFar, batch ?? new Map()), new Map());
  const used = mapPathsOf(story);
  const dropped = mapPathsOf(opened.story).filter((path) => !used.includes(path));
  const aside = asideFolder();
  for (const path of files.keys()) if (dropped.includes(bakedFolderOf(path)!)) files.delete(path);
  // A newer cut holds the tiles of the one before it.
  const superseded = (story.region && opened.story.region?.cuts) ?? [];
  const worthKeeping = dropped.filter(
    (path) => opened.sourcePaths.includes(path) && !superseded.includes(path),
  );
  for (const path of worthKeeping) files.set(aside + path, await folder.read(path));
  if (worthKeeping.length > 0) {
    files.set(aside + STORY_FILE, bytes);
    if (!(await exists(join(dir, IGNORE_FILE)))) files.set(IGNORE_FILE, Buffer.from('*\n'));
  }
  files.set(STORY_FILE, new TextEncoder().encode(serializeStory(story)));
  await writeStoryFiles(dir, files, dropped);
}

/** The baked folders that a story uses, and the files of `source/` that they are made from. */
function mapPathsOf(story: Story): string[] {
  const { region } = story;
  const cities = citiesOf(story);
  const sources = [...cities.map(({ map }) => map), region].flatMap((each) => [
    ...(each?.sources ?? []),
    ...(each?.dem ?? []),
  ]);
  sources.push(...(region?.cuts ?? []));
  const baked = bakedFoldersOf([...cities.map(({ city }) => city), region?.tiles ?? '']);
  return [...baked, ...sources.filter((path) => path.startsWith('source/'))];
}
