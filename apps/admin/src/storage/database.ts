import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { messageOf } from 'storymap/internal';
import { StorymapError } from 'storymap/publish';
import type { StoredStory, StorySummary, Version } from './types.ts';

export interface StoryRecord extends StorySummary, StoredStory {
  /** Set on a deleted story, which can still be brought back. */
  removedAt?: Date;
}

/** Files and versions are keyed by their story's id, then their own path or id. */
interface Schema extends DBSchema {
  stories: { key: string; value: StoryRecord };
  files: { key: [string, string]; value: Uint8Array };
  versions: { key: [string, string]; value: Version & { bytes: Uint8Array } };
}

const STORES = ['stories', 'files', 'versions'] as const;
const FULL =
  'This browser’s storage is full. Delete a story that you no longer need or free some disk space. ' +
  'To be safe, download this story as a zip.';

export type Database = IDBPDatabase<Schema>;
export type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

export async function openDatabase(): Promise<Database> {
  try {
    return await openDB<Schema>('storymap', 1, {
      upgrade(database) {
        database.createObjectStore('stories', { keyPath: 'id' });
        database.createObjectStore('files');
        database.createObjectStore('versions');
      },
    });
  } catch {
    throw new StorymapError(
      'This browser does not let the editor keep stories. Allow site data for this address, then reload.',
    );
  }
}

/** The keys of one story's files or versions, or of those that start with `prefix`. */
export function keysOf(storyId: string, prefix = ''): IDBKeyRange {
  return IDBKeyRange.bound([storyId, prefix], [storyId, `${prefix}\uffff`]);
}

/** Does all of `work` or none, and resolves once it is on the disk. */
export async function transact<T>(database: Database, work: (tx: Transaction) => Promise<T>): Promise<T> {
  try {
    return await commit(database, work);
  } catch (error) {
    if (!isFull(error)) throw explain(error);
  }
  // Deleted stories still take room, and whoever deleted one to make room expects it back.
  await purgeRemoved(database, 0);
  return commit(database, work).catch((error) => Promise.reject(explain(error)));
}

export async function purgeRemoved(database: Database, olderThanMs: number): Promise<void> {
  await commit(database, async (tx) => {
    for (const { id, removedAt } of await tx.objectStore('stories').getAll()) {
      if (!removedAt || Date.now() - removedAt.getTime() < olderThanMs) continue;
      await tx.objectStore('files').delete(keysOf(id));
      await tx.objectStore('versions').delete(keysOf(id));
      await tx.objectStore('stories').delete(id);
    }
  }).catch(() => {});
}

/** IndexedDB would store all of the buffer behind a view. */
export function ownBytes(bytes: Uint8Array): Uint8Array {
  return bytes.byteLength === bytes.buffer.byteLength ? bytes : bytes.slice();
}

async function commit<T>(database: Database, work: (tx: Transaction) => Promise<T>): Promise<T> {
  const tx = database.transaction(STORES, 'readwrite', { durability: 'strict' });
  const working = work(tx).catch((error) => {
    if (!tx.error) tx.abort();
    throw error;
  });
  try {
    return (await Promise.all([working, tx.done]))[0];
  } catch (error) {
    throw tx.error ?? error;
  }
}

function isFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'QuotaExceededError';
}

function explain(error: unknown): Error {
  if (error instanceof StorymapError) return error;
  return new StorymapError(isFull(error) ? FULL : `This browser could not store it: ${messageOf(error)}`);
}
