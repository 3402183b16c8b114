import {
  MAX_VERSIONS,
  bakedFolderOf,
  bakedFoldersOf,
  isWebAddress,
  mediaTypeOf,
  outlineOf,
} from 'storymap/internal';
import { StorymapError, webFolder } from 'storymap/publish';
import { randomId } from '../ui/ids.ts';
import { keysOf, ownBytes, transact, type Database, type StoryRecord, type Transaction } from './database.ts';
import type { StoryStore } from './types.ts';

/** One story in IndexedDB. */
export async function openBrowserStore(database: Database, id: string): Promise<StoryStore> {
  const channel = new BroadcastChannel(`storymap:${id}`);
  /** `url` cannot wait for the database, so whatever a page may show has its address ready. */
  const urls = new Map<string, string>();

  function offer(path: string, bytes: Uint8Array): void {
    if (!isShown(path)) return;
    urls.set(path, URL.createObjectURL(new Blob([bytes as BlobPart], { type: mediaTypeOf(path) })));
  }

  async function read(path: string, signal?: AbortSignal): Promise<Uint8Array> {
    if (isWebAddress(path)) return webFolder(path).read(path, signal);
    const bytes = await database.get('files', [id, path]);
    if (!bytes) throw new StorymapError(`${path} is missing.`);
    return bytes;
  }

  async function list(): Promise<string[]> {
    return (await database.getAllKeys('files', keysOf(id))).map(([, path]) => path);
  }

  async function keep(tx: Transaction, bytes: Uint8Array): Promise<void> {
    const versions = tx.objectStore('versions');
    const keys = await versions.getAllKeys(keysOf(id));
    const next = String(Number(keys.at(-1)?.[1] ?? 0) + 1).padStart(10, '0');
    await versions.put({ id: next, keptAt: new Date(), ...outlineOf(bytes), bytes }, [id, next]);
    for (const key of keys.slice(0, 1 - MAX_VERSIONS)) await versions.delete(key);
  }

  return {
    key: id,
    read,
    list,
    url: (path) => urls.get(path) ?? path,
    async readStory() {
      const { bytes, revision } = recordOf(await database.get('stories', id));
      for (const path of await list()) if (isShown(path) && !urls.has(path)) offer(path, await read(path));
      return { bytes, revision };
    },
    async writeStory(text, base, keepOld) {
      const revision = await transact(database, async (tx) => {
        const old = recordOf(await tx.objectStore('stories').get(id));
        if (old.revision !== base) return undefined;
        if (keepOld) await keep(tx, old.bytes);
        // With no `removedAt`: an edit brings back a story that another tab has deleted.
        const record = { id, ...revised(new TextEncoder().encode(text)) };
        await tx.objectStore('stories').put(record);
        return record.revision;
      });
      if (revision) channel.postMessage(revision);
      return revision;
    },
    watch(listener) {
      channel.addEventListener('message', listener);
      return () => channel.removeEventListener('message', listener);
    },
    async write(path, bytes) {
      await transact(database, async (tx) => tx.objectStore('files').add(ownBytes(bytes), [id, path]));
      offer(path, bytes);
    },
    writeBaked: (files) =>
      transact(database, async (tx) => {
        const stored = tx.objectStore('files');
        for (const folder of bakedFoldersOf(files.keys())) await stored.delete(keysOf(id, folder));
        await Promise.all([...files].map(([path, bytes]) => stored.put(ownBytes(bytes), [id, path])));
      }),
    remove: (path) =>
      transact(database, (tx) =>
        tx.objectStore('files').delete(path.endsWith('/') ? keysOf(id, path) : [id, path]),
      ),
    async versions() {
      const versions = await database.getAll('versions', keysOf(id));
      return versions
        .map(({ id, keptAt, title, chapters }) => ({ id, keptAt, title, chapters }))
        .toReversed();
    },
    async readVersion(versionId) {
      const version = await database.get('versions', [id, versionId]);
      if (!version) throw new StorymapError('That version is no longer kept.');
      return version.bytes;
    },
    keepVersion: (text) => transact(database, (tx) => keep(tx, new TextEncoder().encode(text))),
    close() {
      channel.close();
      for (const url of urls.values()) URL.revokeObjectURL(url);
    },
  };
}

export function recordOf(found: StoryRecord | undefined): StoryRecord {
  if (!found) throw new StorymapError('This story is no longer in this browser’s list.');
  return found;
}

export function revised(bytes: Uint8Array): Omit<StoryRecord, 'id'> {
  return { ...outlineOf(bytes), bytes: ownBytes(bytes), revision: randomId(), changedAt: new Date() };
}

function isShown(path: string): boolean {
  return !path.startsWith('source/') && !bakedFolderOf(path);
}
