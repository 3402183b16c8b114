import earcut from 'earcut';
import type { Ring } from '../../../../geo/polygon.ts';
import { isConvex, lengthOf, type Span } from '../plan.ts';
import type { RoofSurface } from '../types.ts';

/** Corners this near the eaves, as a share of the run, are put on them. */
const EAVES_SLACK = 0.12;
const NO_RIM: number[] = [];

/**
 * Two slopes in the fewest triangles, for guessed roofs, which come in thousands. The eaves are level
 * though the plot is not quite square, which takes fewer bytes. Nothing if the ridge leaves the footprint.
 */
export function plainGable(ring: Ring, fall: Span): RoofSurface | undefined {
  const count = ring.length / 2;
  const points: number[] = [];
  /** From -1 at one eaves to 1 at the other. */
  const sides: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const side = (2 * (ring[i] * fall.east + ring[i + 1] * fall.north - fall.fromM)) / lengthOf(fall) - 1;
    sides.push(side);
    points.push(ring[i], ring[i + 1], 1 - Math.abs(side) < EAVES_SLACK ? 0 : 1 - Math.abs(side));
  }
  const rims: number[][] = [];
  const slopes: number[][] = [[], []];
  for (let from = 0; from < count; from++) {
    const to = (from + 1) % count;
    slopes[sides[from] < 0 ? 0 : 1].push(from);
    if (sides[from] < 0 === sides[to] < 0) {
      rims.push(NO_RIM);
      continue;
    }
    const share = sides[from] / (sides[from] - sides[to]);
    const between = (axis: number): number =>
      ring[from * 2 + axis] * (1 - share) + ring[to * 2 + axis] * share;
    const peak = points.push(between(0), between(1), 1) / 3 - 1;
    rims.push([peak]);
    for (const slope of slopes) slope.push(peak);
  }
  if (points.length !== (count + 2) * 3) return undefined;
  const triangles: number[] = [];
  for (const slope of slopes) {
    if (isConvex([ring])) {
      for (let i = 2; i < slope.length; i++) triangles.push(slope[0], slope[i - 1], slope[i]);
      continue;
    }
    const flat: number[] = [];
    for (const vertex of slope) flat.push(points[vertex * 3], points[vertex * 3 + 1]);
    for (const corner of earcut(flat)) triangles.push(slope[corner]);
  }
  return { points, triangles, rims };
}
