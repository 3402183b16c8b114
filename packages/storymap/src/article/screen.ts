import { clamp } from '../base/maths.ts';
// How text and map share a screen: for the styles, the reader, and the build's guess at the first view.
import type { Viewport } from '../geo/lens.ts';
import type { Story } from '../story/schema.ts';
import { directionOf } from './locale.ts';

/** Below this width, cards lie over the lower half of a full-screen map. */
export const WIDE_PX = 720;
export const COLUMN = { leastPx: 340, percent: 36, mostPx: 600 };
/** On a phone, no card rises above this share of the screen's height, so none ever covers the head. */
export const CUT_LINE = 0.47;
/** What a phone's cover usually leaves to the map, for a guess at the first view. */
const COVER_LINE = 0.68;
export const BAR_PX = { wide: 48, narrow: 66 };

/**
 * Flat maps stand in for a 3D map that has not started after this long. Shown at once, they would
 * only flash by, and the shaders that a browser compiles to draw them delay the map's own.
 */
export const POSTER_AFTER_MS = 4000;

/** The map in an element of that size, and the part of it that controls and cards cover. */
export function mapViewport({ layout, lang }: Story, width: number, height: number): Required<Viewport> {
  const clear = { top: BAR_PX.wide, right: 0, bottom: 0, left: 0 };
  if (width < WIDE_PX) {
    const bottom = Math.round(height * (1 - COVER_LINE));
    return { width, height, insets: { ...clear, top: BAR_PX.narrow, bottom } };
  }
  const columnPx = Math.round(clamp((width * COLUMN.percent) / 100, COLUMN.leastPx, COLUMN.mostPx));
  if (layout !== 'overlay') return { width: width - columnPx, height, insets: clear };
  return { width, height, insets: { ...clear, [directionOf(lang) === 'rtl' ? 'right' : 'left']: columnPx } };
}
