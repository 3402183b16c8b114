// Scroll offset to progress and back. Offsets are pixels scrolled since the map began to stick.
import { clamp, floorIndex, interpolate } from '../../base/maths.ts';
import type { Stop } from '../../timeline/types.ts';

/** A card, in pixels from the story's top. */
export interface Span {
  top: number;
  height: number;
}

export interface Geometry {
  /** The height of the sticky map. */
  viewport: number;
  /** The offset at which the map stops sticking. */
  end: number;
  narrow: boolean;
  chapters: Span[];
}

export interface ScrollMap {
  progressAt(offset: number): number;
  offsetAt(progress: number): number;
  /** Where a chapter reads best while the head rests at it. */
  restingOffset(chapter: number): number;
}

/** Shares of the viewport from its top. The head arrives as a card's top meets the reading line. */
const WIDE = { reading: 0.6, highest: 0.14 };
const NARROW = { reading: 0.78, highest: 0.5 };
/** It leaves once the card's end has passed the middle, and the top of a short card this line. */
const LEAVING_TOP = 0.28;

export function createScrollMap({ viewport, end, narrow, chapters }: Geometry, stops: Stop[]): ScrollMap {
  const lines = narrow ? NARROW : WIDE;
  const offsets = [0];
  const add = (offset: number): number => offsets.push(clamp(offset, offsets.at(-1)!, end));
  for (const { top, height } of chapters) {
    add(top - lines.reading * viewport);
    add(Math.max(top + height - viewport / 2, top - LEAVING_TOP * viewport));
  }
  add(end);
  const progresses = [0, ...stops.flatMap(({ arrive, leave }) => [arrive, leave]), 1];

  return {
    // Browsers round scroll positions, so the last pixel may be out of reach.
    progressAt: (offset) =>
      offset < 1 ? 0 : offset > end - 1 ? 1 : interpolate(offsets, progresses, offset),
    offsetAt: (progress) => interpolate(progresses, offsets, progress),
    restingOffset: (chapter) => chapters[chapter].top - restingTopPx(chapters[chapter], viewport, narrow),
  };
}

/** How far down the screen a card begins where it reads best. */
export function restingTopPx({ height }: Span, viewport: number, narrow: boolean): number {
  const lines = narrow ? NARROW : WIDE;
  const centred = narrow ? viewport * 0.97 - height : (viewport - height) / 2;
  return clamp(centred, lines.highest * viewport, (lines.reading - 0.04) * viewport);
}

/** Which of the cover (0), the chapters and the closing overview lies nearest to `progress`. */
export function nearestStep(stops: Stop[], progress: number): number {
  const begins = (step: number): number =>
    step && ((stops[step - 2]?.leave ?? 0) + (stops[step - 1]?.arrive ?? 1)) / 2;
  return floorIndex(stops.length + 2, begins, progress);
}

/** Progress counted in steps: whole at the cover, a chapter or the close, with a fraction on the way. */
export function stepPosition(stops: Stop[], progress: number): number {
  const arrive = (step: number): number => step && (stops[step - 1]?.arrive ?? 1);
  const step = floorIndex(stops.length + 1, arrive, progress);
  const leave = stops[step - 1]?.leave ?? 0;
  return step + clamp((progress - leave) / (arrive(step + 1) - leave), 0, 1);
}
