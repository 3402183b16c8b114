import { pointInside, polygonContains } from '../../../geo/polygon.ts';
import { distanceToLineM } from '../../../geo/polyline.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { Local } from '../../../geo/types.ts';
import { MAX_LABEL_LENGTH } from '../../../story/correction-schema.ts';
import type { Label } from '../../../tiles/format.ts';
import type { Footprint } from '../../types.ts';
import type { Deck } from '../ground/bridges/decks.ts';
import type { CityGround } from '../ground/ground.ts';
import { isFlowing } from '../ground/styles.ts';
import { roomiestSpot, spotsAlong, type IsCovered, type Spot } from './label-spots.ts';
import { bareName, ramp } from './place-rank.ts';
import type { NamedThing } from './places.ts';

const MIN_IMPORTANCE = { street: 0.14, other: 0.25 };
/** The least importance of a city's first landmark and first street. */
const LEADERS = { landmark: 0.8, street: 0.55 };

/** How far apart a street or river repeats its name. */
const REPEAT_M = { street: 450, water: 900 };

/** The name of a water keeps this far from a bridge. */
const CLEAR_OF_BRIDGE_M = 60;

/** The names worth printing on the map, the most important first. */
export function buildLabels(
  named: readonly NamedThing[],
  ground: CityGround,
  buildings: RectIndex<Footprint>,
): Label[] {
  const topsM = new Map<string, number>();
  const tallestParts = new Map<string, Footprint>();
  for (const part of buildings.items) {
    if (part.topM <= (topsM.get(part.id) ?? -Infinity)) continue;
    topsM.set(part.id, part.topM);
    tallestParts.set(part.id, part);
  }
  const decks = new RectIndex(ground.decks, ({ rect }) => rect);
  const buildingAt = ({ east, north }: Local): Footprint | undefined =>
    buildings.near(east, north).find(({ rings }) => polygonContains(rings, east, north));
  const decksNear = ({ east, north }: Local, reachM: number): Deck[] =>
    decks.near(east, north, reachM).filter(
      ({ points }) =>
        distanceToLineM(
          points.flatMap((point) => [point.east, point.north]),
          east,
          north,
        ) < reachM,
    );

  /** On its roof or its deck, if it has one. */
  function upM({ id, kind, name, category }: NamedThing, spot: Local): number {
    const groundM = ground.heightM(spot.east, spot.north);
    if (kind === 'street' || category === 'bridge') {
      const deck = decksNear(spot, kind === 'street' ? 1 : 15).find(
        ({ way }) => kind !== 'street' || way.tags.name === name,
      );
      return deck ? deckHeightM(deck, spot) : groundM;
    }
    if (!/^(landmark|building|poi)$/.test(kind)) return groundM;
    return topsM.get(id) ?? topsM.get(buildingAt(spot)?.id ?? '') ?? groundM;
  }

  const things = named.filter(({ importance }) => importance > 0).map((thing) => ({ ...thing }));
  // A name stands as high as its building's top, so it must stand over that and not beside it.
  for (const thing of things) {
    const tallest = tallestParts.get(thing.id);
    if (tallest && !polygonContains(tallest.rings, thing.at.east, thing.at.north))
      thing.at = pointInside(tallest.rings);
  }
  weighBuildings(things, topsM, buildingAt, ground);
  const rivers = things.filter(({ lines, tags }) => lines && tags.waterway);
  const labels: Label[] = [];
  const printed = new Map<string, Spot[]>();
  for (const thing of liftLeaders(things)) {
    const { name, kind, importance } = thing;
    if (importance < MIN_IMPORTANCE[kind === 'street' ? 'street' : 'other']) continue;
    if (name.length > MAX_LABEL_LENGTH || thing.category === 'city' || isNamedByItsLine(thing, rivers))
      continue;

    const others = printed.get(bareName(name)) ?? [];
    printed.set(bareName(name), others);
    const apartM = REPEAT_M[kind === 'water' ? 'water' : 'street'];
    const isCovered: IsCovered = (spot) =>
      Boolean(buildingAt(spot)) || (kind === 'water' && decksNear(spot, CLEAR_OF_BRIDGE_M).length > 0);
    for (const spot of spotsOf(thing, ground, apartM, isCovered)) {
      if (others.some((other) => Math.hypot(other.east - spot.east, other.north - spot.north) < apartM * 0.7))
        continue;
      labels.push({
        text: name,
        kind: labelKindOf(thing),
        // From afar a name shows once, and its repeats only close up.
        importance: round(importance * (others.length > 0 ? 0.8 : 1), 100),
        at: { east: round(spot.east, 10), north: round(spot.north, 10), up: round(upM(thing, spot), 10) },
        headingDeg: spot.headingDeg,
        names: translations(thing),
      });
      others.push(spot);
    }
  }
  return labels.sort((a, b) => b.importance - a.importance);
}

