import type { Timeline } from './types.ts';

/** Over a longer way between two chapters, a camera that follows the head closely would show only a blur. */
export const MIN_LONG_MOVE_M = 5000;

/** For the way to each chapter and to the closing overview, whether the camera rises above it. */
export function longMoves({ stops, route }: Timeline): boolean[] {
  return [...stops.map(({ distanceM }) => distanceM), route.lengthM].map(
    (distanceM, index) => Math.abs(distanceM - (stops[index - 1]?.distanceM ?? 0)) >= MIN_LONG_MOVE_M,
  );
}
