import { contentHash } from '../../base/content-hash.ts';
import type { FileMap } from '../../base/files.ts';

/** Adds a file that is named after its content, and returns its path. */
export function addJson(files: FileMap, name: string, value: unknown): string {
  return addEncodedJson(files, name, new TextEncoder().encode(JSON.stringify(value)));
}

export function addEncodedJson(files: FileMap, name: string, bytes: Uint8Array): string {
  const path = `${name}-${contentHash([bytes])}.json`;
  files.set(path, bytes);
  return path;
}
