import type { Local3 } from './types.ts';

/** Spans the shorter side of the uncovered map, so one pose frames the same things on any screen. */
export const FIELD_OF_VIEW_DEG = 40;

export interface CameraPose {
  target: Local3;
  /** The compass direction that the camera looks in. */
  headingDeg: number;
  /** 0 looks straight down, 90 at the horizon. */
  pitchDeg: number;
  distanceM: number;
  /** On an upright screen the field of view may span this many times the map's width, so that a tower fills its height. */
  upright?: number;
}

export function eyeOf({ target, headingDeg, pitchDeg, distanceM }: CameraPose): Local3 {
  const heading = (headingDeg * Math.PI) / 180;
  const pitch = (pitchDeg * Math.PI) / 180;
  const backM = distanceM * Math.sin(pitch);
  return {
    east: target.east - backM * Math.sin(heading),
    north: target.north - backM * Math.cos(heading),
    up: target.up + distanceM * Math.cos(pitch),
  };
}

export function samePose(a: CameraPose, b: CameraPose): boolean {
  return (
    a.headingDeg === b.headingDeg &&
    a.pitchDeg === b.pitchDeg &&
    a.distanceM === b.distanceM &&
    a.upright === b.upright &&
    a.target.east === b.target.east &&
    a.target.north === b.target.north &&
    a.target.up === b.target.up
  );
}
