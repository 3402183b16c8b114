import { POSTER_AFTER_MS, mapViewport } from '../../article/screen.ts';
import type { Folder } from '../../base/files.ts';
import { asError, create, reducedMotion } from '../../dom/elements.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { Quality } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import { createTimeline } from '../../timeline/timeline.ts';
import type { Stop } from '../../timeline/types.ts';
import type { Emit } from '../events.ts';
import { chapterOfHash, chapterOfLocation, recallPlace, rememberPlace } from '../scroll/bookmarks.ts';
import { fadePassingCards } from '../scroll/cards.ts';
import { roomEndPx } from '../scroll/room.ts';
import { nearestStep, stepPosition } from '../scroll/scroll-map.ts';
import { ScrollTrack } from '../scroll/scroll-track.ts';
import { StoryView } from '../view/story-view.ts';
import { Shell } from './shell.ts';
import type { WrittenText } from './written-text.ts';

export interface ReadingOptions {
  host: HTMLElement;
  root: HTMLElement;
  folder: Folder;
  quality: Quality;
  emit: Emit;
  signal: AbortSignal;
}

/** The map starts when the element is within this share of a screen. */
const NEAR = '100% 0px';

/** A story on the page: binds its text, the scroll position and the map to one another. */
export class Reading {
  readonly track: ScrollTrack;
  view?: StoryView;
  chapter?: string;

  readonly #options: ReadingOptions;
  readonly #shell: Shell;
  /** Resolves once the map has started or failed. */
  readonly #started: Promise<void>;
  /** The script came so late that a built page's flat maps are already showing. */
  readonly #hadPoster: boolean;
  readonly #reducedMotion = reducedMotion();
  #screen?: ReturnType<typeof mapViewport>;
  #story!: Story;
  #text!: WrittenText;
  #completed?: Promise<void>;
  #built = false;
  #stops: Stop[] = [];
  #cards: HTMLElement[] = [];
  #step = 0;
  #progress = 0;
  #phase: 'loading' | 'shown' | 'failed' = 'loading';
  #exploredAt = 0;

