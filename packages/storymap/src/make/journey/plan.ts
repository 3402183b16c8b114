// Decides, before any server is asked, whether a story is one city or a journey, and which cities it gets.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { bboxContains, bboxSizeM, longestSideM, padBbox } from '../../geo/bbox.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import { routeToStory } from '../../path/import.ts';
import { unionOfBoxes } from '../../sources/maps/merge.ts';
import { checkRouteOnMap, positionsOf, routeBbox } from '../../sources/routes/bounds.ts';
import { readRoute } from '../../sources/routes/read-route.ts';
import type { ImportedRoute } from '../../sources/routes/types.ts';
import { ONLY_CITY_ID } from '../../story/cities.ts';
import { newStory } from '../../story/create.ts';
import type { Story } from '../../story/schema.ts';
import { boxCovering } from '../cover-route.ts';
import { archiveOf, mayAskOverpass, regionExtractOf, type MakeStoryOptions } from '../options.ts';
import { downloadBytesOf, freeCityId, planCities, stopsOf, type PlannedCity } from './clusters.ts';
import { hasBuildingsIn, readExtracts, type Extract } from './extracts.ts';
import { namedAfterTowns } from './town-names.ts';

export interface StoryPlan {
  /** If not, the story plays in one city, and `cities` only tells of it. */
  isJourney: boolean;
  cities: PlannedCity[];
  /** For a journey: about how much its region would download, with elevation. */
  regionBytes?: number;
}

/** The files of a new story, read. */
export interface Materials {
  route?: ImportedRoute;
  /** The map files, and then the extract that serves as the region. */
  files: InputFile[];
  extracts: Extract[];
}

/** How much city is fetched around a route: enough to fill the view at its ends. */
const ROUTE_MARGIN_M = 500;
/** Over this, the ground between clusters of stops is too much to fetch: some 250 MB in a city. */
const MAX_ONE_CITY_M2 = 100e6;

/**
 * What `makeStory` would make of these options, and about how much it would download. It asks no server.
 * Change which cities are `wanted`, and pass the result to `makeStory` as `plan`.
 *
 * ```ts
 * const plan = await planStory({ from: stops });
 * const { files } = await makeStory({ from: stops, plan });
 * ```
 */
export async function planStory(options: MakeStoryOptions): Promise<StoryPlan> {
  return planFrom(await readMaterials({ ...options, isGlance: true }), options);
}

/** `hasStops`: there are stops to cut cities around, though `options` names no route. */
export async function readMaterials(
  options: MakeStoryOptions & { isGlance?: boolean },
  hasStops = false,
): Promise<Materials> {
  const { from, origin, roles, lookUp, isGlance, map = [], bbox } = options;
  const reading = { origin, roles, lookUp, isGlance, folder: options.fromFolder };
  // Ahead of the map, so that a bad route costs no download.
  const route = from && (await readRoute(from, reading));
  const regional = regionExtractOf(options);
  const extracts = bbox ? [] : await readExtracts(map, options, hasStops || !!route);
  if (!regional) return { route, files: map, extracts };
  const [{ data }] = await readExtracts([regional], options, true);
  return { route, files: [...map, regional], extracts: [...extracts, { files: [map.length], data }] };
}

export async function planFrom(materials: Materials, options: MakeStoryOptions): Promise<StoryPlan> {
  const { route, extracts } = materials;
  const draft = draftOf(route, options);
  const own = extracts.filter(({ files }) => files[0] < (options.map?.length ?? 0));
  const only =
    options.bbox ?? (own.length ? boxOfFiles(own, route, options) : boxToFetch(draft, materials, options));
  if (only) {
    const stops = stopsOf(draft).length;
    const bytes = mayAskOverpass(options) && !options.map?.length ? downloadBytesOf(only) : 0;
    const name = options.title ?? route?.title ?? '';
    return { isJourney: false, cities: [{ id: ONLY_CITY_ID, name, bbox: only, stops, wanted: true, bytes }] };
  }
  // With no stops there is nothing to plan by: making the one city says what is missing.
  if (!route && !own.some(({ bbox }) => bbox)) return { isJourney: false, cities: [] };
  const cities = await planJourney(draft, materials, options);
  const mayCut = !options.offline && options.region !== false;
  return { isJourney: true, cities, ...(mayCut && { regionBytes: await regionBytesOf(draft, cities) }) };
}

async function regionBytesOf(draft: Story, planned: PlannedCity[]): Promise<number> {
  const [{ estimateRegion }, { viewsOf }] = await Promise.all([
    import('../../bake/region/cut.ts'),
    import('../region/views.ts'),
  ]);
  const cities = planned.flatMap(({ id, bbox, wanted }) => (wanted ? { id, bbox, city: '' } : []));
  const story = { ...draft, cities, region: { tiles: '' } };
  return estimateRegion(
    viewsOf(
      story,
      cities.map(({ bbox }) => bbox),
    ),
  ).downloadBytes;
}

