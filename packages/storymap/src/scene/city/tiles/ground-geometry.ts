import type { BufferGeometry } from 'three';
import type { Vec3 } from '../../../geo/lens.ts';
import { SURFACES } from '../../../tiles/format.ts';
import type { Box } from '../../../tiles/select.ts';
import type { TileContent, TileMesh } from '../../../tiles/tile-read.ts';
import { geometryOf, narrowed } from '../../meshes/geometry.ts';
import { faceNormal, lengthOf } from '../../meshes/maths.ts';
import { HeightGrid } from './height-grid.ts';

export interface GroundGeometry {
  /** Draws what casts a shadow: structures, and hills. */
  geometry: BufferGeometry;
  positions: Float32Array;
  indices: Uint32Array;
}

const EMPTY: TileMesh = {
  positions: new Float32Array(),
  indices: new Uint32Array(),
  ids: new Float32Array(),
};
const WATER = SURFACES.indexOf('water');

/** A tile's ground and structures as one mesh with normals, top surfaces first to save overdraw. */
export function buildGround(
  { ground = EMPTY, structures = EMPTY }: TileContent,
  box: Box,
  terrain: boolean,
): GroundGeometry {
  const groundCount = ground.ids.length;
  const raisedCount = structures.indices.length;
  const positions = new Float32Array((groundCount + raisedCount) * 3);
  const surfaces = new Int8Array((groundCount + raisedCount) * 4);
  const indices = new Uint32Array(raisedCount + ground.indices.length);
  const normal: Vec3 = [0, 1, 0];
  function setSurface(vertex: number, surface: number): void {
    const scale = 127 / (lengthOf(normal) || 1);
    for (let axis = 0; axis < 3; axis++) surfaces[vertex * 4 + axis] = Math.round(normal[axis] * scale);
    // A newer baker may know surfaces that this reader does not.
    surfaces[vertex * 4 + 3] = surface < SURFACES.length ? surface : 0;
  }

  const { edgeNormals } = ground;
  positions.set(ground.positions);
  // Slopes come from a grid, so that all the layers at a place are shaded alike, and smoothly.
  const grid = terrain
    ? new HeightGrid(groundBox(ground.positions, box), 48).add(ground.positions, ground.indices)
    : undefined;
  for (let i = 0; i < groundCount; i++) {
    if (!grid || ground.ids[i] === WATER) normal[0] = normal[2] = 0;
    else if (edgeNormals?.[i * 3 + 1]) {
      normal[0] = edgeNormals[i * 3] / edgeNormals[i * 3 + 1];
      normal[2] = edgeNormals[i * 3 + 2] / edgeNormals[i * 3 + 1];
    } else {
      const [x, z] = [positions[i * 3], positions[i * 3 + 2]];
      normal[0] = (grid.smooth(x - grid.cellX, z) - grid.smooth(x + grid.cellX, z)) / grid.cellX / 2;
      normal[2] = (grid.smooth(x, z - grid.cellZ) - grid.smooth(x, z + grid.cellZ)) / grid.cellZ / 2;
    }
    setSurface(i, ground.ids[i]);
  }
  for (let from = 0, to = indices.length - 3; to >= raisedCount; from += 3, to -= 3) {
    for (let corner = 0; corner < 3; corner++) indices[to + corner] = ground.indices[from + corner];
  }

  for (let i = 0; i < raisedCount; i++) {
    if (i % 3 === 0) faceNormal(structures.positions, structures.indices, i, normal);
    // Rounding tilts a deck's narrow triangles every which way.
    if (normal[1] > lengthOf(normal) * 0.9) normal[0] = normal[2] = 0;
    const source = structures.indices[i];
    const vertex = (indices[i] = groundCount + i);
    for (let axis = 0; axis < 3; axis++)
      positions[vertex * 3 + axis] = structures.positions[source * 3 + axis];
    setSurface(vertex, structures.ids[source]);
  }
  const casting = narrowed(terrain ? indices : indices.subarray(0, raisedCount), groundCount + raisedCount);
  const geometry = geometryOf({ position: [positions, 3], surface: [surfaces, 4] }, casting);
  return { geometry, positions, indices };
}

/** The square that the ground covers. A tile's own box is wider where buildings overhang it. */
function groundBox(positions: Float32Array, tile: Box): Box {
  const box = [tile[3], tile[1], tile[5], tile[0], tile[4], tile[2]];
  for (let i = 0; i < positions.length; i += 3) {
    box[0] = Math.min(box[0], positions[i]);
    box[2] = Math.min(box[2], positions[i + 2]);
    box[3] = Math.max(box[3], positions[i]);
    box[5] = Math.max(box[5], positions[i + 2]);
  }
  return box;
}
