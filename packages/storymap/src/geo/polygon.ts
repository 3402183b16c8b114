import type { LocalFrame } from './frame.ts';
import { toLine } from './polyline.ts';
import type { Local, Rect } from './types.ts';

/** East, north pairs in metres. The first point is not repeated at the end. */
export type Ring = number[];

/** The outer ring first and anticlockwise, holes clockwise: the inside is on the left of every edge. */
export type Polygon = Ring[];

/** Projects GeoJSON rings, and winds them as a `Polygon` asks. */
export function toPolygon(
  rings: readonly (readonly number[])[][],
  frame: Pick<LocalFrame, 'toLocal'>,
): Polygon {
  return rings.map((positions, index) => {
    const ring = toLine(positions, frame);
    if (ring[0] === ring[ring.length - 2] && ring[1] === ring[ring.length - 1]) {
      ring.pop();
      ring.pop();
    }
    return ringAreaM2(ring) > 0 === (index === 0) ? ring : reverseRing(ring);
  });
}

export function reverseRing(ring: ArrayLike<number>): Ring {
  const reversed: Ring = [];
  for (let i = ring.length - 2; i >= 0; i -= 2) reversed.push(ring[i], ring[i + 1]);
  return reversed;
}

/** Positive for an anticlockwise ring. */
export function ringAreaM2(ring: ArrayLike<number>): number {
  let twice = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    twice += (ring[j] - ring[i]) * (ring[j + 1] + ring[i + 1]);
  }
  return twice / 2;
}

export function polygonAreaM2(polygon: readonly ArrayLike<number>[]): number {
  let areaM2 = 0;
  for (const ring of polygon) areaM2 += ringAreaM2(ring);
  return areaM2;
}

export function polygonContains(polygon: readonly ArrayLike<number>[], east: number, north: number): boolean {
  let inside = false;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[i + 1] > north === ring[j + 1] > north) continue;
      const along = (north - ring[i + 1]) / (ring[j + 1] - ring[i + 1]);
      if (east < ring[i] + along * (ring[j] - ring[i])) inside = !inside;
    }
  }
  return inside;
}

/** The box around flat lists of east, north pairs. */
export function rectOf(lists: readonly ArrayLike<number>[]): Rect {
  let minEast = Infinity;
  let minNorth = Infinity;
  let maxEast = -Infinity;
  let maxNorth = -Infinity;
  for (const list of lists) {
    for (let i = 0; i < list.length; i += 2) {
      minEast = Math.min(minEast, list[i]);
      maxEast = Math.max(maxEast, list[i]);
      minNorth = Math.min(minNorth, list[i + 1]);
      maxNorth = Math.max(maxNorth, list[i + 1]);
    }
  }
  return { minEast, minNorth, maxEast, maxNorth };
}

export function ringCentroid(ring: ArrayLike<number>): Local {
  let east = 0;
  let north = 0;
  let weight = 0;
  for (let i = 4; i < ring.length; i += 2) {
    const ax = ring[i - 2] - ring[0];
    const ay = ring[i - 1] - ring[1];
    const bx = ring[i] - ring[0];
    const by = ring[i + 1] - ring[1];
    const twiceArea = ax * by - ay * bx;
    east += (ax + bx) * twiceArea;
    north += (ay + by) * twiceArea;
    weight += 3 * twiceArea;
  }
  return { east: ring[0] + east / (weight || 1), north: ring[1] + north / (weight || 1) };
}

/** The centroid if that is inside, else the middle of the widest stretch due east or west of it. */
export function pointInside(polygon: readonly ArrayLike<number>[]): Local {
  const centroid = ringCentroid(polygon[0]);
  if (polygonContains(polygon, centroid.east, centroid.north)) return centroid;
  const { north } = centroid;
  const crossings: number[] = [];
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[i + 1] > north === ring[j + 1] > north) continue;
      crossings.push(ring[i] + ((north - ring[i + 1]) / (ring[j + 1] - ring[i + 1])) * (ring[j] - ring[i]));
    }
  }
  if (crossings.length === 0) return centroid;
  crossings.sort((a, b) => a - b);
  let widest = 0;
  for (let i = 2; i < crossings.length; i += 2) {
    if (crossings[i + 1] - crossings[i] > crossings[widest + 1] - crossings[widest]) widest = i;
  }
  return { east: (crossings[widest] + crossings[widest + 1]) / 2, north };
}
