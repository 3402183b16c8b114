import { smoothstep } from '../../base/maths.ts';
import { toScene, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import type { Label, PlaceKind } from '../../tiles/format.ts';
import { meetsBox } from '../city/rays.ts';
import type { Tile } from '../city/tiles/tile.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { Insets } from '../types.ts';
import { hasStem, layOutLabels, type LabelBox } from './layout.ts';

interface Style {
  font: string;
  sizePx: number;
  spacingPx: number;
  color: 'text' | 'street' | 'water' | 'park';
}

const STYLES: Record<PlaceKind, Style> = {
  landmark: { font: '600', sizePx: 13, spacingPx: 0, color: 'text' },
  building: { font: '500', sizePx: 12, spacingPx: 0, color: 'text' },
  poi: { font: '500', sizePx: 12, spacingPx: 0, color: 'text' },
  district: { font: '600', sizePx: 14, spacingPx: 1.2, color: 'street' },
  street: { font: '500', sizePx: 12, spacingPx: 0.3, color: 'street' },
  water: { font: 'italic 500', sizePx: 14, spacingPx: 0.8, color: 'water' },
  park: { font: 'italic 500', sizePx: 12.5, spacingPx: 0.2, color: 'park' },
};
const LINE_HEIGHT = 1.2;
/** A fade starts with a pause, so a label that is only glimpsed between two towers never flashes up. */
const FADE_MS = 360;
const STEM_PX = 9;
const STEM = `position:absolute;left:50%;bottom:0;width:1px;height:${STEM_PX - 1}px;background:currentColor`;
const WRAP_PX = 150;
/** Letters of these scripts join or stack, and spacing would break them apart. */
const JOINED_SCRIPTS = /[\u0600-\u0fff\u1000-\u109f\u1780-\u18af]/;
/** A stroke behind the letters. Blurred shadows would take several passes for each label. */
const HALO_PX = 1.75;

interface Typeset {
  /** Its name and place, by which a label outlives a change of tile. */
  key: string;
  text: string;
  font: string;
  spacingPx: number;
  width: number;
  height: number;
}

interface Shown {
  element: HTMLElement;
  /** Until it has faded in. */
  bornAt?: number;
  frame: number;
}

/** Names over the map, as HTML: the browser then shapes any script, and keeps it sharp in motion. */
export class Labels {
  readonly element = document.createElement('div');
  readonly #ruler = document.createElement('canvas').getContext('2d')!;
  readonly #lang?: string;
  readonly #shown = new Map<string, Shown>();
  #frame = 0;
  #atRest?: ReturnType<typeof setTimeout>;
  #typeset = new WeakMap<Label, Typeset>();
  #style!: Theme['labels'];

  constructor(lang: string | undefined) {
    this.#lang = lang;
    this.element.style.cssText =
      'all:initial;position:absolute;inset:0;overflow:hidden;contain:strict;pointer-events:none;visibility:inherit';
    this.element.setAttribute('aria-hidden', 'true');
  }

  setTheme(theme: Theme): void {
    this.#style = theme.labels;
    this.#typeset = new WeakMap();
    this.#shown.clear();
    this.element.replaceChildren();
  }

  update(tiles: Tile[], lens: Lens, insets: Insets, taken: LabelBox[]): void {
    const placed = layOutLabels(
      tiles.flatMap((tile) => tile.labels),
      {
        lens,
        insets,
        density: this.#style.density,
        taken,
        sizeOf: (label) => this.#set(label),
        isHidden: (label) => isHidden(label, tiles, lens.eye),
      },
    );
    const now = performance.now();
    const frame = ++this.#frame;
    let fading = false;
    placed.forEach(({ x, y, angle, halfWidth, halfHeight }, label) => {
      const { key } = this.#set(label);
      if (!this.#shown.has(key)) this.#shown.set(key, { element: this.#create(label), bornAt: now, frame });
      const shown = this.#shown.get(key)!;
      const { style } = shown.element;
      shown.frame = frame;
      style.transform = `translate(${(x - halfWidth).toFixed(1)}px,${(y - halfHeight).toFixed(1)}px) rotate(${angle.toFixed(3)}rad)`;
      if (shown.bornAt === undefined) return;
      // Stepped with the map's frames: an animation would have the whole page composited between them.
      style.opacity = String(smoothstep(FADE_MS / 3, FADE_MS, now - shown.bornAt));
      if (now - shown.bornAt < FADE_MS) fading = true;
      else shown.bornAt = undefined;
    });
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
    for (const shown of this.#shown.values()) {
      shown.bornAt = undefined;
      shown.element.style.opacity = '1';
    }
  }

  #create(label: Label): HTMLElement {
    const { text, font, spacingPx, width, height } = this.#set(label);
    const element = document.createElement('div');
    element.dir = 'auto';
    element.dataset.label = label.kind;
    element.textContent = text;
    element.style.cssText =
      'position:absolute;left:0;top:0;white-space:pre;text-align:center;user-select:none;paint-order:stroke;will-change:transform';
    Object.assign(element.style, {
      font,
      width: `${width}px`,
      height: `${height}px`,
      letterSpacing: `${spacingPx}px`,
      color: this.#style[(STYLES[label.kind] ?? STYLES.poi).color],
      webkitTextStroke: `${HALO_PX * 2}px ${this.#style.halo}`,
    });
    if (hasStem(label)) element.appendChild(document.createElement('div')).style.cssText = STEM;
    this.element.append(element);
    return element;
  }

  #set(label: Label): Typeset {
    const known = this.#typeset.get(label);
    if (known) return known;
    const style = STYLES[label.kind] ?? STYLES.poi;
    const name =
      label.names?.[this.#lang ?? ''] ?? label.names?.[this.#lang?.split('-')[0] ?? ''] ?? label.text;
    const spacingPx = JOINED_SCRIPTS.test(name) ? 0 : style.spacingPx;
    const font = `${style.font} ${style.sizePx}px/${LINE_HEIGHT} ${this.#style.font}`;
    this.#ruler.font = font;
    const widthOf = (line: string): number => this.#ruler.measureText(line).width + line.length * spacingPx;
    const oneLine = name.replace(/\s+/g, ' ');
    const lines =
      label.headingDeg === undefined && widthOf(oneLine) > WRAP_PX ? splitNearMiddle(oneLine) : [oneLine];
    const typeset = {
      key: [label.text, label.at.east, label.at.north].join(),
      text: lines.join('\n'),
      font,
      spacingPx,
      width: Math.ceil(Math.max(...lines.map(widthOf))),
      height: lines.length * style.sizePx * LINE_HEIGHT + (hasStem(label) ? STEM_PX : 0),
    };
    this.#typeset.set(label, typeset);
    return typeset;
  }
}

function splitNearMiddle(text: string): string[] {
  const offMiddle = (index: number): number => Math.abs(index - text.length / 2);
  const [space] = [...text.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => offMiddle(a) - offMiddle(b));
  return space ? [text.slice(0, space), text.slice(space + 1)] : [text];
}

/** Walks from the label towards the eye, over the roofs, until it is above them all. */
function isHidden(label: Label, tiles: Tile[], eye: Vec3): boolean {
  const start = toScene(label.at);
  start[1] += 4;
  const toEye: Vec3 = [eye[0] - start[0], eye[1] - start[1], eye[2] - start[2]];
  const lengthM = lengthOf(toEye);
  // A place is not hidden by its own building.
  const skipM = label.kind === 'street' ? 6 : 30;
  return tiles.some((tile) => {
    const { box } = tile;
    if (!meetsBox(start, toEye, 1, box)) return false;
    const { tops } = tile;
    for (let share = skipM / lengthM; share < 1; share += Math.max(tops.cellX, 1) / lengthM) {
      const x = start[0] + toEye[0] * share,
        y = start[1] + toEye[1] * share,
        z = start[2] + toEye[2] * share;
      if (y > box[4] && toEye[1] > 0) return false;
      if (x > box[0] && x < box[3] && z > box[2] && z < box[5] && tops.nearest(x, z) > y) return true;
    }
    return false;
  });
}
