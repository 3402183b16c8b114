import { StorymapError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { ONLY_CITY_ID } from './cities.ts';
import { CITY_FILE, type Story, type StoryCity } from './schema.ts';

/**
 * A one-city story as a journey. Its city stays in the folder where it is, so no file moves.
 * Without `ownCity`, the story is taken to have none.
 */
export function asJourney(story: Story, ownCity?: Pick<StoryCity, 'bbox' | 'name'>): Story {
  if (story.cities) return story;
  const { city, map, ...rest } = story;
  const cities = ownCity ? [{ id: ONLY_CITY_ID, ...ownCity, city, ...(map && { map }) }] : [];
  return { ...rest, city: CITY_FILE, cities };
}

/** A journey with one more city, or with this one in the place of that with its id. */
export function withCity(story: Story, city: StoryCity): Story {
  const cities = story.cities ?? [];
  if (cities.some(({ id }) => id === city.id)) {
    return { ...story, cities: cities.map((each) => (each.id === city.id ? { ...each, ...city } : each)) };
  }
  refuseMoreCities(story, city.id);
  return { ...story, cities: [...cities, city] };
}

/** A journey without one of its cities. The path and the chapters there stay, and play in the region. */
export function withoutCity(story: Story, id: string): Story {
  return { ...story, cities: (story.cities ?? []).filter((city) => city.id !== id) };
}

export function refuseMoreCities({ cities = [] }: Story, newId: string): void {
  if (cities.filter(({ id }) => id !== newId).length < LIMITS.cities) return;
  throw new StorymapError(`A story may have ${LIMITS.cities} cities at most. Drop one, or split the story.`);
}
