import { paletteOf } from '../../article/palette.ts';
import { stringsOf } from '../../article/strings.ts';
import { StorymapError } from '../../base/errors.ts';
import { webFolder, type Folder } from '../../base/files.ts';
import { adoptStyles, asError, create, setStyles } from '../../dom/elements.ts';
import type { Quality } from '../../scene/types.ts';
import { THEME_NAMES, type Story } from '../../story/schema.ts';
import { validateStory } from '../../story/validate.ts';
import type { Emit } from '../events.ts';
import type { StoryInput } from '../input.ts';
import { Reading } from '../page/reading.ts';
import type { WrittenText } from '../page/written-text.ts';
import { shareScenery } from '../view/scenery.ts';
import { VIEW_STYLES } from '../view/view-styles.ts';
import { ELEMENT_STYLES } from './element-styles.ts';

/** What the element's attributes and properties ask for. */
export interface Settings {
  src: string;
  story?: StoryInput;
  folder?: Folder;
  layout: string;
  theme: string;
  quality: Quality;
}

/** The element's life on a page, from connection to removal: loads a story, and again when settings change. */
export class Mount {
  reading?: Reading;
  /** As loaded, without the element's attributes. */
  story?: Story;

  readonly #host: HTMLElement;
  readonly #emit: Emit;
  readonly #life = new AbortController();
  /** The text that `storymap build` wrote, which belongs to the page's own `src`. */
  readonly #builtSrc: string | null;
  #root = create('div', { class: 'sm-root' });
  #readingLife?: AbortController;
  #textLife?: AbortController;
  #shown?: Settings & { played: Story };
  #turn = 0;

  constructor(host: HTMLElement, emit: Emit) {
    this.#host = host;
    this.#emit = emit;
    this.#builtSrc = host.getAttribute('src');
    adoptStyles(host.shadowRoot!, VIEW_STYLES + ELEMENT_STYLES, this.#life.signal);
    // Built text stays on screen while its story loads.
    const built = builtArticleOf(host);
    const slot = create('slot');
    host.shadowRoot!.replaceChildren(built ? slot : this.#root);
    if (built) slot.assign(built);
  }

  /** Resolves once the text is on the page, or to false if later settings have overtaken these. */
  async show(settings: Settings): Promise<boolean> {
    const turn = ++this.#turn;
    const overtaken = (): boolean => turn !== this.#turn || this.#life.signal.aborted;
    const same = (key: keyof Settings): boolean => settings[key] === this.#shown?.[key];
    const ownsBuilt = (): boolean => !settings.story && settings.src === this.#builtSrc;
    const built = (): HTMLElement | undefined => (ownsBuilt() ? builtArticleOf(this.#host) : undefined);
    try {
      const address = new URL(settings.src, document.baseURI);
      const [loaded, writer] = await Promise.all([
        same('src') && same('story') ? this.story! : loadStory(settings, address, this.#life.signal),
        built() ? undefined : import('../page/written-text.ts'),
      ]);
      const [journey, bare] = await Promise.all([
        loaded.cities && import('../../timeline/journey/itinerary.ts'),
        writer?.bareMapsOf(loaded),
      ]);
      const stops = journey?.planItinerary(loaded).stops;
      if (overtaken()) return false;
      const story = withAttributes((this.story = loaded), settings);
      const folder = settings.folder ?? webFolder(address);
      // A canvas is given multisampling once, and `low` goes without.
      const sameCanvas = (settings.quality === 'low') === (this.#shown?.quality === 'low');
      const keepsMap =
        sameCanvas && same('src') && same('folder') && shareScenery(this.#shown!.played, story);
      const isFirst = !this.#shown;
      const progress = same('src') ? this.reading?.track.progress : undefined;
      this.#shown = { ...settings, played: story };

      this.#textLife?.abort();
      this.#textLife = new AbortController();
      const text =
        writer?.writeText(this.#host, story, bare!, folder, this.#textLife.signal) ?? builtText(built()!);
      if (this.reading && keepsMap) this.reading.setStory(story, text, stops);
      else {
        const signal = this.#renew();
        const options = { host: this.#host, root: this.#root, folder, quality: settings.quality };
        this.reading = new Reading({ ...options, emit: this.#emit, signal }, story, text, stops);
        if (isFirst) this.reading.restorePlace();
        else if (progress && progress < 1) this.reading.track.scrollToProgress(progress);
      }
      return true;
    } catch (thrown) {
      if (overtaken()) return false;
      const error = asError(thrown);
      if (!built()) this.#showFailure(error);
      this.#emit('error', { error });
      throw error;
    }
  }

  dispose(): void {
    for (const life of [this.#life, this.#readingLife, this.#textLife]) life?.abort();
    this.#host.shadowRoot!.replaceChildren();
  }

  #renew(): AbortSignal {
    this.#readingLife?.abort();
    this.#readingLife = new AbortController();
    this.reading = undefined;
    this.#root = create('div', { class: 'sm-root' });
    this.#host.shadowRoot!.replaceChildren(this.#root);
    return this.#readingLife.signal;
  }

  #showFailure({ message }: Error): void {
    this.#renew();
    this.#shown = this.story = undefined;
    setStyles(this.#root, paletteOf('day'));
    const attributes = { class: 'sm-failure', part: 'failure', role: 'alert' };
    this.#root.append(create('p', attributes, stringsOf().storyFailed, create('small', {}, message)));
  }
}

async function loadStory({ story, src }: Settings, address: URL, signal: AbortSignal): Promise<Story> {
  if (story) return validateStory(story);
  const response = await fetch(address, { signal });
  if (!response.ok) throw new StorymapError(`Could not load ${src}: HTTP ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  try {
    return validateStory(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch {
    // The full parser knows other encodings, and the line of each mistake.
    return (await import('../../story/parse.ts')).parseStory(bytes);
  }
}

function withAttributes(story: Story, { layout, theme }: Settings): Story {
  return {
    ...story,
    layout: layout === 'side' || layout === 'overlay' ? layout : story.layout,
    theme: THEME_NAMES.find((name) => name === theme) ?? story.theme,
  };
}

function builtArticleOf(host: HTMLElement): HTMLElement | undefined {
  return host.querySelector<HTMLElement>(':scope > .sm-article') ?? undefined;
}

function builtText(article: HTMLElement): WrittenText {
  return { article, complete: async () => {} };
}
