// The map of a site that needs the Earth: its cities, and what its cameras see of the region and the world.
import { loadEarthMaps } from '../article/earth/earth-maps.ts';
import { filesSeen, worldFilesFor } from '../bake/world/select.ts';
import { isWebAddress, type FileMap, type Folder } from '../base/files.ts';
import { bboxContains, padBbox } from '../geo/bbox.ts';
import type { EarthPose } from '../geo/earth.ts';
import type { Local } from '../geo/types.ts';
import { viewsOf } from '../make/region/views.ts';
import { citiesOf } from '../story/cities.ts';
import type { Story } from '../story/schema.ts';
import { EARTH_INDEX_FILE } from '../tiles/earth/format.ts';
import { createEarth, openTileSet, type TileSet } from '../tiles/earth/open-earth.ts';
import { openWorld } from '../tiles/earth/world-folder.ts';
import { missingRegionFiles } from '../tiles/missing-files.ts';
import { openCity, type City } from '../tiles/open-city.ts';
import { createJourney } from '../timeline/journey/journey.ts';
import { sampleJourney } from '../timeline/journey/samples.ts';
import { publishCity } from './city.ts';
import { ownPath } from './own-path.ts';
import type { Preload } from './page.ts';
import type { PublishedMap } from './site.ts';

/** A camera that stands further off shows none of a city's finer tiles. */
const MAX_DETAIL_VIEW_M = 5000;
const MIN_GLOBE_VIEW_M = 10_000_000;
/** On smaller ones the whole globe needs fewer tiles. */
const LARGE_SCREENS = '(min-width:1024px) and (min-height:640px)';

export async function publishEarth(story: Story, folder: Folder): Promise<PublishedMap> {
  const cities = new Map<string, City>();
  for (const { id, city } of citiesOf(story)) {
    if (!isWebAddress(city)) cities.set(id, await openCity(folder, ownPath(city)));
  }
  const sets = new Map([['world/', await openWorld()], ...(await openRegion(story, folder))]);
  const journey = createJourney(story);
  const { halts, home } = journey.itinerary;
  const poses = sampleJourney(journey).map((progress) => journey.frameAt(progress).pose);

  const files: FileMap = new Map();
  const preloads: Preload[] = [];
  const views = viewsOf(
    story,
    [...cities.values()].map(({ index }) => index.bbox),
  );
  for (const [prefix, set] of sets) {
    const own = await worldFilesFor(set, views, [story.lang]);
    for (const [name, bytes] of own) files.set(prefix + name, bytes);
    preloads.push({ path: prefix + EARTH_INDEX_FILE });
    // Which tiles a nearer cover needs depends too much on the screen.
    const coarsest = poses[0].distanceM > MIN_GLOBE_VIEW_M ? filesSeen(set, [], [story.lang]) : [];
    for (const name of coarsest) preloads.push({ path: prefix + name, media: LARGE_SCREENS });
  }

  for (const { id, city: path } of citiesOf(story)) {
    const city = cities.get(id);
    if (!city) continue;
    const stretches = new Set(halts.map(({ inCity }) => inCity?.stretch));
    const visits = [...stretches].flatMap((stretch) => (stretch?.city.id === id ? [stretch.story] : []));
    const passage = home?.city.id === id ? undefined : { visits, spots: spotsIn(city, poses) };
    const own = await publishCity(story, city, ownPath(path), passage);
    for (const [name, bytes] of own.files) files.set(name, bytes);
    preloads.push(...own.preloads);
  }

  const earth = createEarth([...sets.values()], { lang: story.lang });
  const maps = await loadEarthMaps(story, { earth, openCity: async ({ id }) => cities.get(id) });
  return { ...maps, files, preloads };
}

/** A region that is missing has been warned of by the check, and the world shows in its place. */
async function openRegion({ region }: Story, folder: Folder): Promise<[string, TileSet][]> {
  if (!region || isWebAddress(region.tiles)) return [];
  const path = ownPath(region.tiles);
  if ((await missingRegionFiles(folder, path)).length > 0) return [];
  return [[path.slice(0, path.lastIndexOf('/') + 1), await openTileSet(folder, path)]];
}

/** Where the camera comes low over a city, as it lands there and takes off. */
function spotsIn({ frame, index }: City, poses: EarthPose[]): Local[] {
  const near = padBbox(index.bbox, MAX_DETAIL_VIEW_M);
  return poses
    .filter(({ at, distanceM }) => distanceM < MAX_DETAIL_VIEW_M && bboxContains(near, at))
    .map(({ at }) => frame.toLocal(at));
}
