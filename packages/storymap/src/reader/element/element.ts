import { StorymapError } from '../../base/errors.ts';
import type { Folder } from '../../base/files.ts';
import { clamp } from '../../base/maths.ts';
import type { Quality, Stats } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import type { Frame } from '../../timeline/types.ts';
import { ElementBase, type Emit } from '../events.ts';
import type { StoryInput } from '../input.ts';
import type { Reading } from '../page/reading.ts';
import type { StoryView } from '../view/story-view.ts';
import { Mount } from './mount.ts';

const SETTABLE = ['src', 'layout', 'theme', 'quality', 'story', 'folder', 'progress'] as const;

/**
 * A whole story: its text, a sticky 3D map that follows the scroll position, and their controls.
 *
 * ```html
 * <story-map src="tour/story.json"></story-map>
 * ```
 */
export class StoryMapElement extends ElementBase {
  static readonly observedAttributes = ['src', 'layout', 'theme', 'quality'];

  #mount?: Mount;
  #story?: StoryInput;
  #folder?: Folder;
  #ready = deferred();
  #scheduled = false;
  #loading = true;
  /** A move that was asked for before the text was there. */
  #move?: (reading: Reading) => void;

  constructor() {
    super();
    this.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  }

  /** The address of `story.json`. The story's files are found beside it. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(value: string | undefined) {
    this.#reflect('src', value);
  }

  /** Overrides the story's layout. */
  get layout(): 'side' | 'overlay' | '' {
    return (this.getAttribute('layout') ?? '') as this['layout'];
  }
  set layout(value: 'side' | 'overlay' | '' | undefined) {
    this.#reflect('layout', value);
  }

  /** Overrides the story's theme. */
  get theme(): 'day' | 'dusk' | 'night' | 'paper' | '' {
    return (this.getAttribute('theme') ?? '') as this['theme'];
  }
  set theme(value: 'day' | 'dusk' | 'night' | 'paper' | '' | undefined) {
    this.#reflect('theme', value);
  }

  get quality(): Quality {
    const value = this.getAttribute('quality');
    return value === 'low' || value === 'high' ? value : 'auto';
  }
  set quality(value: Quality | undefined) {
    this.#reflect('quality', value);
  }

  /** The story on show. Set it in place of fetching `src`; setting it again keeps the reader's place. */
  get story(): Story | undefined {
    return (this.#loading ? (this.#story as Story) : undefined) ?? this.#mount?.story;
  }
  set story(value: StoryInput | undefined) {
    this.#story = value ?? undefined;
    this.#reload();
  }

  /** Where the story's files are read from, in place of the folder of `src` or of the page. */
  get folder(): Folder | undefined {
    return this.#folder;
  }
  set folder(value: Folder | undefined) {
    if (value === this.#folder) return;
    this.#folder = value ?? undefined;
    this.#reload();
  }

  /** The first view is complete, in 3D or else as flat maps. Rejects if the story cannot be loaded. */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** 0 at the cover and 1 at the closing overview. Setting it scrolls there. */
  get progress(): number {
    return this.#current()?.track.progress ?? 0;
  }
  set progress(value: number) {
    this.#whenWritten((reading) => reading.track.scrollToProgress(clamp(Number(value) || 0, 0, 1)));
  }

  /** The id of the chapter being read; none on the cover and the closing overview. */
  get chapter(): string | undefined {
    return this.#current()?.chapter;
  }

  /** The head, the camera and the layers on screen, once the map has started. */
  get frame(): Frame | undefined {
    return this.#current()?.view?.frame;
  }

  /** The map, once it has started: for adding objects of your own. */
  get view(): StoryView | undefined {
    return this.#mount?.reading?.view;
  }

  get stats(): Stats {
    return this.view?.stats ?? { frames: 0, drawCalls: 0, triangles: 0, tilesPending: 0 };
  }

  /** Scrolls to a chapter. An unknown id sends an `error` event. */
  goTo(id: string): void {
    this.#whenWritten((reading) => {
      if (reading.goTo(id)) return;
      this.#emit('error', { error: new StorymapError(`This story has no chapter "${id}".`) });
    });
  }

  /** Frees the camera. */
  async explore(): Promise<void> {
    if (!this.view) await this.ready;
    await this.view?.explore();
  }

  /** Glides back to the story. */
  async resume(): Promise<void> {
    await this.view?.resume();
  }

  /** Resolves once the view at the present scroll position is drawn with all its tiles. */
  async settled(): Promise<void> {
    await this.ready;
    await this.#mount?.reading?.settled();
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor.
    for (const name of SETTABLE.filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#mount = new Mount(this, this.#emit);
    this.#reload();
  }

  disconnectedCallback(): void {
    this.#mount?.dispose();
    this.#mount = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (name === 'quality' && before !== 'low' && after !== 'low')
      this.#mount?.reading?.setQuality(this.quality);
    else this.#reload();
  }

  readonly #emit: Emit = (type, detail) => {
    // An `error` that bubbled would reach the page's handlers for uncaught errors.
    if (this.#mount) this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== 'error' }));
  };

  /** Settings that change together load once. */
  #reload(): void {
    if (this.#ready.done) this.#ready = deferred();
    this.#loading = true;
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      void this.#load();
    });
  }

  async #load(): Promise<void> {
    const [mount, ready] = [this.#mount, this.#ready];
    const { src, layout, theme, quality } = this;
    if (!mount || !(src || this.#story)) return;
    try {
      if (!(await mount.show({ src, layout, theme, quality, story: this.#story, folder: this.#folder })))
        return;
      const reading = mount.reading!;
      reading.setQuality(this.quality);
      this.#loading = this.#scheduled;
      this.#move?.(reading);
      this.#move = undefined;
      await reading.settled();
      if (reading === this.#mount?.reading && !this.#loading) ready.resolve();
    } catch (error) {
      if (mount === this.#mount) ready.reject(error);
    }
  }

  /** A script may have scrolled since the last scroll event. */
  #current(): Reading | undefined {
    this.#mount?.reading?.track.update();
    return this.#mount?.reading;
  }

  #whenWritten(move: (reading: Reading) => void): void {
    const reading = this.#mount?.reading;
    if (reading && !this.#loading) move(reading);
    else this.#move = move;
  }

  #reflect(name: string, value: string | undefined): void {
    if (value) this.setAttribute(name, value);
    else this.removeAttribute(name);
  }
}

function deferred(): {
  promise: Promise<void>;
  done: boolean;
  resolve(): void;
  reject(error: unknown): void;
} {
  const result = { done: false } as ReturnType<typeof deferred>;
  result.promise = new Promise((resolve, reject) => {
    result.resolve = () => {
      result.done = true;
      resolve();
    };
    result.reject = (error) => {
      result.done = true;
      reject(error);
    };
  });
  // The `error` event tells of a failure too, so nobody has to await this.
  result.promise.catch(() => {});
  return result;
}
