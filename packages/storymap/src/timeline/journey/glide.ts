import { lerp } from '../../base/maths.ts';
import type { EarthPose } from '../../geo/earth.ts';
import { planMove } from './move.ts';

/** The pose at `t`, from 0 to 1, of one smooth move between any two. It eases in and out by itself. */
export function glideBetween(from: EarthPose, to: EarthPose): (t: number) => EarthPose {
  const move = planMove(from, to);
  return (t) => ({ ...move(t).pose, upright: lerp(from.upright ?? 1, to.upright ?? 1, t) });
}
