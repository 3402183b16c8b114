// What the automatic camera knows of the skyline: what hides a point, and where the eye may be.
import { eyeOf, type CameraPose } from '../geo/camera.ts';
import { wrapDeg } from '../geo/frame.ts';
import type { Relief } from '../tiles/format.ts';

/** From the best looking to the one that sees into the deepest street. */
export const PITCHES_DEG = [58, 50, 40, 28, 16];
export const HEADING_STEP_DEG = 15;

/** Looking a little across the way shows two walls of each building, and the path as a diagonal. */
const THREE_QUARTER_DEG = 20;
/** The skyline is a coarse grid that errs high, so right beside the path it always seems to hide it. */
const BLIND_M = 10;
const CLEARANCE_M = 20;

/** How bad it is to watch a pose's target, which travels towards `courseDeg`, from that pose. */
export function viewCost(pose: CameraPose, courseDeg: number, relief?: Relief): number {
  const askew = Math.abs(wrapDeg(pose.headingDeg - courseDeg - THREE_QUARTER_DEG)) / 90;
  const steep = (PITCHES_DEG[0] - pose.pitchDeg) / 30;
  return 0.6 * askew * askew + steep + (relief ? 4 * obstruction(pose, relief) : 0);
}

/** 0 for a clear line from a point to the eye, rising to 1 as roofs stand well above it. */
export function obstruction(pose: CameraPose, relief: Relief, target = pose.target): number {
  const eye = eyeOf(pose);
  const runM = Math.hypot(eye.east - target.east, eye.north - target.north);
  let worstM = 0;
  for (let alongM = BLIND_M; alongM < runM && worstM < 15; alongM += 5 + alongM / 16) {
    const t = alongM / runM;
    const topM = relief.topM(
      target.east + (eye.east - target.east) * t,
      target.north + (eye.north - target.north) * t,
    );
    worstM = Math.max(worstM, topM - target.up - (eye.up - target.up) * t);
  }
  return Math.min(1, worstM / 15);
}

/** The pose's pitch if that sees the target, else the next that does. Where none does, the scene cuts away. */
export function seeingPitchDeg(pose: CameraPose, relief?: Relief): number {
  const steeper = [pose.pitchDeg, ...PITCHES_DEG.filter((pitchDeg) => pitchDeg < pose.pitchDeg)];
  const sees = (pitchDeg: number): boolean => !relief || obstruction({ ...pose, pitchDeg }, relief) === 0;
  return steeper.find(sees) ?? Math.min(pose.pitchDeg, PITCHES_DEG[3]);
}

/** How far the eye must rise to keep clear of roofs and ground, by a share of the usual margin. */
export function neededLiftM(pose: CameraPose, relief?: Relief, margin = 1): number {
  if (!relief) return 0;
  const eye = eyeOf(pose);
  const clearanceM = margin * Math.min(CLEARANCE_M, pose.distanceM / 12);
  let topM = -Infinity;
  for (const east of [-clearanceM, 0, clearanceM]) {
    for (const north of [-clearanceM, 0, clearanceM]) {
      topM = Math.max(topM, relief.topM(eye.east + east, eye.north + north));
    }
  }
  return Math.max(0, topM + clearanceM - eye.up);
}

/** The same target, seen from straight above the old eye. */
export function lifted(pose: CameraPose, liftM: number): CameraPose {
  if (liftM <= 0) return pose;
  const pitch = (pose.pitchDeg * Math.PI) / 180;
  const backM = pose.distanceM * Math.sin(pitch);
  const upM = pose.distanceM * Math.cos(pitch) + liftM;
  return { ...pose, pitchDeg: (Math.atan2(backM, upM) * 180) / Math.PI, distanceM: Math.hypot(backM, upM) };
}
