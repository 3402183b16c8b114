import { WIDE_PX } from '../../article/screen.ts';
import { clamp } from '../../base/maths.ts';
import type { Stop } from '../../timeline/types.ts';
import { createScrollMap, type ScrollMap, type Span } from './scroll-map.ts';

interface Listeners {
  onScroll(): void;
  onLayout(): void;
}

/**
 * Reads progress from where the story lies in whatever scrolls it. It keeps no history of events,
 * so any way of reaching a scroll position gives the same progress.
 */
export class ScrollTrack {
  /** The cover, the chapters and the closing overview. */
  spans: Span[] = [];
  viewport = 0;
  narrow = false;
  /** As of the last update. */
  offset = 0;
  progress = 0;

  readonly #root: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #listeners: Listeners;
  readonly #resizes = new ResizeObserver(() => this.update(true));
  #cards: HTMLElement[] = [];
  #stops: Stop[] = [];
  #map?: ScrollMap;
  #scroller?: Element;
  #observedScroller?: Element;
  #stickyTop = 0;
  #sticks = true;
  #size = '';
  #height = 0;
  #lastTravelled = 0;
  /** The place last jumped to. Until the reader scrolls, it outlasts late images and being hidden. */
  #held?: () => number;

  constructor(root: HTMLElement, stage: HTMLElement, listeners: Listeners, signal: AbortSignal) {
    this.#root = root;
    this.#stage = stage;
    this.#listeners = listeners;
    // Scroll events neither bubble nor leave a shadow tree, so each tree above needs a listener.
    for (const tree of new Set(ancestorsOf(root).map((each) => each.getRootNode()))) {
      tree.addEventListener('scroll', () => this.update(), { capture: true, passive: true, signal });
    }
    signal.addEventListener('abort', () => this.#resizes.disconnect());
  }

  setCards(cards: HTMLElement[], stops: Stop[]): void {
    this.#cards = cards;
    this.#stops = stops;
    this.#held = undefined;
    this.#resizes.disconnect();
    this.#observedScroller = undefined;
    for (const each of [this.#root, this.#stage, ...cards]) this.#resizes.observe(each);
    this.update(true);
  }

  update(remeasure = false): void {
    if (!this.#cards.length) return;
    const widthPx = this.#root.offsetWidth;
    if (!widthPx) return;
    const grownPx = Math.abs(this.#root.offsetHeight - this.#height);
    const resized = this.#sizeNow(widthPx) !== this.#size;
    let travelled = this.#travelled(widthPx);
    // Scroll anchoring moves the page by no more than it has grown: anything more is the reader's doing.
    if (this.#size && Math.abs(travelled - this.#lastTravelled) > grownPx + 1) this.#held = undefined;
    if (remeasure || grownPx || resized) {
      const { progress } = this;
      // A turned phone or a resized window reflows the text: stay at the same place in the story.
      if (resized && progress > 0 && progress < 1) this.#held ??= () => this.#map!.offsetAt(progress);
      this.#measure();
      if (this.#held && (grownPx || resized)) this.#scroll(this.#held(), 'instant');
      this.#listeners.onLayout();
      travelled = this.#travelled();
    }
    this.#lastTravelled = travelled;
    this.offset = clamp(this.#lastTravelled, 0, this.#height - this.viewport);
    this.progress = this.#map!.progressAt(this.offset);
    if (!this.#sticks) this.#stage.style.translate = `0 ${this.offset}px`;
    this.#listeners.onScroll();
  }

  scrollToProgress(progress: number): void {
    this.#go(() => this.#map!.offsetAt(progress), 'instant');
  }

  /** Step 0 is the cover; the chapters and the closing overview follow. */
  scrollToStep(step: number, behavior: ScrollBehavior = 'instant'): void {
    const isChapter = step > 0 && step <= this.#stops.length;
    this.#go(
      () => (isChapter ? this.#map!.restingOffset(step - 1) : this.#map!.offsetAt(step && 1)),
      behavior,
    );
  }

  #go(offset: () => number, behavior: ScrollBehavior): void {
    this.#held = undefined;
    if (this.#root.offsetWidth) {
      this.update();
      this.#scroll(offset(), behavior);
      this.update();
    } else this.#size = '';
    // A listener may have jumped elsewhere meanwhile.
    if (behavior === 'instant') this.#held ??= offset;
  }

  #scroll(offset: number, behavior: ScrollBehavior): void {
    const scroller = this.#scroller ?? this.#root.ownerDocument.defaultView!;
    scroller.scrollBy({ top: offset - this.#travelled(), behavior });
  }

  #travelled(widthPx = this.#root.offsetWidth): number {
    const box = this.#root.getBoundingClientRect();
    const edge = this.#scroller?.getBoundingClientRect().top ?? 0;
    return (edge - box.top) / scaleOf(box, widthPx) + this.#stickyTop;
  }

  /** A phone's moving address bar changes none of these. */
  #sizeNow(widthPx = this.#root.offsetWidth): string {
    return `${widthPx} ${this.#stage.offsetHeight} ${this.#scroller?.clientHeight}`;
  }

  #measure(): void {
    this.#findScroller();
    const box = this.#root.getBoundingClientRect();
    const scale = scaleOf(box, this.#root.offsetWidth);
    this.spans = this.#cards.map((card) => {
      const { top, height } = card.getBoundingClientRect();
      return { top: (top - box.top) / scale, height: height / scale };
    });
    const viewport = (this.viewport = this.#stage.offsetHeight);
    const narrow = (this.narrow = this.#root.offsetWidth < WIDE_PX);
    const end = Math.max(0, this.#root.offsetHeight - viewport);
    this.#map = createScrollMap({ viewport, end, narrow, chapters: this.spans.slice(1, -1) }, this.#stops);
    this.#size = this.#sizeNow();
    this.#height = this.#root.offsetHeight;
  }

  #findScroller(): void {
    const { body, documentElement } = this.#root.ownerDocument;
    const clips = (element: Element): boolean =>
      /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
    // The overflow of the root, or else of the body, belongs to the viewport.
    const clippers = ancestorsOf(this.#root).filter(
      (each) => each !== documentElement && clips(each) && (each !== body || clips(documentElement)),
    );
    const scroller = clippers.find((each) => each.clientHeight < this.#root.offsetHeight - 1);
    // An ancestor that clips without scrolling, often through `overflow-x: hidden`, defeats `position: sticky`.
    this.#sticks = clippers[0] === scroller;
    this.#stage.style.position = this.#sticks ? '' : 'relative';
    if (this.#sticks) this.#stage.style.translate = '';
    this.#scroller = scroller;
    this.#stickyTop = parseFloat(getComputedStyle(this.#stage).top) || 0;
    if (!this.#sticks) this.#stage.style.position = 'static';
    if (!scroller) return void this.#root.style.removeProperty('--sm-viewport');

    const { paddingTop, paddingBottom } = getComputedStyle(scroller);
    const heightPx = scroller.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    this.#stickyTop += scroller.clientTop + parseFloat(paddingTop);
    this.#root.style.setProperty('--sm-viewport', `${heightPx}px`);
    // Observing again from inside the callback would report again, for ever.
    if (scroller !== this.#observedScroller) this.#resizes.observe((this.#observedScroller = scroller));
  }
}

/** Above or below 1 inside a CSS transform, such as a shrunken preview. */
function scaleOf(box: DOMRect, widthPx: number): number {
  return Math.abs(box.width - widthPx) < 1 ? 1 : box.width / widthPx;
}

/** Through slots and shadow roots, nearest first. */
function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
