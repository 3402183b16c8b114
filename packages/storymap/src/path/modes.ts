import { greatCircleM } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import type { TravelMode, Waypoint } from '../story/schema.ts';

const MAX_WALK_M = 10_000;
const MAX_WALK_FROM_CAR_M = 2000;
const MAX_DRIVE_M = 500_000;

/** The distances over which a traveller who has set out in one way is likely to go on in it. */
const SUITS_M: Partial<Record<TravelMode, [min: number, max: number]>> = {
  foot: [0, 75_000],
  bike: [0, 200_000],
  car: [0, 1_500_000],
  air: [50_000, Infinity],
  sea: [2000, Infinity],
  rail: [2000, Infinity],
};

/** How to travel a leg that nobody chose a mode for: as `preferred`, if that suits the distance. */
export function modeForLeg(from: LonLat, to: LonLat, preferred?: TravelMode): TravelMode {
  const directM = greatCircleM(from, to);
  const [minM, maxM] = (preferred && SUITS_M[preferred]) ?? [0, Infinity];
  if (preferred && directM >= minM && directM <= maxM) return preferred;
  return directM <= MAX_WALK_M ? 'foot' : directM <= MAX_DRIVE_M ? 'car' : 'air';
}

/** The same for each leg through a list of places. Whoever has a car for one of them walks only the short ones. */
export function modesThrough(places: readonly LonLat[]): TravelMode[] {
  const legs = places.slice(1).map((to, i) => [places[i], to] as const);
  const hasCar = legs.some((leg) => modeForLeg(...leg) === 'car');
  return legs.map((leg) => {
    const by = modeForLeg(...leg);
    return hasCar && by === 'foot' && greatCircleM(...leg) > MAX_WALK_FROM_CAR_M ? 'car' : by;
  });
}

export function isBendable(by: TravelMode | undefined): boolean {
  return by === 'sea' || by === 'rail';
}

/** Whether the leg that reaches a waypoint takes bends: by sea or rail, with no line of its own. */
export function canBend({ by, leg = [] }: Pick<Waypoint, 'by' | 'leg'>): boolean {
  return isBendable(by) && leg.length <= 2;
}
