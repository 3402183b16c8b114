import { clamp, interpolate } from '../../base/maths.ts';
import type { Stop } from '../../timeline/types.ts';

/** A step of the page, with its chapter's stop. */
export interface PlacedStep extends Pick<Stop, 'arrive' | 'leave'> {
  /** The scroll offset at which its top meets the trigger line. */
  start: number;
  height: number;
}

/** The progress at a scroll offset. The cover lies a screen before the first step, the end one after the last. */
export function progressAmongSteps(
  steps: PlacedStep[],
  offset: number,
  screenPx: number,
  endPx: number,
): number {
  if (!steps.length) return 0;
  const [offsets, progresses]: number[][] = [[], []];
  function mark(at: number, progress: number): void {
    offsets.push(clamp(at, offsets.at(-1) ?? 0, endPx));
    progresses.push(progress);
  }
  mark(steps[0].start - screenPx, 0);
  for (const [index, { start, height, arrive, leave }] of steps.entries()) {
    // Steps often touch, and the map still needs half the way to travel in.
    const roomPx = (steps[index + 1]?.start ?? Infinity) - start;
    mark(start, arrive);
    mark(start + Math.min(height, roomPx / 2), leave);
  }
  // A page that ends within its last step stays at that chapter.
  if (offsets.at(-1)! < endPx) mark(offsets.at(-1)! + screenPx, 1);
  return interpolate(offsets, progresses, offset);
}
