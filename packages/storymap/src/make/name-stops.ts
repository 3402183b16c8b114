import type { Folder } from '../base/files.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import { idMaker } from '../path/import.ts';
import { loadPlaces } from '../path/places.ts';
import { cityAt } from '../story/cities.ts';
import type { Chapter, Story } from '../story/schema.ts';
import type { Place } from '../tiles/format.ts';
import { openCity } from '../tiles/open-city.ts';
import { townFinder } from './journey/town-names.ts';

/** The title that a stop made of photos has until the map is there. */
const STAND_IN = /^Stop \d+$/;
const MAX_REACH_M = 300;
/** How much further away the most famous place may lie than a shop, and still give its name. */
const FAME_REACH_M = 150;

/** Names the stops that were made of photos after the nearest place, or outside a city after the nearest town. */
export async function withStopsNamed(story: Story, folder: Folder): Promise<Story> {
  const placesByCity = new Map<string, Place[]>();
  const used = new Set<string>();
  let towns: ReturnType<typeof townFinder> | undefined;
  async function nameAt(at: LonLat): Promise<string | undefined> {
    const path = cityAt(story, at)?.city;
    if (path && !placesByCity.has(path))
      placesByCity.set(path, await loadPlaces(await openCity(folder, path)));
    const near = (placesByCity.get(path!) ?? []).filter((place) => greatCircleM(at, place.at) < MAX_REACH_M);
    const costOf = ({ name, at: there, importance, kind }: Place): number =>
      greatCircleM(at, there) -
      (kind === 'street' ? 0 : importance * FAME_REACH_M) +
      (used.has(name) ? MAX_REACH_M : 0);
    const [best] = near.sort((a, b) => costOf(a) - costOf(b));
    if (best) used.add(best.name);
    return best ? (best.names?.[story.lang] ?? best.name) : (await (towns ??= townFinder(story.lang)))(at);
  }

  const isUnnamed = ({ title, media }: Chapter): boolean => STAND_IN.test(title) && !!media?.length;
  const freeId = idMaker(story.chapters.filter((chapter) => !isUnnamed(chapter)).map(({ id }) => id));
  const chapters: Chapter[] = [];
  for (const chapter of story.chapters) {
    const at = chapter.at ?? story.path.waypoints.find(({ id }) => id === chapter.waypoint)?.at;
    const title = (isUnnamed(chapter) && at && (await nameAt(at))) || chapter.title;
    chapters.push(isUnnamed(chapter) ? { ...chapter, id: freeId(title), title } : chapter);
  }
  return { ...story, chapters };
}
