// A lens whose eye and axes are Earth-centred. `toScreen` and `rayThrough` work with it as with any other.
import { directionAt, earthCameraOf, fromEcef, toEcef, type EarthPose } from '../../geo/earth.ts';
import { toUnit } from '../../geo/great-circle.ts';
import { along, dot, lensOf, type Lens, type Vec3, type Viewport } from '../../geo/lens.ts';
import type { Local, LonLat } from '../../geo/types.ts';
import type { EarthPoint } from './types.ts';

export interface EarthLens extends Lens {
  at: LonLat;
  target: Vec3;
  /** Where the eye is. */
  station: EarthPoint;
}

/** The ellipsoid's half axes. Divided by them, Earth-centred coordinates put the sea on the unit sphere. */
export const RADII_M: Vec3 = [6_378_137, 6_378_137, 6_356_752.314];

export function earthLensOf(pose: EarthPose, viewport: Viewport): EarthLens {
  const { distanceM } = pose;
  const camera = earthCameraOf(pose);
  return {
    ...lensOf({ ...pose, target: { east: 0, north: 0, up: pose.heightM } }, viewport),
    ...camera,
    at: pose.at,
    target: toEcef(pose.at, pose.heightM),
    station: fromEcef(camera.eye),
    // Far enough for the hills behind a town. Starting before the eye, it still parts the near from the far.
    hazeStartM: distanceM * 0.75 - 2200,
    farM: distanceM * 5 + 17_000,
  };
}

/** The scene's axes (x east, y up, z south), laid on the Earth. */
export interface Placement {
  origin: Vec3;
  axes: Vec3[];
}

/** The level frame that touches the Earth at a place, gives it these coordinates, and has its north that way. */
export function placementAt(
  at: LonLat,
  { east, north }: Local = { east: 0, north: 0 },
  northDeg = 0,
): Placement {
  const axes = [directionAt(at, northDeg + 90), toUnit(at), directionAt(at, northDeg + 180)];
  return { origin: along(along(toEcef(at), axes[0], -east), axes[2], north), axes };
}

export function toPlaced({ origin, axes }: Placement, point: Vec3): Vec3 {
  return turnedInto(axes, along(point, origin, -1));
}

export function fromPlaced({ origin, axes }: Placement, [x, y, z]: Vec3): Vec3 {
  return along(along(along(origin, axes[0], x), axes[1], y), axes[2], z);
}

/** The same view in a placed frame, where its numbers are small enough for the GPU. */
export function lensIn(lens: EarthLens, placement: Placement): Lens {
  const [east, up, south] = toPlaced(placement, lens.target);
  return {
    ...lens,
    pose: { ...lens.pose, target: { east, north: -south, up } },
    eye: toPlaced(placement, lens.eye),
    right: turnedInto(placement.axes, lens.right),
    up: turnedInto(placement.axes, lens.up),
    forward: turnedInto(placement.axes, lens.forward),
  };
}

/** The vertical at a point of Web Mercator's square. It is asked for at every vertex, so it skips degrees. */
export function verticalAt(x: number, y: number): Vec3 {
  const stretch = Math.exp(Math.PI * (1 - 2 * y));
  const cosLat = 2 / (stretch + 1 / stretch);
  return [-cosLat * Math.cos(2 * Math.PI * x), -cosLat * Math.sin(2 * Math.PI * x), stretch * cosLat - 1];
}

export function onUnitSphere([x, y, z]: Vec3): Vec3 {
  return [x / RADII_M[0], y / RADII_M[1], z / RADII_M[2]];
}

/** Whether the sea's surface stands between the eye and a point. */
export function isBehindGlobe({ eye }: EarthLens, point: Vec3): boolean {
  const [from, run] = [onUnitSphere(eye), onUnitSphere(along(point, eye, -1))];
  const share = -dot(from, run) / dot(run, run);
  const nearest = along(from, run, share);
  return share > 0 && share < 1 && dot(nearest, nearest) < 1;
}

function turnedInto(axes: Vec3[], vector: Vec3): Vec3 {
  return [dot(vector, axes[0]), dot(vector, axes[1]), dot(vector, axes[2])];
}
