import type { Network } from './network.ts';

/** A piece of the network with less street than both of these is an island. */
const MAINLAND_M = 10_000;
const MAINLAND_SHARE = 0.25;

/**
 * Marks the segments from which a traveller cannot get around town and back: a courtyard's paths,
 * a platform, a one-way street that leaves the map. `open` says which steps may be taken.
 */
export function findIslands(network: Network, open: Uint8Array, mainlandM = MAINLAND_M): Uint8Array {
  const { stepFrom, lengthM, firstCrossing } = network;
  const piece = stronglyConnected(network, open);
  const pieceOf = (segment: number): number => {
    const first = piece[stepFrom[2 * segment]];
    const usable = open[2 * segment] || open[2 * segment + 1];
    return usable && first === piece[stepFrom[2 * segment + 1]] ? first : -1;
  };
  const sizesM = new Float64Array(piece.length);
  let largestM = 0;
  lengthM.forEach((segmentM, segment) => {
    if (segment < firstCrossing && pieceOf(segment) >= 0)
      largestM = Math.max(largestM, (sizesM[pieceOf(segment)] += segmentM));
  });
  const enoughM = Math.min(mainlandM, largestM * MAINLAND_SHARE);
  return Uint8Array.from(
    lengthM,
    (_, segment) => +(pieceOf(segment) < 0 || sizesM[pieceOf(segment)] < enoughM),
  );
}

/** Kosaraju's two passes, without recursion. Gives each node the root of its component. */
function stronglyConnected({ firstStep, steps, stepFrom, positions }: Network, open: Uint8Array): Int32Array {
  const cursor = firstStep.slice();
  const seen = new Uint8Array(positions.length);
  const finished: number[] = [];
  for (let root = 0; root < positions.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    for (const stack = [root]; stack.length > 0;) {
      const node = stack[stack.length - 1];
      if (cursor[node] === firstStep[node + 1]) {
        finished.push(stack.pop()!);
        continue;
      }
      const step = steps[cursor[node]++];
      const next = stepFrom[step ^ 1];
      if (!open[step] || seen[next]) continue;
      seen[next] = 1;
      stack.push(next);
    }
  }

  const piece = new Int32Array(positions.length).fill(-1);
  for (const root of finished.toReversed()) {
    if (piece[root] >= 0) continue;
    piece[root] = root;
    for (const stack = [root]; stack.length > 0;) {
      const node = stack.pop()!;
      for (let i = firstStep[node]; i < firstStep[node + 1]; i++) {
        const stepIn = steps[i] ^ 1;
        if (!open[stepIn] || piece[stepFrom[stepIn]] >= 0) continue;
        piece[stepFrom[stepIn]] = root;
        stack.push(stepFrom[stepIn]);
      }
    }
  }
  return piece;
}
