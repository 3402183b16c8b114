/** Whether a relative path stays inside its folder on every file system. */
export function isInnerPath(path: string): boolean {
  // oxlint-disable-next-line no-control-regex
  return !/[\\:\x00-\x1f]/.test(path) && path.split('/').every((part) => !/^[. ]*$/.test(part));
}

/** Whether a path may be one of a story's files: never a hidden one, such as `.git/config`. */
export function isStoryPath(path: string): boolean {
  return isInnerPath(path) && !/(^|\/)\./.test(path);
}

/** A path in `folder` for a file of any name, safe on every disk and in a URL, and not yet taken. */
export function freePath(folder: string, fileName: string, taken: Iterable<string>): string {
  const plain = fileName
    .replace(/^.*[\\/]/, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  const [, base, extension] = /^(.*?)((?:\.[a-z][a-z\d]{0,7}){0,2})$/s.exec(plain)!;
  const words = base.slice(0, 60).match(/[a-z\d]+/g) ?? ['file'];
  // Windows keeps these names for devices.
  const stem = words.join('-').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, '$1-file');
  const used = new Set(Array.from(taken, (path) => path.toLowerCase()));
  let path = `${folder}/${stem}${extension}`;
  for (let n = 2; used.has(path); n++) path = `${folder}/${stem}-${n}${extension}`;
  return path;
}
