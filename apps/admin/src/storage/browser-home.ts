import { StorymapError, parseStory, serializeStory, type FileMap } from 'storymap/publish';
import { randomId } from '../ui/ids.ts';
import { openBrowserStore, recordOf, revised } from './browser-store.ts';
import { keysOf, openDatabase, ownBytes, purgeRemoved, transact } from './database.ts';
import type { Home } from './types.ts';

const UNDO_DELETE_MS = 24 * 60 * 60 * 1000;

/** A list of stories in IndexedDB. */
export async function openBrowserHome(): Promise<Home> {
  const database = await openDatabase();
  void purgeRemoved(database, UNDO_DELETE_MS);

  async function create(files: FileMap): Promise<string> {
    const bytes = files.get('story.json');
    if (!bytes) throw new StorymapError('This is not a story: it has no story.json.');
    const id = randomId();
    await transact(database, async (tx) => {
      const others = [...files].filter(([path]) => path !== 'story.json');
      await Promise.all([
        tx.objectStore('stories').put({ id, ...revised(bytes) }),
        ...others.map(([path, content]) => tx.objectStore('files').put(ownBytes(content), [id, path])),
      ]);
    });
    // Without this, a browser that is short of space may clear the stories unasked.
    void navigator.storage?.persist?.().catch(() => {});
    return id;
  }

  function setRemovedAt(id: string, removedAt: Date | undefined): Promise<void> {
    return transact(database, async (tx) => {
      const stories = tx.objectStore('stories');
      await stories.put({ ...recordOf(await stories.get(id)), removedAt });
    });
  }

  return {
    kind: 'browser',
    create,
    open: (id) => openBrowserStore(database, id),
    async list() {
      return (await database.getAll('stories'))
        .filter((record) => !record.removedAt)
        .map(({ id, title, chapters, changedAt }) => ({ id, title, chapters, changedAt }))
        .toSorted((a, b) => b.changedAt.getTime() - a.changedAt.getTime());
    },
    async duplicate(id) {
      const story = parseStory(recordOf(await database.get('stories', id)).bytes);
      const stored = database.transaction('files').store;
      const [keys, contents] = await Promise.all([stored.getAllKeys(keysOf(id)), stored.getAll(keysOf(id))]);
      const files: FileMap = new Map(keys.map(([, path], i) => [path, contents[i]]));
      const copy = serializeStory({ ...story, title: `${story.title} (copy)`.trim() });
      return create(files.set('story.json', new TextEncoder().encode(copy)));
    },
    async remove(id) {
      await setRemovedAt(id, new Date());
      return () => setRemovedAt(id, undefined);
    },
  };
}
