import Flatbush from 'flatbush';
import type { LocalFrame } from '../geo/frame.ts';
import type { Local, LonLat } from '../geo/types.ts';
import type { Street } from '../tiles/format.ts';
import { projectOnSegment } from './line.ts';

/** A place on a segment: `fraction` runs from 0 at its first node to 1 at its second. */
export interface Spot extends Local {
  segment: number;
  fraction: number;
  /** How far it lies from the point that was asked about. */
  offM: number;
}

/**
 * Streets as nodes and straight segments, whoever may use them. Streets join only where they share
 * a node, so a bridge does not meet the road beneath. Segment `s` is travelled forwards as step
 * `2s` and backwards as step `2s + 1`.
 */
export class Network {
  readonly positions: LonLat[] = [];
  readonly east: number[] = [];
  readonly north: number[] = [];
  /** The node that each step leaves. `step ^ 1` leaves the node that it reaches. */
  readonly stepFrom: number[] = [];
  readonly lengthM: number[] = [];
  readonly streetOf: Street[] = [];
  /** The steps that leave node `n` are `steps[firstStep[n]]` up to `steps[firstStep[n + 1]]`. */
  readonly firstStep: Uint32Array;
  readonly steps: Uint32Array;
  readonly nodeById = new Map<number, number>();
  /** The segments from this one on cross squares. They are open ground and no streets, so nothing snaps to them. */
  readonly firstCrossing: number;
  readonly #index?: Flatbush;

  constructor(streets: readonly Street[], frame: LocalFrame, crossings: readonly Street[] = []) {
    const { nodeById } = this;
    const add = (street: Street): void => {
      let before = -1;
      street.line.forEach((position, i) => {
        let node = nodeById.get(street.nodes[i]);
        if (node === undefined) {
          node = this.positions.push(position) - 1;
          nodeById.set(street.nodes[i], node);
          const { east, north } = frame.toLocal(position);
          this.east.push(east);
          this.north.push(north);
        }
        if (before >= 0 && before !== node) {
          this.stepFrom.push(before, node);
          this.lengthM.push(
            Math.hypot(this.east[node] - this.east[before], this.north[node] - this.north[before]),
          );
          this.streetOf.push(street);
        }
        before = node;
      });
    };
    streets.forEach(add);
    this.firstCrossing = this.lengthM.length;
    crossings.forEach(add);

    this.firstStep = new Uint32Array(this.positions.length + 1);
    for (const node of this.stepFrom) this.firstStep[node + 1]++;
    for (let node = 0; node < this.positions.length; node++) this.firstStep[node + 1] += this.firstStep[node];
    const filled = this.firstStep.slice();
    this.steps = new Uint32Array(this.stepFrom.length);
    this.stepFrom.forEach((node, step) => (this.steps[filled[node]++] = step));

    if (this.firstCrossing > 0) this.#index = this.#indexSegments();
  }

  /** The closest spot on each segment that comes within `reachM`, in no order. */
  spotsNear(point: Local, reachM: number, accept: (segment: number) => boolean): Spot[] {
    const { east, north } = point;
    const segments = this.#index?.search(
      east - reachM,
      north - reachM,
      east + reachM,
      north + reachM,
      accept,
    );
    return (segments ?? [])
      .map((segment) => this.#spotOn(segment, point))
      .filter((spot) => spot.offM <= reachM);
  }

  /** Both steps along a spot's segment, with the length from each one's start to the spot. */
  endsOf({ segment, fraction }: Spot): { step: number; shareM: number }[] {
    const lengthM = this.lengthM[segment];
    // Stored positions are rounded: one that was on a junction must count as on it still.
    const settle = (shareM: number): number => (shareM < 0.02 ? 0 : shareM);
    return [
      { step: 2 * segment, shareM: settle(fraction * lengthM) },
      { step: 2 * segment + 1, shareM: settle((1 - fraction) * lengthM) },
    ];
  }

  #spotOn(segment: number, point: Local): Spot {
    const a = this.stepFrom[2 * segment];
    const b = this.stepFrom[2 * segment + 1];
    const from = { east: this.east[a], north: this.north[a] };
    const { fraction, offM } = projectOnSegment(point, from, { east: this.east[b], north: this.north[b] });
    const east = from.east + fraction * (this.east[b] - from.east);
    const north = from.north + fraction * (this.north[b] - from.north);
    return { segment, fraction, east, north, offM };
  }

  #indexSegments(): Flatbush {
    const { east, north, stepFrom } = this;
    const index = new Flatbush(this.firstCrossing);
    for (let step = 0; step < 2 * this.firstCrossing; step += 2) {
      const a = stepFrom[step];
      const b = stepFrom[step + 1];
      index.add(
        Math.min(east[a], east[b]),
        Math.min(north[a], north[b]),
        Math.max(east[a], east[b]),
        Math.max(north[a], north[b]),
      );
    }
    index.finish();
    return index;
  }
}
