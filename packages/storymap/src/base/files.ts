import { StorymapError } from './errors.ts';

/** A file that somebody gave us. The name only serves messages: kinds are recognised by content. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Files by relative path, with forward slashes. */
export type FileMap = Map<string, Uint8Array>;

/** Read access to a folder, be it on disk, on a web host or in browser storage. */
export interface Folder {
  read(path: string, signal?: AbortSignal): Promise<Uint8Array>;
  /** An address for `<img>` and the like. Folders that no browser shows may leave it out. */
  url?(path: string): string;
}

export function isWebAddress(path: string): boolean {
  return /^https?:\/\//i.test(path);
}

/** `URL.parse`, which Safari has only from version 18. */
export function parseUrl(address: string, base?: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** The folder that holds the file at the absolute address `base`. */
export function webFolder(base: string | URL): Required<Folder> {
  // A relative path is a file's name, in which "#", "?" and "%" mean nothing.
  const url = (path: string): string =>
    new URL(isWebAddress(path) ? path : path.split('/').map(encodeURIComponent).join('/'), base).href;
  return {
    url,
    async read(path, signal) {
      const response = await fetch(url(path), { signal });
      if (!response.ok) throw new StorymapError(`Could not load ${path}: HTTP ${response.status}.`);
      return new Uint8Array(await response.arrayBuffer());
    },
  };
}

export function memoryFolder(files: FileMap): Folder {
  return {
    async read(path) {
      const bytes = files.get(path);
      if (!bytes) throw new StorymapError(`${path} is missing.`);
      return bytes;
    },
  };
}

/** A folder with some of its files taken from memory. */
export function withFiles(folder: Folder, files: FileMap | undefined): Folder {
  return { read: async (path, signal) => files?.get(path) ?? folder.read(path, signal) };
}

/** The folder that holds the file at `path` inside `parent`. */
export function folderOf(parent: Folder, path: string): Folder {
  const prefix = path.slice(0, path.lastIndexOf('/') + 1);
  return {
    read: (child, signal) => parent.read(prefix + child, signal),
    url: parent.url && ((child) => parent.url!(prefix + child)),
  };
}

/** For files that Storymap wrote itself, which are always UTF-8. */
export async function readJson<T>(folder: Folder, path: string, signal?: AbortSignal): Promise<T> {
  const text = new TextDecoder().decode(await folder.read(path, signal));
  try {
    return JSON.parse(text) as T;
  } catch {
    throw new StorymapError(`${path} is not valid JSON.`);
  }
}
