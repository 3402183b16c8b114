import type { Object3D } from 'three';
import { directionOf, localeOf } from '../../article/locale.ts';
import { paletteOf } from '../../article/palette.ts';
import { stringsOf } from '../../article/strings.ts';
import { StorymapError } from '../../base/errors.ts';
import { webFolder, type Folder } from '../../base/files.ts';
import { clamp } from '../../base/maths.ts';
import { adoptStyles, asError, create, setStyles } from '../../dom/elements.ts';
import type { Local3, LonLat } from '../../geo/types.ts';
import type { Picked } from '../../layers/stage.ts';
import type { Insets, Quality, Stats } from '../../scene/types.ts';
import { usesEarth } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import { validateStory } from '../../story/validate.ts';
import type { Frame, Stop } from '../../timeline/types.ts';
import type { PickDetail } from '../events.ts';
import type { StoryInput } from '../input.ts';
import { openCityScenery } from './city-scenery.ts';
import { MapPanels } from './map-panels.ts';
import { Playback } from './playback.ts';
import { shareScenery, type Scenery, type SceneryOptions } from './scenery.ts';
import { VIEW_STYLES } from './view-styles.ts';

export interface StoryViewOptions {
  story: StoryInput;
  /** Holds the story's maps and media: a `Folder`, or the address of its `story.json`. Default: the page's folder. */
  folder?: Folder | string | URL;
  quality?: Quality;
  /** A reader selected something while exploring. */
  onPick?(picked: PickDetail): void;
  /** A failure that the story outlives, such as a missing tile or layer. */
  onError?(error: Error): void;
  /** `drawing` or `exploring` has changed. */
  onStateChange?(): void;
  /** A pin or an overview's stop asks for a chapter. Scroll there; by default the view alone jumps. */
  onGoTo?(chapter: string): void;
}

/**
 * Draws a story's map into a container, for pages with scroll code of their own.
 *
 * ```js
 * const view = new StoryView(container, { story, folder: 'tour/story.json' });
 * addEventListener('scroll', () => view.setProgress(scrollY / (document.body.scrollHeight - innerHeight)));
 * ```
 */
export class StoryView {
  /** The first view is complete. Rejects without WebGL, or if the city is all of the map and cannot be loaded. */
  readonly ready: Promise<void>;

  readonly #options: StoryViewOptions;
  readonly #folder: Folder;
  readonly #life = new AbortController();
  readonly #panels = new MapPanels(this.#life.signal);
  readonly #element: HTMLElement;
  readonly #opened: Promise<Scenery>;
  #story: Story;
  #scenery?: Scenery;
  #playback?: Playback;
  #playing: Promise<void>;
  #progress = 0;
  #quality?: Quality;
  #insets: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
  #description?: string;
  #lost = false;
  #exploring?: AbortController;

