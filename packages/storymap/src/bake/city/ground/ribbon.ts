import { segmentLengthM, type Line } from '../../../geo/polyline.ts';

/** Triangles in plan, anticlockwise. */
export interface Patch {
  points: number[];
  triangles: number[];
}

export interface RibbonOptions {
  widthM: number;
  /** How far a join or an end may stray from round. */
  toleranceM: number;
  roundStart?: boolean;
  roundEnd?: boolean;
}

/** A line with a width. Gentle bends are mitred, which costs no vertex; sharp ones are rounded. */
export function ribbon(line: Line, { widthM, toleranceM, roundStart, roundEnd }: RibbonOptions): Patch {
  const halfM = widthM / 2;
  const points: number[] = [];
  const triangles: number[] = [];
  const arcStep = 2 * Math.acos(Math.max(0, 1 - toleranceM / halfM));

  /** Adds a left and a right vertex, and returns the left one. */
  const rung = (i: number, leftEast: number, leftNorth: number, from?: number): number => {
    const left = points.length / 2;
    points.push(line[i] + leftEast, line[i + 1] + leftNorth, line[i] - leftEast, line[i + 1] - leftNorth);
    if (from !== undefined) triangles.push(from, from + 1, left, left, from + 1, left + 1);
    return left;
  };
  /** Fills, from `hub`, the arc around point `i` that runs anticlockwise from `first` to `last`. */
  const fan = (i: number, hub: number, first: number, last: number, angle: number): void => {
    const steps = Math.ceil(angle / arcStep);
    const start = Math.atan2(points[first * 2 + 1] - line[i + 1], points[first * 2] - line[i]);
    let previous = first;
    for (let step = 1; step < steps; step++) {
      const turn = start + (angle * step) / steps;
      points.push(line[i] + halfM * Math.cos(turn), line[i + 1] + halfM * Math.sin(turn));
      triangles.push(hub, previous, (previous = points.length / 2 - 1));
    }
    if (hub !== last) triangles.push(hub, previous, last);
  };

  let last = -1;
  let aheadEast = 0;
  let aheadNorth = 0;
  let aheadM = 0;
  let end = 0;
  for (let i = 0; i < line.length - 2; i += 2) {
    const lengthM = segmentLengthM(line, i + 2);
    if (lengthM < 1e-6) continue;
    const east = (line[i + 2] - line[i]) / lengthM;
    const north = (line[i + 3] - line[i + 1]) / lengthM;
    const cos = east * aheadEast + north * aheadNorth;
    const sin = aheadEast * north - aheadNorth * east;
    const mitreM = halfM * Math.sqrt(2 / (1 + cos));
    if (last < 0) {
      last = rung(i, -north * halfM, east * halfM);
      if (roundStart) fan(i, last + 1, last, last + 1, Math.PI);
    } else if (
      mitreM - halfM <= Math.min(toleranceM, halfM) &&
      // The inner corner must stay within its half of both segments, or the ribbon folds over.
      (halfM * Math.abs(sin)) / (1 + cos) <= Math.min(lengthM, aheadM) / 2
    ) {
      const scaleM = halfM / (1 + cos);
      last = rung(i, -(north + aheadNorth) * scaleM, (east + aheadEast) * scaleM, last);
    } else {
      const before = rung(i, -aheadNorth * halfM, aheadEast * halfM, last);
      last = rung(i, -north * halfM, east * halfM);
      const angle = Math.abs(Math.atan2(sin, cos));
      if (sin > 0) fan(i, before, before + 1, last + 1, angle);
      else fan(i, last + 1, last, before, angle);
    }
    aheadEast = east;
    aheadNorth = north;
    aheadM = lengthM;
    end = i + 2;
  }
  if (last >= 0) {
    last = rung(end, -aheadNorth * halfM, aheadEast * halfM, last);
    if (roundEnd) fan(end, last, last + 1, last, Math.PI);
  }
  return { points, triangles };
}
