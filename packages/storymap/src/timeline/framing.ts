import { FIELD_OF_VIEW_DEG, type CameraPose } from '../geo/camera.ts';
import { along, dot, lensOf, toScene } from '../geo/lens.ts';
import type { Local3 } from '../geo/types.ts';

/** The share of the view's half-width that framed points may reach: the rest is for labels and controls. */
const FILL = 0.76;
const SLOPE = FILL * Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);

/** The closest pose with this heading and pitch that shows all the points, centred. `wide` lets them reach further sideways. */
export function framePoints(
  points: Local3[],
  headingDeg: number,
  pitchDeg: number,
  leastM: number,
  wide = 1,
): CameraPose {
  const [sinH, cosH, sinP, cosP] = [headingDeg, pitchDeg].flatMap((deg) => [
    Math.sin((deg * Math.PI) / 180),
    Math.cos((deg * Math.PI) / 180),
  ]);

  // Each side of the view is a plane. Slide all four in until they touch a point.
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  let [lowM, highM] = [Infinity, -Infinity];
  for (const { east, north, up } of points) {
    const ahead = east * sinH + north * cosH;
    const x = east * cosH - north * sinH;
    const y = ahead * cosP + up * sinP;
    const spread = SLOPE * (ahead * sinP - up * cosP);
    left = Math.min(left, x + spread * wide);
    right = Math.max(right, x - spread * wide);
    bottom = Math.min(bottom, y + spread);
    top = Math.max(top, y - spread);
    lowM = Math.min(lowM, up);
    highM = Math.max(highM, up);
  }
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const eyeDepth = -Math.max((right - left) / wide, top - bottom) / (2 * SLOPE);

  // The target is where the line of sight comes down to the points' middle height.
  const up = (lowM + highM) / 2;
  const depth = (y * sinP - up) / cosP;
  const ahead = y * cosP + depth * sinP;
  const target = { east: x * cosH + ahead * sinH, north: ahead * cosH - x * sinH, up };
  return { target, headingDeg, pitchDeg, distanceM: Math.max(leastM, depth - eyeDepth) };
}

/** The least distance from which a pose, with its own target, shows all the points. */
export function frameAround(points: Local3[], pose: CameraPose, wide = 1): number {
  const { right, up, forward } = lensOf(pose, { width: 1, height: 1 });
  return points.reduce((leastM, point) => {
    const offset = along(toScene(point), toScene(pose.target), -1);
    const asideM = Math.max(Math.abs(dot(offset, right)) / wide, Math.abs(dot(offset, up)));
    return Math.max(leastM, asideM / SLOPE - dot(offset, forward));
  }, 0);
}
