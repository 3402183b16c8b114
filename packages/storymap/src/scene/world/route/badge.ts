import type { TravelMode } from '../../../story/schema.ts';
import type { Theme } from '../../../themes/themes.ts';

const SIDE_PX = 32;
/** In a square of 32 around 0, 0: a path that is filled, and one that is stroked. The aircraft heads up. */
const GLYPHS: Partial<Record<TravelMode, [fill: string, stroke: string]>> = {
  air: [
    'M0-10Q1.6-9 1.6-6.5V-3L9.5 2V4L1.6 1.6 1.3 6 4 8V9.5L0 8.4-4 9.5V8L-1.3 6-1.6 1.6-9.5 4V2L-1.6-3V-6.5Q-1.6-9 0-10Z',
    '',
  ],
  sea: ['M-9.5 1H9.5L6 7H-7ZM-6-.5V-4.5H-3V-8H0V-4.5H3.5L5.5-.5Z', ''],
  rail: [
    'M-6-5.5Q-6-8.5-3-8.5H3Q6-8.5 6-5.5V3Q6 5 4 5H-4Q-6 5-6 3ZM-4-5.5V-1.5H4V-5.5ZM-4 1V3H-2V1ZM2 1V3H4V1Z',
    'M-3 5-5 8M3 5 5 8',
  ],
  car: [
    'M-8-.5-6-5.5Q-5.6-6.5-4.5-6.5H4.5Q5.6-6.5 6-5.5L8-.5V7H5V5H-5V7H-8ZM-5.6-1.2H5.6L4.3-4.7H-4.3ZM-6 1V2.8H-3.5V1ZM3.5 1V2.8H6V1Z',
    '',
  ],
  bike: [
    '',
    'M-2 3A3.5 3.5 0 1 0-2 3.01M9 3A3.5 3.5 0 1 0 9 3.01M-5.5 3-2.5-3H3.5L5.5 3M-2.5-3 0 3 3.5-3 2.7-5.5H4.5M-4-4.5H-1.5',
  ],
  foot: [
    'M3-7.5A2 2 0 1 0 3-7.49Z',
    'M.3-3.5-.7 1.5 2.3 4.5 2.8 8.5M-.7 1.5-1.8 5.2-4.2 8.3M-4 .3-3.3-2.3.3-3.7 2.2-.8 4.8.3',
  ],
};

/** Lies over the head, and shows how it travels. */
export class Badge {
  readonly element = svg('svg');
  readonly #disc = svg('circle');
  readonly #paths = [svg('path'), svg('path')];
  #mode?: TravelMode;

  constructor() {
    const { element } = this;
    const half = SIDE_PX / 2;
    element.setAttribute('viewBox', `${-half} ${-half} ${SIDE_PX} ${SIDE_PX}`);
    element.setAttribute('aria-hidden', 'true');
    element.style.cssText = `position:absolute;left:${-half}px;top:${-half}px;width:${SIDE_PX}px;height:${SIDE_PX}px;max-width:none;display:none;will-change:transform;fill-rule:evenodd;stroke-linecap:round;stroke-linejoin:round`;
    this.#disc.setAttribute('r', String(half - 1.5));
    element.append(this.#disc, ...this.#paths);
  }

  setTheme({ path: { color, casing } }: Theme): void {
    Object.assign(this.#disc.style, { fill: color, stroke: casing, strokeWidth: '2.5' });
    this.#paths[0].style.fill = casing;
    Object.assign(this.#paths[1].style, { fill: 'none', stroke: casing, strokeWidth: '1.6' });
  }

  /** `size` runs from 0 to 1, and `course` is the direction of travel on the screen, in radians from up. */
  show(place?: { mode?: TravelMode; x: number; y: number; size: number; course: number }): void {
    const { style, dataset } = this.element;
    const glyph = place?.mode && place.size > 0 && GLYPHS[place.mode];
    style.display = glyph ? 'block' : 'none';
    if (!glyph) return;
    const { mode, x, y, size, course } = place;
    if (mode !== this.#mode) this.#paths.forEach((path, i) => path.setAttribute('d', glyph[i]));
    dataset.travel = this.#mode = mode;
    // It grows out of the head's own dot.
    style.opacity = String(Math.min(size * 3, 1));
    style.transform = `translate(${x.toFixed(1)}px,${y.toFixed(1)}px) rotate(${mode === 'air' ? course.toFixed(3) : 0}rad) scale(${(0.55 + size * 0.45).toFixed(3)})`;
  }
}

function svg(name: string): SVGElement {
  return document.createElementNS('http://www.w3.org/2000/svg', name);
}
