import Flatbush from 'flatbush';

/** Whole units of 1e-7 degrees, OSM's own grid, on which the tests below are exact. */
export interface Vertex {
  x: number;
  y: number;
}

export type Segment = [from: Vertex, to: Vertex];

/** Below this many segments, comparing all pairs beats building an index. */
const FEW = 40;
/** Boxes that overlap, for each segment, past which an outline is a scribble that would take hours. */
const MAX_NEIGHBOURS = 200;

/** Twice the area of a triangle; positive when `c` lies left of the line from `a` to `b`. */
export function side(a: Vertex, b: Vertex, c: Vertex): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Returns what lists the segments that may reach into a box. */
export function indexSegments(
  segments: Segment[],
): (minX: number, minY: number, maxX: number, maxY: number) => number[] {
  if (segments.length <= FEW) {
    const all = segments.map((_, i) => i);
    return () => all;
  }
  const index = new Flatbush(segments.length);
  for (const [a, b] of segments) {
    index.add(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
  }
  index.finish();
  return (minX, minY, maxX, maxY) => index.search(minX, minY, maxX, maxY);
}

/** Where others cross or touch each segment between its ends; `undefined` if they are too tangled. */
export function findCuts(segments: Segment[]): Map<Segment, Vertex[]> | undefined {
  const near = indexSegments(segments);
  const cuts = new Map<Segment, Vertex[]>();
  const cut = (segment: Segment, at: Vertex): void => {
    if (!cuts.get(segment)?.push(at)) cuts.set(segment, [at]);
  };
  let budget = segments.length * MAX_NEIGHBOURS;
  for (let i = 0; i < segments.length; i++) {
    const first = segments[i];
    const [a, b] = first;
    const others = near(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
    if ((budget -= others.length) < 0) return undefined;
    for (const j of others) {
      if (j <= i) continue;
      const second = segments[j];
      const c = second[0];
      const d = second[1];
      const sideC = side(a, b, c);
      const sideD = side(a, b, d);
      if (sideC * sideD > 0) continue;
      const sideA = side(c, d, a);
      const sideB = side(c, d, b);
      if (sideC * sideD < 0 && sideA * sideB < 0) {
        const t = sideA / (sideA - sideB);
        const at = { x: Math.round(a.x + t * (b.x - a.x)), y: Math.round(a.y + t * (b.y - a.y)) };
        cut(first, at);
        cut(second, at);
        continue;
      }
      if (sideC === 0 && isBetween(a, b, c)) cut(first, c);
      if (sideD === 0 && isBetween(a, b, d)) cut(first, d);
      if (sideA === 0 && isBetween(c, d, a)) cut(second, a);
      if (sideB === 0 && isBetween(c, d, b)) cut(second, b);
    }
  }
  return cuts;
}

function isBetween(a: Vertex, b: Vertex, point: Vertex): boolean {
  return (point.x - a.x) * (point.x - b.x) + (point.y - a.y) * (point.y - b.y) < 0;
}

/** Twice the area of an unclosed ring; positive when it runs anticlockwise. */
export function doubleArea(ring: Vertex[]): number {
  let sum = 0;
  for (let i = 2; i < ring.length; i++) sum += side(ring[0], ring[i - 1], ring[i]);
  return sum;
}

/** Whether a ray going east from a point crosses a segment, each end counting for one side only. */
export function crossesEastward(point: Vertex, a: Vertex, b: Vertex): boolean {
  return a.y > point.y !== b.y > point.y && side(a, b, point) * (b.y - a.y) > 0;
}
