// Links to chapters, and the reader's place across a reload. Browsers see to neither in a shadow root.
import { decodePart, encodePart } from '../../article/addresses.ts';
import type { Story } from '../../story/schema.ts';

/** An element with an id has links of its own, `#id/chapter`, so that two stories can share chapter ids. */
export function linkPrefixOf(host: HTMLElement): string {
  return host.id && `${encodePart(host.id)}/`;
}

/** The index of the chapter that `hash` names, or -1. */
export function chapterOfHash(hash: string, story: Story, host: HTMLElement): number {
  const name = decodePart(hash.slice(1));
  const own = host.id && name.startsWith(`${host.id}/`);
  const id = own ? name.slice(host.id.length + 1) : name;
  return story.chapters.findIndex((chapter) => chapter.id === id);
}

/** As `chapterOfHash`, unless the hash belongs to the page itself or to a story further up. */
export function chapterOfLocation(story: Story, host: HTMLElement): number {
  const index = chapterOfHash(location.hash, story, host);
  const name = decodePart(location.hash.slice(1));
  if (index < 0 || story.chapters[index].id !== name) return index;
  const target = document.getElementById(name);
  if (target) return host.contains(target) ? index : -1;
  const first = [...document.querySelectorAll('story-map')].find((each) =>
    each.shadowRoot?.getElementById(name),
  );
  return !first || first === host ? index : -1;
}

export function rememberPlace(host: HTMLElement, progress: number | undefined): void {
  withStorage((storage) => storage.setItem(keyOf(host), String(progress ?? '')));
}

/** The progress before a reload or a step back in history, once; nothing on a fresh visit. */
export function recallPlace(host: HTMLElement): number | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const stored = withStorage((storage) => storage.getItem(keyOf(host)));
  if (!stored) return undefined;
  withStorage((storage) => storage.removeItem(keyOf(host)));
  return /reload|back_forward/.test(navigation?.type) ? Number(stored) : undefined;
}

function keyOf(host: HTMLElement): string {
  const position = [...document.querySelectorAll<HTMLElement>('story-map')].indexOf(host);
  return `storymap:${location.pathname}${location.search}:${host.id || position}`;
}

/** Sandboxed frames and some privacy settings throw on any use of storage. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
