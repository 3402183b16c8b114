import type { BufferAttribute, BufferGeometry } from 'three';
import { geometryOf } from './geometry.ts';

/** Indices in runs: run `i` is those from `starts[i]` up to `ends[i]`. */
export interface Runs {
  indices: Uint16Array | Uint32Array;
  starts: ArrayLike<number>;
  ends: ArrayLike<number>;
}

/** Draws some runs of another geometry's vertices, in any order, in one draw call. */
export class PartialGeometry {
  readonly geometry: BufferGeometry;
  readonly #runs: Runs;
  #shown: number[] = [];

  constructor(whole: BufferGeometry, runs: Runs) {
    this.#runs = runs;
    this.geometry = geometryOf(whole.attributes as Record<string, BufferAttribute>, runs.indices.slice());
    this.geometry.setDrawRange(0, 0);
  }

  /** Returns whether that leaves anything to draw. */
  show(runs: number[]): boolean {
    if (runs.length !== this.#shown.length || runs.some((run, i) => run !== this.#shown[i])) {
      const { indices, starts, ends } = this.#runs;
      const index = this.geometry.index!;
      let written = 0;
      for (const run of runs) {
        index.array.set(indices.subarray(starts[run], ends[run]), written);
        written += ends[run] - starts[run];
      }
      index.clearUpdateRanges();
      index.addUpdateRange(0, written);
      index.needsUpdate = true;
      this.geometry.setDrawRange(0, written);
      this.#shown = runs;
    }
    return this.geometry.drawRange.count > 0;
  }
}
