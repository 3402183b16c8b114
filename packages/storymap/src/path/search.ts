import FlatQueue from 'flatqueue';
import type { Network, Spot } from './network.ts';

/** How a search got to a spot: `lastNode` is -1 if it never left its first segment. */
export interface Arrival {
  lengthM: number;
  lastNode: number;
}

/** Shortest ways from one spot, for matching tracks. Its arrays are reused, so a search costs only what it visits. */
export class Search {
  readonly #network: Network;
  readonly #open: Uint8Array;
  readonly #queue = new FlatQueue<number>();
  readonly #reachedM: Float64Array;
  readonly #cameFrom: Int32Array;
  readonly #settled: Uint8Array;
  #touched: number[] = [];
  #start!: Spot;

  constructor(network: Network, open: Uint8Array) {
    this.#network = network;
    this.#open = open;
    this.#reachedM = new Float64Array(network.positions.length).fill(Infinity);
    this.#cameFrom = new Int32Array(network.positions.length);
    this.#settled = new Uint8Array(network.positions.length);
  }

  /** Dijkstra's search, out to a length. */
  run(start: Spot, limitM: number): void {
    const { firstStep, steps, stepFrom, lengthM } = this.#network;
    const queue = this.#queue;
    const reachedM = this.#reachedM;
    const reach = (node: number, from: number, soFarM: number): void => {
      if (soFarM >= reachedM[node]) return;
      if (reachedM[node] === Infinity) this.#touched.push(node);
      reachedM[node] = soFarM;
      this.#cameFrom[node] = from;
      queue.push(node, soFarM);
    };

    this.#reset(start);
    for (const { step, shareM } of this.#network.endsOf(start)) {
      if (this.#open[step ^ 1] || shareM === 0) reach(stepFrom[step], -1, shareM);
    }
    while (queue.length > 0 && queue.peekValue()! < limitM) {
      const node = queue.pop()!;
      if (this.#settled[node]) continue;
      this.#settled[node] = 1;
      for (let i = firstStep[node]; i < firstStep[node + 1]; i++) {
        const step = steps[i];
        if (this.#open[step]) reach(stepFrom[step ^ 1], node, reachedM[node] + lengthM[step >> 1]);
      }
    }
  }

  /** The best way to a spot that the last run found; its length is infinite if there is none. */
  arrivalAt(spot: Spot): Arrival {
    let best: Arrival = { lengthM: Infinity, lastNode: -1 };
    if (spot.segment === this.#start.segment) {
      const ahead = spot.fraction - this.#start.fraction;
      if (ahead === 0 || this.#open[2 * spot.segment + (ahead > 0 ? 0 : 1)]) {
        best.lengthM = Math.abs(ahead) * this.#network.lengthM[spot.segment];
      }
    }
    for (const { step, shareM } of this.#network.endsOf(spot)) {
      const lastNode = this.#network.stepFrom[step];
      const lengthM = this.#reachedM[lastNode] + shareM;
      if ((this.#open[step] || shareM === 0) && lengthM < best.lengthM) best = { lengthM, lastNode };
    }
    return best;
  }

  /** The nodes passed on the way, in order. */
  nodesTo({ lastNode }: Arrival): number[] {
    const nodes: number[] = [];
    for (let node = lastNode; node >= 0; node = this.#cameFrom[node]) nodes.push(node);
    return nodes.reverse();
  }

  #reset(start: Spot): void {
    for (const node of this.#touched) {
      this.#reachedM[node] = Infinity;
      this.#settled[node] = 0;
    }
    this.#touched = [];
    this.#queue.clear();
    this.#start = start;
  }
}
