import { addressOf } from '../../article/addresses.ts';
import { renderArticle, renderCredits } from '../../article/article.ts';
import { loadClimbM } from '../../article/climb.ts';
import { renderFigures } from '../../article/figures.ts';
import { renderFlatMaps, type FlatMaps } from '../../article/flat-map.ts';
import { ARTICLE_STYLES } from '../../article/styles.ts';
import { emptySurroundings, loadSurroundings } from '../../article/surroundings.ts';
import type { Folder } from '../../base/files.ts';
import { adoptStyles, create } from '../../dom/elements.ts';
import { openStoryCity } from '../../scene/open-story-city.ts';
import { usesEarth } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import { linkPrefixOf } from '../scroll/bookmarks.ts';

export interface WrittenText {
  article: HTMLElement;
  /** Fetches the plans and names for the flat maps, descriptions and credits. */
  complete(mapsAreShown: boolean): Promise<void>;
}

/** A story's flat maps with nothing on them but the route. */
export async function bareMapsOf(story: Story): Promise<FlatMaps> {
  if (usesEarth(story)) return (await import('../earth/flat-maps.ts')).loadEarthMaps(story);
  return renderFlatMaps(story, emptySurroundings(story));
}

/** Writes the text that a built page already holds. It loads only where there is no such page. */
export function writeText(
  host: HTMLElement,
  story: Story,
  bare: FlatMaps,
  folder: Folder,
  signal: AbortSignal,
): WrittenText {
  adoptStyles(host.shadowRoot!, ARTICLE_STYLES, signal);
  const home = create('div');
  home.innerHTML = renderArticle(story, {
    fileAddress: (src) => addressOf(src, (path) => urlIn(folder, path)),
    linkPrefix: linkPrefixOf(host),
    flatMaps: bare.maps,
    screens: bare.screens,
    lengthM: bare.lengthM,
  }).markup;
  const article = home.firstElementChild as HTMLElement;
  slotAuthorsChapters(host, article, signal);

  article.querySelector('.sm-gpx')?.addEventListener('click', (event) => {
    event.preventDefault();
    void downloadGpx(story);
  });

  async function complete(mapsAreShown: boolean): Promise<void> {
    const { maps, lengthM, climbM, attribution } = usesEarth(story)
      ? await (await import('../earth/flat-maps.ts')).completeEarthMaps(story, folder, mapsAreShown, signal)
      : await completeCityMaps(story, folder, signal);
    article.querySelectorAll('.sm-flat').forEach((flat, step) => (flat.innerHTML = maps[step].markup));
    article.querySelector('.sm-figures')!.innerHTML = renderFigures(story, { lengthM, climbM }).markup;
    article.querySelector('.sm-credits')!.innerHTML = renderCredits(story, attribution).markup;
  }
  return { article, complete };
}

async function completeCityMaps(
  story: Story,
  folder: Folder,
  signal: AbortSignal,
): Promise<FlatMaps & { climbM?: number; attribution?: string[] }> {
  const city = await openStoryCity(story, folder, signal);
  const [around, climbM] = await Promise.all([
    loadSurroundings(city, signal),
    loadClimbM(story, city, signal),
  ]);
  return { ...renderFlatMaps(story, around), climbM, attribution: around.attribution };
}

/** A folder in browser storage has no address for a file that it lacks. */
function urlIn(folder: Folder, path: string): string | undefined {
  try {
    return folder.url?.(path);
  } catch {
    return undefined;
  }
}

/** A child with `data-chapter` stands in for that chapter's title, text and media. */
function slotAuthorsChapters(host: HTMLElement, article: HTMLElement, signal: AbortSignal): void {
  const slots = [...article.querySelectorAll<HTMLElement>('[data-chapter]')].map((card) => {
    const content = card.querySelector('.sm-content')!;
    const slot = create('slot');
    content.replaceWith(slot);
    slot.append(content);
    return { id: card.dataset.chapter!, slot };
  });
  const assign = (): void => {
    const supplied = new Map<string | null, Element[]>();
    for (const child of host.children) {
      const id = child.getAttribute('data-chapter');
      supplied.set(id, [...(supplied.get(id) ?? []), child]);
    }
    for (const { id, slot } of slots) slot.assign(...(supplied.get(id) ?? []));
  };
  const changes = new MutationObserver(assign);
  changes.observe(host, { childList: true, subtree: true, attributeFilter: ['data-chapter'] });
  signal.addEventListener('abort', () => changes.disconnect());
  assign();
}

async function downloadGpx(story: Story): Promise<void> {
  const { pathToGpx } = await import('../../path/export.ts');
  const href = URL.createObjectURL(new Blob([pathToGpx(story)], { type: 'application/gpx+xml' }));
  create('a', { href, download: `${story.title || 'route'}.gpx` }).click();
  // Safari reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
