import type { WebGLRenderer } from 'three';
import type { Viewport } from '../../geo/lens.ts';
import type { Story } from '../../story/schema.ts';
import { resolveTheme, type Theme } from '../../themes/themes.ts';
import { Labels } from '../labels/labels.ts';
import type { LabelBox } from '../labels/layout.ts';
import type { CityViewOptions, HostedView, Insets, Quality, Stats } from '../types.ts';
import { FrameLoop } from './frame-loop.ts';
import { createRenderer, disposeRenderer, fullPixelRatio } from './renderer.ts';

/** What a host shows: one city, or the Earth with its cities. */
export interface Content {
  /** How many of the view's tiles are on their way. */
  pending(): number;
  /** The viewport has changed. */
  aim(): void;
  /** The theme or the quality has changed. */
  restyle(): void;
  /** Asks for the tiles of the view. */
  request(): void;
  draw(pixelRatio: number): void;
  /** The context is back after a loss, without what had been drawn into textures. */
  restore(): void;
  dispose(): void;
}

/** Owns the canvas, the renderer, the frame loop and the labels, whatever is shown in them. */
export class Host {
  readonly renderer: WebGLRenderer;
  readonly labels: Labels;
  readonly loop: FrameLoop;
  readonly overlay = document.createElement('div');
  theme: Theme;
  quality: Quality;
  insets: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
  /** What this frame's labels keep out of. */
  taken: LabelBox[] = [];
  readonly #root = document.createElement('div');
  readonly #content: Content;
  readonly #lifetime = new AbortController();
  readonly #drawListeners = new Set<() => void>();
  readonly #counts = { frames: 0, drawCalls: 0, triangles: 0 };
  #size: { width: number; height: number };
  #bufferSize = '';
  #contextLost = false;

  /** The content is first called upon by `restyle`, which its maker calls once it is ready. */
  constructor(container: HTMLElement, options: Omit<CityViewOptions, 'city'>, content: Content) {
    const root = this.#root;
    this.#content = content;
    this.theme = resolveTheme(options.theme);
    this.quality = options.quality ?? 'auto';
    this.renderer = createRenderer(container, this.quality !== 'low');
    this.labels = new Labels(options.lang);
    this.loop = new FrameLoop({
      prepare: () => this.#prepare(),
      draw: (scale) => this.#draw(scale),
      isAdaptive: () => this.quality === 'auto',
    });
    root.style.cssText = 'position:relative;width:100%;height:100%;overflow:hidden;isolation:isolate';
    this.overlay.style.cssText = 'position:absolute;inset:0;pointer-events:none';
    root.append(this.canvas, this.labels.element, this.overlay);
    container.append(root);
    this.#size = { width: root.clientWidth, height: root.clientHeight };
    this.#watch();
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.domElement;
  }

  /** Aborts when the view is disposed of. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  get viewport(): Viewport {
    return { width: this.#size.width || 1, height: this.#size.height || 1, insets: this.insets };
  }

  get stats(): Stats {
    return { ...this.#counts, tilesPending: this.#content.pending() };
  }

  restyle(): void {
    this.#content.restyle();
    this.labels.setTheme(this.theme);
    this.#root.style.background = this.theme.sky.horizon;
    // An opaque canvas is black until it is drawn on.
    if (!this.#counts.frames) this.canvas.style.opacity = '0';
    this.loop.invalidate();
  }

  /** From client coordinates to the canvas's own, through any CSS scaling. */
  toCanvas(clientX: number, clientY: number): [x: number, y: number] {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { viewport } = this;
    return [((clientX - left) * viewport.width) / width, ((clientY - top) * viewport.height) / height];
  }

  /** Tells the `onDraw` listeners that a frame is being drawn, with its camera and the head in place. */
  announceFrame(head: number[] | undefined): void {
    this.taken = head ? [{ x: head[0], y: head[1], halfWidth: 14, halfHeight: 14, angle: 0 }] : [];
    for (const listener of this.#drawListeners) listener();
  }

  /** The part of a view's interface that does not depend on what it shows. */
  hostedView(): Omit<HostedView, 'stats'> {
    return {
      canvas: this.canvas,
      overlay: this.overlay,
      setInsets: (insets) => {
        if (JSON.stringify(insets) === JSON.stringify(this.insets)) return;
        this.insets = { ...insets };
        this.#content.aim();
      },
      setTheme: (next: Story['theme']) => {
        const theme = resolveTheme(next);
        if (JSON.stringify(theme) === JSON.stringify(this.theme)) return;
        this.theme = theme;
        this.restyle();
      },
      setQuality: (quality) => {
        if (quality === this.quality) return;
        this.quality = quality;
        this.restyle();
      },
      settled: () => this.loop.settled().then(() => this.labels.finishFades()),
      keepClear: ({ x, y, width, height, text }) => {
        const [halfWidth, halfHeight] = [width / 2, height / 2];
        this.taken.push({ x: x + halfWidth, y: y + halfHeight, halfWidth, halfHeight, angle: 0, text });
      },
      onDraw: (listener) => {
        this.#drawListeners.add(listener);
        return () => void this.#drawListeners.delete(listener);
      },
      invalidate: () => this.loop.invalidate(),
      dispose: () => this.#dispose(),
    };
  }

  #watch(): void {
    const { canvas, signal, loop } = this;
    const root = this.#root;
    const resizes = new ResizeObserver(() => {
      if (this.#size.width === root.clientWidth && this.#size.height === root.clientHeight) return;
      this.#size = { width: root.clientWidth, height: root.clientHeight };
      this.#content.aim();
    });
    const crossings = new IntersectionObserver((entries) => loop.setOnScreen(entries.at(-1)!.isIntersecting));
    for (const observer of [resizes, crossings]) {
      observer.observe(root);
      signal.addEventListener('abort', () => observer.disconnect());
    }
    const onLost = (): void => {
      this.#contextLost = true;
      canvas.style.opacity = '0';
    };
    const onRestored = (): void => {
      this.#contextLost = false;
      this.#content.restore();
      loop.invalidate();
    };
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', onRestored, { signal });
  }

  #prepare(): number | undefined {
    if (!this.#size.width || !this.#size.height || this.#contextLost) return undefined;
    this.#content.request();
    return this.#content.pending();
  }

  #draw(scale: number): void {
    const { renderer } = this;
    const { width, height } = this.#size;
    const counts = this.#counts;
    const full = fullPixelRatio();
    const pixelRatio = Math.max(full * scale, Math.min(full, 0.5));
    // Resizing clears the canvas, so it happens only as part of a frame.
    const bufferSize = [width, height, pixelRatio].join();
    if (bufferSize !== this.#bufferSize) renderer.setDrawingBufferSize(width, height, pixelRatio);
    this.#bufferSize = bufferSize;
    renderer.info.reset();
    this.#content.draw(pixelRatio);
    // A first frame without tiles only readies the shaders, and is not worth compositing.
    if (counts.frames || !this.#content.pending()) this.canvas.style.opacity = '';
    counts.frames++;
    counts.drawCalls = renderer.info.render.calls;
    counts.triangles = renderer.info.render.triangles;
  }

  #dispose(): void {
    if (this.signal.aborted) return;
    this.#lifetime.abort();
    this.loop.stop();
    this.#drawListeners.clear();
    this.labels.finishFades();
    this.#content.dispose();
    disposeRenderer(this.renderer);
    this.#root.remove();
  }
}
