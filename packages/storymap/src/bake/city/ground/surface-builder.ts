import { rectHolds } from '../../../geo/clip.ts';
import type { Rect } from '../../../geo/types.ts';
import { SURFACES, type Surface } from '../../../tiles/format.ts';
import type { SurfaceMesh } from '../../types.ts';
import type { Patch } from './ribbon.ts';

/** A flat convex polygon: east, north, up triples, anticlockwise seen from outside. */
export type Face = number[];

/** Cuts a face seen from above into faces that lie on the terrain. */
export type Drape = (face: Face, emit: (face: Face) => void) => void;

const UNUSED = -1;
const NEEDS_CUTTING = -2;

interface Bucket {
  positions: number[];
  indices: number[];
  shared: Map<number, number>;
}

/** Collects what falls inside a rectangle, and gives it back in the order of `SURFACES`. */
export class SurfaceBuilder {
  readonly #rect: Rect;
  readonly #drape?: Drape;
  readonly #buckets = new Map<Surface, Bucket>();

  constructor(rect: Rect, drape?: Drape) {
    this.#rect = rect;
    this.#drape = drape;
  }

  /** Lays triangles on the ground. */
  addPatch(surface: Surface, { points, triangles }: Patch): void {
    const { positions, indices } = this.#bucket(surface);
    // Each point's vertex, once it has one.
    const vertices: number[] = [];
    for (let i = 0; i < points.length; i += 2) {
      vertices.push(!this.#drape && rectHolds(this.#rect, points[i], points[i + 1]) ? UNUSED : NEEDS_CUTTING);
    }
    for (let i = 0; i < triangles.length; i += 3) {
      if (
        Math.min(vertices[triangles[i]], vertices[triangles[i + 1]], vertices[triangles[i + 2]]) >
        NEEDS_CUTTING
      ) {
        for (let corner = i; corner < i + 3; corner++) {
          const point = triangles[corner];
          if (vertices[point] === UNUSED) {
            vertices[point] = positions.length / 3;
            positions.push(points[point * 2], points[point * 2 + 1], 0);
          }
          indices.push(vertices[point]);
        }
        continue;
      }
      const face: Face = [];
      for (let corner = i; corner < i + 3; corner++) {
        face.push(points[triangles[corner] * 2], points[triangles[corner] * 2 + 1], 0);
      }
      this.addFootprint(surface, face);
    }
  }

  /** Lays a convex shape on the ground. */
  addFootprint(surface: Surface, face: Face): void {
    if (this.#drape) this.#drape(this.#clip(face), (piece) => this.#weld(surface, piece));
    else this.addFace(surface, face);
  }

  /** Adds a face at its own heights. */
  addFace(surface: Surface, face: Face): void {
    this.#weld(surface, this.#clip(face));
  }

  finish(): SurfaceMesh {
    const buckets = [...this.#buckets.values()];
    const positions = new Float32Array(buckets.reduce((sum, each) => sum + each.positions.length, 0));
    const indices = new Uint32Array(buckets.reduce((sum, each) => sum + each.indices.length, 0));
    const surfaces = new Uint8Array(positions.length / 3);
    let vertexCount = 0;
    let indexCount = 0;
    SURFACES.forEach((surface, value) => {
      const bucket = this.#buckets.get(surface);
      if (!bucket) return;
      positions.set(bucket.positions, vertexCount * 3);
      for (const index of bucket.indices) indices[indexCount++] = vertexCount + index;
      surfaces.fill(value, vertexCount, (vertexCount += bucket.positions.length / 3));
    });
    return { positions, indices, surfaces };
  }

  #bucket(surface: Surface): Bucket {
    let bucket = this.#buckets.get(surface);
    if (!bucket) this.#buckets.set(surface, (bucket = { positions: [], indices: [], shared: new Map() }));
    return bucket;
  }

  #clip(face: Face): Face {
    const { minEast, minNorth, maxEast, maxNorth } = this.#rect;
    const across = cutFace(cutFace(face, 1, 0, -minEast), -1, 0, maxEast);
    return cutFace(cutFace(across, 0, 1, -minNorth), 0, -1, maxNorth);
  }

  #weld(surface: Surface, face: Face): void {
    if (face.length < 9) return;
    const { positions, indices, shared } = this.#bucket(surface);
    let first = -1;
    let previous = -1;
    for (let i = 0; i < face.length; i += 3) {
      // 22 bits each for east and north in 1/64 m, and 9 for the height in 1/8 m.
      const column = Math.round((face[i] - this.#rect.minEast) * 64);
      const row = Math.round((face[i + 1] - this.#rect.minNorth) * 64);
      const key = (column * 2 ** 22 + row) * 512 + (Math.round(face[i + 2] * 8) & 511);
      let vertex = shared.get(key);
      if (vertex === undefined) {
        shared.set(key, (vertex = positions.length / 3));
        positions.push(face[i], face[i + 1], face[i + 2]);
      }
      if (first < 0) first = vertex;
      else if (previous !== first && vertex !== first && vertex !== previous)
        indices.push(first, previous, vertex);
      previous = vertex;
    }
  }
}

/** The part of a face where `east * x + north * y + offset` is not negative. */
export function cutFace(face: Face, east: number, north: number, offset: number): Face {
  let anyIn = false;
  let anyOut = false;
  for (let i = 0; i < face.length; i += 3) {
    const side = east * face[i] + north * face[i + 1] + offset;
    if (side > 1e-7) anyIn = true;
    else if (side < -1e-7) anyOut = true;
  }
  if (!anyOut) return face;
  const kept: Face = [];
  if (!anyIn) return kept;
  for (let i = 0, j = face.length - 3; i < face.length; j = i, i += 3) {
    const from = east * face[j] + north * face[j + 1] + offset;
    const to = east * face[i] + north * face[i + 1] + offset;
    if (from * to < 0) {
      const along = from / (from - to);
      for (let axis = 0; axis < 3; axis++)
        kept.push(face[j + axis] + along * (face[i + axis] - face[j + axis]));
    }
    if (to >= 0) kept.push(face[i], face[i + 1], face[i + 2]);
  }
  return kept;
}
