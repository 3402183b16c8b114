import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, type Stats } from 'node:fs';
import { lstat, mkdir, open, readFile, readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { FileMap, Folder } from '../base/files.ts';
import { isInnerPath } from '../base/paths.ts';
import { ifMissing, reasonOf } from './explain.ts';

/** A path that would lead out of the folder that it was given for. */
export class OutsideFolder extends StorymapError {}

export function diskFolder(root: string): Folder {
  return {
    async read(path) {
      const file = await pathInside(root, path.replace(/^(\.\/)+/, ''));
      const bytes = await readFile(file)
        .catch(ifMissing)
        .catch((error) => Promise.reject(new StorymapError(`Could not read ${path}: ${reasonOf(error)}.`)));
      if (!bytes) throw new StorymapError(`${path} is missing.`);
      return plainBytes(bytes);
    },
  };
}

/** Where a relative path really is, once links are followed. It need not exist yet. */
export async function pathInside(root: string, path: string): Promise<string> {
  if (isInnerPath(path)) {
    const real = await realPathOf(join(root, path));
    if (contains(await realPathOf(root), real)) return real;
  }
  throw new OutsideFolder(`${path} leads outside its folder. Copy the file into the folder.`);
}

/** `pathInside` for many files, which follows the links of each folder only once. */
export function pathsInside(root: string): (path: string) => Promise<string> {
  const realFolders = new Map<string, string>();
  return async (path) => {
    const folder = realFolders.get(dirname(path));
    const isPlain = isInnerPath(path) && !entryAt(join(root, path))?.isSymbolicLink();
    if (folder && isPlain) return join(folder, basename(path));
    const real = await pathInside(root, path);
    if (isPlain) realFolders.set(dirname(path), dirname(real));
    return real;
  };
}

export async function realPathOf(path: string): Promise<string> {
  const full = resolve(path);
  return (await realpath(full).catch(ifMissing)) ?? join(await realPathOf(dirname(full)), basename(full));
}

export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(ifMissing)) !== undefined;
}

/** What is at a path, without following a link. For hundreds of files, waiting on a thread for each is slow. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return ifMissing(error);
  }
}

/** The files below a folder, by relative path, less hidden ones. Links are listed, not followed. */
export async function listFiles(root: string, skips?: (folder: string) => boolean): Promise<string[]> {
  const entries = (await readdir(root, { withFileTypes: true }).catch(ifMissing)) ?? [];
  const paths: string[] = [];
  for (const entry of entries) {
    if (entry.name.startsWith('.')) continue;
    if (!entry.isDirectory()) paths.push(entry.name);
    else if (!skips?.(join(root, entry.name))) {
      for (const path of await listFiles(join(root, entry.name), skips)) paths.push(`${entry.name}/${path}`);
    }
  }
  return paths.toSorted();
}

export async function readFiles(root: string): Promise<FileMap> {
  const files: FileMap = new Map();
  for (const path of await listFiles(root)) files.set(path, plainBytes(await readFile(join(root, path))));
  return files;
}

/** A Buffer's `slice` shares memory where a Uint8Array's copies, and the core expects the latter. */
export function plainBytes(buffer: Uint8Array): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.byteLength);
}

export function hashOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** A hidden name in `folder`, which is on the same disk as its neighbours and so can be renamed to one. */
export function scratchPath(folder: string): string {
  return join(folder, `.storymap-${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
}

/** Removes what a process that was killed while writing has left in `folder`. */
export async function sweepScratch(folder: string): Promise<void> {
  for (const name of (await readdir(folder).catch(ifMissing)) ?? []) {
    const pid = /^\.storymap-(\d+)-[\da-f]{8}\.tmp$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) await rm(join(folder, name), { recursive: true, force: true });
  }
}

/** Even after a power cut, the file is the old one or the new one. `ready` can still call it off. */
export async function writeWhole(
  path: string,
  content: Uint8Array | string | AsyncIterable<Uint8Array>,
  ready?: () => Promise<void>,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await sweepScratch(dirname(path));
  const scratch = scratchPath(dirname(path));
  try {
    const file = await open(scratch, 'wx');
    await writeFile(file, content)
      .then(() => file.sync())
      .finally(() => file.close());
    await ready?.();
    await rename(scratch, path);
  } finally {
    await rm(scratch, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
