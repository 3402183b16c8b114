import { SURFACES } from '../../../../tiles/format.ts';
import type { GroundTile, SurfaceMesh } from '../../../types.ts';

export function* trianglesOf({ positions, indices, surfaces }: SurfaceMesh) {
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => [
      ...positions.subarray(indices[i + k] * 3, indices[i + k] * 3 + 3),
    ]);
    const planM2 = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    yield { a, b, c, planM2, surface: SURFACES[surfaces[indices[i]]] };
  }
}

/** Every upward face that a vertical ray meets, in the order of drawing. */
export function hitsAt({ positions: p, indices, surfaces }: SurfaceMesh, east: number, north: number) {
  const side = (from: number, to: number) =>
    (p[to] - p[from]) * (north - p[from + 1]) - (p[to + 1] - p[from + 1]) * (east - p[from]);
  const hits = [];
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [indices[i] * 3, indices[i + 1] * 3, indices[i + 2] * 3];
    const [u, v, w] = [side(b, c), side(c, a), side(a, b)];
    if (u + v + w < 1e-3 || Math.min(u, v, w) < -1e-6 * (u + v + w)) continue;
    const upM = (u * p[a + 2] + v * p[b + 2] + w * p[c + 2]) / (u + v + w);
    hits.push({ surface: SURFACES[surfaces[indices[i]]], upM });
  }
  return hits;
}

/** What shows from above: the last surface drawn, and a deck before the ground. */
export function seenAt({ ground, structures }: Omit<GroundTile, 'trees'>, east: number, north: number) {
  return hitsAt(structures, east, north).at(-1) ?? hitsAt(ground, east, north).at(-1)!;
}
