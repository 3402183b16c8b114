import type { CameraPose } from '../geo/camera.ts';
import { wrapDeg } from '../geo/frame.ts';
import type { Local3 } from '../geo/types.ts';
import type { Relief } from '../tiles/format.ts';
import { HEADING_STEP_DEG, PITCHES_DEG, viewCost } from './sight.ts';

export interface Knot {
  head: Local3;
  courseDeg: number;
}

const HEADINGS = 360 / HEADING_STEP_DEG;
// In the units of `viewCost` at one knot: a turn must pay for itself over several knots.
const TURN_COST = 0.8;
const TILT_COST = 0.6;
const MISSED_END_COST = 1.2;

/**
 * A heading and a pitch for each knot that keep the head in sight for the least turning: the
 * cheapest path through a lattice of views (Viterbi). Headings are unwrapped, so they can be blurred.
 */
export function steer(
  knots: Knot[],
  { fromDeg, toDeg, distanceM }: { fromDeg: number; toDeg: number; distanceM: number },
  relief?: Relief,
): { headingsDeg: number[]; pitchesDeg: number[] } {
  const states = Array.from({ length: HEADINGS * PITCHES_DEG.length }, (_, state) => ({
    turn: state % HEADINGS,
    tilt: Math.floor(state / HEADINGS),
    headingDeg: fromDeg + (state % HEADINGS) * HEADING_STEP_DEG,
  }));
  const missed = (headingDeg: number, wantedDeg: number): number =>
    (MISSED_END_COST * Math.abs(wrapDeg(headingDeg - wantedDeg))) / HEADING_STEP_DEG;

  let costs = states.map(({ headingDeg }) => missed(headingDeg, fromDeg));
  const cameFrom = knots.map(({ head, courseDeg }) => {
    const sources = new Uint8Array(states.length);
    const before = costs;
    costs = states.map(({ turn, tilt, headingDeg }, state) => {
      let least = Infinity;
      for (let row = Math.max(0, tilt - 1); row <= Math.min(PITCHES_DEG.length - 1, tilt + 1); row++) {
        for (let step = -1; step <= 1; step++) {
          const source = row * HEADINGS + ((turn + step + HEADINGS) % HEADINGS);
          const cost = before[source] + TURN_COST * Math.abs(step) + TILT_COST * Math.abs(row - tilt);
          if (cost >= least) continue;
          least = cost;
          sources[state] = source;
        }
      }
      const pose: CameraPose = { target: head, headingDeg, pitchDeg: PITCHES_DEG[tilt], distanceM };
      return least + viewCost(pose, courseDeg, relief);
    });
    return sources;
  });

  const totals = costs.map((cost, state) => cost + missed(states[state].headingDeg, toDeg));
  const chosen = [totals.indexOf(Math.min(...totals))];
  for (let knot = knots.length - 1; knot > 0; knot--) chosen.push(cameFrom[knot][chosen.at(-1)!]);
  chosen.reverse();

  let unwrappedDeg = fromDeg;
  return {
    headingsDeg: chosen.map((state) => (unwrappedDeg += wrapDeg(states[state].headingDeg - unwrappedDeg))),
    pitchesDeg: chosen.map((state) => PITCHES_DEG[states[state].tilt]),
  };
}
