import earcut from 'earcut';
import type { Polygon } from '../../geo/polygon.ts';
import { isConvex } from './plan.ts';

/** Anticlockwise triangles, as indices into the corners of all rings in turn. */
export function triangulate(polygon: Polygon): number[] {
  if (polygon[0].length === 8 && isConvex(polygon)) return [0, 1, 2, 0, 2, 3];
  if (polygon.length === 1) return earcut(polygon[0]);
  let corners = 0;
  const ends = polygon.map((ring) => (corners += ring.length / 2));
  return earcut(polygon.flat(), ends.slice(0, -1));
}
