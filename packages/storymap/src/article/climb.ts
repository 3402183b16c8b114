import { bboxContains } from '../geo/bbox.ts';
import type { Story, Waypoint } from '../story/schema.ts';
import type { City } from '../tiles/open-city.ts';
import { loadRelief } from '../tiles/relief.ts';
import { buildRoute, pointAt } from '../timeline/route.ts';

const STEP_M = 20;
/** Elevation data has cells of some 30 m and sees roofs and cliffs: heights are averaged over this many steps each way. */
const SMOOTHING_STEPS = 3;
/** A smaller rise or dip is noise. */
const MIN_RISE_M = 4;

/** The ascent on foot, by bike and by car, in metres. Nothing unless the city has terrain and holds the whole path. */
export async function loadClimbM(
  story: Story,
  city: City,
  signal?: AbortSignal,
): Promise<number | undefined> {
  const { waypoints } = story.path;
  const { terrain, bbox } = city.index;
  if (!terrain || waypoints.length < 2 || !waypoints.every(({ at }) => bboxContains(bbox, at)))
    return undefined;
  const level = buildRoute(waypoints, city.frame);
  const spots = stepsBetween(0, level.lengthM).map((distanceM) => {
    const { east, north } = pointAt(level, distanceM);
    return { minEast: east, maxEast: east, minNorth: north, maxNorth: north };
  });
  const route = buildRoute(waypoints, city.frame, await loadRelief(city, spots, signal));

  const stretches: number[][] = [[]];
  for (let i = 1; i < waypoints.length; i++) {
    if (!isClimbed(waypoints[i])) stretches.push([]);
    else
      for (const distanceM of stepsBetween(route.waypointsM[i - 1], route.waypointsM[i]))
        stretches.at(-1)!.push(pointAt(route, distanceM).up);
  }
  return climbOf(stretches);
}

export function isClimbed({ by = 'foot' }: Waypoint): boolean {
  return !/^(arc|air|sea|rail)$/.test(by);
}

/** To five metres, from heights at even steps along each stretch. */
export function climbOf(stretches: number[][]): number {
  const climbM = stretches.reduce((sum, heightsM) => sum + ascentM(heightsM), 0);
  return Math.round(climbM / 5) * 5;
}

function stepsBetween(fromM: number, toM: number): number[] {
  const steps = Math.ceil((toM - fromM) / STEP_M) || 1;
  return Array.from({ length: steps + 1 }, (_, step) => fromM + ((toM - fromM) * step) / steps);
}

function ascentM(heightsM: number[]): number {
  let [sumM, levelM, rising] = [0, heightsM[0], false];
  heightsM.forEach((_, i) => {
    // Narrower towards the ends, which keep their own heights.
    const reach = Math.min(SMOOTHING_STEPS, i, heightsM.length - 1 - i);
    const heightM =
      heightsM.slice(i - reach, i + reach + 1).reduce((sum, each) => sum + each) / (2 * reach + 1);
    const riseM = heightM - levelM;
    if (riseM > 0 !== rising && Math.abs(riseM) < MIN_RISE_M) return;
    [sumM, levelM, rising] = [sumM + Math.max(0, riseM), heightM, riseM > 0];
  });
  return sumM;
}
