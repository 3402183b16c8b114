import type { Story } from 'storymap';
import type { BakedMap } from 'storymap/city';
import { freePath } from 'storymap/internal';
import { createHistory, record, redo, undo } from 'storymap/path';
import { parseStory, serializeStory, zipFiles, type FileMap, type Folder } from 'storymap/publish';
import { Autosave } from './autosave.ts';
import type { Draft, Drafts } from './drafts.ts';
import type { DocumentState, StoryStore, Version } from './types.ts';

/** A pause this long in typing starts a new undo step. */
const COALESCE_MS = 1500;

type History = ReturnType<typeof createHistory<Story>>;

/** An open story with its undo history. It saves itself, and is a store for `useSyncExternalStore`. */
export class StoryDocument {
  readonly #store: StoryStore;
  readonly #autosave: Autosave;
  readonly #listeners = new Set<() => void>();
  readonly #closing = new AbortController();
  #history: History;
  #state: DocumentState;
  #cityRevision = 0;
  #lastEdit?: { coalesce: string; atMs: number };
  #adding: Promise<unknown> = Promise.resolve();

  static async open(store: StoryStore, drafts: Drafts, page: EventTarget): Promise<StoryDocument> {
    const { bytes, revision } = await store.readStory();
    const opened = new StoryDocument(store, drafts, parseStory(bytes), revision);
    for (const { draft, discard } of drafts.left()) {
      if (await opened.#recover(draft, revision).catch(() => false)) discard();
    }
    opened.#watch(page);
    return opened;
  }

  private constructor(store: StoryStore, drafts: Drafts, story: Story, revision: string) {
    this.#store = store;
    this.#history = createHistory(story);
    this.#autosave = new Autosave(store, drafts, revision, {
      story: () => this.#history.present,
      adopt: (theirs) => this.#adopt(theirs),
      statusChanged: () => this.#announce(),
    });
    this.#state = this.#snapshot();
  }

  get folder(): Required<Folder> {
    return this.#store;
  }

  getState = (): DocumentState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** One undo step. Edits in quick succession with the same `coalesce` key share one. */
  edit = (change: Story | ((story: Story) => Story), { coalesce }: { coalesce?: string } = {}): void => {
    const story = typeof change === 'function' ? change(this.#history.present) : change;
    if (story === this.#history.present) return;
    const last = this.#lastEdit;
    const joins = last && last.coalesce === coalesce && Date.now() - last.atMs < COALESCE_MS;
    this.#go(joins ? { ...this.#history, present: story } : record(this.#history, story));
    if (coalesce) this.#lastEdit = { coalesce, atMs: Date.now() };
  };

  undo = (): void => this.#go(undo(this.#history));

  redo = (): void => this.#go(redo(this.#history));

  /** Never rejects: the state's `status` tells how it went. */
  saveNow = (): Promise<void> => this.#autosave.save();

  /** The side that loses stays among the earlier versions. */
  resolveConflict = (winner: 'mine' | 'theirs'): Promise<void> => this.#autosave.resolve(winner);

  /** Stores a file under a name that no other has, and returns its path for a `src`. */
  addFile = (name: string, bytes: Uint8Array): Promise<string> => this.#add('media', name, bytes);

  /** Puts other map data under the same path and chapters. It is no undo step, as the old city is gone. */
  replaceMap = async ({ map, files }: Pick<BakedMap, 'map' | 'files'>): Promise<void> => {
    const add = (paths: string[]): Promise<string[]> =>
      Promise.all(paths.map((path) => this.#add('source', path, files.get(path)!)));
    const stored = { ...map, sources: await add(map.sources), dem: map.dem && (await add(map.dem)) };
    await this.#store.writeCity(new Map([...files].filter(([path]) => path.startsWith('city/'))));
    this.#cityRevision++;
    this.#go(onMap(this.#history, { map: stored, city: 'city/tileset.json' }));
    await this.saveNow();
  };

  versions = (): Promise<Version[]> => this.#store.versions();

  /** One undo step, and the story that it replaces becomes a version. The map data stays. */
  restore = async (versionId: string): Promise<void> => {
    const version = parseStory(await this.#store.readVersion(versionId));
    await this.saveNow();
    this.#autosave.keepNext();
    this.edit(({ map, city }) => ({ ...version, map, city }));
    await this.saveNow();
  };

  /** The whole story folder with the story as it is on screen, saved or not. */
  exportZip = async (): Promise<Uint8Array> => {
    const text = serializeStory(this.#history.present);
    const files: FileMap = new Map([['story.json', new TextEncoder().encode(text)]]);
    for (const path of await this.#store.list()) files.set(path, await this.#store.read(path));
    return zipFiles(files);
  };

  /** What cannot be saved now is offered again when the story is next opened. */
  close = async (): Promise<void> => {
    await this.saveNow();
    this.#autosave.stop();
    this.#closing.abort();
    this.#store.close();
  };

  #go(history: History): void {
    this.#history = history;
    this.#lastEdit = undefined;
    this.#autosave.schedule();
    this.#announce();
  }

  #adopt(story: Story): void {
    const { map, city } = this.#history.present;
    if (JSON.stringify([map, city]) !== JSON.stringify([story.map, story.city])) {
      this.#history = onMap(this.#history, story);
      this.#cityRevision++;
    }
    this.#history = record(this.#history, story);
    this.#lastEdit = undefined;
  }

  #add(folder: string, name: string, bytes: Uint8Array): Promise<string> {
    // One at a time, or two files of one name would both find it free.
    const added = this.#adding.then(async () => {
      const path = freePath(folder, name, await this.#store.list());
      await this.#store.write(path, bytes);
      return path;
    });
    this.#adding = added.catch(() => {});
    return added;
  }

  /** Whether the draft is now safe elsewhere. */
  async #recover({ text, base, sent }: Draft, revision: string): Promise<boolean> {
    const storedText = serializeStory(this.#history.present);
    if (sameStory(text, storedText)) return true;
    if (this.#state.canUndo) return this.#store.keepVersion(text).then(() => true);
    if (base !== revision && !sameStory(sent, storedText)) this.#autosave.diverge(base);
    this.edit(parseStory(text));
    return this.#autosave.leaveDraft();
  }

  #watch(page: EventTarget): void {
    const { signal } = this.#closing;
    const unwatch = this.#store.watch(() => void this.#autosave.refresh());
    signal.addEventListener('abort', unwatch);
    // Phones close a hidden page with no further event.
    for (const type of ['pagehide', 'visibilitychange']) {
      page.addEventListener(type, () => this.#autosave.leaveDraft(), { signal });
    }
    const warn = (event: Event): void => {
      const left = this.#autosave.leaveDraft();
      if (this.#autosave.unsaved && !(left && this.#state.status === 'saving')) event.preventDefault();
    };
    page.addEventListener('beforeunload', warn, { signal });
  }

  #snapshot(): DocumentState {
    const { past, present, future } = this.#history;
    return {
      story: present,
      ...this.#autosave.state,
      canUndo: past.length > 0,
      canRedo: future.length > 0,
      cityRevision: this.#cityRevision,
    };
  }

  #announce(): void {
    this.#state = this.#snapshot();
    for (const listener of this.#listeners) listener();
  }
}

function onMap({ past, present, future }: History, { map, city }: Pick<Story, 'map' | 'city'>): History {
  const moved = (story: Story): Story => ({ ...story, map, city });
  return { past: past.map(moved), present: moved(present), future: future.map(moved) };
}

function sameStory(text: string | undefined, storedText: string): boolean {
  return text !== undefined && serializeStory(parseStory(text)) === storedText;
}
