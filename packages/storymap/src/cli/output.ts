// Writes many files as one: all of them arrive, or the folder stays as it was.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { FileMap } from '../base/files.ts';
import { bakedFoldersOf } from '../story/baked-folders.ts';
import {
  contains,
  diskFolder,
  entryAt,
  hashOf,
  listFiles,
  pathInside,
  pathsInside,
  realPathOf,
  scratchPath,
  sweepScratch,
} from './disk.ts';
import { reasonOf } from './explain.ts';

/** Lists what a command wrote into an output folder: the only files that the next run may touch. */
const MANIFEST = '.storymap-files';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Replaces what an earlier run wrote into `folder`, and neither deletes nor overwrites anything else. */
export async function writeOutput(folder: string, files: FileMap): Promise<void> {
  const listed = await fs.promises.readFile(join(folder, MANIFEST), 'utf8').catch(() => '');
  const ours = new Map(Array.from(listed.matchAll(/^(\w+) (.+)$/gm), ([, hash, path]) => [path, hash]));
  await refuseToOverwrite(folder, new Map([...files].filter(([path]) => !ours.has(path))));
  const stale: string[] = [];
  for (const [path, hash] of ours) {
    const bytes = files.has(path)
      ? undefined
      : await diskFolder(folder)
          .read(path)
          .catch(() => undefined);
    if (bytes && hashOf(bytes) === hash) stale.push(path);
  }
  const manifest = [...files.keys()].toSorted().map((path) => `${hashOf(files.get(path)!)} ${path}\n`);
  await writeFiles(folder, new Map([...files, [MANIFEST, Buffer.from(manifest.join(''))]]), stale);
}

export function isBuiltSite(folder: string): boolean {
  return [MANIFEST, 'index.html'].every((name) => fs.existsSync(join(folder, name)));
}

/** Adds files to a folder, unless one of them is there already with other content. */
export async function writeNewFiles(folder: string, files: FileMap): Promise<void> {
  await refuseToOverwrite(folder, files);
  await writeFiles(folder, files, []);
}

/**
 * Writes a story's files. Those in a baked folder take the place of everything in it.
 * `dropped` names other files to remove, and folders, which end in a slash.
 */
export async function writeStoryFiles(folder: string, files: FileMap, dropped: string[] = []): Promise<void> {
  const obsolete: string[] = [];
  for (const path of new Set([...bakedFoldersOf(files.keys()), ...dropped])) {
    const inside = path.endsWith('/') ? await listFiles(await pathInside(folder, path.slice(0, -1))) : [''];
    for (const name of inside) obsolete.push(path + name);
  }
  await writeFiles(folder, files, obsolete);
}

/** Where a story keeps files that something has taken the place of, so that they can be had back. */
export function asideFolder(): string {
  return `.storymap/replaced/${new Date().toISOString().replaceAll(':', '-')}/`;
}

async function refuseToOverwrite(folder: string, files: FileMap): Promise<void> {
  for (const [path, bytes] of files) {
    const file = join(folder, path);
    if (!entryAt(file) || (await fs.promises.readFile(file).catch(() => {}))?.equals(bytes)) continue;
    throw new StorymapError(`${file} is in the way and would be lost. Move it, or choose another folder.`);
  }
}

async function writeFiles(folder: string, files: FileMap, obsolete: string[]): Promise<void> {
  try {
    const root = await realPathOf(folder);
    const realPathInside = pathsInside(root);
    const writes = new Map<string, Uint8Array>();
    for (const [path, bytes] of [...files].toSorted(([a], [b]) => turnOf(a) - turnOf(b))) {
      writes.set(await realPathInside(path), bytes);
    }
    const removals: string[] = [];
    for (const path of obsolete.filter((each) => !files.has(each))) {
      const real = await realPathInside(path).catch(() => undefined);
      // Not through a link: the file that it points at is somebody else's.
      if (real === join(root, path)) removals.push(real);
    }
    await sweepScratch(root);
    uninterrupted(() => commit(root, writes, removals));
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(`Could not write to ${folder}: ${reasonOf(error)}.`, { cause: error });
  }
}

/** A file arrives after those that it refers to, in case the power fails in between. */
function turnOf(path: string): number {
  return ['index.json', 'tileset.json', 'baked-from.json', 'story.json', 'index.html'].indexOf(
    path.split('/').at(-1)!,
  );
}

/** While a signal has a listener, Ctrl-C cannot end the process in the middle of synchronous work. */
function uninterrupted(work: () => void): void {
  const hold = (): void => {};
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
  }
}

/** Stages every file first, which is where a disk fills up, and then only renames. */
function commit(root: string, writes: Map<string, Uint8Array>, removals: string[]): void {
  const staging = scratchPath(root);
  const undo: (() => void)[] = [];
  const makeFolder = (path: string): void => {
    const made = fs.mkdirSync(path, { recursive: true });
    if (made) undo.push(() => fs.rmSync(made, { recursive: true, force: true }));
  };
  const move = (from: string, to: string): void => {
    fs.renameSync(from, to);
    undo.push(() => fs.renameSync(to, from));
  };
  const isFile = (path: string): boolean => fs.existsSync(path) && fs.statSync(path).isFile();
  try {
    makeFolder(staging);
    [...writes.values()].forEach((bytes, i) => fs.writeFileSync(join(staging, `new-${i}`), bytes));
    const folders = new Set<string>();
    [...writes.keys()].forEach((path, i) => {
      if (!folders.has(dirname(path))) makeFolder(dirname(path));
      folders.add(dirname(path));
      if (isFile(path)) move(path, join(staging, `old-${i}`));
      move(join(staging, `new-${i}`), path);
    });
    removals.filter(isFile).forEach((path, i) => move(path, join(staging, `gone-${i}`)));
  } catch (error) {
    for (const step of undo.toReversed()) step();
    throw error;
  }
  fs.rmSync(staging, { recursive: true, force: true });
  for (const folder of new Set(removals.map((path) => dirname(path)))) removeIfEmpty(folder, root);
}

function removeIfEmpty(folder: string, root: string): void {
  if (folder === root || !contains(root, folder)) return;
  try {
    fs.rmdirSync(folder);
  } catch {
    return;
  }
  removeIfEmpty(dirname(folder), root);
}
