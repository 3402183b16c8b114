import { readFileSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';

export const REPO = resolve(import.meta.dirname, '../..');

/** A path in the real-data folder, which only tests/real and the benchmark may read. */
export function dataPath(path: string) {
  return resolve(REPO, process.env.STORYMAP_DATA ?? '../shared', path);
}

export function inputFile(path: string) {
  return { name: basename(path), bytes: new Uint8Array(readFileSync(path)) };
}

/** The files under a folder, by relative path. */
export function filesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(paths.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]));
}
