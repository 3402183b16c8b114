// Positions, directions and cameras on the whole Earth. Whatever is drawn stands on the ellipsoid, as cities do.
import type { CameraPose } from './camera.ts';
import { ECCENTRICITY_SQ, normalRadiusM, type LocalFrame } from './frame.ts';
import { EARTH_RADIUS_M, alongGreatCircle, fromUnit, mixVectors, toUnit } from './great-circle.ts';
import { RAD, along, dot, type Vec3 } from './lens.ts';
import type { LonLat } from './types.ts';

/** A camera anywhere on Earth. Heading and pitch count from true north and the vertical at `at`. */
export interface EarthPose {
  /** What the camera looks at. */
  at: LonLat;
  /** Of `at`, above sea level: the same number as `up` in a city. */
  heightM: number;
  headingDeg: number;
  /** 0 looks straight down, 90 at the horizon. */
  pitchDeg: number;
  distanceM: number;
  /** As in a `CameraPose`. */
  upright?: number;
}

/** The same camera in a city's frame, whose north differs from true north away from its origin. */
export function toCameraPose(pose: EarthPose, frame: LocalFrame): CameraPose {
  const { at, heightM, headingDeg, pitchDeg, distanceM } = pose;
  const target = { ...frame.toLocal(at), up: heightM };
  return { target, headingDeg: headingDeg - frameNorthDeg(frame, at), pitchDeg, distanceM };
}

/** Undoes `toCameraPose`, on the half of the Earth that faces the frame's origin. */
export function toEarthPose(pose: CameraPose, frame: LocalFrame): EarthPose {
  const { target, headingDeg, pitchDeg, distanceM } = pose;
  const at = frame.toLonLat(target);
  return { at, heightM: target.up, headingDeg: headingDeg + frameNorthDeg(frame, at), pitchDeg, distanceM };
}

export function sameEarthPose(a: EarthPose, b: EarthPose): boolean {
  return (
    a.at[0] === b.at[0] &&
    a.at[1] === b.at[1] &&
    a.heightM === b.heightM &&
    a.headingDeg === b.headingDeg &&
    a.pitchDeg === b.pitchDeg &&
    a.distanceM === b.distanceM &&
    a.upright === b.upright
  );
}

/** A pose's eye and axes in Earth-centred coordinates. */
export function earthCameraOf(pose: EarthPose): { eye: Vec3; right: Vec3; up: Vec3; forward: Vec3 } {
  const vertical = toUnit(pose.at);
  const ahead = directionAt(pose.at, pose.headingDeg);
  const [sin, cos] = [Math.sin(pose.pitchDeg * RAD), Math.cos(pose.pitchDeg * RAD)];
  const forward = mixVectors(ahead, sin, vertical, -cos);
  return {
    eye: along(toEcef(pose.at, pose.heightM), forward, -pose.distanceM),
    right: directionAt(pose.at, pose.headingDeg + 90),
    up: mixVectors(ahead, cos, vertical, sin),
    forward,
  };
}

/** Earth-centred metres: x through 0° 0°, y through 90° east, z through the North Pole. */
export function toEcef(at: LonLat, heightM = 0): Vec3 {
  return aboveSea(toUnit(at), heightM);
}

/** `toEcef` for a position whose vertical is at hand. */
export function aboveSea(vertical: Vec3, heightM: number): Vec3 {
  const normalM = normalRadiusM(vertical[2]);
  const outM = normalM + heightM;
  return [vertical[0] * outM, vertical[1] * outM, vertical[2] * (outM - normalM * ECCENTRICITY_SQ)];
}

/** Undoes `toEcef`. */
export function fromEcef([x, y, z]: Vec3): { at: LonLat; heightM: number } {
  const axisM = Math.sqrt(x * x + y * y);
  // The vertical meets the Earth's axis a little beyond its centre. Each round places that 150 times better.
  let [alongAxisM, lengthM, normalM] = [z / (1 - ECCENTRICITY_SQ), 0, 0];
  for (let round = 0; round < 6; round++) {
    lengthM = Math.sqrt(axisM * axisM + alongAxisM * alongAxisM);
    normalM = normalRadiusM(alongAxisM / lengthM);
    alongAxisM = z + (ECCENTRICITY_SQ * normalM * alongAxisM) / lengthM;
  }
  return { at: fromUnit([x, y, alongAxisM]), heightM: lengthM - normalM };
}

/** The level unit vector that points to a compass direction. At a pole, north is as just short of it. */
export function directionAt([lon, lat]: LonLat, headingDeg: number): Vec3 {
  const [east, north] = [toUnit([lon + 90, 0]), toUnit([lon, lat + 90])];
  return mixVectors(east, Math.sin(headingDeg * RAD), north, Math.cos(headingDeg * RAD));
}

/** Undoes `directionAt`. The vector's length and its vertical part do not matter. */
export function headingOf(at: LonLat, direction: Vec3): number {
  return Math.atan2(dot(direction, directionAt(at, 90)), dot(direction, directionAt(at, 0))) / RAD;
}

/** The compass direction in which the great circle sets out. */
export function earthBearingDeg(from: LonLat, to: LonLat): number {
  // Its middle tells the way between antipodes too.
  return headingOf(from, along(toUnit(alongGreatCircle(from, to, 0.5)), toUnit(from), -1));
}

/** Where a great circle that sets out on a bearing is after that distance. */
export function destination(from: LonLat, bearingDeg: number, distanceM: number): LonLat {
  const angle = distanceM / EARTH_RADIUS_M;
  return fromUnit(mixVectors(toUnit(from), Math.cos(angle), directionAt(from, bearingDeg), Math.sin(angle)));
}

/** The compass direction, at a position, of a frame's north. */
function frameNorthDeg({ origin }: LocalFrame, at: LonLat): number {
  return headingOf(at, directionAt(origin, 0));
}
