// Which building or area a chapter is about.
import { polygonAreaM2, polygonContains, rectOf, type Ring } from '../../geo/polygon.ts';
import { distanceToLineM } from '../../geo/polyline.ts';
import type { Local } from '../../geo/types.ts';
import { areasAt, type Area } from '../../tiles/areas.ts';
import type { BuildingFacts, Place } from '../../tiles/format.ts';
import { gapM } from '../route.ts';
import type { Brief } from './brief.ts';
import { likeness } from './likeness.ts';
import { isArea, type LocalPlace, type Survey, type Thing } from './survey.ts';

export interface Choice {
  /** Why these: the editor chose or highlighted them, the stop lies in one, or one has the title's name. */
  reason: 'chosen' | 'highlight' | 'position' | 'name' | 'spot';
  /** None for a spot. */
  things: Thing[];
  /** The like-named place, which may be a point in a building, or with no shape at all. */
  place?: Place;
}

const CLOSE_BY_M = 250;
/** A stop at a door lies on the wall, give or take this. */
const AT_WALL_M = 1.5;
/** A stop in anything larger is about a part of it, unless its title says otherwise. */
const MAX_UNASKED_AREA_M = 700;
/** Under this, a building with no name is a kiosk or a house that a stop has hit by chance. */
const PLAIN_BUILDING_M2 = 400;
/** Shops and cafés borrow the names of the sights around them. */
const MIN_SIGHT_IMPORTANCE = 0.16;

export async function chooseSubject(brief: Brief, survey: Survey): Promise<Choice | undefined> {
  const at = brief.at && survey.city.frame.toLocal(brief.at);
  const chosen = await survey.things(brief.chosen ? [brief.chosen] : [], at);
  if (chosen.length > 0) return { reason: 'chosen', things: chosen };
  const highlighted = await survey.things(brief.highlight, at);
  if (highlighted.length > 0) return { reason: 'highlight', things: highlighted };
  if (!at) return undefined;

  const { title } = brief;
  const [building, areas] = await Promise.all([buildingAt(at, title, survey), survey.areas()]);
  const around = areasAt(areas, at);
  const titled = [building ?? [], around].flat().find((thing) => likenessTo(title, thing) >= 0.7);
  const isPlain = (each: BuildingFacts): boolean =>
    !each.properties.name && polygonAreaM2(each.outline ?? []) < PLAIN_BUILDING_M2;
  if (building && (titled === building || !isPlain(building)))
    return { reason: 'position', things: [building] };

  // The best view of a cathedral is from its square, so a title that names it outweighs where the stop lies.
  const named = await likeNamed(title, at, survey);
  const own = titled ?? building ?? around.find(isWorthAChapter);
  const toBeat = titled ? likenessTo(title, titled) : building ? 0.99 : 0;
  if (named && named.score > toBeat) {
    const things = await thingsOf(named, title, survey);
    // A mere point must bear the very name to be preferred to something that can be seen.
    if (things.length > 0 || !own || named.score === 1) return { reason: 'name', things, place: named.place };
  }
  return own ? { reason: 'position', things: [own] } : { reason: 'spot', things: [] };
}

/** Its name, and those in other languages. */
export function namesOf(thing: Thing): Pick<Area, 'name' | 'names'> {
  if (isArea(thing)) return thing;
  const { name, ...tags } = thing.properties;
  const names = Object.entries(tags).flatMap(([key, value]) =>
    key.startsWith('name:') ? [[key.slice(5), String(value)]] : [],
  );
  return { name: name === undefined ? undefined : String(name), names: Object.fromEntries(names) };
}

/** Of a building, the outer rings. */
export function ringsOf(thing: Thing): Ring[] {
  return isArea(thing) ? thing.polygons.flat() : (thing.outline ?? []);
}

/** How far a point lies outside a thing. */
export function gapToM(thing: Thing, { east, north }: Local): number {
  const rings = ringsOf(thing);
  if (polygonContains(rings, east, north)) return 0;
  return Math.min(...rings.map((ring) => distanceToLineM([...ring, ring[0], ring[1]], east, north)));
}

export function spanM(rings: Ring[]): number {
  const { minEast, maxEast, minNorth, maxNorth } = rectOf(rings);
  return Math.max(maxEast - minEast, maxNorth - minNorth);
}

function likenessTo(title: string, thing: Thing): number {
  const { name = '', names = {} } = namesOf(thing);
  const kinds = isArea(thing) ? [thing.kind] : [String(thing.properties.building ?? '')];
  return likeness(title, [name, ...Object.values(names)], kinds);
}

function isWorthAChapter(area: Area): boolean {
  const isKnown = area.name !== undefined || area.kind === 'bridge';
  return area.kind !== 'water' && spanM(ringsOf(area)) < MAX_UNASKED_AREA_M / (isKnown ? 1 : 4);
}

/** Where several overlap, as a tower and its podium do: the like-named one, else a named one, else the tallest. */
async function buildingAt(at: Local, title: string, survey: Survey): Promise<BuildingFacts | undefined> {
  const worth = (building: BuildingFacts): number =>
    likenessTo(title, building) * 4 +
    (building.properties.name ? 1 : 0) +
    Number(building.properties.height) / 1000 -
    gapToM(building, at);
  return (await survey.buildingsNear(at))
    .filter((building) => gapToM(building, at) <= AT_WALL_M)
    .sort((a, b) => worth(b) - worth(a))[0];
}

async function likeNamed(
  title: string,
  at: Local,
  survey: Survey,
): Promise<(LocalPlace & { score: number }) | undefined> {
  if (!title.trim()) return undefined;
  const [places, areas] = await Promise.all([survey.places(), survey.areas()]);
  const { frame } = survey.city;
  // The middle of a park may be far from a stop at its gate, and a bridge may be no place at all.
  const ofAreas = areas.flatMap((area): LocalPlace[] => {
    const { id, name, names, kind: category } = area;
    if (!name || gapToM(area, at) > CLOSE_BY_M / 2) return [];
    const place: Place = { id, name, names, category, kind: 'park', importance: 0.2, at: frame.toLonLat(at) };
    return [{ ...at, place }];
  });
  const matches = [...places, ...ofAreas].flatMap((each) => {
    const awayM = gapM(each, at);
    const { name, names = {}, category = '', importance, kind } = each.place;
    if (awayM > CLOSE_BY_M * (kind === 'district' ? 2 : 1)) return [];
    const score = likeness(title, [name, ...Object.values(names)], [category]);
    const isModest = kind === 'district' || (kind === 'poi' && importance < MIN_SIGHT_IMPORTANCE);
    if (score < (isModest ? 1 : 0.6)) return [];
    return { ...each, score, worth: score + importance - (0.3 * awayM) / CLOSE_BY_M };
  });
  return matches.sort((a, b) => b.worth - a.worth)[0];
}

/** A place's own outline, else the building that it is a point in. */
async function thingsOf(named: LocalPlace, title: string, survey: Survey): Promise<Thing[]> {
  const { id, kind, category } = named.place;
  const known = [...(await survey.areas()), ...(await survey.buildingsNear(named))];
  const own = known.find((thing) => thing.id === id);
  const isIndoors = /^(landmark|building|poi)$/.test(kind) && category !== 'bridge';
  const thing = own ?? (isIndoors ? await buildingAt(named, title, survey) : undefined);
  return thing ? [thing] : [];
}
