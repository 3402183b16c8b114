import { polygonContains, rectOf, ringAreaM2, type Polygon, type Ring } from './polygon.ts';
import type { Line } from './polyline.ts';
import { simplifyLine, simplifyRing } from './simplify.ts';
import type { Rect } from './types.ts';

/** Polygons are cut this far inside the rectangle, so that no vertex lies exactly on the cut. */
const INSET_M = Math.PI * 1e-8;

/** The stretches of a line inside a rectangle. */
export function clipLine(line: Line, rect: Rect): Line[] {
  if (rectContains(rect, rectOf([line]))) return line.length >= 4 ? [line] : [];
  const stretches: Line[] = [];
  let open: Line | undefined;
  for (let i = 2; i < line.length; i += 2) {
    const east = line[i - 2];
    const north = line[i - 1];
    const runEast = line[i] - east;
    const runNorth = line[i + 1] - north;
    // A run of zero gives infinities of the right sign, or NaN on the edge itself, which counts as outside.
    const west = (rect.minEast - east) / runEast;
    const eastward = (rect.maxEast - east) / runEast;
    const south = (rect.minNorth - north) / runNorth;
    const northward = (rect.maxNorth - north) / runNorth;
    const enter = Math.max(0, Math.min(west, eastward), Math.min(south, northward));
    const leave = Math.min(1, Math.max(west, eastward), Math.max(south, northward));
    if (!(enter < leave)) {
      open = undefined;
      continue;
    }
    if (!open) stretches.push((open = [east + enter * runEast, north + enter * runNorth]));
    if (leave === 1) open.push(line[i], line[i + 1]);
    else {
      open.push(east + leave * runEast, north + leave * runNorth);
      open = undefined;
    }
  }
  return stretches;
}

/**
 * The parts of a polygon inside a rectangle, as valid polygons: a hole that meets the cut becomes a bay.
 * Simplifying never moves a point on the cut, so neighbouring rectangles agree.
 */
export function clipPolygon(polygon: Polygon, outer: Rect, toleranceM = 0): Polygon[] {
  const rect = padRect(outer, -INSET_M);
  const chains: Line[] = [];
  const whole: Ring[] = [];
  const outside: Ring[] = [];
  for (const ring of polygon) {
    let start = 0;
    while (start < ring.length && rectHolds(rect, ring[start], ring[start + 1])) start += 2;
    if (start === ring.length) {
      const simple = simplifyRing(ring, toleranceM);
      if (ringAreaM2(simple) * ringAreaM2(ring) > 0) whole.push(simple);
      continue;
    }
    const stretches = clipLine(ring.slice(start).concat(ring.slice(0, start + 2)), rect);
    if (stretches.length === 0) outside.push(ring);
    for (const stretch of stretches) chains.push(simplifyLine(stretch, toleranceM));
  }
  const covered = chains.length === 0 && polygonContains(outside, rect.minEast, rect.minNorth);
  return nestRings(whole.concat(covered ? [rectRing(rect)] : closeAlongRect(chains, rect)));
}

/** Closes lines that run from edge to edge of a rectangle into rings around what is on their left. */
export function closeAlongRect(chains: readonly Line[], rect: Rect): Ring[] {
  if (chains.length === 0) return [];
  const corners = rectRing(rect);
  const starts = chains.map((chain) => edgePosition(rect, chain[0], chain[1]));
  const open = new Set(chains.keys());
  const rings: Ring[] = [];
  for (const first of open) {
    const ring: Ring = [];
    let current = first;
    do {
      const chain = chains[current];
      for (const value of chain) ring.push(value);
      const from = edgePosition(rect, chain[chain.length - 2], chain[chain.length - 1]);
      let ahead = Infinity;
      for (const next of open) {
        const gap = (starts[next] - from + 4) % 4;
        if (gap < ahead) [ahead, current] = [gap, next];
      }
      for (let corner = Math.floor(from) + 1; corner < from + ahead; corner++) {
        ring.push(corners[(corner % 4) * 2], corners[(corner % 4) * 2 + 1]);
      }
      open.delete(current);
    } while (current !== first);
    if (ringAreaM2(ring) > 0) rings.push(ring);
  }
  return rings;
}

/** Where a point lies on the nearest edge: 0 at the south-west corner, and 1 more at each next, anticlockwise. */
export function edgePosition(rect: Rect, east: number, north: number): number {
  const across = (east - rect.minEast) / (rect.maxEast - rect.minEast);
  const up = (north - rect.minNorth) / (rect.maxNorth - rect.minNorth);
  const nearest = Math.min(up, 1 - across, 1 - up, across);
  if (nearest === up) return Math.max(0, across);
  if (nearest === 1 - across) return 1 + up;
  return nearest === 1 - up ? 3 - across : 4 - up;
}

/** Gives each clockwise ring to the smallest anticlockwise one around it. */
export function nestRings(rings: readonly Ring[]): Polygon[] {
  if (rings.length === 1) return ringAreaM2(rings[0]) > 0 ? [[rings[0]]] : [];
  const polygons = rings
    .filter((ring) => ringAreaM2(ring) > 0)
    .sort((a, b) => ringAreaM2(a) - ringAreaM2(b))
    .map((ring) => [ring]);
  for (const hole of rings.filter((ring) => ringAreaM2(ring) < 0)) {
    // The middle of an edge, because a hole may touch its outer ring at a vertex.
    const [east, north] = [(hole[0] + hole[2]) / 2, (hole[1] + hole[3]) / 2];
    polygons.find(([outer]) => polygonContains([outer], east, north))?.push(hole);
  }
  return polygons;
}

export function padRect(rect: Rect, marginM: number): Rect {
  return {
    minEast: rect.minEast - marginM,
    minNorth: rect.minNorth - marginM,
    maxEast: rect.maxEast + marginM,
    maxNorth: rect.maxNorth + marginM,
  };
}

export function rectRing({ minEast, minNorth, maxEast, maxNorth }: Rect): Ring {
  return [minEast, minNorth, maxEast, minNorth, maxEast, maxNorth, minEast, maxNorth];
}

export function rectHolds(rect: Rect, east: number, north: number): boolean {
  return east >= rect.minEast && east <= rect.maxEast && north >= rect.minNorth && north <= rect.maxNorth;
}

export function rectContains(outer: Rect, inner: Rect): boolean {
  return rectHolds(outer, inner.minEast, inner.minNorth) && rectHolds(outer, inner.maxEast, inner.maxNorth);
}
