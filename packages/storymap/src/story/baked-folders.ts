import type { FileMap } from '../base/files.ts';

/**
 * The baked folder that a story's file lies in: `city/`, `cities/<id>/` or `region/`.
 * Such a folder is made from `source/`, and is only ever replaced whole.
 */
export function bakedFolderOf(path: string): string | undefined {
  return /^(city|region|cities\/[^/]+)\//.exec(path)?.[0];
}

/** The baked folders that these files take the place of. */
export function bakedFoldersOf(paths: Iterable<string>): string[] {
  return [...new Set(Array.from(paths, bakedFolderOf))].filter((folder) => folder !== undefined);
}

/** A story's files with newer ones added. */
export function withBaked(files: FileMap, newer: FileMap): FileMap {
  const replaced = bakedFoldersOf(newer.keys());
  return new Map([...[...files].filter(([path]) => !replaced.includes(bakedFolderOf(path)!)), ...newer]);
}
