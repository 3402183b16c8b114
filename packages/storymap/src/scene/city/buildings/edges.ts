import type { Vec3 } from '../../../geo/lens.ts';
import { faceNormal, lengthOf } from '../../meshes/maths.ts';
import type { BuildingGeometry } from './geometry.ts';

/** Faces that meet at less than about 28° count as one curved surface. */
const SMOOTH_COSINE = 0.88;

/**
 * Returns a function to call once for each sector. It finds the outlines there, as pairs of vertices:
 * creases and open borders, less those along the ground.
 */
export function edgeFinder(shape: BuildingGeometry): (sector: number) => Uint32Array {
  const { starts } = shape.sectors;
  // For each vertex, the last of a linked list of the triangle sides that start at it.
  const lastSide = new Int32Array(shape.positions.length / 3).fill(-1);
  return (sector) => {
    const triangles = shape.welded.subarray(starts[sector], starts[sector + 1]);
    const lines = new Uint32Array(triangles.length * 2);
    return lines.slice(0, writeEdges(shape, triangles, lastSide, linkSides(triangles, lastSide), lines));
  };
}

/** For each side, the one before it that starts at the same vertex. */
function linkSides(triangles: Uint32Array, lastSide: Int32Array): Int32Array {
  const earlierSide = new Int32Array(triangles.length);
  for (let side = 0; side < triangles.length; side++) {
    earlierSide[side] = lastSide[triangles[side]];
    lastSide[triangles[side]] = side;
  }
  return earlierSide;
}

function writeEdges(
  { positions, local }: BuildingGeometry,
  triangles: Uint32Array,
  lastSide: Int32Array,
  earlierSide: Int32Array,
  lines: Uint32Array,
): number {
  const normals = unitNormals(positions, triangles);
  let written = 0;
  for (let side = 0; side < triangles.length; side++) {
    const from = triangles[side],
      to = triangles[following(side)];
    if (local[from * 3 + 1] < 0.5 && local[to * 3 + 1] < 0.5) continue;
    let twin = lastSide[to];
    while (twin >= 0 && triangles[following(twin)] !== from) twin = earlierSide[twin];
    if (twin > side) continue;
    if (twin >= 0) {
      const a = side - (side % 3),
        b = twin - (twin % 3);
      const cosine =
        normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
      // A triangle without area has no normal, and draws no edge.
      if (!(cosine < SMOOTH_COSINE)) continue;
    }
    lines[written++] = from;
    lines[written++] = to;
  }
  return written;
}

function following(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

function unitNormals(positions: Float32Array, triangles: Uint32Array): Float32Array {
  const normals = new Float32Array(triangles.length);
  const normal: Vec3 = [0, 0, 0];
  for (let i = 0; i < triangles.length; i += 3) {
    const length = lengthOf(faceNormal(positions, triangles, i, normal));
    for (let axis = 0; axis < 3; axis++) normals[i + axis] = normal[axis] / length;
  }
  return normals;
}
