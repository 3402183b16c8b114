import type { Local } from '../../../../geo/types.ts';
import { typeOf } from '../kinds.ts';
import { taggedRoofShape } from '../roof-tags.ts';
import type { Shape } from '../types.ts';

const CELL_M = 60;
const MIN_HOUSE_M2 = 25;
const HIGH_RISE_M = 30;

/** What stands in the 180 m square around a place. Sheds, churches and the like count only as cover. */
export interface Surroundings {
  /** The share of the ground that is built on. */
  cover: number;
  buildings: number;
  /** How many of them have a tagged height, and how many of those are high-rises. */
  measured: number;
  highRises: number;
  /** How many have a roof that is tagged so. */
  pitched: number;
  flat: number;
}

/** Call it once the tagged heights are settled, and before any estimate. */
export function surveySurroundings(outlines: Shape[]): (at: Local) => Surroundings {
  const cells = new Map<number, Surroundings>();
  for (const { centre, areaM2, feature, estimated, heightM, roof } of outlines) {
    const key = keyAt(centre);
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = nothing()));
    cell.cover += Math.min(1, areaM2 / CELL_M ** 2) / 9;
    if (areaM2 < MIN_HOUSE_M2 || typeOf(feature.tags).neighbourWeight === 0) continue;
    cell.buildings++;
    if (!estimated) cell.measured++;
    if (!estimated && heightM >= HIGH_RISE_M) cell.highRises++;
    if (roof.shape !== 'flat') cell.pitched++;
    else if (taggedRoofShape(feature.tags) === 'flat') cell.flat++;
  }

  const sums = new Map<number, Surroundings>();
  return (at) => {
    const key = keyAt(at);
    let sum = sums.get(key);
    if (sum) return sum;
    sums.set(key, (sum = nothing()));
    for (let i = 0; i < 9; i++) {
      const cell = cells.get(key + (Math.floor(i / 3) - 1) * ROWS + (i % 3) - 1);
      for (const field of cell ? FIELDS : []) sum[field] += cell![field];
    }
    return sum;
  };
}

/** More than the widest city has. */
const ROWS = 4096;
const FIELDS = Object.keys(nothing()) as (keyof Surroundings)[];

function keyAt({ east, north }: Local): number {
  return Math.floor(east / CELL_M) * ROWS + Math.floor(north / CELL_M);
}

function nothing(): Surroundings {
  return { cover: 0, buildings: 0, measured: 0, highRises: 0, pitched: 0, flat: 0 };
}
