import { floorIndex, lerp } from '../../../base/maths.ts';
import { headingOf, toEcef } from '../../../geo/earth.ts';
import { fromUnit, toUnit } from '../../../geo/great-circle.ts';
import { along, type Vec3 } from '../../../geo/lens.ts';
import type { LonLat } from '../../../geo/types.ts';
import { isAirborne } from '../../../timeline/journey/route.ts';
import type { EarthRoute } from '../../../timeline/journey/types.ts';
import type { Route } from '../../../timeline/types.ts';
import { lengthOf, mix } from '../../meshes/maths.ts';
import { toPlaced, type Placement } from '../earth-lens.ts';

/** The height of the ground, or of a bridge that runs that way. */
export type PathHeight = (at: LonLat, headingDeg?: number) => number;

// As shares of the distance from the eye: the ground is sampled every few pixels, and corners kept to one.
const STEP_SHARE = 0.007;
const CORNER_SHARE = 0.0008;
const MIN_STEP_M = 4;

/**
 * A route in a placed frame, on the ground, with the detail that suits a camera `distanceM` from that frame's
 * origin. Its distances count from `fromM`, so that single floats hold those near the head.
 */
export function layRoute(
  { points, distancesM, waypointsM, modes, lengthM }: EarthRoute,
  { placement, distanceM, fromM }: { placement: Placement; distanceM: number; fromM: number },
  heightOf: PathHeight,
): Route {
  const count = distancesM.length;
  const indexAt = (alongM: number): number => floorIndex(count, (i) => distancesM[i], alongM);
  const placeOf = (i: number): LonLat => [points[3 * i], points[3 * i + 1]];
  // A flight starts and ends where the leg on the ground does, which may be on a bridge.
  const stopsM = waypointsM.map((atM, i) => {
    const [arrives, leaves] = [isAirborne(modes[i]), isAirborne(modes[i + 1])];
    if (!arrives && !leaves) return 0;
    const at = placeOf(indexAt(atM));
    if (arrives && leaves) return heightOf(at);
    const beside = placeOf(indexAt(Math.max(0, atM + (arrives ? MIN_STEP_M : -MIN_STEP_M))));
    return heightOf(at, headingOf(at, along(toUnit(beside), toUnit(at), -1)));
  });
  const laid: number[] = [];
  const laidM: number[] = [];
  let ends: [first: number, from: Vec3, to: Vec3] | undefined;

  for (let alongM = 0, leg = 1; count;) {
    const i = indexAt(alongM);
    const next = Math.min(i + 1, count - 1);
    if (ends?.[0] !== i) ends = [i, toUnit(placeOf(i)), toUnit(placeOf(next))];
    const share = (alongM - distancesM[i]) / (distancesM[next] - distancesM[i] || 1);
    const at = fromUnit(mix(ends[1], ends[2], share));
    while (leg < waypointsM.length - 1 && waypointsM[leg] <= alongM) leg++;
    // What flies does not follow the hills beneath it.
    const baseM = isAirborne(modes[leg])
      ? lerp(
          stopsM[leg - 1],
          stopsM[leg],
          (alongM - waypointsM[leg - 1]) / (waypointsM[leg] - waypointsM[leg - 1] || 1),
        )
      : heightOf(at, headingOf(at, along(ends[2], ends[1], -1)));
    const point = toPlaced(
      placement,
      toEcef(at, baseM + lerp(points[3 * i + 2], points[3 * next + 2], share)),
    );
    laid.push(point[0], -point[2], point[1]);
    laidM.push(alongM - fromM);
    if (alongM >= lengthM) break;

    const awayM = Math.max(lengthOf([point[0], point[1] - baseM, point[2]]), distanceM);
    const cornerM = distancesM[Math.min(indexAt(alongM + awayM * CORNER_SHARE) + 1, count - 1)];
    alongM = Math.min(
      alongM + Math.max(awayM * STEP_SHARE, MIN_STEP_M),
      cornerM > alongM ? cornerM : lengthM,
    );
  }
  return {
    points: Float64Array.from(laid),
    distancesM: Float64Array.from(laidM),
    waypointsM: [],
    lengthM: lengthM - fromM,
  };
}
