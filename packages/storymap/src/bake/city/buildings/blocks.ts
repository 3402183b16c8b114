import { rectOf, type Ring } from '../../../geo/polygon.ts';
import { neighboursOf } from './neighbours.ts';
import { prismOf } from './prism.ts';
import type { Volume } from './types.ts';

/** A block is at most this many tolerances long, since it is styled and picked as one building. */
const LONGEST = 8;
/** The share of its box that a block must fill. */
const FILLED = 0.66;

/**
 * Replaces groups of small neighbours of one height by a box each, so that far away a terrace is
 * a few triangles and does not vanish house by house. A block counts as its first building.
 */
export function mergeBlocks(volumes: Volume[], toleranceM: number, largestM2: number): Volume[] {
  const { first, next, other } = neighboursOf(volumes, toleranceM);
  const areas = new Float64Array(volumes.length);
  const free = new Uint8Array(volumes.length);
  const longestM = LONGEST * toleranceM;
  for (let i = 0; i < volumes.length; i++) {
    areas[i] = volumes[i].areaM2;
    free[i] = Number(areas[i] < Math.min(largestM2, longestM ** 2 / 2) && isPlain(volumes[i]));
  }
  const results: (Volume | undefined)[] = [...volumes];
  const box = new TurnedBox();

  function grow(start: number): void {
    const seed = volumes[start];
    let areaM2 = areas[start];
    let weightedTopM = seed.topM * areaM2;
    let bottomM = seed.bottomM;
    const members = [start];
    free[start] = 0;
    box.startAt(seed.polygon[0]);
    for (let m = 0; m < members.length; m++) {
      for (let link = first[members[m]]; link >= 0; link = next[link]) {
        const i = other[link];
        if (!free[i] || Math.abs(volumes[i].topM - seed.topM) > toleranceM) continue;
        if (!box.include(volumes[i].polygon[0], longestM, (areaM2 + areas[i]) / FILLED)) continue;
        areaM2 += areas[i];
        weightedTopM += volumes[i].topM * areas[i];
        bottomM = Math.min(bottomM, volumes[i].bottomM);
        free[i] = 0;
        results[i] = undefined;
        members.push(i);
      }
    }
    if (members.length === 1 && (seed.polygon[0].length <= 8 || areaM2 < FILLED * box.areaM2)) return;
    const polygon = [box.corners(Math.sqrt(Math.min(1, areaM2 / box.areaM2)))];
    results[start] = prismOf(seed, polygon, rectOf(polygon), bottomM, weightedTopM / areaM2);
  }

  // Larger buildings first, so that a block is named after a house and not after its porch.
  for (const leastM2 of [longestM ** 2 / 12, 0]) {
    for (let i = 0; i < volumes.length; i++) if (free[i] && areas[i] >= leastM2) grow(i);
  }
  return results.filter((volume) => volume !== undefined);
}

/** Named buildings stay themselves: they are the ones that stories point at. */
function isPlain({ grounded, roof, solid, named }: Volume): boolean {
  return grounded && !roof && !solid && !named;
}

/** A box whose u axis runs along the longest wall of its first ring, with v to the left of that. */
class TurnedBox {
  #east = 1;
  #north = 0;
  /** The least u and v, then the greatest. */
  readonly #reach = new Float64Array(4);

  get areaM2(): number {
    return (this.#reach[2] - this.#reach[0]) * (this.#reach[3] - this.#reach[1]);
  }

  startAt(ring: Ring): void {
    let longestM = 0;
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const wallM = Math.sqrt((ring[i] - ring[j]) ** 2 + (ring[i + 1] - ring[j + 1]) ** 2);
      if (wallM <= longestM) continue;
      longestM = wallM;
      this.#east = (ring[i] - ring[j]) / wallM;
      this.#north = (ring[i + 1] - ring[j + 1]) / wallM;
    }
    this.#reach[0] = this.#reach[1] = Infinity;
    this.#reach[2] = this.#reach[3] = -Infinity;
    this.include(ring, Infinity, Infinity);
  }

  /** Grows around the ring, unless that would pass a limit. */
  include(ring: Ring, longestM: number, largestM2: number): boolean {
    const reach = this.#reach;
    let minU = reach[0];
    let minV = reach[1];
    let maxU = reach[2];
    let maxV = reach[3];
    for (let i = 0; i < ring.length; i += 2) {
      const u = ring[i] * this.#east + ring[i + 1] * this.#north;
      const v = ring[i + 1] * this.#east - ring[i] * this.#north;
      minU = Math.min(minU, u);
      minV = Math.min(minV, v);
      maxU = Math.max(maxU, u);
      maxV = Math.max(maxV, v);
    }
    if (Math.max(maxU - minU, maxV - minV) > longestM || (maxU - minU) * (maxV - minV) > largestM2)
      return false;
    reach[0] = minU;
    reach[1] = minV;
    reach[2] = maxU;
    reach[3] = maxV;
    return true;
  }

  corners(scale: number): Ring {
    const reach = this.#reach;
    const ring: Ring = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
    for (let corner = 0; corner < 4; corner++) {
      const u = (reach[0] + reach[2] + (reach[2] - reach[0]) * (corner % 3 === 0 ? -scale : scale)) / 2;
      const v = (reach[1] + reach[3] + (reach[3] - reach[1]) * (corner < 2 ? -scale : scale)) / 2;
      ring[corner * 2] = u * this.#east - v * this.#north;
      ring[corner * 2 + 1] = u * this.#north + v * this.#east;
    }
    return ring;
  }
}
