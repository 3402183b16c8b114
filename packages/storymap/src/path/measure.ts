import { getPreciseDistance } from 'geolib';
import type { LonLat } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Story } from '../story/schema.ts';
import { travelTimeS } from '../story/travel-time.ts';

export interface Measure {
  lengthM: number;
  durationS: number;
}

/**
 * Length on the ellipsoid and travel time, in all and for each leg. `legs[0]` ends at the second waypoint.
 *
 * ```ts
 * const { lengthM, legs } = measurePath(story);
 * ```
 */
export function measurePath({ path: { waypoints } }: Pick<Story, 'path'>): Measure & { legs: Measure[] } {
  const legs = waypoints.slice(1).map((to, i) => {
    const lengthM = lineLengthM(legLine(waypoints[i], to));
    return { lengthM, durationS: travelTimeS(lengthM, to.by) };
  });
  const sum = (key: keyof Measure): number => legs.reduce((total, leg) => total + leg[key], 0);
  return { lengthM: sum('lengthM'), durationS: sum('durationS'), legs };
}

function lineLengthM(line: readonly LonLat[]): number {
  let lengthM = 0;
  // geolib gives NaN for two names of one point, such as longitudes 180 and -180.
  for (let i = 1; i < line.length; i++) lengthM += getPreciseDistance(line[i - 1], line[i], 0.001) || 0;
  return lengthM;
}
