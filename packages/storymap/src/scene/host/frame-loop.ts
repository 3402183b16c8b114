import { MotionResolution } from './resolution.ts';

export interface FrameWork {
  /** Requests the view's tiles, and returns how many are pending; nothing if it cannot draw at all. */
  prepare(): number | undefined;
  /** Draws at a share of the full resolution. */
  draw(scale: number): void;
  /** Whether resolution may drop in motion. */
  isAdaptive(): boolean;
}

const REST_MS = 180;
const LOADING_REDRAW_MS = 600;
/** How long the first view may take before it is shown in parts. */
const FIRST_VIEW_MS = 2500;

/** Decides when to draw: on a change while on screen, and once more to sharpen after motion. */
export class FrameLoop {
  readonly #work: FrameWork;
  readonly #resolution = new MotionResolution();
  #waiting: (() => void)[] = [];
  #request = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #dirty = true;
  #moved = false;
  #sharp = true;
  #onScreen = true;
  #stopped = false;
  #drawnAt?: number;
  #frameMs = 0;
  /** While the first view's tiles download: until when it holds back its frames. */
  #holdUntil?: number;

  constructor(work: FrameWork) {
    this.#work = work;
  }

  /** Whether somebody waits for the finished view. */
  get isAwaited(): boolean {
    return this.#waiting.length > 0;
  }

  invalidate(moved = false): void {
    this.#dirty = true;
    this.#moved ||= moved;
    this.wake();
  }

  /** While more tiles are coming, a frame for each would only delay the last of them. */
  tileArrived(pending: number): void {
    if (!pending) this.invalidate();
    else if (!this.#timer) this.#redrawAfter(LOADING_REDRAW_MS);
  }

  setOnScreen(onScreen: boolean): void {
    this.#onScreen = onScreen;
    this.wake();
  }

  settled(): Promise<void> {
    if (this.#stopped) return Promise.resolve();
    this.wake();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    this.#stopped = true;
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#timer);
    this.#release();
  }

  /** Has the view's requests looked at again, and draws only if something has changed. */
  wake(): void {
    if (!this.#stopped) this.#request ||= requestAnimationFrame((now) => this.#tick(now));
  }

  #redrawAfter(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.invalidate();
    }, delayMs);
  }

  #tick(now: number): void {
    this.#request = 0;
    if (this.#drawnAt !== undefined) this.#resolution.record((this.#frameMs = now - this.#drawnAt));
    this.#drawnAt = undefined;
    const awaited = this.isAwaited;
    const pending = this.#work.prepare();
    if (pending === undefined) return;
    // Off screen it draws only for somebody who waits, and then only the finished view.
    if (!this.#onScreen && (pending || !awaited)) return;
    if (pending && now < (this.#holdUntil ?? 0)) {
      this.#redrawAfter(this.#holdUntil! - now);
      return;
    }
    this.#holdUntil = pending && this.#holdUntil === undefined ? now + FIRST_VIEW_MS : 0;
    const finishing = awaited && !pending;
    if (this.#dirty || (finishing && !this.#sharp)) {
      const inMotion = this.#moved && !finishing && this.#work.isAdaptive();
      const scale = inMotion ? this.#resolution.scale : 1;
      this.#dirty = this.#moved = false;
      this.#sharp = scale === 1;
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.#work.draw(scale);
      if (!this.#sharp) this.#redrawAfter(REST_MS + Math.min(this.#frameMs * 2, 600));
      if (inMotion) {
        this.#drawnAt = now;
        this.wake();
      }
    }
    if (finishing) this.#release();
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
