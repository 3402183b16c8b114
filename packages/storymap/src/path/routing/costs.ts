// What a route costs, in metres. No street costs less than its length, which the search relies on.
import type { Street } from '../../tiles/format.ts';
import { isHidden, type StreetMode } from '../access.ts';

/** The detour that is worth as much as sparing a right-angled turn. */
export const TURN_M: Record<StreetMode, number> = { foot: 25, bike: 35, car: 60 };

const ROAD_FACTORS: Record<string, number> = { secondary: 1.1, tertiary: 1.2, living_street: 2, service: 2 };
const MAIN_ROAD = /^(motorway|trunk|primary)/;
const MINOR_ROAD_FACTOR = 1.4;
const PAVEMENT_FACTOR = 1.3;
const RIM_FACTOR = 1.3;
const HIDDEN_FACTOR = 1.5;
/** A walk takes to the water only where the way round is long. */
const FERRY_FACTOR = 4;

/** What a metre of a street costs. Cars keep to main roads, and others to what the city draws. */
export function costFactor(street: Street, by: StreetMode): number {
  const { tags } = street;
  const { highway = '' } = tags;
  if (by === 'car')
    return MAIN_ROAD.test(highway) ? 1 : (ROAD_FACTORS[highway.replace('_link', '')] ?? MINOR_ROAD_FACTOR);
  if (tags.route === 'ferry') return FERRY_FACTOR;
  if (isHidden(tags)) return HIDDEN_FACTOR;
  if (isRim(street)) return RIM_FACTOR;
  return isPavement(tags) ? PAVEMENT_FACTOR : 1;
}

export function isRim({ tags }: Street): boolean {
  return tags.area === 'yes';
}

/** Pavements and their crossings. A route that follows them hops from one side of its street to the other. */
export function isPavement({ footway }: Street['tags']): boolean {
  return footway === 'sidewalk' || footway === 'crossing' || footway === 'traffic_island';
}
