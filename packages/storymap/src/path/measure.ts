import { getPreciseDistance } from 'geolib';
import type { LonLat } from '../geo/types.ts';
import type { Story, TravelMode } from '../story/schema.ts';
import { lineOf } from './legs.ts';

/** Town averages, waits included. A straight leg is walked; an arc is a jump and takes no time. */
const SPEEDS_KMH: Record<TravelMode, number> = {
  foot: 4.8,
  bike: 15,
  car: 25,
  straight: 4.8,
  arc: Infinity,
  air: 800,
  sea: 30,
  rail: 100,
};

export interface Measure {
  lengthM: number;
  durationS: number;
}

/** Length on the ellipsoid and travel time, in all and for each leg. `legs[0]` ends at the second waypoint. */
export function measurePath({ path: { waypoints } }: Pick<Story, 'path'>): Measure & { legs: Measure[] } {
  const legs = waypoints.slice(1).map((to, i) => {
    const lengthM = lineLengthM(lineOf(waypoints[i], to));
    return { lengthM, durationS: (3.6 * lengthM) / SPEEDS_KMH[to.by ?? 'foot'] };
  });
  const sum = (key: keyof Measure): number => legs.reduce((total, leg) => total + leg[key], 0);
  return { lengthM: sum('lengthM'), durationS: sum('durationS'), legs };
}

export function lineLengthM(line: readonly LonLat[]): number {
  let lengthM = 0;
  // geolib gives NaN for points that are nearly antipodal.
  for (let i = 1; i < line.length; i++) lengthM += getPreciseDistance(line[i - 1], line[i], 0.001) || 0;
  return lengthM;
}
