import { floorIndex, smoothstep } from '../../../base/maths.ts';
import { MAX_LOCAL_LEG_M, isAirborne } from '../../../timeline/journey/route.ts';
import type { EarthRoute } from '../../../timeline/journey/types.ts';

/** A flight's line grows out of its stop as the camera rises from the first distance to the second. */
const GROWING_M = [1200, 12_000];

/**
 * Where the flights before and after the head are not drawn, as two pairs of distances along the route.
 * From a street they would be bars across the sky, and across whatever the chapter is about.
 */
export function flightGapsM(
  { waypointsM, modes }: EarthRoute,
  headM: number | undefined,
  distanceM: number,
): number[] {
  const grown = smoothstep(Math.log(GROWING_M[0]), Math.log(GROWING_M[1]), Math.log(distanceM));
  if (headM === undefined || grown === 1) return [0, 0, 0, 0];
  const shownM = distanceM * (0.01 + (3 * grown) / (1 - grown));
  const isFlight = (by: (typeof modes)[number], leg: number): boolean =>
    isAirborne(by) && waypointsM[leg] - waypointsM[leg - 1] >= MAX_LOCAL_LEG_M;
  const passed = floorIndex(waypointsM.length, (index) => waypointsM[index], headM);
  return [
    modes.findLastIndex((by, leg) => leg <= passed && isFlight(by, leg)),
    modes.findIndex((by, leg) => leg > passed && isFlight(by, leg)),
  ].flatMap((leg) => (leg < 0 ? [0, 0] : [waypointsM[leg - 1] + shownM, waypointsM[leg] - shownM]));
}
