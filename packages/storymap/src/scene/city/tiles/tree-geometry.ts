import type { BufferGeometry } from 'three';
import type { Box } from '../../../tiles/select.ts';
import type { TileContent } from '../../../tiles/tile-read.ts';
import { geometryOf, narrowed } from '../../meshes/geometry.ts';
import { hash } from '../../meshes/maths.ts';
import { SectoredGeometry } from '../../meshes/partial-geometry.ts';
import { sectorTriangles } from '../../meshes/sectors.ts';

const TRUNK = [
  [-9, 0],
  [9, 0],
  [0, 100],
];

/** How far a crown strays to each side of a box, as a share of the tree's width or height. */
const REACH = [-0.8, -0.3, -0.8, 0.8, 1.4, 0.8];

/** All of a tile's trees as one plain mesh: software renderers run a draw call for each instance. */
export function buildTrees(
  { positions: feet, sizes }: NonNullable<TileContent['trees']>,
  tile: Box,
  near: boolean,
): { whole: BufferGeometry; part: SectoredGeometry } {
  const count = feet.length / 3;
  const sides = near ? 11 : 6;
  const stride = near ? sides + TRUNK.length : sides;
  const positions = new Float32Array(count * stride * 3);
  const corners = new Int8Array(count * stride * 4);
  const dimensions = new Uint16Array(count * stride * 2);
  const indices = new Uint32Array(count * (near ? sides - 1 : sides - 2) * 3);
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
  const whole = geometryOf(
    { position: [positions, 3], corner: [corners, 4], size: [dimensions, 2] },
    narrowed(indices, count * stride),
  );
  const sectors = sectorTriangles(positions, indices, tile);
  // All of a tree's vertices lie at its foot until the shader moves them, by less than its size.
  const reachM = sizes.reduce((most, size) => Math.max(most, size), 0);
  sectors.boxes.forEach((value, i) => (sectors.boxes[i] = value + REACH[i % 6] * reachM));
  return { whole, part: new SectoredGeometry(whole, sectors.indices, sectors) };
}