/** What only the buildings can tell: height counts, and so does standing inside another sight. */
function weighBuildings(
  things: NamedThing[],
  topsM: Map<string, number>,
  buildingAt: (at: Local) => Footprint | undefined,
  ground: CityGround,
): void {
  for (const thing of things) {
    const tallM = (topsM.get(thing.id) ?? -Infinity) - ground.heightM(thing.at.east, thing.at.north);
    thing.importance = Math.min(1, thing.importance + 0.25 * ramp(tallM, 50, 400));
  }
  // A sight inside a better known building, such as its clock or its crypt, yields to it.
  const importanceOf = new Map(things.map(({ id, importance }) => [id, importance]));
  for (const thing of things.filter(({ kind, polygon }) => kind === 'landmark' && !polygon)) {
    if ((importanceOf.get(buildingAt(thing.at)?.id ?? '') ?? 0) > thing.importance) thing.importance /= 2;
  }
}

/** A thinly tagged town has its sights and high streets too: the first few of each kind show from afar. */
function liftLeaders(things: NamedThing[]): NamedThing[] {
  const byImportance = (a: NamedThing, b: NamedThing): number => b.importance - a.importance;
  things.sort(byImportance);
  for (const [kind, first] of Object.entries(LEADERS)) {
    things
      .filter((thing) => thing.kind === kind)
      .forEach((thing, rank) => {
        // What would get no label on its own merits is not lifted to one.
        if (thing.importance < MIN_IMPORTANCE[kind === 'street' ? 'street' : 'other']) return;
        thing.importance = Math.max(thing.importance, Math.min(first - rank * 0.025, thing.importance * 2));
      });
  }
  return things.sort(byImportance);
}

function labelKindOf({ kind, category, importance }: NamedThing): Label['kind'] {
  // A square is ranked and placed as a park is, but it is not green.
  if (category === 'square') return 'street';
  return kind === 'building' && importance >= 0.5 ? 'landmark' : kind;
}

function spotsOf(thing: NamedThing, { plan }: CityGround, apartM: number, isCovered: IsCovered): Spot[] {
  const { kind, lines, at, tags, polygon } = thing;
  if (polygon && (kind === 'water' || kind === 'park')) return [roomiestSpot(polygon, at, isCovered)];
  if (!lines) return [at];
  if (kind === 'street' || tags.waterway) return lines.flatMap((line) => spotsAlong(line, apartM, isCovered));
  // The lines of a lake that the extract has cut are its banks.
  const mended = kind === 'water' && plan.areas.find(({ id }) => id === thing.id);
  return [mended ? roomiestSpot(mended.polygon, pointInside(mended.polygon), isCovered) : at];
}

/** A river is mapped both as an area and as a line, often under two spellings. */
function isNamedByItsLine({ polygon, tags, importance }: NamedThing, rivers: NamedThing[]): boolean {
  if (!polygon || !isFlowing(tags)) return false;
  // The line of a mere tributary reaches into the area too.
  return rivers
    .filter((river) => river.importance > importance * 0.8)
    .flatMap(({ lines }) => lines!)
    .some((line) => line.some((east, i) => i % 2 === 0 && polygonContains(polygon, east, line[i + 1])));
}

function deckHeightM({ points }: Deck, { east, north }: Local): number {
  const awayM = (point: Local): number => Math.hypot(point.east - east, point.north - north);
  return points.reduce((a, b) => (awayM(b) < awayM(a) ? b : a)).up;
}

function translations({ name, names }: NamedThing): Label['names'] {
  const differing = Object.entries(names ?? {}).filter(
    ([, text]) => text !== name && text.length <= MAX_LABEL_LENGTH,
  );
  return differing.length > 0 ? Object.fromEntries(differing) : undefined;
}

function round(value: number, parts: number): number {
  return Math.round(value * parts) / parts;
}
