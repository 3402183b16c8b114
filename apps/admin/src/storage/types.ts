import type { Story } from 'storymap';
import type { FileMap, Folder } from 'storymap/publish';

/** Where stories are kept: the one folder that `storymap edit` serves, or this browser's list. */
export interface Home {
  readonly kind: 'folder' | 'browser';
  /** The folder's name, to show. */
  readonly folderName?: string;
  /** Last changed first. A folder has one story, or none yet. */
  list(): Promise<StorySummary[]>;
  /**
   * Stores a whole story folder, `story.json` included, and returns its id. In a folder it takes the
   * place of the story that is there, which stays among the earlier versions.
   */
  create(files: FileMap): Promise<string>;
  open(id: string): Promise<StoryStore>;
  /** Absent in a folder. */
  duplicate?(id: string): Promise<string>;
  /** Returns what undoes it. Absent in a folder. */
  remove?(id: string): Promise<() => Promise<void>>;
}

export interface StorySummary {
  id: string;
  title: string;
  chapters: number;
  changedAt: Date;
}

export interface Version {
  id: string;
  keptAt: Date;
  title: string;
  chapters: number;
}

/** `story.json` as it is stored. The revision changes whenever the bytes do. */
export interface StoredStory {
  bytes: Uint8Array;
  revision: string;
}

/** One story's files. Every write is whole or absent. */
export interface StoryStore extends Required<Folder> {
  /** Tells this story from every other that the same address may serve. */
  readonly key: string;
  readStory(): Promise<StoredStory>;
  /**
   * Returns the new revision, or nothing if the stored story is no longer at `base`.
   * With `keep`, the story that it overwrites becomes an earlier version.
   */
  writeStory(text: string, base: string, keep: boolean): Promise<string | undefined>;
  /** Calls back when somebody else may have changed the story, and returns what stops that. */
  watch(listener: () => void): () => void;
  /** Every file's path but `story.json`. */
  list(): Promise<string[]>;
  write(path: string, bytes: Uint8Array): Promise<void>;
  /** Replaces each baked folder that these files lie in, such as `city/`, and no other. */
  writeBaked(files: FileMap): Promise<void>;
  /** Removes a baked folder, or a file that was cut for the region. Both can be made again. */
  remove(path: string): Promise<void>;
  /** Newest first. */
  versions(): Promise<Version[]>;
  readVersion(id: string): Promise<Uint8Array>;
  keepVersion(text: string): Promise<void>;
  close(): void;
}

export interface DocumentState {
  story: Story;
  /** `saved` only once the story on screen is the stored one. After an `error` it keeps trying. */
  status: 'saved' | 'saving' | 'error' | 'conflict';
  /** With `error` and `conflict`: what happened and what to do, fit to show. */
  message?: string;
  /** With `conflict`: the story as somebody else stored it. Absent if that cannot be read. */
  theirs?: Story;
  canUndo: boolean;
  canRedo: boolean;
}
