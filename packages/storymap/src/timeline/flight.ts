import { clamp, smoothstep } from '../base/maths.ts';
import type { CameraPose } from '../geo/camera.ts';
import { wrapDeg } from '../geo/frame.ts';
import type { Relief } from '../tiles/format.ts';
import { blur, cruise, spline } from './easing.ts';
import { frameAround } from './framing.ts';
import { courseDeg, pointAt } from './route.ts';
import { lifted, neededLiftM, seeingPitchDeg } from './sight.ts';
import { steer } from './steering.ts';
import type { Route } from './types.ts';
import { FOLLOW_DISTANCE_M, type View } from './views.ts';

export interface Journey {
  from: CameraPose;
  to: CameraPose;
  /** The head's distance along the route at a share of its way. */
  pace: (share: number) => number;
  /** The shares of the journey over which the head gathers speed, and loses it. */
  ramps: number[];
  /** The least share of the journey spent on leaving one view, and on settling into the other. */
  handover: number;
}

export const LONG_LEG_M = 1500;
const MAX_SCALE = 12;
const KNOT_M = 20;
const MAX_KNOTS = 600;
const CHECKS_PER_KNOT = 6;
/** On the way, the head may come nearer to the view's edge than what is framed at rest. */
const HEAD_NEARER_EDGE = 0.84;

/** The camera's way from one rest to the next: out of one view, behind the head, into the other. */
export function planFlight(journey: Journey, route: Route, relief?: Relief): View {
  const lengthM = Math.abs(journey.pace(1) - journey.pace(0));
  // A long leg passes in as much scrolling as a short one, so it is seen from further off, and in less detail.
  const scale = clamp((lengthM / LONG_LEG_M) ** 0.75, 1, MAX_SCALE);
  const knots = clamp(Math.ceil(lengthM / KNOT_M / scale), 4, MAX_KNOTS);
  const follow = followHead(journey, knots, FOLLOW_DISTANCE_M * scale, route, relief);
  const handover = clamp(450 / lengthM, journey.handover, 1);
  const [ramp, endRamp] = journey.ramps.map((least) => clamp(100 / lengthM, least || 0.01, 0.3));
  const leave = pull(follow(0), journey.from);
  const settle = pull(follow(1), journey.to);
  const flight: View = (t) =>
    settle(
      leave(follow(cruise(t, ramp, endRamp)), 1 - smoothstep(0, handover, t)),
      smoothstep(1 - handover, 1, t),
    );

  const count = Math.max(knots, 40);
  const zoomOut = swellOver(count, (t) => {
    // A view that leaves the head out is not to be overruled.
    const end = Math.round(t);
    return lostHead(flight(end), end) > 0 ? 0 : lostHead(flight(t), t);
  });
  const framed: View = (t) => {
    const pose = flight(t);
    return { ...pose, distanceM: pose.distanceM * Math.exp(zoomOut(t)) };
  };
  // Near a view that is known to be clear, only a real collision is worth a late swerve.
  const liftM = swellOver(count, (t) =>
    neededLiftM(framed(t), relief, smoothstep(0.1, 0.3, Math.min(t, 1 - t))),
  );
  return (t) => lifted(framed(t), liftM(t));

  /** The logarithm of how much further off a pose must be to show the head. */
  function lostHead(pose: CameraPose, t: number): number {
    const head = pointAt(route, journey.pace(cruise(t, journey.ramps[0], journey.ramps[1])));
    return Math.max(0, Math.log((frameAround([head], pose) * HEAD_NEARER_EDGE) / pose.distanceM));
  }
}

