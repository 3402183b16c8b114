import { loadEarthMaps, type EarthMaps } from '../../article/earth/earth-maps.ts';
import type { Folder } from '../../base/files.ts';
import { openStoryCity } from '../../scene/open-story-city.ts';
import type { Story } from '../../story/schema.ts';
import { createEarth, openTileSet } from '../../tiles/earth/open-earth.ts';
import { openWorld } from '../../tiles/earth/world-folder.ts';

export { loadEarthMaps };

/** While the 3D map shows, flat maps serve only for printing, and are not worth fetching every city for. */
const MAX_UNSEEN_SHEETS = 6;

/** A story's flat maps, with whatever of the world, its region and its cities can be had. */
export async function completeEarthMaps(
  story: Story,
  folder: Folder,
  areShown: boolean,
  signal: AbortSignal,
): Promise<EarthMaps> {
  const opening = [
    openWorld(signal),
    ...(story.region ? [openTileSet(folder, story.region.tiles, signal)] : []),
  ];
  const sets = (await Promise.allSettled(opening)).flatMap((set) =>
    set.status === 'fulfilled' ? set.value : [],
  );
  return loadEarthMaps(story, {
    earth: createEarth(sets, { lang: story.lang, signal }),
    openCity: (city) => openStoryCity(city, folder, signal),
    maxSheets: areShown ? undefined : MAX_UNSEEN_SHEETS,
    signal,
  });
}
