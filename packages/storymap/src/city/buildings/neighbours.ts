import type { Volume } from './types.ts';

/** For each volume, the indices of those whose boxes come within `gapM` of its own. A sweep from the west. */
export function neighboursOf(volumes: Volume[], gapM: number): number[][] {
  const neighbours = volumes.map((): number[] => []);
  const wests = Float64Array.from(volumes, ({ rect }) => rect.minEast);
  const order = volumes.map((_, i) => i).sort((a, b) => wests[a] - wests[b]);
  const boxes = new Float64Array(order.length * 3);
  order.forEach((index, i) => {
    const { rect } = volumes[index];
    boxes[i * 3] = rect.minEast - gapM;
    boxes[i * 3 + 1] = rect.minNorth - gapM;
    boxes[i * 3 + 2] = rect.maxNorth + gapM;
  });
  for (let i = 0; i < order.length; i++) {
    const { maxEast, minNorth, maxNorth } = volumes[order[i]].rect;
    for (let j = i + 1; j < order.length && boxes[j * 3] <= maxEast; j++) {
      if (boxes[j * 3 + 1] > maxNorth || boxes[j * 3 + 2] < minNorth) continue;
      neighbours[order[i]].push(order[j]);
      neighbours[order[j]].push(order[i]);
    }
  }
  return neighbours;
}
