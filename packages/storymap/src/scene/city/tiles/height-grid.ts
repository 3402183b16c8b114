import { clamp } from '../../../base/maths.ts';
import type { Box } from '../../../tiles/select.ts';

/** The highest point of some triangles, sampled on a grid over a tile. */
export class HeightGrid {
  readonly #box: Box;
  readonly #cells: number;
  readonly #heights: Float32Array;
  readonly cellX: number;
  readonly cellZ: number;

  constructor(box: Box, cells: number) {
    this.#box = box;
    this.#cells = cells;
    this.#heights = new Float32Array(cells * cells).fill(box[1]);
    this.cellX = (box[3] - box[0]) / cells;
    this.cellZ = (box[5] - box[2]) / cells;
  }

  /** Raises the grid to the triangles that face up. */
  add(positions: Float32Array, indices: Uint32Array): this {
    const cells = this.#cells;
    const column = (at: number): number => (positions[at] - this.#box[0]) / this.cellX - 0.5;
    const row = (at: number): number => (positions[at + 2] - this.#box[2]) / this.cellZ - 0.5;
    for (let i = 0; i < indices.length; i += 3) {
      const a = indices[i] * 3,
        b = indices[i + 1] * 3,
        c = indices[i + 2] * 3;
      const ax = column(a),
        az = row(a);
      const bx = column(b) - ax,
        bz = row(b) - az,
        cx = column(c) - ax,
        cz = row(c) - az;
      const area = bx * cz - bz * cx;
      if (area > -1e-6) continue;
      const lastX = Math.min(cells - 1, ax + Math.max(0, bx, cx));
      const lastZ = Math.min(cells - 1, az + Math.max(0, bz, cz));
      for (let z = Math.max(0, Math.ceil(az + Math.min(0, bz, cz))); z <= lastZ; z++) {
        for (let x = Math.max(0, Math.ceil(ax + Math.min(0, bx, cx))); x <= lastX; x++) {
          const u = ((x - ax) * cz - (z - az) * cx) / area;
          const v = (bx * (z - az) - bz * (x - ax)) / area;
          if (u < -1e-4 || v < -1e-4 || u + v > 1.0001) continue;
          const height = positions[a + 1] * (1 - u - v) + positions[b + 1] * u + positions[c + 1] * v;
          if (height > this.#heights[z * cells + x]) this.#heights[z * cells + x] = height;
        }
      }
    }
    return this;
  }

  nearest(x: number, z: number): number {
    const last = this.#cells - 1;
    const column = clamp(Math.floor((x - this.#box[0]) / this.cellX), 0, last);
    return this.#heights[clamp(Math.floor((z - this.#box[2]) / this.cellZ), 0, last) * this.#cells + column];
  }

  /** Interpolated, and continued straight on past the grid's edge. */
  smooth(x: number, z: number): number {
    const cells = this.#cells;
    const u = (x - this.#box[0]) / this.cellX - 0.5;
    const v = (z - this.#box[2]) / this.cellZ - 0.5;
    const column = clamp(Math.floor(u), 0, cells - 2);
    const row = clamp(Math.floor(v), 0, cells - 2);
    const at = row * cells + column;
    const heights = this.#heights;
    const near = heights[at] + (heights[at + 1] - heights[at]) * (u - column);
    const far = heights[at + cells] + (heights[at + cells + 1] - heights[at + cells]) * (u - column);
    return near + (far - near) * (v - row);
  }
}
