import type { Vec3 } from '../geo/lens.ts';
import { faceNormal, lengthOf } from './maths.ts';

/** A mesh whose vertices each belong to one flat face. */
export interface Facets {
  indices: Uint32Array;
  /** For each vertex, the one that it is a copy of. */
  sources: Uint32Array;
  /** For each vertex, its face's normal times 127, and a spare byte. */
  normals: Int8Array;
}

/** About 7°, times 127²: rounded positions tilt the triangles of one face by less. */
const SAME_FACE = 0.992 * 127 ** 2;

/**
 * Tiles share vertices between faces and have no normals, which makes them small. Copying the
 * vertices here lets light be worked out for each of them, and not for every pixel.
 */
export function toFacets(positions: Float32Array, shared: Uint32Array): Facets {
  const indices = new Uint32Array(shared.length);
  const sources = new Uint32Array(shared.length);
  const normals = new Int8Array(shared.length * 4);
  // For each shared vertex, a linked list of its copies.
  const firstCopy = new Int32Array(positions.length / 3).fill(-1);
  const nextCopy = new Int32Array(shared.length);
  const normal: Vec3 = [0, 0, 0];
  let count = 0;
  for (let i = 0; i < shared.length; i += 3) {
    const scale = 127 / (lengthOf(faceNormal(positions, shared, i, normal)) || 1);
    const x = Math.round(normal[0] * scale),
      y = Math.round(normal[1] * scale),
      z = Math.round(normal[2] * scale);
    for (let corner = i; corner < i + 3; corner++) {
      const source = shared[corner];
      let copy = firstCopy[source];
      while (
        copy >= 0 &&
        normals[copy * 4] * x + normals[copy * 4 + 1] * y + normals[copy * 4 + 2] * z < SAME_FACE
      )
        copy = nextCopy[copy];
      if (copy < 0) {
        copy = count++;
        sources[copy] = source;
        normals[copy * 4] = x;
        normals[copy * 4 + 1] = y;
        normals[copy * 4 + 2] = z;
        nextCopy[copy] = firstCopy[source];
        firstCopy[source] = copy;
      }
      indices[corner] = copy;
    }
  }
  return { indices, sources: sources.subarray(0, count), normals: normals.slice(0, count * 4) };
}
