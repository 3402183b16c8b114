import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { asJourney, bboxContains, padBbox } from 'storymap/internal';
import type { OpenedCity } from './use-cities.ts';

/** A stop this near a city is better served by a larger city than by another one. */
export const NEXT_DOOR_M = 3000;

/** The city that a position lies in, or within `reachM` of. */
export function cityNear(cities: OpenedCity[] | undefined, at: LonLat, reachM = 0): OpenedCity | undefined {
  return cities?.find(({ bbox }) => bbox && bboxContains(padBbox(bbox, reachM), at));
}

export function cityName({ entry, places }: OpenedCity): string {
  const town = places.find(({ category }) => /^(city|town|village)$/.test(category ?? ''));
  return entry.name ?? town?.name ?? (places[0] ? `Around ${places[0].name}` : 'The first city');
}

/** The story as a journey, with the city that it has. */
export function journeyOf(story: Story, [own]: OpenedCity[]): Story {
  return asJourney(story, own?.bbox && { bbox: own.bbox, name: cityName(own) });
}

/** A one-city story becomes a journey with the edit that first leads its path far from the city. */
export function grown(before: Story, after: Story, cities: OpenedCity[] | undefined): Story {
  if (after.cities || after.path === before.path || !cities?.[0]?.bbox) return after;
  const leaves = ({ path }: Story): boolean =>
    path.waypoints.some(({ at }) => !cityNear(cities, at, NEXT_DOOR_M));
  return leaves(after) && !leaves(before) ? journeyOf(after, cities) : after;
}
