import earcut from 'earcut';
import type { LocalFrame } from '../../../geo/frame.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { Mesh } from '../../types.ts';

/** Triangulates a modelled shape. Its floor is left out, and its walls reach down to `bottomM`. */
export function meshSolid(
  faces: NonNullable<MapFeature['solid']>,
  frame: LocalFrame,
  baseM: number,
  bottomM: number,
): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  const known = new Map<string, number>();

  function vertexAt(point: number[]): number {
    const key = point.join();
    if (!known.has(key)) {
      const { east, north } = frame.toLocal(point);
      known.set(key, positions.push(east, north, point[2] < 0.01 ? bottomM : baseM + point[2]) / 3 - 1);
    }
    return known.get(key)!;
  }

  for (const face of faces) {
    if (face.length === 0 || face[0].length < 3) continue;
    const rings = face.map((ring) => ring.map(vertexAt));
    const normal = normalOf(rings[0], positions);
    if (normal[2] < 0 && face[0].every((point) => point[2] < 0.01)) continue;
    // Seen along the normal's main axis, with the other two in the order that keeps the face anticlockwise.
    const sizes = normal.map(Math.abs);
    const axis = sizes.indexOf(Math.max(...sizes));
    const [u, v] = (normal[axis] > 0 ? [1, 2] : [2, 1]).map((step) => (axis + step) % 3);
    const vertices = rings.flat();
    const holes = rings.slice(1).map((_, i) => rings.slice(0, i + 1).flat().length);
    const flat = vertices.flatMap((vertex) => [positions[vertex * 3 + u], positions[vertex * 3 + v]]);
    for (const corner of earcut(flat, holes)) indices.push(vertices[corner]);
  }
  if (indices.length === 0 || !positions.every(Number.isFinite))
    throw new Error('its model has no usable faces');
  return { positions: new Float32Array(positions), indices: new Uint32Array(indices) };
}

/** Newell's method. */
function normalOf(ring: number[], positions: number[]): number[] {
  return [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return ring.reduce((sum, vertex, i) => {
      const [a, b] = [vertex * 3, ring[(i + 1) % ring.length] * 3];
      return sum + (positions[a + u] - positions[b + u]) * (positions[a + v] + positions[b + v]);
    }, 0);
  });
}
