import { splitNearMiddle } from '../../dom/two-lines.ts';
import type { Theme } from '../../themes/themes.ts';

export interface LabelStyle {
  /** Style and weight, as in CSS. */
  font: string;
  sizePx: number;
  spacingPx: number;
  color: 'text' | 'street' | 'water' | 'park';
}

/** A name and how it is to be written. */
export interface Lettering {
  /** Its name and place, by which a label outlives a change of tile. */
  key: string;
  kind: string;
  text: string;
  /** By language. */
  names?: Record<string, string>;
  style: LabelStyle;
  /** Whether a long name may take two lines. */
  wraps: boolean;
  /** Stands on a short line that points at its place. */
  stem: boolean;
  /** Styles that make the stem some other mark. */
  mark?: string;
}

/** A name in the reader's language, broken into lines and measured. */
export interface Typeset extends Lettering {
  font: string;
  spacingPx: number;
  width: number;
  height: number;
}

export const STEM_PX = 9;
const LINE_HEIGHT = 1.2;
const WRAP_PX = 150;
/** Letters of these scripts join or stack, and spacing would break them apart. */
const JOINED_SCRIPTS = /[\u0600-\u0fff\u1000-\u109f\u1780-\u18af]/;

/** Sets labels in one theme's font, each only once. */
export class Typesetter {
  readonly style: Theme['labels'];
  readonly #lang: string;
  readonly #ruler = document.createElement('canvas').getContext('2d')!;
  readonly #known = new WeakMap<object, Typeset>();

  constructor(style: Theme['labels'], lang = '') {
    this.style = style;
    this.#lang = lang;
  }

  set<Label extends object>(label: Label, letteringOf: (label: Label) => Lettering): Typeset {
    if (!this.#known.has(label)) this.#known.set(label, this.#measure(letteringOf(label)));
    return this.#known.get(label)!;
  }

  #measure(lettering: Lettering): Typeset {
    const { names, style } = lettering;
    const name = names?.[this.#lang] ?? names?.[this.#lang.split('-')[0]] ?? lettering.text;
    const spacingPx = JOINED_SCRIPTS.test(name) ? 0 : style.spacingPx;
    const font = `${style.font} ${style.sizePx}px/${LINE_HEIGHT} ${this.style.font}`;
    this.#ruler.font = font;
    const widthOf = (line: string): number => this.#ruler.measureText(line).width + line.length * spacingPx;
    const oneLine = name.replace(/\s+/g, ' ');
    const lines = lettering.wraps && widthOf(oneLine) > WRAP_PX ? splitNearMiddle(oneLine) : [oneLine];
    return {
      ...lettering,
      text: lines.join('\n'),
      font,
      spacingPx,
      width: Math.ceil(Math.max(...lines.map(widthOf))),
      height: lines.length * style.sizePx * LINE_HEIGHT + (lettering.stem ? STEM_PX : 0),
    };
  }
}
