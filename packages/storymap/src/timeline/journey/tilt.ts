// How far a camera over open country leans towards the horizon.
import { smoothstep } from '../../base/maths.ts';
import { destination, type EarthPose } from '../../geo/earth.ts';
import { RAD } from '../../geo/lens.ts';
import type { Ground } from './types.ts';

const LOW_PITCH_DEG = 54;
const STEP_DEG = 2;
/** Of the distance. */
const CLEARANCE_SHARE = 0.05;
/** No mountain reaches an eye that is further away. */
export const MAX_TERRAIN_DISTANCE_M = 200_000;

/** Shares of the way from target to eye that must be above the ground. */
export const EYE = [1];
export const SIGHT = [0.15, 0.3, 0.45, 0.6, 0.8, 1];

/** Hills stand up in a slanted view, and a country keeps its shape in one from above. */
export function naturalPitchDeg(distanceM: number): number {
  return LOW_PITCH_DEG * (1 - smoothstep(Math.log(1000), Math.log(9_000_000), Math.log(distanceM)));
}

/** The pose's pitch, or the next steeper one at which the ground stays below these parts of its line of sight. */
export function clearPitchDeg(pose: EarthPose, shares: number[], ground?: Ground): number {
  const { at, heightM, headingDeg, distanceM } = pose;
  if (!ground || distanceM > MAX_TERRAIN_DISTANCE_M) return pose.pitchDeg;
  const isClear = (pitchDeg: number): boolean =>
    shares.every((share) => {
      const below = destination(at, headingDeg + 180, share * distanceM * Math.sin(pitchDeg * RAD));
      const upM = share * distanceM * (Math.cos(pitchDeg * RAD) - CLEARANCE_SHARE);
      return heightM + upM > (ground(below, true) ?? -Infinity);
    });
  let { pitchDeg } = pose;
  while (pitchDeg > 0 && !isClear(pitchDeg)) pitchDeg -= STEP_DEG;
  return Math.max(0, pitchDeg);
}
