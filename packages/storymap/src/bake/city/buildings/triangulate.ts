import earcut from 'earcut';
import type { Polygon, Ring } from '../../../geo/polygon.ts';
import { isConvex } from './plan.ts';

const SHRINK_M = 0.005;
const QUAD: readonly number[] = [0, 1, 2, 0, 2, 3];

/** Anticlockwise triangles, as indices into the corners of all rings in turn. */
export function triangulate(polygon: Polygon): readonly number[] {
  if (polygon[0].length === 8 && isConvex(polygon)) return QUAD;
  if (polygon.length === 1) return earcut(polygon[0]);
  const [outer, ...holes] = polygon;
  let corners = 0;
  const ends = polygon.map((ring) => (corners += ring.length / 2));
  return earcut(outer.concat(...holes.map(shrunk)), ends.slice(0, -1));
}

/** Earcut may fill a hole that touches another ring, as valid ones are allowed to. */
function shrunk(hole: Ring): Ring {
  const moved = [...hole];
  for (let i = 0, j = hole.length - 2; i < hole.length; j = i, i += 2) {
    const [east, north] = [hole[i] - hole[j], hole[i + 1] - hole[j + 1]];
    const scale = SHRINK_M / Math.hypot(east, north);
    for (const end of [i, j]) {
      moved[end] += north * scale;
      moved[end + 1] -= east * scale;
    }
  }
  return moved;
}
