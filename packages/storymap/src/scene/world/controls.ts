import { LIMITS } from '../../base/limits.ts';
import { clamp, smoothstep } from '../../base/maths.ts';
import { directionAt, fromEcef, headingOf, type EarthPose } from '../../geo/earth.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { fromUnit, toUnit } from '../../geo/great-circle.ts';
import { along, dot, rayThrough, type Vec3 } from '../../geo/lens.ts';
import { attachGestures, type Pixel } from '../camera/gestures.ts';
import { EYE_CLEARANCE_M, NEAREST_M } from '../camera/moves.ts';
import type { MapControls } from '../types.ts';
import type { EarthLens } from './earth-lens.ts';
import { stepsToLevel } from './rays.ts';
import type { EarthView } from './types.ts';

/** Nearer a pole than this, keeping north up would spin the map under the pointer. */
const MAX_NORTH_UP_LAT = 80;

export interface EarthControlsHost {
  lensFor(pose: EarthPose): EarthLens;
  toCanvas(clientX: number, clientY: number): Pixel;
  /** The depth of the ground at a pixel of the present view, or Infinity. */
  depthAt(x: number, y: number): number;
}

/** The gestures of a city's controls, for a camera that goes all round the globe. */
export function attachEarthControls(
  view: EarthView,
  { lensFor, toCanvas, depthAt }: EarthControlsHost,
): MapControls {
  function moveTo(pose: EarthPose): void {
    const { at, heightM } = lensFor(pose).station;
    view.setPose({
      ...pose,
      heightM: pose.heightM + Math.max(0, view.groundM(at) + EYE_CLEARANCE_M - heightM),
    });
  }

  return attachGestures(view, {
    lensFor,
    toCanvas,
    moveTo,
    zoomed,
    drag: (from, to, pose) => moveTo(keptUnder(verticalUnder(lensFor(view.pose), from), pose, to, lensFor)),
    ground() {
      const { pose } = view;
      const lens = lensFor(pose);
      const distanceM = depthAt(lens.centreX, lens.centreY);
      if (
        Math.abs(distanceM - pose.distanceM) < Math.max(0.5, distanceM * 1e-4) ||
        distanceM > pose.distanceM * 4
      )
        return;
      view.setPose({ ...pose, ...fromEcef(along(lens.eye, lens.forward, distanceM)), distanceM });
    },
  });
}

/** On the way out the view rights itself, so that the globe ends up in the middle with north up. */
function zoomed(pose: EarthPose, factor: number): EarthPose {
  const distanceM = clamp(
    pose.distanceM / factor,
    Math.min(NEAREST_M, pose.distanceM),
    LIMITS.cameraDistanceM,
  );
  const freedom = (metres: number): number =>
    1 - smoothstep(Math.log(300_000), Math.log(12e6), Math.log(metres));
  const kept = distanceM > pose.distanceM ? freedom(distanceM) / (freedom(pose.distanceM) || 1) : 1;
  return { ...pose, distanceM, pitchDeg: pose.pitchDeg * kept, headingDeg: wrapDeg(pose.headingDeg) * kept };
}

/** The pose, moved over the globe until the place with that vertical is at a pixel. */
function keptUnder(
  held: Vec3,
  pose: EarthPose,
  pixel: Pixel,
  lensFor: (pose: EarthPose) => EarthLens,
): EarthPose {
  const keepsNorth = Math.max(Math.abs(pose.at[1]), Math.abs(fromUnit(held)[1])) < MAX_NORTH_UP_LAT;
  // Turning north up again moves the place a little, which a few more rounds make up for.
  for (let round = 0; round < (keepsNorth ? 4 : 1); round++) {
    const now = verticalUnder(lensFor(pose), pixel);
    const at = fromUnit(turnedAlong(toUnit(pose.at), now, held));
    const ahead = turnedAlong(directionAt(pose.at, pose.headingDeg), now, held);
    pose = { ...pose, at, headingDeg: keepsNorth ? pose.headingDeg : headingOf(at, ahead) };
  }
  return pose;
}

/** Of the place that a pixel shows at the target's level. Near the horizon it stops short, so drags stay tame. */
function verticalUnder(lens: EarthLens, [x, y]: Pixel): Vec3 {
  const ray = rayThrough(lens, x, y);
  const { steps } = stepsToLevel(lens.eye, ray, lens.pose.target.up);
  const reachM = lens.pose.distanceM * 5;
  return toUnit(fromEcef(along(lens.eye, ray, steps > 0 ? Math.min(steps, reachM) : reachM)).at);
}

/** A vector after the least rotation that takes one unit vector to another: two reflections. */
function turnedAlong(vector: Vec3, from: Vec3, to: Vec3): Vec3 {
  const reflected = (each: Vec3, normal: Vec3): Vec3 =>
    along(each, normal, (-2 * dot(each, normal)) / dot(normal, normal));
  return reflected(reflected(vector, along(from, to, 1)), to);
}
