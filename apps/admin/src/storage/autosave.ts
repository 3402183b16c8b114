import type { Story } from 'storymap';
import { messageOf } from 'storymap/internal';
import { newStory, parseStory, serializeStory } from 'storymap/publish';
import type { Drafts } from './drafts.ts';
import type { DocumentState, StoryStore } from './types.ts';

const SAVE_DELAY_MS = 300;
const RETRY_MS = 2000;
const VERSION_EVERY_MS = 2 * 60 * 1000;
const CHANGED_ELSEWHERE = 'This story was changed in another tab or program while you were editing it.';

/** The stored story: `story` is absent if it cannot be read, and `fault` then says why. */
interface Stored {
  revision: string;
  story?: Story;
  fault?: string;
}

export interface SaveTarget {
  story(): Story;
  /** Shows a story that somebody else stored. */
  adopt(story: Story): void;
  statusChanged(): void;
}

/** Keeps the stored story equal to the one on screen, and never overwrites one that it has not seen. */
export class Autosave {
  readonly #store: StoryStore;
  readonly #drafts: Drafts;
  readonly #target: SaveTarget;
  #saved: Story | undefined;
  #revision: string;
  /** The last save, for as long as its answer is missing. */
  #sent?: string;
  #conflict?: Stored;
  #error?: string;
  #keptAtMs = -Infinity;
  #queue: Promise<void> = Promise.resolve();
  #timer?: ReturnType<typeof setTimeout>;
  #stopped = false;

  constructor(store: StoryStore, drafts: Drafts, revision: string, target: SaveTarget) {
    this.#store = store;
    this.#drafts = drafts;
    this.#revision = revision;
    this.#target = target;
    this.#saved = target.story();
  }

  get state(): Pick<DocumentState, 'status' | 'message' | 'theirs'> {
    if (this.#conflict) {
      const { story, fault } = this.#conflict;
      const reason = fault
        ? `This story was changed elsewhere and cannot be read. ${fault}`
        : CHANGED_ELSEWHERE;
      return { status: 'conflict', message: this.#error ?? reason, theirs: story };
    }
    if (!this.unsaved) return { status: 'saved' };
    return this.#error ? { status: 'error', message: this.#error } : { status: 'saving' };
  }

  get unsaved(): boolean {
    return this.#target.story() !== this.#saved || this.#sent !== undefined;
  }

  /** Not put off by further edits, so that steady typing is saved too. */
  schedule(delayMs = SAVE_DELAY_MS): void {
    if (!this.#stopped) this.#timer ??= setTimeout(() => void this.save(), delayMs);
  }

  /** Never rejects: `state` tells how it went. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#inTurn(async () => {
      while (this.unsaved && !this.#conflict) await this.#write();
    });
  }

  /** Looks whether somebody else has changed the stored story. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#compare());
  }

  /** The side that loses becomes an earlier version. */
  async resolve(winner: 'mine' | 'theirs'): Promise<void> {
    await this.#inTurn(async () => {
      const theirs = this.#conflict;
      if (!theirs) return;
      if (winner === 'mine') return this.#rebase({ revision: theirs.revision });
      if (!theirs.story) return;
      await this.#store.keepVersion(serializeStory(this.#target.story()));
      this.#rebase(theirs);
    });
    await this.save();
  }

  /** Makes the next save keep what it overwrites. */
  keepNext(): void {
    this.#keptAtMs = -Infinity;
  }

  /** Leaves what is unsaved for the next page that opens this story. False if there was no room. */
  leaveDraft(): boolean {
    if (!this.unsaved) return true;
    const text = serializeStory(this.#target.story());
    return this.#drafts.put({ text, base: this.#revision, sent: this.#sent });
  }

  /** Marks the story on screen as an edit of an older revision than the stored one. */
  diverge(base: string): void {
    this.#conflict = { revision: this.#revision, story: this.#saved };
    this.#revision = base;
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      try {
        await work();
        if (!this.unsaved || this.#conflict) this.#error = undefined;
      } catch (error) {
        this.#error = messageOf(error);
        if (this.unsaved) this.schedule(RETRY_MS);
      }
      if (this.unsaved) this.leaveDraft();
      else this.#drafts.clear();
      this.#target.statusChanged();
    }));
  }

  async #write(): Promise<void> {
    if (this.#sent !== undefined) await this.#compare();
    if (this.#conflict || !this.unsaved) return;
    const story = this.#target.story();
    const text = storedText(story);
    const keep = Date.now() - this.#keptAtMs > VERSION_EVERY_MS;
    this.#sent = text;
    const revision = await this.#store.writeStory(text, this.#revision, keep);
    if (revision === undefined) return this.#compare();
    if (keep) this.#keptAtMs = Date.now();
    this.#saved = story;
    this.#revision = revision;
    this.#sent = this.#error = undefined;
  }

  async #compare(): Promise<void> {
    const { bytes, revision } = await this.#store.readStory();
    const sent = this.#sent;
    this.#sent = this.#conflict = undefined;
    if (revision === this.#revision) return this.schedule();
    const stored = readStored(bytes, revision);
    const text = stored.story && serializeStory(stored.story);
    const story = this.#target.story();
    if (text === storedText(story)) [this.#saved, this.#revision] = [story, revision];
    else if (text !== undefined && text === sent) [this.#saved, this.#revision] = [undefined, revision];
    else if (stored.story && !this.unsaved) this.#rebase(stored);
    else this.#conflict = stored;
  }

  #rebase({ story, revision }: Stored): void {
    if (story) this.#target.adopt(story);
    this.#saved = story;
    this.#revision = revision;
    this.#conflict = undefined;
    this.keepNext();
  }
}

function readStored(bytes: Uint8Array, revision: string): Stored {
  if (!bytes.length) return { revision, fault: 'story.json is gone or empty.' };
  try {
    return { revision, story: parseStory(bytes) };
  } catch (error) {
    return { revision, fault: messageOf(error) };
  }
}

/** Throws for a story that could not be opened again, which must not replace one that can. */
function storedText(story: Story): string {
  return serializeStory(newStory(story));
}
