// A house in a terrace turns its gables to its neighbours, so that their ridges run on along the street.
import { clipPolygon } from '../../../../geo/clip.ts';
import { polygonAreaM2, polygonContains, type Polygon, type Ring } from '../../../../geo/polygon.ts';
import { lengthOf, spanOf, type Span } from '../plan.ts';
import type { Shape } from '../types.ts';

/** Neighbours rarely share their nodes exactly. */
export const PARTY_GAP_M = 0.5;
const MIN_WALL_M = 2;
/** The share of its depth along which a house must touch others. */
const MIN_SHARED = 0.35;
/** One roof spans no more than this. A deeper plot holds a house of the usual depth, and a wing behind. */
const MAX_DEPTH_M = 18;
const USUAL_DEPTH_M = 12;
const MIN_DEPTH_M = 5;
const MIN_WING_M = 2.5;

interface Wall {
  east: number;
  north: number;
  lengthM: number;
  /** Who stands against it. */
  neighbour?: Shape;
}

/**
 * For a house in a terrace: the direction from its front to its back, or the reverse, and the stretch
 * along it that the main roof covers. What lies outside that stretch is wings.
 */
export function terraceBody(ring: Ring, neighbours: Shape[]): Span | undefined {
  if (neighbours.length === 0) return undefined;
  const walls = wallsOf(ring, neighbours);
  const shared = walls.filter(({ neighbour }) => neighbour);
  const parallelTo = (wall: Wall): Wall[] => shared.filter((other) => cosine(wall, other) > 0.9);
  const sharedM = (wall: Wall): number => parallelTo(wall).reduce((sum, { lengthM }) => sum + lengthM, 0);
  const party = best(shared, (wall) => sharedM(wall) + wall.lengthM / 100);
  if (!party) return undefined;
  const facade = best(
    walls.filter((wall) => !wall.neighbour && cosine(wall, party) < 0.5),
    ({ lengthM }) => lengthM,
  );
  const whole = facade ? spanOf(ring, facade.north, -facade.east) : spanOf(ring, party.east, party.north);
  if (sharedM(party) < MIN_SHARED * lengthOf(whole)) return undefined;

  const body = widestStretch(ring, whole);
  if (lengthOf(body) < MIN_DEPTH_M) return undefined;
  if (lengthOf(body) <= MAX_DEPTH_M) return body;
  // Houses line up along the street, and end where they please at the back.
  const others = parallelTo(party).map(({ neighbour }) =>
    spanOf(neighbour!.polygons[0][0], body.east, body.north),
  );
  const misfitM = (end: 'fromM' | 'toM'): number =>
    others.reduce((sum, other) => sum + Math.abs(other[end] - body[end]), 0);
  const tieM = body.north + body.east * 0.1 > 0 ? 1 : -1;
  return misfitM('fromM') < misfitM('toM') + tieM
    ? { ...body, toM: body.fromM + USUAL_DEPTH_M }
    : { ...body, fromM: body.toM - USUAL_DEPTH_M };
}

/** The pieces of a footprint within the stretch of its main roof, and those outside it. */
export function cutWings(polygon: Polygon, body: Span): { main: Polygon[]; wings: Polygon[] } {
  const whole = spanOf(polygon[0], body.east, body.north);
  const [before, after] = [body.fromM > whole.fromM, body.toM < whole.toM];
  if (!before && !after) return { main: [polygon], wings: [] };
  const turned = [turn(polygon[0], body.east, body.north)];
  const across = spanOf(turned[0], 0, 1);
  const between = (minEast: number, maxEast: number): Polygon[] =>
    clipPolygon(turned, { minEast, maxEast, minNorth: across.fromM - 1, maxNorth: across.toM + 1 })
      .filter((piece) => polygonAreaM2(piece) > 0.5)
      .map(([ring]) => [turn(ring, body.east, -body.north)]);
  return {
    main: between(before ? body.fromM : whole.fromM - 1, after ? body.toM : whole.toM + 1),
    wings: [
      ...(before ? between(whole.fromM - 1, body.fromM) : []),
      ...(after ? between(body.toM, whole.toM + 1) : []),
    ],
  };
}

function wallsOf(ring: Ring, neighbours: Shape[]): Wall[] {
  const walls: Wall[] = [];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const lengthM = Math.sqrt((ring[i] - ring[j]) ** 2 + (ring[i + 1] - ring[j + 1]) ** 2);
    if (lengthM < MIN_WALL_M) continue;
    const east = (ring[i] - ring[j]) / lengthM;
    const north = (ring[i + 1] - ring[j + 1]) / lengthM;
    const outsideEast = (ring[i] + ring[j]) / 2 + north * PARTY_GAP_M;
    const outsideNorth = (ring[i + 1] + ring[j + 1]) / 2 - east * PARTY_GAP_M;
    const neighbour = neighbours.find(({ polygons }) =>
      polygonContains(polygons[0], outsideEast, outsideNorth),
    );
    walls.push({ east, north, lengthM, neighbour });
  }
  return walls;
}

/** The longest stretch of `whole` over which the ring has most of its width. */
function widestStretch(ring: Ring, whole: Span): Span {
  if (ring.length <= 8) return whole;
  const turned = turn(ring, whole.east, whole.north);
  const stopsM = turned.filter((_, i) => i % 2 === 0).sort((a, b) => a - b);
  const widthsM = stopsM.slice(1).map((toM, i) => widthAt(turned, (stopsM[i] + toM) / 2));
  const leastM = 0.7 * widthsM.reduce((most, widthM) => Math.max(most, widthM));
  const stretches: Span[] = [];
  widthsM.forEach((widthM, i) => {
    if (widthM < leastM) return;
    if (stretches.at(-1)?.toM === stopsM[i]) stretches.at(-1)!.toM = stopsM[i + 1];
    else stretches.push({ ...whole, fromM: stopsM[i], toM: stopsM[i + 1] });
  });
  const body = best(stretches, lengthOf) ?? whole;
  // A little beyond the corners, so that a back wall that is not quite square leaves no sliver on the wing.
  body.fromM = body.fromM - whole.fromM < MIN_WING_M ? whole.fromM : body.fromM - 0.3;
  body.toM = whole.toM - body.toM < MIN_WING_M ? whole.toM : body.toM + 0.3;
  return body;
}

function widthAt(ring: Ring, east: number): number {
  let widthM = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if (ring[j] < east === ring[i] < east) continue;
    const north = ring[j + 1] + ((ring[i + 1] - ring[j + 1]) * (east - ring[j])) / (ring[i] - ring[j]);
    widthM += ring[i] < ring[j] ? north : -north;
  }
  return widthM;
}

/** Turns a ring so that the given direction points east. */
function turn(ring: Ring, east: number, north: number): Ring {
  return ring.map((value, i) =>
    i % 2 ? value * east - ring[i - 1] * north : value * east + ring[i + 1] * north,
  );
}

function cosine(a: Wall, b: Wall): number {
  return Math.abs(a.east * b.east + a.north * b.north);
}

function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>((a, b) => (a && scoreOf(a) >= scoreOf(b) ? a : b), undefined);
}
