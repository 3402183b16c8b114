import { smoothstep } from '../../base/maths.ts';
import { haloStyle } from '../../dom/halo.ts';
import type { Theme } from '../../themes/themes.ts';
import type { LabelBox } from './layout.ts';
import { STEM_PX, Typesetter, type Typeset } from './typeset.ts';

/** A label with an opacity is on its way out, and goes once the map rests. */
export type PlacedLabel = [label: Typeset, box: LabelBox, leaving?: number];

/** A fade starts with a pause, so a label that is only glimpsed between two towers never flashes up. */
const FADE_MS = 360;
const STEM = `position:absolute;left:50%;bottom:0;width:1px;height:${STEM_PX - 1}px;background:currentColor`;
const HALO_PX = 1.75;

interface Shown {
  element: HTMLElement;
  /** Until it has faded in. */
  bornAt?: number;
  frame: number;
  leaving?: number;
}

/** Names over the map, as HTML: the browser then shapes any script, and keeps it sharp in motion. */
export class Labels {
  readonly element = document.createElement('div');
  typesetter!: Typesetter;
  readonly #lang?: string;
  readonly #shown = new Map<string, Shown>();
  #frame = 0;
  #atRest?: ReturnType<typeof setTimeout>;

  constructor(lang: string | undefined) {
    this.#lang = lang;
    this.element.style.cssText =
      'all:initial;position:absolute;inset:0;overflow:hidden;contain:strict;pointer-events:none;visibility:inherit';
    this.element.setAttribute('aria-hidden', 'true');
  }

  setTheme(theme: Theme): void {
    this.typesetter = new Typesetter(theme.labels, this.#lang);
    this.#shown.clear();
    this.element.replaceChildren();
  }

  show(placed: PlacedLabel[]): void {
    const now = performance.now();
    const frame = ++this.#frame;
    let fading = false;
    for (const [label, { x, y, angle, halfWidth, halfHeight }, leaving] of placed) {
      const { key } = label;
      if (leaving && !this.#shown.has(key)) continue;
      if (!this.#shown.has(key)) this.#shown.set(key, { element: this.#create(label), bornAt: now, frame });
      const shown = this.#shown.get(key)!;
      const { style } = shown.element;
      shown.frame = frame;
      style.transform = `translate(${(x - halfWidth).toFixed(1)}px,${(y - halfHeight).toFixed(1)}px) rotate(${angle.toFixed(3)}rad)`;
      if (shown.bornAt === undefined && leaving === shown.leaving) continue;
      const ageMs = now - (shown.bornAt ?? -Infinity);
      shown.leaving = leaving;
      // Stepped with the map's frames: an animation would have the whole page composited between them.
      style.opacity = String((leaving ?? 1) * smoothstep(FADE_MS / 3, FADE_MS, ageMs));
      if (ageMs >= FADE_MS) shown.bornAt = undefined;
      fading ||= ageMs < FADE_MS || !!leaving;
    }
    this.#shown.forEach((shown, key) => {
      if (shown.frame === frame) return;
      shown.element.remove();
      this.#shown.delete(key);
    });
    if (!fading) return;
    clearTimeout(this.#atRest);
    this.#atRest = setTimeout(() => this.finishFades(), FADE_MS / 2);
  }

  finishFades(): void {
    clearTimeout(this.#atRest);
    for (const [key, shown] of this.#shown) {
      shown.bornAt = undefined;
      shown.element.style.opacity = '1';
      if (!shown.leaving) continue;
      shown.element.remove();
      this.#shown.delete(key);
    }
  }

  #create({ kind, text, style, stem, mark = STEM, font, spacingPx, width, height }: Typeset): HTMLElement {
    const colors = this.typesetter.style;
    const element = document.createElement('div');
    element.dir = 'auto';
    element.dataset.label = kind;
    element.textContent = text;
    element.style.cssText =
      'position:absolute;left:0;top:0;white-space:pre;text-align:center;user-select:none;will-change:transform';
    Object.assign(element.style, {
      font,
      width: `${width}px`,
      height: `${height}px`,
      letterSpacing: `${spacingPx}px`,
      color: colors[style.color],
      ...haloStyle(colors.halo, HALO_PX),
    });
    if (stem) element.appendChild(document.createElement('div')).style.cssText = mark;
    this.element.append(element);
    return element;
  }
}