  constructor(container: HTMLElement, options: StoryViewOptions) {
    const { folder = '' } = options;
    const isAddress = typeof folder === 'string' || folder instanceof URL;
    this.#options = options;
    this.#story = validateStory(options.story);
    this.#folder = isAddress ? webFolder(new URL(folder, document.baseURI)) : folder;
    this.#quality = options.quality;

    const canvasHome = create('div', { class: 'sm-scene' });
    this.#element = create('div', { class: 'sm-view' }, canvasHome, this.#panels.element);
    adoptStyles(container, VIEW_STYLES, this.#life.signal);
    container.append(this.#element);
    this.#applyThemeAndLanguage();

    this.#opened = openScenery(canvasHome, {
      folder: this.#folder,
      story: () => this.#story,
      quality: () => this.#quality,
      onError: (error) => this.#report(error, stringsOf(this.#story).mapFailed),
      signal: this.#life.signal,
    }).then((scenery) => this.#attach(scenery));
    this.#playing = this.#play();
    this.ready = this.settled();
    for (const promise of [this.ready, this.#opened]) promise.catch(() => {});
  }

  /** 0 is the cover and 1 the closing overview. */
  get progress(): number {
    return this.#progress;
  }

  /** What is on screen, once the map has started. */
  get frame(): Frame | undefined {
    return this.#playback?.frame;
  }

  /** The progress over which the head rests at each chapter. Empty until the map has started. */
  get stops(): readonly Stop[] {
    return this.#playback?.staging.timeline.stops ?? [];
  }

  get stats(): Stats {
    return { frames: 0, drawCalls: 0, triangles: 0, tilesPending: 0, ...this.#scene?.stats };
  }

  /** False until the map starts, and while its WebGL context is lost. */
  get drawing(): boolean {
    return !!this.#playback && !this.#lost;
  }

  get exploring(): boolean {
    return !!this.#exploring;
  }

  setProgress(progress: number): void {
    this.#progress = clamp(Number(progress) || 0, 0, 1);
    this.#playback?.show(this.#progress);
  }

  /** Shows an edited story in the same city, or on the Earth in any cities, keeping the tiles that are loaded. */
  setStory(input: StoryInput): void {
    const story = validateStory(input);
    if (!shareScenery(this.#story, story))
      throw new StorymapError('A story in another city needs a new StoryView.');
    this.#story = story;
    this.#applyThemeAndLanguage();
    this.#scene?.setTheme(story.theme);
    this.#playing = this.#play();
  }

  setQuality(quality: Quality): void {
    this.#quality = quality;
    this.#scene?.setQuality(quality);
  }

  /** Pixels of the container that text covers. The head stays in the rest. */
  setInsets(insets: Partial<Insets>): void {
    this.#insets = { top: 0, right: 0, bottom: 0, left: 0, ...insets };
    this.#scene?.setInsets(this.#insets);
    const startPx = this.#insets[this.#element.dir === 'rtl' ? 'right' : 'left'];
    setStyles(this.#element, [['--sm-covered', `${startPx}px`]]);
  }

  /** What a screen reader says for the map. */
  setDescription(description: string): void {
    this.#description = description;
    if (this.#scene && !this.#exploring) this.#scene.canvas.ariaLabel = description;
  }

  /** Resolves once the present view is drawn with all its tiles. */
  async settled(): Promise<void> {
    let playing;
    while (playing !== this.#playing) await (playing = this.#playing);
    if (!this.#lost) await this.#playback?.settled();
  }

  /** Frees the camera. */
  async explore(): Promise<void> {
    if (this.#exploring) return;
    const { signal } = (this.#exploring = new AbortController());
    this.#options.onStateChange?.();
    try {
      const [{ startExploring }, scenery] = await Promise.all([
        import('./explore.ts'),
        this.#opened,
        this.#playing,
      ]);
      if (signal.aborted) return;
      this.#playback?.release();
      const pick = async (clientX: number, clientY: number): Promise<Picked> => {
        const picked = await this.#playback!.staging.pick(clientX, clientY);
        const { hit, ...more } = picked;
        if (hit) this.#options.onPick?.({ ...hit, ...more });
        return picked;
      };
      const onLeave = (): void => void this.resume();
      await startExploring({
        scenery,
        story: this.#story,
        home: this.#panels.element,
        pick,
        onLeave,
        signal,
      });
    } catch (error) {
      void this.resume();
      this.#report(asError(error), stringsOf(this.#story).mapFailed);
    }
  }

  /** Glides back to the story. */
  async resume(): Promise<void> {
    if (!this.#exploring) return;
    this.#exploring.abort();
    this.#exploring = undefined;
    this.setDescription(this.#description ?? stringsOf(this.#story).map);
    this.#options.onStateChange?.();
    await this.#playback?.recall();
  }

  /**
   * Stands a three.js object on the ground at a longitude and latitude, in metres with y up and z south.
   * Resolves to a function that removes it. The object stays the caller's to dispose of.
   */
  async add(object: Object3D, at: LonLat, { height = 0 }: { height?: number } = {}): Promise<() => void> {
    return (await this.#opened).add(object, at, height);
  }

  /** Draws again, after a change to an added object. */
  invalidate(): void {
    this.#scene?.invalidate();
  }

  /** Where a point in local metres, such as `frame.head`, is drawn, in client coordinates. */
  project(point: Local3): { x: number; y: number } | undefined {
    const at = this.#scenery?.project(point);
    const box = this.#element.getBoundingClientRect();
    return at && { x: box.left + at.x, y: box.top + at.y };
  }

  dispose(): void {
    this.#exploring?.abort();
    this.#life.abort();
    this.#playback?.dispose();
    this.#scene?.dispose();
    this.#exploring = this.#playback = this.#scenery = undefined;
    this.#element.remove();
  }

  #applyThemeAndLanguage(): void {
    const { theme, lang } = this.#story;
    setStyles(this.#element, paletteOf(theme));
    Object.assign(this.#element, { lang: localeOf(lang), dir: directionOf(lang) });
  }

  get #scene(): Scenery['view'] | undefined {
    return this.#scenery?.view;
  }

  #attach(scenery: Scenery): Scenery {
    const scene = scenery.view;
    this.#scenery = scenery;
    if (this.#life.signal.aborted) this.dispose();
    scene.setInsets(this.#insets);
    scene.canvas.role = 'img';
    this.setDescription(this.#description ?? stringsOf(this.#story).map);
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      const note = (): void => {
        this.#lost = type === 'webglcontextlost';
        if (this.#lost) void this.resume();
        this.#options.onStateChange?.();
      };
      scene.canvas.addEventListener(type, note, { signal: this.#life.signal });
    }
    return scenery;
  }

  #play(): Promise<void> {
    const story = this.#story;
    const playing = this.#opened.then(async ({ view, prepare }) => {
      const stage = await prepare(story, this.#progress);
      if (this.#life.signal.aborted || story !== this.#story) return;
      this.#playback?.dispose();
      this.#playback = new Playback({
        story,
        view,
        stage,
        folder: this.#folder,
        panels: this.#panels,
        insets: () => this.#insets,
        onError: (error) => this.#report(error),
        goTo: (id) => this.#goTo(id),
      });
      if (this.#exploring) this.#playback.release();
      this.#playback.show(this.#progress);
      this.#options.onStateChange?.();
    });
    playing.catch(() => {});
    return playing;
  }

  #goTo(id: string): void {
    void this.resume();
    if (this.#options.onGoTo) return this.#options.onGoTo(id);
    this.setProgress(this.stops.find(({ chapter }) => chapter === id)?.arrive ?? this.#progress);
  }

  #report(error: Error, message = error.message): void {
    if (this.#life.signal.aborted) return;
    this.#panels.notify(message);
    this.#options.onError?.(error);
  }
}

/** Only a story that needs the Earth loads its code. */
async function openScenery(container: HTMLElement, options: SceneryOptions): Promise<Scenery> {
  if (!usesEarth(options.story())) return openCityScenery(container, options);
  return (await import('../earth/scenery.ts')).openEarthScenery(container, options);
}
