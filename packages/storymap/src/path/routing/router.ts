import FlatQueue from 'flatqueue';
import type { Local } from '../../geo/types.ts';
import type { Network } from '../network.ts';

/** A straight way between an end of a route and a node. */
export interface Link {
  node: number;
  costM: number;
}

export interface End extends Local {
  links: Link[];
}

/** Nearer than this, an end is on its node and has no direction. */
const ON_NODE_M = 0.02;

/**
 * A* over steps and not nodes, as a turn's cost hangs on the step before. A turn by angle a costs
 * `turnM * (1 - cos a)`, so that a gentle curve is nearly free. No step costs less than its length and
 * no turn less than nothing, so the straight line to the goal never overestimates: the result is the
 * cheapest. The arrays are reused, and a search costs only what it visits.
 */
export class Router {
  readonly #network: Network;
  /** Infinite for a step that may not be taken. */
  readonly #stepCostM: Float64Array;
  readonly #turnM: number;
  readonly #queue = new FlatQueue<number>();
  /** Up to the end of each step. */
  readonly #reachedM: Float64Array;
  readonly #cameFrom: Int32Array;
  readonly #settled: Uint8Array;
  #touched: number[] = [];

  constructor(network: Network, stepCostM: Float64Array, turnM: number) {
    this.#network = network;
    this.#stepCostM = stepCostM;
    this.#turnM = turnM;
    this.#reachedM = new Float64Array(stepCostM.length).fill(Infinity);
    this.#cameFrom = new Int32Array(stepCostM.length);
    this.#settled = new Uint8Array(stepCostM.length);
  }

  /** The nodes on the cheapest way. `directM` is the cost of going from end to end past no node. */
  run(start: End, goal: End, directM: number): number[] | undefined {
    const { east, north, firstStep, steps, stepFrom, lengthM } = this.#network;
    const [queue, reachedM, stepCostM, turnM] = [this.#queue, this.#reachedM, this.#stepCostM, this.#turnM];
    const exitsM = new Map<number, number>();
    for (const { node, costM } of goal.links) exitsM.set(node, Math.min(costM, exitsM.get(node) ?? Infinity));
    let best = { costM: directM, step: -1, node: -1 };

    /** Goes on from a node, which was reached along a run of that length. */
    const leave = (node: number, step: number, soFarM: number, runEast: number, runNorth: number): void => {
      const runM = Math.sqrt(runEast * runEast + runNorth * runNorth);
      const turnTo = (toEast: number, toNorth: number, toM: number): number =>
        runM < ON_NODE_M || toM < ON_NODE_M
          ? 0
          : turnM * Math.max(0, 1 - (runEast * toEast + runNorth * toNorth) / (runM * toM));
      const exitM = exitsM.get(node);
      if (exitM !== undefined) {
        const [toEast, toNorth] = [goal.east - east[node], goal.north - north[node]];
        const costM = soFarM + exitM + turnTo(toEast, toNorth, Math.hypot(toEast, toNorth));
        if (costM < best.costM) best = { costM, step, node };
      }
      for (let i = firstStep[node]; i < firstStep[node + 1]; i++) {
        const next = steps[i];
        if (soFarM + stepCostM[next] >= reachedM[next]) continue;
        const to = stepFrom[next ^ 1];
        const costM =
          soFarM +
          stepCostM[next] +
          turnTo(east[to] - east[node], north[to] - north[node], lengthM[next >> 1]);
        if (costM >= reachedM[next]) continue;
        if (reachedM[next] === Infinity) this.#touched.push(next);
        reachedM[next] = costM;
        this.#cameFrom[next] = step;
        queue.push(next, costM + Math.sqrt((east[to] - goal.east) ** 2 + (north[to] - goal.north) ** 2));
      }
    };

    this.#reset();
    for (const { node, costM } of start.links)
      leave(node, -1, costM, east[node] - start.east, north[node] - start.north);
    while (queue.length > 0 && queue.peekValue()! < best.costM) {
      const step = queue.pop()!;
      if (this.#settled[step]) continue;
      this.#settled[step] = 1;
      const from = stepFrom[step];
      const node = stepFrom[step ^ 1];
      leave(node, step, reachedM[step], east[node] - east[from], north[node] - north[from]);
    }
    if (best.costM === Infinity) return undefined;
    const nodes = best.node < 0 ? [] : [best.node];
    for (let step = best.step; step >= 0; step = this.#cameFrom[step]) nodes.push(stepFrom[step]);
    return nodes.reverse();
  }

  #reset(): void {
    for (const step of this.#touched) {
      this.#reachedM[step] = Infinity;
      this.#settled[step] = 0;
    }
    this.#touched = [];
    this.#queue.clear();
  }
}
