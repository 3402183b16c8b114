// Map matching as a hidden Markov model (Newson and Krumm, 2009), with one more state: off the streets.
import type { LocalFrame } from '../geo/frame.ts';
import { rounded } from '../geo/rounded.ts';
import type { Local, LonLat } from '../geo/types.ts';
import { isHidden } from './access.ts';
import { gapM, isOnPlane, withoutRepeats } from './line.ts';
import type { Network, Spot } from './network.ts';
import { isPavement } from './routing/costs.ts';
import { Search } from './search.ts';
import { withoutSpurs, type Passed } from './spurs.ts';

/** Fixes closer together than this say more about noise than about the way taken. */
const SPACING_M = 20;
const REACH_M = 60;
const MAX_CANDIDATES = 10;
/** The usual error of a fix among tall buildings. */
const NOISE_M = 15;
/** Each of these by which a way is longer or shorter than the track costs 1. */
const DETOUR_M = 6;
/** A fix off the streets costs as much as one this far from its street. */
const OFF_STREET_M = 30;
const SWITCH_COST = 8;
const HIDDEN_COST = 1;
/** No receiver can tell a pavement from its street, and hopping between them makes a ragged line. */
const PAVEMENT_COST = 0.5;
/** States that are this much worse than the best are dropped. */
const BEAM = 25;
/** Between fixes further apart than this, nothing says which streets were taken. */
const LONGEST_GAP_M = 2000;

interface Streets {
  network: Network;
  frame: LocalFrame;
  open: Uint8Array;
}

interface State {
  /** The index of the fix in the track. */
  fix: number;
  /** Absent: off the streets. */
  spot?: Spot;
  cost: number;
  before?: State;
  /** The nodes between the state before and this one. */
  nodes?: number[];
}

export function matchTrack(track: readonly LonLat[], streets: Streets): LonLat[] {
  const { network, frame } = streets;
  const states: State[] = [];
  for (let state: State | undefined = likeliestEnd(track, streets); state; state = state.before)
    states.push(state);
  states.reverse();

  const line: LonLat[] = [];
  let run: Passed[] = [];
  const endRun = (): void => {
    for (const each of withoutSpurs(run, network)) {
      line.push(typeof each === 'number' ? network.positions[each] : rounded(frame.toLonLat(each)));
    }
    run = [];
  };
  for (const { fix, spot, before, nodes = [] } of states) {
    if (spot) {
      for (const node of nodes) run.push(node);
      run.push(spot);
      continue;
    }
    endRun();
    for (let i = before && !before.spot ? before.fix + 1 : fix; i <= fix; i++) line.push(track[i]);
  }
  endRun();
  return withoutRepeats(line);
}

function likeliestEnd(track: readonly LonLat[], streets: Streets): State {
  const search = new Search(streets.network, streets.open);
  let states: State[] = [];
  let last: Local | undefined;
  track.forEach((position, fix) => {
    const point = streets.frame.toLocal(position);
    const stepM = last ? gapM(last, point) : 0;
    if (last && stepM < SPACING_M && fix < track.length - 1) return;
    const near = isOnPlane(streets.frame, position) ? candidates(point, streets) : [];
    const onStreets = near.map((spot): State => ({
      fix,
      spot,
      cost: last ? Infinity : 0,
    }));
    const off: State = { fix, cost: last ? Infinity : 0 };

    for (const before of states) {
      const offer = (state: State, cost: number): boolean => {
        if (before.cost + cost >= state.cost) return false;
        Object.assign(state, { cost: before.cost + cost, before, nodes: undefined });
        return true;
      };
      offer(off, before.spot ? SWITCH_COST : 0);
      if (!before.spot) for (const state of onStreets) offer(state, SWITCH_COST);
      if (!before.spot || onStreets.length === 0 || stepM > LONGEST_GAP_M) continue;
      search.run(before.spot, 1.6 * stepM + REACH_M);
      for (const state of onStreets) {
        const arrival = search.arrivalAt(state.spot!);
        // A sparse track cuts the corners that the streets go round.
        const cost = Math.abs(arrival.lengthM - stepM) / Math.max(DETOUR_M, stepM / 5);
        if (offer(state, cost)) state.nodes = search.nodesTo(arrival);
      }
    }

    for (const state of onStreets) state.cost += fixCost(state.spot!, streets.network);
    off.cost += (OFF_STREET_M / NOISE_M) ** 2 / 2;
    const least = Math.min(off.cost, ...onStreets.map(({ cost }) => cost));
    states = [...onStreets.filter(({ cost }) => cost < least + BEAM), off];
    last = point;
  });
  return states.reduce((best, state) => (state.cost < best.cost ? state : best));
}

/** The nearest spot on each of the nearest streets, and on each further pass of a winding one. */
function candidates(point: Local, { network, open }: Streets): Spot[] {
  const spots = network.spotsNear(point, REACH_M, (segment) => !!open[2 * segment]);
  const offBySegment = new Map(spots.map(({ segment, offM }) => [segment, offM]));
  const isBeaten = ({ segment, offM }: Spot, by: number): boolean => {
    const otherM = network.streetOf[by] === network.streetOf[segment] ? offBySegment.get(by) : undefined;
    return otherM !== undefined && (otherM < offM || (otherM === offM && by < segment));
  };
  const nearest: Spot[] = [];
  for (const spot of spots.sort((a, b) => a.offM - b.offM || a.segment - b.segment)) {
    if (isBeaten(spot, spot.segment - 1) || isBeaten(spot, spot.segment + 1)) continue;
    // Several streets end in one junction: once is enough.
    if (nearest.some((other) => gapM(other, spot) < 0.01)) continue;
    if (nearest.push(spot) === MAX_CANDIDATES) break;
  }
  return nearest;
}

function fixCost({ offM, segment }: Spot, network: Network): number {
  const { tags } = network.streetOf[segment];
  return (
    (offM / NOISE_M) ** 2 / 2 + (isHidden(tags) ? HIDDEN_COST : 0) + (isPavement(tags) ? PAVEMENT_COST : 0)
  );
}
