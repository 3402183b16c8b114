import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

export const REPO = resolve(import.meta.dirname, '../..');

/** A path in the real-data folder, which only tests/real and the benchmark may read. */
export function dataPath(path: string) {
  return resolve(REPO, process.env.STORYMAP_DATA ?? '../shared', path);
}

export function inputFile(path: string) {
  return { name: basename(path), bytes: new Uint8Array(readFileSync(path)) };
}
