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
