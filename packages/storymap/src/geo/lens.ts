import { FIELD_OF_VIEW_DEG, eyeOf, type CameraPose } from './camera.ts';
import type { Local3 } from './types.ts';

/** The scene's axes: x east, y up, z south. */
export type Vec3 = [x: number, y: number, z: number];

/** CSS pixels. */
export interface Viewport {
  width: number;
  height: number;
  insets?: { top: number; right: number; bottom: number; left: number };
}

/** A pose seen through a viewport. Lengths on the screen are CSS pixels from its top left corner. */
export interface Lens {
  pose: CameraPose;
  eye: Vec3;
  right: Vec3;
  up: Vec3;
  forward: Vec3;
  width: number;
  height: number;
  /** Where the pose's target appears. */
  centreX: number;
  centreY: number;
  /** The shorter side of the uncovered map. */
  spanPx: number;
  focalPx: number;
  /** Depths between which the haze thickens until it hides everything. */
  hazeStartM: number;
  farM: number;
}

export const RAD = Math.PI / 180;

export function lensOf(pose: CameraPose, { width, height, insets }: Viewport): Lens {
  const { top = 0, right = 0, bottom = 0, left = 0 } = insets ?? {};
  const spanPx = Math.max(
    Math.min((width - left - right) * (pose.upright ?? 1), height - top - bottom),
    Math.min(width, height) / 5,
  );
  const sinHeading = Math.sin(pose.headingDeg * RAD);
  const cosHeading = Math.cos(pose.headingDeg * RAD);
  const sinPitch = Math.sin(pose.pitchDeg * RAD);
  const cosPitch = Math.cos(pose.pitchDeg * RAD);
  return {
    pose,
    eye: toScene(eyeOf(pose)),
    right: [cosHeading, 0, sinHeading],
    up: [sinHeading * cosPitch, sinPitch, -cosHeading * cosPitch],
    forward: [sinHeading * sinPitch, -cosPitch, -cosHeading * sinPitch],
    width,
    height,
    centreX: (left + width - right) / 2,
    centreY: (top + height - bottom) / 2,
    spanPx,
    focalPx: spanPx / 2 / Math.tan((FIELD_OF_VIEW_DEG / 2) * RAD),
    hazeStartM: pose.distanceM * 0.75 - 350,
    farM: pose.distanceM * 3 + 2200,
  };
}

/** A point's x and y on the screen, and its depth in metres: negative behind the eye. */
export function toScreen(lens: Lens, x: number, y: number, z: number): Vec3 {
  const { eye, right, up, forward } = lens;
  x -= eye[0];
  y -= eye[1];
  z -= eye[2];
  const depthM = x * forward[0] + y * forward[1] + z * forward[2];
  const scale = lens.focalPx / depthM;
  return [
    lens.centreX + (x * right[0] + y * right[1] + z * right[2]) * scale,
    lens.centreY - (x * up[0] + y * up[1] + z * up[2]) * scale,
    depthM,
  ];
}

/** The direction through a pixel, scaled so that one step along it is one metre of depth. */
export function rayThrough(
  { right, up, forward, centreX, centreY, focalPx }: Lens,
  x: number,
  y: number,
): Vec3 {
  return along(along(forward, right, (x - centreX) / focalPx), up, (centreY - y) / focalPx);
}

export function toScene({ east, north, up }: Local3): Vec3 {
  return [east, up, -north];
}

export function fromScene([x, y, z]: Vec3): Local3 {
  return { east: x, north: -z, up: y };
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function along(from: Vec3, direction: Vec3, steps: number): Vec3 {
  return [from[0] + direction[0] * steps, from[1] + direction[1] * steps, from[2] + direction[2] * steps];
}
