// How much of a phone's screen the cards leave to the map. Lengths are pixels from the screen's top.
import { BAR_PX, CUT_LINE } from '../../article/screen.ts';
import { lerp, smoothstep } from '../../base/maths.ts';
import { restingTopPx, type Span } from './scroll-map.ts';

export interface Cards {
  /** The cover, the chapters and the closing overview. */
  spans: Span[];
  viewport: number;
}

export const FADE_PX = 20;
/** Shares of the screen: how far a card can rise from where it reads best, and the room between two cards. */
const LEEWAY = 0.12;
const ROOM_ON_THE_WAY = 0.92;

/** Where a card fades out as it rises. A short one fades early, and so leaves more to the map. */
export function cutLinePx({ spans, viewport }: Cards, step: number): number {
  if (step === 0) return spans[0].top - FADE_PX;
  return Math.max(viewport * CUT_LINE, restingTopPx(spans[step], viewport, true) - viewport * LEEWAY);
}

/** Where the map's room ends, at a position counted in steps. It is steady while a chapter is read. */
export function roomEndPx(cards: Cards, widthPx: number, position: number): number {
  const { spans, viewport } = cards;
  function atRest(step: number): number {
    const isClosing = step === spans.length - 1;
    const linePx = isClosing ? viewport - spans[step].height : cutLinePx(cards, step);
    if (isClosing || step === 0) return Math.max(linePx, viewport * CUT_LINE);
    // The camera frames a square in the room's middle, and only that must stay above the line.
    const endPx = Math.max(linePx, 2 * linePx - widthPx - BAR_PX.narrow);
    return Math.min(endPx, Math.max(linePx, restingTopPx(spans[step], viewport, true)));
  }
  const step = Math.floor(position);
  const t = position - step;
  if (t === 0) return atRest(step);
  const nearerPx = atRest(t < 0.5 ? step : step + 1);
  // The cover leaves, and the closing card comes, through the whole of that journey.
  if (step === 0 || step === spans.length - 2)
    return lerp(atRest(step), atRest(step + 1), smoothstep(0, 1, t));
  return lerp(nearerPx, viewport * ROOM_ON_THE_WAY, smoothstep(0, 0.5, Math.min(t, 1 - t)));
}
