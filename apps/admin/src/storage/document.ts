import type { Story } from 'storymap';
import { bakedFolderOf, bakedFoldersOf, citiesOf, freePath } from 'storymap/internal';
import { createHistory, record, redo, undo } from 'storymap/path';
import { parseStory, serializeStory, zipFiles, type FileMap, type Folder } from 'storymap/publish';
import { Autosave } from './autosave.ts';
import type { Draft, Drafts } from './drafts.ts';
import { onMapsOf } from './on-maps-of.ts';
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
  #lastEdit?: { coalesce: string; atMs: number };
  #writing: Promise<unknown> = Promise.resolve();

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

  /** Changes the story and all of its history, so that there is nothing to undo. */
  amend = (change: (story: Story) => Story): void => {
    const { past, present, future } = this.#history;
    this.#go({ past: past.map(change), present: change(present), future: future.map(change) });
  };

  /**
   * Stores the files of a new map, and returns what gives the path that each of its sources got. Older
   * sources stay, so undoing the edit that takes up the new map only needs another bake.
   */
  storeMap = async (files: FileMap): Promise<(path: string) => string> => {
    const stored = new Map<string, string>();
    for (const [path, bytes] of files) {
      if (!bakedFolderOf(path)) stored.set(path, await this.#add('source', path, bytes));
    }
    const baked = new Map([...files].filter(([path]) => bakedFolderOf(path)));
    if (baked.size > 0) await this.#inTurn(() => this.#store.writeBaked(baked));
    return (path) => stored.get(path) ?? path;
  };

  /** Takes the place of the story's region, in its history too. */
  storeRegion = async (region: NonNullable<Story['region']>, files: FileMap): Promise<void> => {
    const old = this.#history.present.region?.cuts ?? [];
    await this.storeMap(files);
    this.amend((story) => ({ ...story, region }));
    await this.discard(old);
  };

  /** Frees the room of baked folders and cuts, once the stored story no longer needs them. */
  discard = async (paths: string[]): Promise<void> => {
    await this.saveNow();
    await this.#inTurn(async () => {
      const { story, status } = this.#state;
      const needed = [...bakedFoldersIn(story), ...(story.region?.cuts ?? [])];
      for (const path of status === 'saved' ? paths : []) {
        // What stays behind only takes room.
        if (!needed.includes(path)) await this.#store.remove(path).catch(() => {});
      }
    });
  };

  listFiles = (): Promise<string[]> => this.#inTurn(() => this.#store.list());

  /** Resolves once no file is being written. */
  filesWritten = (): Promise<void> => this.#inTurn(async () => {});

  versions = (): Promise<Version[]> => this.#store.versions();

  /** One undo step, and the story that it replaces becomes a version. The map data stays. */
  restore = async (versionId: string): Promise<void> => {
    const version = parseStory(await this.#store.readVersion(versionId));
    await this.saveNow();
    this.#autosave.keepNext();
    this.edit((present) => onMapsOf(present, version));
    await this.saveNow();
  };

  /** The whole story folder with the story as it is on screen, saved or not. */
  exportZip = async (): Promise<Uint8Array> => {
    const text = serializeStory(this.#history.present);
    const files: FileMap = new Map([['story.json', new TextEncoder().encode(text)]]);
    const used = bakedFoldersIn(this.#history.present);
    for (const path of await this.listFiles()) {
      const folder = bakedFolderOf(path);
      if (!folder || used.includes(folder)) files.set(path, await this.#store.read(path));
    }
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
    this.#history = record(this.#history, story);
    this.#lastEdit = undefined;
  }

  #add(folder: string, name: string, bytes: Uint8Array): Promise<string> {
    // One at a time, or two files of one name would both find it free.
    return this.#inTurn(async () => {
      const path = freePath(folder, name, await this.#store.list());
      await this.#store.write(path, bytes);
      return path;
    });
  }

  #inTurn<Result>(write: () => Promise<Result>): Promise<Result> {
    const written = this.#writing.then(write);
    this.#writing = written.catch(() => {});
    return written;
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
    };
  }

  #announce(): void {
    this.#state = this.#snapshot();
    for (const listener of this.#listeners) listener();
  }
}

function bakedFoldersIn(story: Story): string[] {
  return bakedFoldersOf([...citiesOf(story).map(({ city }) => city), story.region?.tiles ?? '']);
}

function sameStory(text: string | undefined, storedText: string): boolean {
  return text !== undefined && serializeStory(parseStory(text)) === storedText;
}
