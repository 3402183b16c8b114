import type { LonLat } from '../../../geo/types.ts';

/** Past this many positions, comparing all pairs of edges costs more than the assembler's index. */
const MAX_POSITIONS = 150;
/** A quarter of a square of OSM's grid: far above rounding errors, and below any true triangle. */
const FLAT_DEG2 = 0.25e-14;

/**
 * A closed ring that plainly does not touch itself, wound anticlockwise; else nothing.
 * Nearly every building is one, and this finds out without allocating.
 */
export function asSimpleRing(ring: LonLat[]): LonLat[] | undefined {
  const last = ring.length - 1;
  if (last < 3 || last > MAX_POSITIONS || ring[0][0] !== ring[last][0] || ring[0][1] !== ring[last][1])
    return undefined;
  let area = 0;
  for (let i = 0; i < last; i++) {
    const a = ring[i];
    const b = ring[i + 1];
    if (Math.abs(a[0] - b[0]) > 180) return undefined;
    area += turn(ring[0], a, b);
    // Edges next to each other always meet. A spike between them makes the next one along touch too.
    for (let j = i + 2; j < (i === 0 ? last - 1 : last); j++) {
      if (mayMeet(a, b, ring[j], ring[j + 1])) return undefined;
    }
  }
  if (Math.abs(area) < FLAT_DEG2) return undefined;
  return area > 0 ? ring : ring.toReversed();
}

function turn(a: LonLat, b: LonLat, c: LonLat): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function mayMeet(a: LonLat, b: LonLat, c: LonLat, d: LonLat): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis])) return false;
    if (Math.min(a[axis], b[axis]) > Math.max(c[axis], d[axis])) return false;
  }
  return straddles(turn(a, b, c), turn(a, b, d)) && straddles(turn(c, d, a), turn(c, d, b));
}

function straddles(first: number, second: number): boolean {
  return Math.min(first, second) < FLAT_DEG2 && Math.max(first, second) > -FLAT_DEG2;
}
