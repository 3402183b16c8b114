import { randomId } from '../ui/ids.ts';

/** An edit that was not yet saved when its page went away. */
export interface Draft {
  text: string;
  /** The revision that it was made on. */
  base: string;
  /** A save that was under way, and may have arrived without the page hearing of it. */
  sent?: string;
}

export interface Drafts {
  /** Whether there was room for it. */
  put(draft: Draft): boolean;
  clear(): void;
  /** What other pages left of this story. */
  left(): { draft: Draft; discard(): void }[];
}

/** In localStorage, the only storage that a closing page can be sure to finish writing to. */
export function localDrafts(storyKey: string, storage: () => Storage = () => localStorage): Drafts {
  const prefix = `storymap-draft:${storyKey}:`;
  const ownKey = prefix + randomId();
  const remove = (key: string): void => attempt(() => storage().removeItem(key));
  return {
    put: (draft) => attempt(() => (storage().setItem(ownKey, JSON.stringify(draft)), true)) ?? false,
    clear: () => remove(ownKey),
    left() {
      const keys = attempt(() => Array.from({ length: storage().length }, (_, i) => storage().key(i)!)) ?? [];
      return keys.flatMap((key) => {
        const draft = key.startsWith(prefix) && attempt(() => JSON.parse(storage().getItem(key)!) as Draft);
        return draft ? [{ draft, discard: () => remove(key) }] : [];
      });
    },
  };
}

/** localStorage throws when it is full or switched off. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
