// Measures of a footprint that roofs and coarse tiles need.
import { ringAreaM2, type Polygon, type Ring } from '../../../geo/polygon.ts';

/** A direction, and how far a ring reaches along it. */
export interface Span {
  east: number;
  north: number;
  fromM: number;
  toM: number;
}

export function spanOf(ring: Ring, east: number, north: number): Span {
  let fromM = Infinity;
  let toM = -Infinity;
  for (let i = 0; i < ring.length; i += 2) {
    const alongM = ring[i] * east + ring[i + 1] * north;
    if (alongM < fromM) fromM = alongM;
    if (alongM > toM) toM = alongM;
  }
  return { east, north, fromM, toM };
}

export function lengthOf(span: Span): number {
  return span.toM - span.fromM;
}

/** The long and the short side of the smallest box that follows one of the ring's edges. */
export function tightestBox(ring: Ring): [long: Span, short: Span] {
  let best: [Span, Span] | undefined;
  const shortestM = ring.length > 100 ? perimeterM([ring]) / ring.length : 0;
  for (let i = 0, j = ring.length - 2, tried = 0; i < ring.length && tried < 64; j = i, i += 2) {
    const edgeM = Math.hypot(ring[i] - ring[j], ring[i + 1] - ring[j + 1]);
    if (edgeM <= shortestM) continue;
    tried++;
    const east = (ring[i] - ring[j]) / edgeM;
    const north = (ring[i + 1] - ring[j + 1]) / edgeM;
    const box: [Span, Span] = [spanOf(ring, east, north), spanOf(ring, north, -east)];
    if (!best || boxAreaM2(box) < boxAreaM2(best) - 1e-6) best = box;
  }
  const [first, second] = best!;
  return lengthOf(first) >= lengthOf(second) ? [first, second] : [second, first];
}

export function boxAreaM2([first, second]: [Span, Span]): number {
  return lengthOf(first) * lengthOf(second);
}

export function perimeterM(polygon: Polygon): number {
  let sum = 0;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      sum += Math.sqrt((ring[i] - ring[j]) ** 2 + (ring[i + 1] - ring[j + 1]) ** 2);
    }
  }
  return sum;
}

export function isConvex(polygon: Polygon): boolean {
  if (polygon.length > 1) return false;
  const [ring] = polygon;
  for (let i = 0, j = ring.length - 2, k = ring.length - 4; i < ring.length; k = j, j = i, i += 2) {
    const turn =
      (ring[j] - ring[k]) * (ring[i + 1] - ring[j + 1]) - (ring[j + 1] - ring[k + 1]) * (ring[i] - ring[j]);
    if (turn < 0) return false;
  }
  return true;
}

/** Drops corners and courtyards that matter less than `toleranceM`. The outer ring never vanishes. */
export function simplifyPlan(polygon: Polygon, toleranceM: number): Polygon {
  if (polygon.length === 1) {
    const ring = simplifyRing(polygon[0], toleranceM);
    return ring === polygon[0] ? polygon : [ring];
  }
  const simpler = polygon
    .filter((ring, index) => index === 0 || -ringAreaM2(ring) > 4 * toleranceM ** 2)
    .map((ring) => simplifyRing(ring, toleranceM));
  return simpler.length === polygon.length && simpler.every((ring, i) => ring === polygon[i])
    ? polygon
    : simpler;
}

/** Douglas and Peucker's method, started from two far corners so that the first point has no privilege. */
function simplifyRing(ring: Ring, toleranceM: number): Ring {
  const count = ring.length / 2;
  // The upper limit bounds the depth of the recursion.
  if (count <= 4 || count > 5000) return ring;
  const start = farthestFrom(ring, 0);
  const opposite = farthestFrom(ring, start);
  const kept: number[] = [];
  keepCorners(ring, start, opposite, toleranceM, kept, true);
  keepCorners(ring, opposite, start, toleranceM, kept, true);
  if (kept.length < 3 || kept.length >= count) return ring;
  const simpler = ring.slice(0, kept.length * 2);
  for (let i = 0; i < kept.length; i++) {
    simpler[i * 2] = ring[kept[i] * 2];
    simpler[i * 2 + 1] = ring[kept[i] * 2 + 1];
  }
  return ringAreaM2(simpler) * ringAreaM2(ring) > 0 ? simpler : ring;
}

/** Adds corner `from` to `kept`, then those before `to` that stand out by more than `toleranceM`. */
function keepCorners(
  ring: Ring,
  from: number,
  to: number,
  toleranceM: number,
  kept: number[],
  isHalf = false,
): void {
  const count = ring.length / 2;
  const east = ring[to * 2] - ring[from * 2];
  const north = ring[to * 2 + 1] - ring[from * 2 + 1];
  // Each half keeps its farthest corner, so a box stays a box at any tolerance.
  let most = (isHalf ? Math.min(toleranceM, 0.05) : toleranceM) * Math.sqrt(east * east + north * north);
  let corner = -1;
  for (let i = from + 1 < count ? from + 1 : 0; i !== to; i = i + 1 < count ? i + 1 : 0) {
    const off = Math.abs(
      (ring[i * 2] - ring[from * 2]) * north - (ring[i * 2 + 1] - ring[from * 2 + 1]) * east,
    );
    if (off <= most) continue;
    most = off;
    corner = i;
  }
  if (corner < 0) return void kept.push(from);
  keepCorners(ring, from, corner, toleranceM, kept);
  keepCorners(ring, corner, to, toleranceM, kept);
}

function farthestFrom(ring: Ring, point: number): number {
  let farthest = 0;
  let most = -1;
  for (let i = 0; i < ring.length; i += 2) {
    const awaySq = (ring[i] - ring[point * 2]) ** 2 + (ring[i + 1] - ring[point * 2 + 1]) ** 2;
    if (awaySq <= most) continue;
    most = awaySq;
    farthest = i / 2;
  }
  return farthest;
}
