import { bboxSizeM } from '../../geo/bbox.ts';
import { wrapDeg } from '../../geo/frame.ts';
import type { LonLat } from '../../geo/types.ts';

const SAMPLES = 1000;

/** Positions by node id, in one flat array: millions of them would overflow a Map. */
export class NodeTable {
  count = 0;
  isSorted = true;
  /** Id, longitude and latitude of each. */
  #rows = new Float64Array(3 << 12);
  #lastFound = 0;

  add(id: number, lon: number, lat: number): void {
    const at = 3 * this.count++;
    if (at === this.#rows.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.#rows);
      this.#rows = grown;
    }
    if (at > 0 && id < this.#rows[at - 3]) this.isSorted = false;
    this.#rows[at] = id;
    this.#rows[at + 1] = lon;
    this.#rows[at + 2] = lat;
  }

  get(id: number): LonLat | undefined {
    if (!this.isSorted) this.#sort();
    const rows = this.#rows;
    // The nodes of a way were mostly drawn one after another, and so are neighbours here.
    let low = this.#lastFound + 1;
    if (rows[low * 3] !== id) {
      low = 0;
      for (let high = this.count; low < high;) {
        const middle = (low + high) >>> 1;
        if (rows[middle * 3] < id) low = middle + 1;
        else high = middle;
      }
    }
    if (low >= this.count || rows[low * 3] !== id) return undefined;
    this.#lastFound = low;
    return [rows[low * 3 + 1], rows[low * 3 + 2]];
  }

  /** How far across the middle 60 % of the nodes lie, which ferry routes and borders cannot stretch. */
  bulkAcrossM(): number {
    const sampled = Array.from({ length: SAMPLES }, (_, i) => 3 * Math.floor((i / SAMPLES) * this.count));
    const middle = (values: number[]): number[] =>
      [0.2, 0.8].map((share) => values.sort((a, b) => a - b)[share * SAMPLES]);
    const [west, east] = middle(sampled.map((at) => wrapDeg(this.#rows[at + 1] - this.#rows[1])));
    const [south, north] = middle(sampled.map((at) => this.#rows[at + 2]));
    const { widthM, heightM } = bboxSizeM([west, south, east, north]);
    return Math.max(widthM, heightM);
  }

  #sort(): void {
    const rows = this.#rows;
    const order = Array.from({ length: this.count }, (_, i) => i * 3).sort((a, b) => rows[a] - rows[b]);
    this.#rows = new Float64Array(rows.length);
    for (const [i, from] of order.entries()) {
      for (let field = 0; field < 3; field++) this.#rows[i * 3 + field] = rows[from + field];
    }
    this.isSorted = true;
  }
}
