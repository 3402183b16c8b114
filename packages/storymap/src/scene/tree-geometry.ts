import type { BufferGeometry } from 'three';
import type { TileContent } from '../tiles/tile-read.ts';
import { geometryOf, indexArray } from './geometry.ts';
import { hash } from './maths.ts';

const TRUNK = [
  [-9, 0],
  [9, 0],
  [0, 100],
];

/** All of a tile's trees as one plain mesh: software renderers run a draw call for each instance. */
export function buildTrees(
  { positions: feet, sizes }: NonNullable<TileContent['trees']>,
  near: boolean,
): BufferGeometry {
  const count = feet.length / 3;
  const sides = near ? 11 : 6;
  const stride = near ? sides + TRUNK.length : sides;
  const positions = new Float32Array(count * stride * 3);
  const corners = new Int8Array(count * stride * 4);
  const dimensions = new Uint16Array(count * stride * 2);
  const indices = indexArray(count * (near ? sides - 1 : sides - 2) * 3, count * stride);
  let written = 0;
  for (let tree = 0; tree < count; tree++) {
    const seed = hash(Math.round(feet[tree * 3] / 2), Math.round(feet[tree * 3 + 2] / 2));
    const first = tree * stride;
    for (let i = 0, vertex = first; i < stride; i++, vertex++) {
      for (let axis = 0; axis < 3; axis++) positions[vertex * 3 + axis] = feet[tree * 3 + axis];
      const angle = (i / sides + seed * 7) * 2 * Math.PI;
      const radius = near ? 94 + 12 * hash(seed * 1e6, i) : 106;
      corners[vertex * 4] = i < sides ? Math.cos(angle) * radius : TRUNK[i - sides][0];
      corners[vertex * 4 + 1] = i < sides ? Math.sin(angle) * radius : TRUNK[i - sides][1];
      corners[vertex * 4 + 2] = i < sides ? 0 : 1;
      corners[vertex * 4 + 3] = seed * 100;
      dimensions[vertex * 2] = sizes[tree * 3] * 5;
      dimensions[vertex * 2 + 1] = sizes[tree * 3 + 1] * 10;
      if (i < 2 || (i >= sides && i < stride - 1)) continue;
      indices[written++] = i < sides ? first : vertex - 2;
      indices[written++] = vertex - 1;
      indices[written++] = vertex;
    }
  }
  return geometryOf({ position: [positions, 3], corner: [corners, 4], size: [dimensions, 2] }, indices);
}
