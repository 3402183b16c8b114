import { doubled } from '../../../base/doubled.ts';
import { bboxSizeM } from '../../../geo/bbox.ts';
import { wrapDeg } from '../../../geo/frame.ts';
import type { LonLat } from '../../../geo/types.ts';

const SAMPLES = 1000;
const NEARBY = 127;

/** Positions by node id, in flat arrays: millions of them would overflow a Map. */
export class NodeTable {
  count = 0;
  isSorted = true;
  /** Pages that are never written take no memory, so these start large enough for most cities. */
  #ids = new Float64Array(1 << 19);
  /** Longitude and latitude of each. */
  #degrees = new Float64Array(2 << 19);
  #lastFound = 0;

  add(id: number, lon: number, lat: number): void {
    const at = this.count++;
    if (at === this.#ids.length) {
      this.#ids = doubled(this.#ids);
      this.#degrees = doubled(this.#degrees);
    }
    if (at > 0 && id < this.#ids[at - 1]) this.isSorted = false;
    this.#ids[at] = id;
    this.#degrees[at * 2] = lon;
    this.#degrees[at * 2 + 1] = lat;
  }

  get(id: number): LonLat | undefined {
    if (!this.isSorted) this.#sort();
    const ids = this.#ids;
    // The nodes of a way were mostly drawn one after another, and so are neighbours here.
    let low = Math.max(0, this.#lastFound - NEARBY);
    let high = Math.min(this.count - 1, this.#lastFound + NEARBY);
    if (!(ids[low] < id && id <= ids[high])) {
      low = 0;
      high = this.count;
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    if (low >= this.count || ids[low] !== id) return undefined;
    this.#lastFound = low;
    return [this.#degrees[low * 2], this.#degrees[low * 2 + 1]];
  }

  /** How far across the middle 60 % of the nodes lie, which ferry routes and borders cannot stretch. */
  bulkAcrossM(): number {
    const sampled = Array.from({ length: SAMPLES }, (_, i) => 2 * Math.floor((i / SAMPLES) * this.count));
    const middle = (values: number[]): number[] =>
      [0.2, 0.8].map((share) => values.sort((a, b) => a - b)[share * SAMPLES]);
    const [west, east] = middle(sampled.map((at) => wrapDeg(this.#degrees[at] - this.#degrees[0])));
    const [south, north] = middle(sampled.map((at) => this.#degrees[at + 1]));
    const { widthM, heightM } = bboxSizeM([west, south, east, north]);
    return Math.max(widthM, heightM);
  }

  #sort(): void {
    const ids = this.#ids;
    const degrees = this.#degrees;
    const order = Array.from({ length: this.count }, (_, i) => i).sort((a, b) => ids[a] - ids[b]);
    this.#ids = new Float64Array(ids.length);
    this.#degrees = new Float64Array(degrees.length);
    this.count = 0;
    for (const from of order) this.add(ids[from], degrees[from * 2], degrees[from * 2 + 1]);
    this.isSorted = true;
  }
}