/** Blurred, so that the camera cuts the corners that the head turns. */
function followHead(
  { from, to, pace, handover }: Journey,
  count: number,
  distanceM: number,
  route: Route,
  relief?: Relief,
): View {
  const travelM = pace(1) - pace(0);
  const knots = Array.from({ length: count + 1 }, (_, knot) => {
    const alongM = pace(knot / count);
    return {
      head: pointAt(route, alongM),
      courseDeg: courseDeg(route, alongM, distanceM / 3) + (travelM < 0 ? 180 : 0),
    };
  });
  const { headingsDeg, pitchesDeg } =
    Math.abs(travelM) < 10 * KNOT_M
      ? turnEvenly(from, to, count)
      : steer(knots, { fromDeg: from.headingDeg, toDeg: to.headingDeg, distanceM }, relief);

  const [east, north, up] = (['east', 'north', 'up'] as const).map((axis) =>
    blur(
      knots.map(({ head }) => head[axis]),
      2,
    ),
  );
  // No turn is much quicker than settling into a view, however long the leg.
  const headings = blur(headingsDeg, Math.max(3, (count * handover) / 5));
  // Blurring swings the camera off the street's line at a corner, so there it looks down instead.
  const seeing = knots.map(({ head }, knot) =>
    seeingPitchDeg(
      { target: head, headingDeg: headings[knot], pitchDeg: pitchesDeg[knot], distanceM },
      relief,
    ),
  );
  const pitches = blur(
    seeing.map((_, knot) => Math.min(...seeing.slice(Math.max(0, knot - 4), knot + 5))),
    2.5,
  );
  return (t) => ({
    target: { east: spline(east, t), north: spline(north, t), up: spline(up, t) },
    headingDeg: spline(headings, t),
    pitchDeg: spline(pitches, t),
    distanceM,
  });
}

/** A short hop has no room to look for a better angle. */
function turnEvenly(from: CameraPose, to: CameraPose, count: number): ReturnType<typeof steer> {
  const shares = Array.from({ length: count + 1 }, (_, knot) => knot / count);
  return {
    headingsDeg: shares.map((t) => from.headingDeg + wrapDeg(to.headingDeg - from.headingDeg) * t),
    pitchesDeg: shares.map((t) => from.pitchDeg + (to.pitchDeg - from.pitchDeg) * t),
  };
}

/** Shifts a pose by `weight` times the difference between `start` and `goal`. */
function pull(start: CameraPose, goal: CameraPose): (pose: CameraPose, weight: number) => CameraPose {
  const zoom = Math.log(goal.distanceM / start.distanceM);
  return (pose, weight) => {
    // Panning in step with the distance, not its logarithm, keeps the head on screen during a long zoom.
    const pan = zoom > 0.01 ? Math.expm1(zoom * weight) / Math.expm1(zoom) : weight;
    const axis = (name: 'east' | 'north' | 'up'): number =>
      pose.target[name] + (goal.target[name] - start.target[name]) * pan;
    return {
      target: { east: axis('east'), north: axis('north'), up: axis('up') },
      headingDeg: pose.headingDeg + wrapDeg(goal.headingDeg - start.headingDeg) * weight,
      pitchDeg: clamp(pose.pitchDeg + (goal.pitchDeg - start.pitchDeg) * weight, 0, 89),
      distanceM: pose.distanceM * Math.exp(zoom * weight),
    };
  };
}

/** A gentle swell that covers a need which comes and goes abruptly. It is 0 at both ends, where the views rule. */
function swellOver(count: number, needAt: (t: number) => number): (t: number) => number {
  const heights = Array.from({ length: count + 1 }, () => 0);
  const reach = Math.max(8, count / 8);
  for (let check = 1; check < count * CHECKS_PER_KNOT; check++) {
    const at = check / CHECKS_PER_KNOT;
    // This near to a view the camera has all but arrived, and a swerve would be a jerk.
    const need = Math.min(at, count - at) < count * 0.07 ? 0 : needAt(at / count);
    if (need === 0) continue;
    for (let knot = Math.max(1, Math.ceil(at - reach)); knot < Math.min(count, at + reach); knot++) {
      const roomKnots = clamp(knot < at ? at : count - at, 1.5, reach);
      heights[knot] = Math.max(heights[knot], need * (1 - smoothstep(1, roomKnots, Math.abs(knot - at))));
    }
  }
  return (t) => spline(heights, t) * smoothstep(0, 0.04, Math.min(t, 1 - t));
}
