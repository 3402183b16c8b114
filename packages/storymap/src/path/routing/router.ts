import FlatQueue from 'flatqueue';
import type { Local } from '../../geo/types.ts';
import { gapM } from '../line.ts';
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
  /** East and north of each step's unit direction. */
  readonly #directions: Float64Array;
  readonly #queue = new FlatQueue<number>();
  /** Up to the end of each step. */
  readonly #reachedM: Float64Array;
  readonly #cameFrom: Int32Array;
  readonly #settled: Uint8Array;
  /** For each node, the cheapest step into it so far. */
  readonly #bestInto: Int32Array;
  #touched: number[] = [];

  constructor(network: Network, stepCostM: Float64Array, turnM: number) {
    const { east, north, stepFrom, lengthM } = (this.#network = network);
    this.#stepCostM = stepCostM;
    this.#turnM = turnM;
    this.#directions = new Float64Array(2 * stepFrom.length);
    stepFrom.forEach((from, step) => {
      this.#directions[2 * step] = (east[stepFrom[step ^ 1]] - east[from]) / lengthM[step >> 1] || 0;
      this.#directions[2 * step + 1] = (north[stepFrom[step ^ 1]] - north[from]) / lengthM[step >> 1] || 0;
    });
    this.#reachedM = new Float64Array(stepCostM.length).fill(Infinity);
    this.#cameFrom = new Int32Array(stepCostM.length);
    this.#settled = new Uint8Array(stepCostM.length);
    this.#bestInto = new Int32Array(east.length).fill(-1);
  }

  /** The nodes on the cheapest way. `directM` is the cost of going from end to end past no node. */
  run(start: End, goal: End, directM: number): number[] | undefined {
    const { east, north, firstStep, steps, stepFrom } = this.#network;
    const [queue, reachedM, directions] = [this.#queue, this.#reachedM, this.#directions];
    const exits = new Map<number, Link>();
    for (const link of goal.links.toSorted((a, b) => b.costM - a.costM)) exits.set(link.node, link);
    let best = { costM: directM, step: -1, node: -1 };

    /** Goes on from a node, which was reached in the direction `x`, `y`. */
    const leave = (node: number, step: number, soFarM: number, x: number, y: number): void => {
      const exit = exits.get(node);
      if (exit) {
        const [toX, toY] = directionOf({ east: east[node], north: north[node] }, goal);
        const costM = soFarM + exit.costM + this.#turnCostM(x, y, toX, toY);
        if (costM < best.costM) best = { costM, step, node };
      }
      for (let i = firstStep[node]; i < firstStep[node + 1]; i++) {
        const next = steps[i];
        const costM =
          soFarM +
          this.#stepCostM[next] +
          this.#turnCostM(x, y, directions[2 * next], directions[2 * next + 1]);
        if (costM >= reachedM[next] || this.#isOutdone(next, costM)) continue;
        const to = stepFrom[next ^ 1];
        if (reachedM[next] === Infinity) this.#touched.push(next);
        if (this.#bestInto[to] < 0 || costM < reachedM[this.#bestInto[to]]) this.#bestInto[to] = next;
        reachedM[next] = costM;
        this.#cameFrom[next] = step;
        queue.push(next, costM + Math.sqrt((east[to] - goal.east) ** 2 + (north[to] - goal.north) ** 2));
      }
    };

    this.#reset();
    for (const { node, costM } of start.links)
      leave(node, -1, costM, ...directionOf(start, { east: east[node], north: north[node] }));
    while (queue.length > 0 && queue.peekValue()! < best.costM) {
      const step = queue.pop()!;
      if (this.#settled[step] || this.#isOutdone(step, reachedM[step])) continue;
      this.#settled[step] = 1;
      leave(stepFrom[step ^ 1], step, reachedM[step], directions[2 * step], directions[2 * step + 1]);
    }
    if (best.costM === Infinity) return undefined;
    const nodes = best.node < 0 ? [] : [best.node];
    for (let step = best.step; step >= 0; step = this.#cameFrom[step]) nodes.push(stepFrom[step]);
    return nodes.reverse();
  }

  #turnCostM(x: number, y: number, toX: number, toY: number): number {
    return (x || y) && (toX || toY) ? this.#turnM * Math.max(0, 1 - x * toX - y * toY) : 0;
  }

  /**
   * Whether another step reaches the same node so much more cheaply that no turn can make up for it.
   * The next turn's costs differ by at most `turnM` times the distance between the two directions.
   */
  #isOutdone(step: number, costM: number): boolean {
    const other = this.#bestInto[this.#network.stepFrom[step ^ 1]];
    if (other < 0 || other === step) return false;
    const directions = this.#directions;
    const apartSq =
      (directions[2 * step] - directions[2 * other]) ** 2 +
      (directions[2 * step + 1] - directions[2 * other + 1]) ** 2;
    return costM > this.#reachedM[other] + this.#turnM * Math.sqrt(apartSq);
  }

  #reset(): void {
    for (const step of this.#touched) {
      this.#reachedM[step] = Infinity;
      this.#settled[step] = 0;
      this.#bestInto[this.#network.stepFrom[step ^ 1]] = -1;
    }
    this.#touched = [];
    this.#queue.clear();
  }
}

function directionOf(from: Local, to: Local): [x: number, y: number] {
  const apartM = gapM(from, to);
  return apartM < ON_NODE_M ? [0, 0] : [(to.east - from.east) / apartM, (to.north - from.north) / apartM];
}
