// The rise and descent of a move, after van Wijk and Nuij, "Smooth and efficient zooming and panning" (2003).
import { floorIndex, lerp } from '../../base/maths.ts';
import { spline } from '../easing.ts';

/** Screens of scrolling to come 2.7 times closer, and to pan by the camera's own distance. */
const SCREENS_PER_ZOOM = 0.16;
const SCREENS_PER_PAN = 0.9;
/** From here the whole globe is in view, and rising further would show nothing more. */
const MAX_RISE_M = 14_000_000;
/** From further away, a pan is seen as the globe's turn, which no height makes slower. */
const SPINNING_M = 9_000_000;
const STEPS = 64;

export interface Climb {
  /** How much there is to see on the way, in screens of scrolling. */
  screens: number;
  /** The share of the way that is covered at `t`, and the camera's distance there. The view changes evenly with `t`. */
  at(t: number): { share: number; distanceM: number };
}

/** From one distance to another over a way of `lengthM`. From the ground it would rise to `rise` times that length. */
export function planClimb(fromM: number, toM: number, lengthM: number, rise: number): Climb {
  // The best way is an arc of a circle, here by its hyperbolic angle. A zoom on the spot is a very narrow one.
  const widthM = Math.max(2 * Math.min(rise * lengthM, MAX_RISE_M), 1e-3 * Math.min(fromM, toM));
  const start = -Math.asinh((toM ** 2 - fromM ** 2 + widthM ** 2) / (2 * fromM * widthM));
  const end = -Math.asinh((toM ** 2 - fromM ** 2 - widthM ** 2) / (2 * toM * widthM));
  const on: Climb['at'] = (part) => {
    const angle = lerp(start, end, part);
    return {
      share: (fromM * Math.sinh(angle - start)) / Math.cosh(angle) / widthM,
      distanceM: (fromM * Math.cosh(start)) / Math.cosh(angle),
    };
  };

  // Their own timing would spend nine tenths of a long flight on zooming, and cross an ocean in the rest.
  const spent = [0];
  for (let step = 1; step <= STEPS; step++) {
    const [a, b] = [on((step - 1) / STEPS), on(step / STEPS)];
    const zoom = Math.log(b.distanceM / a.distanceM);
    const pan = ((b.share - a.share) * lengthM) / Math.min(Math.sqrt(a.distanceM * b.distanceM), SPINNING_M);
    spent.push(spent[step - 1] + Math.hypot(SCREENS_PER_ZOOM * zoom, SCREENS_PER_PAN * pan, 1e-9));
  }
  const screens = spent[STEPS];
  const parts = spent.map((_, knot) => {
    const due = (screens * knot) / STEPS;
    const step = floorIndex(STEPS, (each) => spent[each], due);
    return (step + (due - spent[step]) / (spent[step + 1] - spent[step])) / STEPS;
  });
  return { screens, at: (t) => on(spline(parts, t)) };
}