/** Cities for a journey: one for each group of files, and one for each cluster of the stops elsewhere. */
export async function planJourney(
  story: Story,
  materials: Materials,
  options: MakeStoryOptions,
): Promise<PlannedCity[]> {
  const { route, files, extracts } = materials;
  const stops = stopsOf(story).map(({ at }) => at);
  const taken = new Set(story.cities?.map(({ id }) => id));
  const whole = extracts.flatMap(({ files: indices, data, bbox: own }): PlannedCity[] => {
    if (!own) return [];
    const bbox = boxCovering(data, route ? positionsOf(route) : stops) ?? own;
    const name = nameOfFile(files[indices[0]].name);
    const inside = stops.filter((at) => bboxContains(bbox, at)).length;
    return [
      { id: freeCityId(name, taken), name, bbox, stops: inside, wanted: true, bytes: 0, files: indices },
    ];
  });
  if (whole.length > LIMITS.cities) {
    throw new StorymapError(`These files are ${whole.length} cities, and the limit is ${LIMITS.cities}.`);
  }
  const cities = [...(story.cities ?? []), ...whole.map(({ id, bbox }) => ({ id, bbox, city: '' }))];
  const hasSupply = mayAskOverpass(options) || !!archiveOf(options);
  const isFromFile = !mayAskOverpass(options) && archiveOf(options) instanceof Blob;
  const rest = { ...story, cities };
  const clustered = (await namedAfterTowns(planCities(rest), rest)).map((city): PlannedCity => {
    const extract = extracts.find(({ bbox, data }) => !bbox && hasBuildingsIn(data, city.bbox));
    return extract
      ? { ...city, bytes: 0, files: extract.files }
      : { ...city, wanted: city.wanted && hasSupply, ...(isFromFile && { bytes: 0 }) };
  });
  const turnOf = ({ bbox }: PlannedCity): number => stops.findIndex((at) => bboxContains(bbox, at)) >>> 0;
  return [...whole, ...clustered].toSorted((a, b) => turnOf(a) - turnOf(b));
}

/** The route as a story, before any streets are known. */
function draftOf(route: ImportedRoute | undefined, { by }: MakeStoryOptions): Story {
  if (!route) return newStory({ cities: [] });
  const { waypoints, chapters } = routeToStory(route, { by });
  return { ...newStory({ cities: [] }), path: { waypoints }, chapters };
}

/** The one city of the map files, unless they lie apart or the route travels on from them. */
function boxOfFiles(
  own: Extract[],
  route: ImportedRoute | undefined,
  options: MakeStoryOptions,
): Bbox | undefined {
  const [{ bbox, data }] = own;
  if (own.length > 1 || !bbox) return undefined;
  if (!route) return bbox;
  const positions = positionsOf(route);
  const covered = boxCovering(data, positions) ?? bbox;
  // A route that misses its only map is a mistake, and no journey.
  checkRouteOnMap(route, padBbox(covered, ROUTE_MARGIN_M));
  const near = padBbox(covered, ROUTE_MARGIN_M);
  const travels = (at: LonLat): boolean => {
    const isSlip = bboxContains(near, [at[1], at[0]]) || (at[0] === 0 && at[1] === 0);
    if (isSlip || bboxContains(near, at)) return false;
    return !!options.region || longestSideM(unionOfBoxes([covered, [...at, ...at]])!) > LIMITS.cityWidthM;
  };
  return positions.some(travels) ? undefined : covered;
}

/** The one box to fetch around a route, if that is no waste. */
function boxToFetch(
  draft: Story,
  { route, extracts }: Materials,
  options: MakeStoryOptions,
): Bbox | undefined {
  if (!route || extracts.length > 0 || !(mayAskOverpass(options) || archiveOf(options))) return undefined;
  // First by distance, as a box means nothing around half the globe.
  const [first, ...others] = positionsOf(route);
  if (others.some((at) => greatCircleM(first, at) > 2 * LIMITS.cityWidthM)) return undefined;
  const bbox = padBbox(routeBbox(route), ROUTE_MARGIN_M);
  if (longestSideM(bbox) > LIMITS.cityWidthM) return undefined;
  const { widthM, heightM } = bboxSizeM(bbox);
  return widthM * heightM > MAX_ONE_CITY_M2 && planCities(draft).length > 1 ? undefined : bbox;
}

/** "manhattan-midtown-latest.osm.pbf" gives "Manhattan Midtown". */
function nameOfFile(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/(-latest|-\d{6})?(\.[a-z][a-z\d]*)*$/i, '');
  return stem.replace(/[-_]+/g, ' ').replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase()) || 'City';
}
