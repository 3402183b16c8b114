import type { Rect } from '../../../geo/types.ts';

/** Linked lists: volume `i` has the links from `first[i]` along `next`, until -1. */
export interface Neighbours {
  first: Int32Array;
  next: number[];
  /** The index of the volume that each link leads to. */
  other: number[];
}

/** For each volume, those whose boxes come within `gapM` of its own. A sweep from the west. */
export function neighboursOf(volumes: { rect: Rect }[], gapM: number): Neighbours {
  const count = volumes.length;
  // Each key holds a west edge in whole decimetres and an index, since a native sort is far quicker.
  const keys = new Float64Array(count);
  for (let i = 0; i < count; i++) keys[i] = Math.floor(volumes[i].rect.minEast * 10) * count + i;
  keys.sort();
  const order = new Int32Array(count);
  const boxes = new Float32Array(count * 3);
  for (let i = 0; i < count; i++) {
    const westDm = Math.floor(keys[i] / count);
    order[i] = keys[i] - westDm * count;
    const { rect } = volumes[order[i]];
    boxes[i * 3] = westDm / 10 - gapM;
    boxes[i * 3 + 1] = rect.minNorth - gapM;
    boxes[i * 3 + 2] = rect.maxNorth + gapM;
  }
  const first = new Int32Array(count).fill(-1);
  const next: number[] = [];
  const other: number[] = [];
  for (let i = 0; i < count; i++) {
    const { maxEast, minNorth, maxNorth } = volumes[order[i]].rect;
    for (let j = i + 1; j < count && boxes[j * 3] <= maxEast; j++) {
      // Wholly north or wholly south, as one test: either alone is a coin toss for the branch predictor.
      if ((maxNorth - boxes[j * 3 + 1]) * (boxes[j * 3 + 2] - minNorth) < 0) continue;
      next.push(first[order[i]], first[order[j]]);
      other.push(order[j], order[i]);
      first[order[i]] = next.length - 2;
      first[order[j]] = next.length - 1;
    }
  }
  return { first, next, other };
}
