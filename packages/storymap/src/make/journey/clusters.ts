// Which stops belong together, and which of those groups are worth a 3D city.
import { LIMITS } from '../../base/limits.ts';
import { slug } from '../../base/slug.ts';
import { bboxContains, bboxOf, bboxSizeM, bboxesMeet, longestSideM, padBbox } from '../../geo/bbox.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import { unionOfBoxes } from '../../sources/maps/merge.ts';
import { ONLY_CITY_ID } from '../../story/cities.ts';
import type { Chapter, Story } from '../../story/schema.ts';

/** A city that a story could have. */
export interface PlannedCity {
  /** Unique in the story, and the name of its folder. */
  id: string;
  name: string;
  bbox: Bbox;
  /** How many chapters are set in it. */
  stops: number;
  /** Whether it is to be made. */
  wanted: boolean;
  /** Its download, were it as dense as a city's centre. 0 if it comes from files. */
  bytes: number;
  /** The positions, among the map files given, of those that it comes from. */
  files?: number[];
}

interface Stop {
  at: LonLat;
  chapter?: Chapter;
}

/** Stops this near each other share a city. Over twice the margin, so that cities do not overlap. */
const LINK_M = 3000;
/** Enough city around a stop to fill the view. */
const MARGIN_M = 700;
/** From further away, buildings are too small to matter. */
const MAX_CLOSE_VIEW_M = 5000;
/** Overpass's reply for the centre of Chicago. */
const BYTES_PER_M2 = 2.4;
/** Latin letters that are no plain letter with a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};
const WIDEST_CLUSTER_M = LIMITS.cityWidthM - 3 * MARGIN_M;

/** A city for each cluster of the stops that lie in none yet, in the story's order. */
export function planCities(story: Story): PlannedCity[] {
  const taken = idsOf(story);
  const planned = clustersOf(stopsOutsideCities(story)).map((stops) => planFor(stops, story, taken));
  const room = Math.max(0, LIMITS.cities - (story.cities?.length ?? 0));
  const byWorth = planned.filter(({ wanted }) => wanted).toSorted((a, b) => b.stops - a.stops);
  for (const city of byWorth.slice(room)) city.wanted = false;
  return planned;
}

/** A city around a position, which takes in the stops near it that lie in none yet. */
export function planCityAt(story: Story, at: LonLat, name?: string): PlannedCity {
  const asked: Stop = { at };
  const stops = clustersOf([...stopsOutsideCities(story), asked]).find((each) => each.includes(asked))!;
  return { ...planFor(stops, story, idsOf(story), name), wanted: true };
}

export function downloadBytesOf(bbox: Bbox): number {
  const { widthM, heightM } = bboxSizeM(bbox);
  return Math.round(widthM * heightM * BYTES_PER_M2);
}

/** An id in plain letters, as it names a folder. It is added to `taken`. */
export function freeCityId(name: string, taken: Set<string>): string {
  const plain = slug(name).replace(/[ßæœøłđðþı]/g, (letter) => PLAIN_LETTERS[letter]);
  const words = plain.match(/[a-z\d]+/g) ?? ['place'];
  // Windows keeps these names for devices, and the others are words of the command line.
  const stem = words.join('-').replace(/^(con|prn|aux|nul|com\d|lpt\d|all|none)$/, '$1-city');
  let id = stem;
  for (let n = 2; taken.has(id) || id === ONLY_CITY_ID; n++) id = `${stem}-${n}`;
  taken.add(id);
  return id;
}

/** Where each chapter that has a place is set. */
export function stopsOf({ path, chapters }: Story): Stop[] {
  const positions = new Map(path.waypoints.map(({ id, at }) => [id, at]));
  return chapters.flatMap((chapter) => {
    const at = chapter.camera?.target ?? chapter.at ?? positions.get(chapter.waypoint ?? '');
    return at ? [{ at, chapter }] : [];
  });
}

export function idsOf({ cities = [] }: Story): Set<string> {
  // A city that was renamed in story.json still owns its folder.
  return new Set(cities.flatMap(({ id, city }) => [id, city.split('/').at(-2) ?? id]));
}

function stopsOutsideCities(story: Story): Stop[] {
  return stopsOf(story).filter(({ at }) => !story.cities?.some(({ bbox }) => bboxContains(bbox, at)));
}

function clustersOf(stops: Stop[]): Stop[][] {
  const clusters: { stops: Stop[]; box: Bbox; reach: Bbox }[] = [];
  for (const stop of stops) {
    let joined = [stop];
    let box: Bbox = [...stop.at, ...stop.at];
    let place = clusters.length;
    // A cluster that has grown may reach one that the stop alone did not.
    for (;;) {
      const index = clusters.findIndex(
        (other) =>
          bboxesMeet(other.reach, box) && longestSideM(unionOfBoxes([other.box, box])!) <= WIDEST_CLUSTER_M,
      );
      if (index < 0) break;
      const [other] = clusters.splice(index, 1);
      joined = index < place ? [...other.stops, ...joined] : [...joined, ...other.stops];
      box = unionOfBoxes([other.box, box])!;
      place = Math.min(place, index);
    }
    clusters.splice(place, 0, { stops: joined, box, reach: padBbox(box, LINK_M) });
  }
  return clusters.map((cluster) => cluster.stops);
}

function planFor(stops: Stop[], story: Story, taken: Set<string>, given?: string): PlannedCity {
  const chapters = stops.flatMap(({ chapter }) => chapter ?? []);
  const [lon, lat] = stops[0].at;
  const name = given || chapters.find(({ title }) => title)?.title || `${lat.toFixed(2)}, ${lon.toFixed(2)}`;
  const bbox = padBbox(boxAround(stops, story), MARGIN_M).map((deg) => Number(deg.toFixed(5))) as Bbox;
  const isAlone = stops.every(({ at }) => at[0] === lon && at[1] === lat);
  return {
    id: freeCityId(name, taken),
    name,
    bbox,
    stops: chapters.length,
    wanted: stops.some((stop) => isSeenFromClose(stop, isAlone)),
    bytes: downloadBytesOf(bbox),
  };
}

/** The stops, and the legs between them that keep near. */
function boxAround(stops: Stop[], { path }: Story): Bbox {
  const positions = stops.map(({ at }) => at);
  const near = padBbox(bboxOf(positions)!, LINK_M / 2 - MARGIN_M);
  const legs = path.waypoints
    .map(({ leg = [] }) => leg)
    .filter((leg) => leg.every((at) => bboxContains(near, at)));
  const box = bboxOf([...positions, ...legs.flat()])!;
  return longestSideM(box) <= WIDEST_CLUSTER_M ? box : bboxOf(positions)!;
}

function isSeenFromClose({ at, chapter }: Stop, isAlone: boolean): boolean {
  const distanceM = chapter?.camera?.distance;
  if (distanceM !== undefined) return distanceM <= MAX_CLOSE_VIEW_M;
  // Whoever gives a position in hundredths of a degree, a kilometre, means a country or a town and no doorway.
  const isRough = at.every((deg) => Number(deg.toFixed(2)) === deg);
  return !isAlone || !isRough || !!chapter?.subject || !!chapter?.highlight?.length;
}
