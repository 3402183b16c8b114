import { zipSync, type Zippable } from 'fflate';
import { StorymapError } from '../base/errors.ts';
import type { FileMap, InputFile } from '../base/files.ts';
import { LIMITS } from '../base/limits.ts';
import { isInnerPath, isStoryPath } from '../base/paths.ts';
import { unzip } from '../sources/files/unpack.ts';
import { STORY_FILE } from '../story/create.ts';
import { parseStory } from '../story/parse.ts';

const COMPRESSED = /\.(gz|zip|pbf|jpe?g|png|webp|avif|gif|mp[34]|m4a|webm|ogg|woff2)$/i;

/** The same files give the same bytes. */
export function zipFiles(files: FileMap, { compress = true } = {}): Uint8Array {
  const entries: Zippable = {};
  for (const [path, bytes] of files)
    entries[path] = [bytes, { level: compress && !COMPRESSED.test(path) ? 6 : 0 }];
  return zipSync(entries, { mtime: new Date(2000, 0, 1) });
}

/** A zip's files, less the hidden ones that file managers add. A path that leads outside is refused. */
export function unzipFiles(bytes: Uint8Array): FileMap {
  let entries: InputFile[];
  try {
    entries = unzip({ name: 'This zip', bytes }, LIMITS.inputBytes);
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError('This is not a zip file, or it is damaged or cut short.');
  }
  const files: FileMap = new Map();
  for (const entry of entries) {
    const path = entry.name.replace(/^\.\//, '').normalize('NFC');
    if (!isInnerPath(path)) throw new StorymapError(`This zip holds a path that leads outside it: ${path}`);
    if (isStoryPath(path)) files.set(path, entry.bytes);
  }
  return files;
}

/**
 * The story folder in a zip, also where the zip holds the folder itself. Its story is valid.
 *
 * ```ts
 * const folder = memoryFolder(readStoryZip(bytes));
 * ```
 */
export function readStoryZip(bytes: Uint8Array): FileMap {
  const entries = unzipFiles(bytes);
  const [storyPath] = [...entries.keys()]
    .filter((path) => `/${path}`.endsWith(`/${STORY_FILE}`))
    .toSorted((a, b) => a.length - b.length);
  if (!storyPath) throw new StorymapError(`This zip is not a story: it holds no ${STORY_FILE}.`);
  parseStory(entries.get(storyPath)!);
  const root = storyPath.slice(0, -STORY_FILE.length);
  const inside = [...entries].filter(([path]) => path.startsWith(root));
  return new Map(inside.map(([path, content]) => [path.slice(root.length), content]));
}
