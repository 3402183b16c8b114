import { doubled } from '../../../base/doubled.ts';
import type { Ring } from '../../../geo/polygon.ts';
import type { BuildingMesh, Mesh } from '../../types.ts';

const FIRST_VERTICES = 4096;

/** Growing typed arrays: plain ones took a tenth of a large bake in garbage collection. */
export class MeshBuilder {
  /** Given to the vertices that are added next. */
  featureId = 0;
  vertexCount = 0;
  #cornerCount = 0;
  #positions = new Float32Array(FIRST_VERTICES * 3);
  #featureIds = new Uint32Array(FIRST_VERTICES);
  #indices = new Uint32Array(FIRST_VERTICES * 3);

  addVertex(east: number, north: number, up: number): number {
    this.#reserve(this.vertexCount + 1);
    const at = this.vertexCount * 3;
    this.#positions[at] = east;
    this.#positions[at + 1] = north;
    this.#positions[at + 2] = up;
    this.#featureIds[this.vertexCount] = this.featureId;
    return this.vertexCount++;
  }

  /** A vertex for each corner of a ring. */
  addRing(ring: Ring, up: number): void {
    const first = this.vertexCount;
    this.vertexCount += ring.length / 2;
    this.#reserve(this.vertexCount);
    const positions = this.#positions;
    for (let from = 0, vertex = first; from < ring.length; from += 2, vertex++) {
      positions[vertex * 3] = ring[from];
      positions[vertex * 3 + 1] = ring[from + 1];
      positions[vertex * 3 + 2] = up;
      this.#featureIds[vertex] = this.featureId;
    }
  }

  /** A vertex straight below another, or that one itself if it is no higher than `upM`. */
  vertexUnder(vertex: number, upM: number): number {
    const positions = this.#positions;
    if (positions[vertex * 3 + 2] < upM + 0.05) return vertex;
    return this.addVertex(positions[vertex * 3], positions[vertex * 3 + 1], upM);
  }

  /** Ignores a triangle that names a vertex twice. */
  addTriangle(a: number, b: number, c: number): void {
    if (a === b || b === c || c === a) return;
    if (this.#cornerCount === this.#indices.length) this.#indices = doubled(this.#indices);
    this.#indices[this.#cornerCount++] = a;
    this.#indices[this.#cornerCount++] = b;
    this.#indices[this.#cornerCount++] = c;
  }

  addTriangles(corners: ArrayLike<number>, firstVertex: number): void {
    for (let i = 0; i < corners.length; i += 3) {
      this.addTriangle(firstVertex + corners[i], firstVertex + corners[i + 1], firstVertex + corners[i + 2]);
    }
  }

  addMesh({ positions, indices }: Mesh): void {
    const first = this.vertexCount;
    for (let i = 0; i < positions.length; i += 3)
      this.addVertex(positions[i], positions[i + 1], positions[i + 2]);
    this.addTriangles(indices, first);
  }

  /** Returns the mesh, and starts afresh. */
  take(): Omit<BuildingMesh, 'rows'> {
    const mesh = {
      positions: this.#positions.slice(0, this.vertexCount * 3),
      featureIds: this.#featureIds.slice(0, this.vertexCount),
      indices: this.#indices.slice(0, this.#cornerCount),
    };
    this.vertexCount = this.#cornerCount = 0;
    return mesh;
  }

  #reserve(vertexCount: number): void {
    while (vertexCount > this.#featureIds.length) {
      this.#positions = doubled(this.#positions);
      this.#featureIds = doubled(this.#featureIds);
    }
  }
}
