import { bboxContains } from '../geo/bbox.ts';
import type { Bbox, LonLat } from '../geo/types.ts';
import type { Story, StoryCity } from './schema.ts';

/** The id that the city of a one-city story goes by. */
export const ONLY_CITY_ID = 'city';

/** Beyond this, a city alone is a speck and the camera needs the Earth. */
const MAX_CITY_CAMERA_M = 200_000;

/** A city of any story. That of a one-city story has no `bbox`: the whole story plays in it. */
export type AnyCity = Pick<StoryCity, 'id' | 'name' | 'city' | 'map'> & { bbox?: Bbox };

/** A story's 3D cities: none, one or many. */
export function citiesOf({ cities, city, map }: Story): AnyCity[] {
  return cities ?? [{ id: ONLY_CITY_ID, city, map }];
}

/** The city that a position lies in. Where two overlap, the first has it. */
export function cityAt(story: Story, at: LonLat): AnyCity | undefined {
  return citiesOf(story).find(({ bbox }) => !bbox || bboxContains(bbox, at));
}

/** Whether a story needs the code and the data of the globe. */
export function usesEarth({ cities, region, world, chapters }: Story): boolean {
  return (
    !!(cities || region || world) ||
    chapters.some(({ camera }) => (camera?.distance ?? 0) > MAX_CITY_CAMERA_M)
  );
}
