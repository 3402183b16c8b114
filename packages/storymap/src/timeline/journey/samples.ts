import { clamp, lerp } from '../../base/maths.ts';
import { isCityMove } from './itinerary.ts';
import type { Journey } from './types.ts';

const SAMPLES_PER_SCREEN = 14;
const SAMPLE_EVERY_M = 80;

/** Values of progress between which the view changes by only a part of a screen, or of a zoom level. */
export function sampleJourney({ itinerary: { story, halts } }: Pick<Journey, 'itinerary'>): number[] {
  return halts.flatMap((from, index) => {
    const to = halts[index + 1];
    if (!to) return [1];
    const travelM = isCityMove(from, to, story) ? Math.abs(to.distanceM - from.distanceM) : 0;
    const count = clamp(
      Math.ceil(Math.max(to.screens * SAMPLES_PER_SCREEN, travelM / SAMPLE_EVERY_M)),
      8,
      2000,
    );
    const resting = from.leave > from.arrive ? [from.arrive, (from.arrive + from.leave) / 2] : [];
    return [
      ...resting,
      ...Array.from({ length: count }, (_, step) => lerp(from.leave, to.arrive, step / count)),
    ];
  });
}
