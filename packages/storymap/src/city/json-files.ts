import type { FileMap } from '../files.ts';
import { contentHash } from '../tiles/content-hash.ts';

/** Adds a file that is named after its content, and returns its path. */
export function addJson(files: FileMap, name: string, value: unknown): string {
  return addEncodedJson(files, name, new TextEncoder().encode(JSON.stringify(value)));
}

export function addEncodedJson(files: FileMap, name: string, bytes: Uint8Array): string {
  const path = `${name}-${contentHash([bytes])}.json`;
  files.set(path, bytes);
  return path;
}
