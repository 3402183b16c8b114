import type { Vec3 } from '../../geo/lens.ts';
import { faceNormal, lengthOf } from './maths.ts';

/** A mesh whose vertices each belong to one flat face. */
export interface Facets {
  indices: Uint32Array;
  /** For each vertex, the one that it is a copy of. */
  sources: Uint32Array;
  /** For each vertex of the source, its latest copy. */
  copies: Int32Array;
  /** For each vertex, its face's normal times 127, and a spare byte. */
  normals: Int8Array;
  /** For each triangle, twice its area as seen from above: negative if it is level, 0 if it does not face up. */
  plans: Float32Array;
}

/** About 7°, times 127²: rounded positions tilt the triangles of one face by less. */
const SAME_FACE = 0.992 * 127 ** 2;
/** About 10°. */
const LEVEL_COSINE = 0.985;

/**
 * Tiles share vertices between faces and have no normals, which makes them small. Copying the
 * vertices here lets light be worked out for each of them, and not for every pixel.
 */
export function toFacets(positions: Float32Array, shared: Uint32Array): Facets {
  const facets = {
    indices: new Uint32Array(shared.length),
    sources: new Uint32Array(shared.length),
    copies: new Int32Array(positions.length / 3).fill(-1),
    normals: new Int8Array(shared.length * 4),
    plans: new Float32Array(shared.length / 3),
  };
  const count = splitVertices(positions, shared, facets);
  return {
    ...facets,
    sources: facets.sources.subarray(0, count),
    normals: facets.normals.slice(0, count * 4),
  };
}

/** Fills the facets, and returns how many vertices they have. */
function splitVertices(positions: Float32Array, shared: Uint32Array, facets: Facets): number {
  const { indices, sources, copies, normals, plans } = facets;
  // Each source vertex's copies form a linked list.
  const earlierCopy = new Int32Array(shared.length);
  const normal: Vec3 = [0, 0, 0];
  let count = 0;
  for (let i = 0; i < shared.length; i += 3) {
    const length = lengthOf(faceNormal(positions, shared, i, normal));
    const scale = 127 / (length + 1e-12);
    const x = Math.round(normal[0] * scale) | 0,
      y = Math.round(normal[1] * scale) | 0,
      z = Math.round(normal[2] * scale) | 0;
    plans[i / 3] = Math.max(normal[1], 0) * Math.sign(length * LEVEL_COSINE - normal[1]);
    for (let corner = i; corner < i + 3; corner++) {
      const source = shared[corner];
      let copy = copies[source];
      while (
        copy >= 0 &&
        normals[copy * 4] * x + normals[copy * 4 + 1] * y + normals[copy * 4 + 2] * z < SAME_FACE
      )
        copy = earlierCopy[copy];
      if (copy < 0) {
        copy = count++;
        sources[copy] = source;
        normals[copy * 4] = x;
        normals[copy * 4 + 1] = y;
        normals[copy * 4 + 2] = z;
        earlierCopy[copy] = copies[source];
        copies[source] = copy;
      }
      indices[corner] = copy;
    }
  }
  return count;
}
