import type { BufferAttribute, BufferGeometry } from 'three';
import type { Vec3 } from '../../geo/lens.ts';
import type { BoxTest } from '../../tiles/select.ts';
import { geometryOf, indexArray } from './geometry.ts';
import { sameItems } from './maths.ts';
import { visibleSectors, type Sectors } from './sectors.ts';

/** Draws some runs of indices into another geometry's vertices, in any order, in one draw call. */
export class PartialGeometry {
  readonly geometry: BufferGeometry;
  readonly #runAt: (run: number) => Uint32Array;
  /** In the index buffer's own type, which makes them quick to copy. */
  readonly #runs: (Uint16Array | Uint32Array)[] = [];
  #shown: number[] = [];

  /** `runAt` is asked once for each run, when that first shows. Together they have at most `capacity` indices. */
  constructor(whole: BufferGeometry, capacity: number, runAt: (run: number) => Uint32Array) {
    const attributes = whole.attributes as Record<string, BufferAttribute>;
    this.#runAt = runAt;
    this.geometry = geometryOf(attributes, indexArray(capacity, attributes.position.count));
    this.geometry.setDrawRange(0, 0);
  }

  /** Returns whether that leaves anything to draw. */
  show(runs: number[]): boolean {
    if (!sameItems(runs, this.#shown)) {
      const index = this.geometry.index!;
      const narrow = index.array instanceof Uint16Array;
      let written = 0;
      for (const run of runs) {
        const indices = (this.#runs[run] ??= narrow ? new Uint16Array(this.#runAt(run)) : this.#runAt(run));
        index.array.set(indices, written);
        written += indices.length;
      }
      index.clearUpdateRanges();
      index.addUpdateRange(0, written);
      index.needsUpdate = written > 0;
      this.geometry.setDrawRange(0, written);
      this.#shown = runs;
    }
    return this.geometry.drawRange.count > 0;
  }
}

/** A mesh's geometry, less the sectors that are out of sight. */
export class SectoredGeometry extends PartialGeometry {
  readonly #sectors: Sectors;

  constructor(whole: BufferGeometry, indices: Uint32Array, sectors: Sectors) {
    super(whole, indices.length, (run) => indices.subarray(sectors.starts[run], sectors.starts[run + 1]));
    this.#sectors = sectors;
  }

  /** Returns whether that leaves anything to draw. */
  cull(forward: Vec3, passes: BoxTest): boolean {
    return this.show(visibleSectors(this.#sectors, forward, passes));
  }
}