  constructor(options: ReadingOptions, story: Story, text: WrittenText, journeyStops?: Stop[]) {
    const { host, root, signal } = (this.#options = options);
    this.#hadPoster = text.article.parentNode === host && performance.now() > POSTER_AFTER_MS;
    this.#shell = new Shell(root, {
      jump: (step, byKey) => this.#jump(step, byKey),
      toggleExploring: () => void (this.view?.exploring ? this.view.resume() : this.view?.explore()),
    });
    const listeners = { onScroll: () => this.#onScroll(), onLayout: () => this.#onLayout() };
    this.track = new ScrollTrack(root, this.#shell.stage, listeners, signal);
    this.setStory(story, text, journeyStops);
    this.#started = whenNear(host, signal).then(() => this.#start());

    this.#shell.flow.addEventListener('click', (event) => this.#followLink(event));
    addEventListener('hashchange', () => this.#followLocation(), { signal });
    const inside = (): boolean => this.#progress > 0 && this.#progress < 1;
    addEventListener('pagehide', () => rememberPlace(host, inside() ? this.#progress : undefined), {
      signal,
    });
    signal.addEventListener('abort', () => {
      this.view?.dispose();
      delete this.#text.article.dataset.map;
    });
  }

  setStory(story: Story, text: WrittenText, journeyStops?: Stop[]): void {
    const progress = this.#progress;
    this.#story = story;
    this.#text = text;
    this.#completed = undefined;
    this.#built = text.article.parentNode === this.#options.host;
    // Stops hang on distances alone, so they are known before the city is.
    const frame = new LocalFrame(story.path.waypoints[0]?.at ?? [0, 0]);
    this.#stops = journeyStops ?? createTimeline(story, { frame }).stops;
    this.#cards = [...text.article.querySelectorAll<HTMLElement>('.sm-card')];

    const slot = create('slot');
    text.article.dataset.layout = story.layout ?? 'side';
    this.#shell.setStory(story, this.#built ? slot : text.article);
    if (this.#built) slot.assign(text.article);
    this.view?.setStory(story);
    this.#showState();
    this.track.setCards(this.#cards, this.#stops);
    if (progress > 0 && progress < 1) this.track.scrollToProgress(progress);
  }

  /** Goes where the reader was before a reload, or to the chapter in the address. */
  restorePlace(): void {
    const progress = recallPlace(this.#options.host);
    const step = progress
      ? nearestStep(this.#stops, progress)
      : chapterOfLocation(this.#story, this.#options.host) + 1;
    // A built page has gone there by itself, give or take a late image, and its reader may have moved on.
    if (this.#built && Math.abs(step - this.#step) > 1) return;
    if (progress) this.track.scrollToProgress(progress);
    else if (step) this.#goToStep(step);
  }

  setQuality(quality: Quality): void {
    this.#options.quality = quality;
    this.view?.setQuality(quality);
  }

  /** False if the story has no such chapter. */
  goTo(id: string): boolean {
    const index = this.#story.chapters.findIndex((chapter) => chapter.id === id);
    if (index >= 0) this.#goToStep(index + 1);
    return index >= 0;
  }

  async settled(): Promise<void> {
    await this.#started;
    this.track.update();
    const completed = this.#complete();
    await (this.#phase === 'failed' ? completed : this.view?.settled());
  }

  async #start(): Promise<void> {
    const { folder, quality, emit, signal } = this.#options;
    if (signal.aborted) return;
    const view = (this.view = new StoryView(this.#shell.map, {
      story: this.#story,
      folder,
      quality,
      onPick: (picked) => emit('pick', picked),
      onError: (error) => emit('error', { error }),
      onGoTo: (id) => {
        // The button that had the focus is about to leave the map.
        if (this.goTo(id))
          this.#cards.find(({ dataset }) => dataset.chapter === id)?.focus({ preventScroll: true });
      },
      onStateChange: () => this.#showState(),
    }));
    this.#onLayout();
    this.#onScroll();
    this.#describe();
    const enter = (phase: 'shown' | 'failed'): void => {
      this.#phase = phase;
      if (!signal.aborted) this.#showState();
    };
    // On a slow line, show what there is: a map with tiles missing, or else the flat one.
    const poster = setTimeout(() => enter('shown'), POSTER_AFTER_MS);
    signal.addEventListener('abort', () => clearTimeout(poster));
    try {
      await view.ready;
      enter('shown');
    } catch (error) {
      enter('failed');
      if (!signal.aborted) emit('error', { error: asError(error) });
    }
    clearTimeout(poster);
  }

  /** If no plan can be had, the flat maps still show the route. */
  #complete(): Promise<void> {
    return (this.#completed ??= this.#text.complete(this.#phase === 'failed').then(
      () => void this.#describe(),
      () => {},
    ));
  }

  #showState(): void {
    const shown = this.#phase === 'shown';
    const drawing = shown && !!this.view?.drawing;
    const exploring = !!this.view?.exploring;
    const flat = !drawing && (this.#phase !== 'loading' || this.#hadPoster);
    this.#exploredAt = this.track.offset;
    this.#text.article.dataset.map = flat ? 'flat' : 'hidden';
    this.#shell.setState({ drawing, flat, exploring });
  }

  #onLayout(): void {
    this.#screen = mapViewport(this.#story, this.#options.root.offsetWidth, this.track.viewport);
    this.#shell.fitRail();
    if (!this.track.narrow) this.view?.setInsets(this.#screen.insets);
  }

  /** On a phone the map has whatever room the nearest card leaves. */
  #makeRoom(position: number): void {
    if (!this.track.narrow || !this.#screen) return;
    const { width, height, insets } = this.#screen;
    const endPx = roomEndPx(this.track, width, this.#reducedMotion.matches ? Math.round(position) : position);
    this.view?.setInsets({ ...insets, bottom: height - endPx });
  }

  #onScroll(): void {
    const { progress, offset, viewport } = this.track;
    const step = nearestStep(this.#stops, progress);
    // Whoever scrolls on has finished exploring.
    const scrolledOn = Math.abs(offset - this.#exploredAt) > viewport / 3;
    this.view?.setProgress(progress);
    if (scrolledOn && this.view?.exploring) void this.view.resume();
    const position = stepPosition(this.#stops, progress);
    this.#makeRoom(position);
    this.#shell.rail.show(step, position);
    fadePassingCards(this.track, this.#cards, step);

    const [previous, moved, stepped] = [this.chapter, progress !== this.#progress, step !== this.#step];
    this.#progress = progress;
    this.#step = step;
    this.chapter = this.#stops[step - 1]?.chapter;
    if (stepped) this.#shell.announce(this.#describe());
    if (this.chapter !== previous) this.#options.emit('chapterchange', { chapter: this.chapter, previous });
    if (moved) this.#options.emit('progress', { progress });
  }

  /** Each flat map is labelled with its view's description. */
  #describe(): string {
    const description = this.#cards[this.#step]?.querySelector('.sm-flat [role=img]')?.ariaLabel ?? '';
    this.view?.setDescription(description);
    return description;
  }

  #goToStep(step: number, behavior?: ScrollBehavior): void {
    this.track.scrollToStep(step, behavior);
    void this.view?.resume();
  }

  #jump(step: number, takeFocus: boolean): void {
    // A smooth scroll past many chapters would whirl the camera through all of them.
    const glides = Math.abs(step - this.#step) <= 1 && !this.#reducedMotion.matches;
    this.#goToStep(step, glides ? 'smooth' : 'instant');
    if (takeFocus) this.#cards[step].focus({ preventScroll: true });
  }

  #followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const hash = link?.getAttribute('href') ?? '';
    if (!link || hash[0] !== '#' || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const step = chapterOfHash(hash, this.#story, this.#options.host) + 1;
    if (!step && !link.matches('.sm-restart')) return;
    event.preventDefault();
    // Unlike setting the hash, this leaves a page's own router alone.
    if (step) history.replaceState(history.state, '', new URL(hash, location.href));
    this.#jump(step, true);
  }

  #followLocation(): void {
    const index = chapterOfLocation(this.#story, this.#options.host);
    if (index >= 0) this.#goToStep(index + 1);
  }
}

/** Never resolves if `signal` aborts first. */
function whenNear(element: Element, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const { top, bottom, width } = element.getBoundingClientRect();
    // An observer would only tell after the next paint.
    if (width > 0 && top < innerHeight && bottom > 0) return resolve();
    const look = (entries: IntersectionObserverEntry[]): void => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      resolve();
    };
    const observer = new IntersectionObserver(look, { rootMargin: NEAR, scrollMargin: NEAR } as object);
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  });
}
