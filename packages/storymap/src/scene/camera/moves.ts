import { clamp } from '../../base/maths.ts';
import { eyeOf, type CameraPose } from '../../geo/camera.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { along, rayThrough, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Rect } from '../../geo/types.ts';

export const NEAREST_M = 25;
const MAX_PITCH_DEG = 82;
export const EYE_CLEARANCE_M = 4;

/** Where a pixel looks at the level of the target. Near the horizon it stops short, so drags stay tame. */
function levelPoint(lens: Lens, x: number, y: number): Vec3 {
  const ray = rayThrough(lens, x, y);
  const depthM = (lens.eye[1] - lens.pose.target.up) / Math.max(-ray[1], 1e-6);
  return along(lens.eye, ray, Math.min(depthM, lens.pose.distanceM * 5));
}

/** The pose that has at pixel `to` of `after` what `before` showed at pixel `from`. */
export function keepUnder(
  before: Lens,
  from: [number, number],
  after: Lens,
  to: [number, number],
): CameraPose {
  const [held, now] = [levelPoint(before, ...from), levelPoint(after, ...to)];
  const { east, north, up } = after.pose.target;
  return { ...after.pose, target: { east: east + held[0] - now[0], north: north - held[2] + now[2], up } };
}

export type Bearings = Pick<CameraPose, 'headingDeg' | 'pitchDeg'>;

export function turned<Pose extends Bearings>(pose: Pose, headingDeg: number, pitchDeg: number): Pose {
  const mostDeg = Math.max(MAX_PITCH_DEG, pose.pitchDeg);
  return {
    ...pose,
    headingDeg: wrapDeg(pose.headingDeg + headingDeg),
    pitchDeg: clamp(pose.pitchDeg + pitchDeg, 0, mostDeg),
  };
}

/** A factor above 1 moves closer. */
export function zoomed(pose: CameraPose, factor: number, extent: Rect): CameraPose {
  const farthestM = Math.max(extent.maxEast - extent.minEast, extent.maxNorth - extent.minNorth, 500) * 3;
  const { distanceM } = pose;
  return {
    ...pose,
    distanceM: clamp(distanceM / factor, Math.min(NEAREST_M, distanceM), Math.max(farthestM, distanceM)),
  };
}

/** Keeps the target from leaving the city (or straying further than it was), and the eye above ground. */
export function confined(
  pose: CameraPose,
  before: CameraPose,
  extent: Rect,
  groundM: (x: number, z: number) => number,
): CameraPose {
  const was = before.target;
  const target = {
    east: clamp(pose.target.east, Math.min(extent.minEast, was.east), Math.max(extent.maxEast, was.east)),
    north: clamp(
      pose.target.north,
      Math.min(extent.minNorth, was.north),
      Math.max(extent.maxNorth, was.north),
    ),
    up: pose.target.up,
  };
  const eye = eyeOf({ ...pose, target });
  target.up += Math.max(0, groundM(eye.east, -eye.north) + EYE_CLEARANCE_M - eye.up);
  return { ...pose, target };
}
