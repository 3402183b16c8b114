import { clamp, lerp, smoothstep } from '../../base/maths.ts';
import { directionAt, headingOf, type EarthPose } from '../../geo/earth.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { alongGreatCircle, fromUnit, greatCircleM, toUnit } from '../../geo/great-circle.ts';
import type { Vec3 } from '../../geo/lens.ts';
import type { LonLat } from '../../geo/types.ts';
import { blur, cruise, spline } from '../easing.ts';
import { planClimb } from './climb.ts';
import { EYE, SIGHT, clearPitchDeg, naturalPitchDeg } from './tilt.ts';
import type { Ground } from './types.ts';

/** What the camera follows from one view to the next. */
export interface Way {
  at(share: number): LonLat;
  /** Without its small bends. */
  lengthM: number;
  /** How high the camera rises, against that length. */
  rise: number;
}

/** The pose at `t`, from 0 to 1, and the share of the way that lies behind. */
export type Move = (t: number) => { pose: EarthPose; share: number };

/** High enough to see both ends at once. */
export const FLYING_RISE = 1.3;

const KNOTS_PER_SCREEN = 24;
const MAX_KNOTS = 400;
/** Of scrolling, to gather speed and to lose it. */
export const RAMP_SCREENS = 0.3;
/** The camera looks at the mean of the way within this share of its distance, and so cuts hairpins. */
const SMOOTHING_SHARE = 0.45;
const MAX_SMOOTHING_M = 2_000_000;
const SMOOTHING_TAPS = 20;
/** A move that rises to the first distance turns north up, and has done so by the second. */
const NORTH_UP_M = [60_000, 400_000];
const MIN_TURN_SCREENS = 0.8;
/** To keep north up while passing a pole, the map would have to spin faster than this. */
const MAX_TWIST_PER_KNOT_DEG = 6;

/** The great circle between two poses. */
export function directWay(from: EarthPose, to: EarthPose): Way {
  return {
    at: (share) => alongGreatCircle(from.at, to.at, share),
    lengthM: greatCircleM(from.at, to.at),
    rise: FLYING_RISE,
  };
}

/** One smooth move out of a view, along a way and into another view. It starts and ends at rest. */
export function planMove(from: EarthPose, to: EarthPose, way = directWay(from, to), ground?: Ground): Move {
  // 1. How high, and how far along, at each knot.
  const climb = planClimb(from.distanceM, to.distanceM, way.lengthM, way.rise);
  const last = clamp(Math.ceil(climb.screens * KNOTS_PER_SCREEN), KNOTS_PER_SCREEN, MAX_KNOTS);
  const knots = Array.from({ length: last + 1 }, (_, knot) => climb.at(knot / last));

  // 2. What it looks at: the smoothed way, shifted so that it begins and ends at the two views.
  const means = knots.map(({ share, distanceM }) => {
    const reach = Math.min(0.5, Math.min(SMOOTHING_SHARE * distanceM, MAX_SMOOTHING_M) / way.lengthM);
    return meanAround(share, reach, (each) => {
      const at = way.at(each);
      return [...toUnit(at), ground?.(at) ?? lerp(from.heightM, to.heightM, each)];
    });
  });
  const [first, final] = [from, to].map(({ at, heightM }) => [...toUnit(at), heightM]);
  const targets = [0, 1, 2, 3].map((axis) =>
    knots.map(
      ({ share }, knot) =>
        means[knot][axis] + lerp(first[axis] - means[0][axis], final[axis] - means[last][axis], share),
    ),
  );
  const places = knots.map((_, knot) => fromUnit([targets[0][knot], targets[1][knot], targets[2][knot]]));
  [places[0], places[last]] = [from.at, to.at];

  // 3. How it turns and tilts: each view lets go while the camera is still low.
  const topM = Math.max(...knots.map(({ distanceM }) => distanceM));
  const highs = knots.map(({ distanceM }) => distanceM >= Math.min(topM, NORTH_UP_M[1]));
  const turnShare = Math.min(1, MIN_TURN_SCREENS / climb.screens);
  const leaveBy = Math.max(highs.indexOf(true) / last, turnShare);
  const settleFrom = Math.min(highs.lastIndexOf(true) / last, 1 - turnShare);
  const northUp = topM > NORTH_UP_M[0];
  const easedDeg = (knot: number, fromDeg: number, toDeg: number): number =>
    fromDeg * (1 - smoothstep(0, leaveBy, knot / last)) + toDeg * smoothstep(settleFrom, 1, knot / last);
  const leanDeg = ({ pitchDeg, distanceM }: EarthPose): number => pitchDeg - naturalPitchDeg(distanceM);
  const turnDeg = wrapDeg(to.headingDeg - from.headingDeg);
  const poses = polarSlipsDeg(places).map((slipDeg, knot): EarthPose => {
    const { distanceM } = knots[knot];
    const headingDeg = northUp
      ? easedDeg(knot, wrapDeg(from.headingDeg), wrapDeg(to.headingDeg))
      : from.headingDeg + turnDeg * smoothstep(0, last, knot);
    const pitchDeg = clamp(naturalPitchDeg(distanceM) + easedDeg(knot, leanDeg(from), leanDeg(to)), 0, 89);
    return {
      at: places[knot],
      heightM: targets[3][knot],
      headingDeg: headingDeg + slipDeg,
      pitchDeg,
      distanceM,
    };
  });
  const pitchesDeg = clearPitchesDeg(poses, ground);
  // Headings jump at a pole, and directions in space do not.
  const directions = poses.map(({ at, headingDeg }) => directionAt(at, headingDeg));
  const aheads = [0, 1, 2].map((axis) => directions.map((direction) => direction[axis]));

  const ramp = Math.min(0.5, RAMP_SCREENS / (climb.screens + RAMP_SCREENS));
  return (t) => {
    if (t <= 0 || t >= 1) return t <= 0 ? { pose: from, share: 0 } : { pose: to, share: 1 };
    const part = cruise(t, ramp);
    const vectorOf = ([x, y, z]: number[][]): Vec3 => [spline(x, part), spline(y, part), spline(z, part)];
    const { share, distanceM } = climb.at(part);
    const at = fromUnit(vectorOf(targets));
    const headingDeg = headingOf(at, vectorOf(aheads));
    const pitchDeg = clamp(spline(pitchesDeg, part), 0, 89);
    const pose = { at, heightM: spline(targets[3], part), headingDeg, pitchDeg, distanceM };
    return { pose, share: clamp(share, 0, 1) };
  };
}

