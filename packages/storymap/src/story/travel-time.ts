import type { TravelMode } from './waypoint-schema.ts';

/** Averages, waits included. A straight leg is walked; an arc is a jump and takes no time. */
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
/** After this far, a car has left the town behind. */
const IN_TOWN_M = 10_000;
const OPEN_ROAD_KMH = 70;

export function travelTimeS(lengthM: number, by: TravelMode = 'foot'): number {
  const openM = by === 'car' ? Math.max(0, lengthM - IN_TOWN_M) : 0;
  return 3.6 * ((lengthM - openM) / SPEEDS_KMH[by] + openM / OPEN_ROAD_KMH);
}