/** A mean that weighs the middle most. Beyond its ends, the way stays where it is. */
function meanAround(share: number, reach: number, valuesAt: (share: number) => number[]): number[] {
  const mean = [0, 0, 0, 0];
  for (let tap = 1 - SMOOTHING_TAPS; tap < SMOOTHING_TAPS; tap++) {
    const weight = (SMOOTHING_TAPS - Math.abs(tap)) / SMOOTHING_TAPS ** 2;
    const values = valuesAt(clamp(share + (reach * tap) / SMOOTHING_TAPS, 0, 1));
    for (const [axis, value] of values.entries()) mean[axis] += weight * value;
  }
  return mean;
}

/** How far north may stray from the top at each place, so that the map turns slowly. It is 0 away from the poles. */
function polarSlipsDeg(places: LonLat[]): number[] {
  // The compass heading of a direction that is carried along without being turned.
  const carriedDeg = [0];
  for (let i = 1; i < places.length; i++) {
    const beforeDeg = carriedDeg[i - 1];
    carriedDeg.push(
      beforeDeg + wrapDeg(headingOf(places[i], directionAt(places[i - 1], beforeDeg)) - beforeDeg),
    );
  }
  const spins = (all: number[]): boolean =>
    all.some((deg, i) => i > 0 && Math.abs(deg - all[i - 1]) > MAX_TWIST_PER_KNOT_DEG);
  let calmDeg = carriedDeg;
  for (let sigma = 1; sigma < places.length && spins(calmDeg); sigma *= 1.5)
    calmDeg = blur(carriedDeg, sigma);
  return carriedDeg.map((deg, i) => deg - calmDeg[i]);
}

/** Looks down more steeply, in a gentle swell, where a slope would hide the way or meet the eye. */
function clearPitchesDeg(poses: EarthPose[], ground?: Ground): number[] {
  const last = poses.length - 1;
  const reach = 8;
  const dipsDeg = poses.map(() => 0);
  for (let knot = 1; knot < last; knot++) {
    const pose = poses[knot];
    // Near the ends the views rule, and only the eye must be clear.
    const dipDeg = Math.max(
      pose.pitchDeg - clearPitchDeg(pose, EYE, ground),
      (pose.pitchDeg - clearPitchDeg(pose, SIGHT, ground)) *
        smoothstep(0, reach, Math.min(knot, last - knot)),
    );
    const [before, after] = [Math.min(reach, knot), Math.min(reach, last - knot)];
    for (let other = knot - before + 1; other < knot + after; other++) {
      const swell = 1 - smoothstep(0, other < knot ? before : after, Math.abs(other - knot));
      dipsDeg[other] = Math.max(dipsDeg[other], dipDeg * swell);
    }
  }
  return poses.map(({ pitchDeg }, knot) => pitchDeg - dipsDeg[knot]);
}
