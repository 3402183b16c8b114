// On a sphere, which is within 0.6 % of the ellipsoid. `measurePath` gives lengths on the ellipsoid.
import { RAD, type Vec3 } from './lens.ts';
import type { LonLat } from './types.ts';

export const EARTH_RADIUS_M = 6_371_009;

/** The vertical at a position: x through 0° 0°, y through 90° east, z through the North Pole. */
export function toUnit(at: readonly number[]): Vec3 {
  const cosLat = Math.cos(at[1] * RAD);
  return [cosLat * Math.cos(at[0] * RAD), cosLat * Math.sin(at[0] * RAD), Math.sin(at[1] * RAD)];
}

/** The position under a vector of any length. */
export function fromUnit([x, y, z]: Vec3): LonLat {
  return [Math.atan2(y, x) / RAD, Math.atan2(z, Math.hypot(x, y)) / RAD];
}

export function mixVectors(a: Vec3, ofA: number, b: Vec3, ofB: number): Vec3 {
  return [a[0] * ofA + b[0] * ofB, a[1] * ofA + b[1] * ofB, a[2] * ofA + b[2] * ofB];
}

/** In radians, between unit vectors. As exact for a centimetre as for half the globe. */
export function angleBetween(a: Vec3, b: Vec3): number {
  return 2 * Math.atan2(Math.hypot(...mixVectors(a, 1, b, -1)), Math.hypot(...mixVectors(a, 1, b, 1)));
}

export function greatCircleM(from: readonly number[], to: readonly number[]): number {
  return EARTH_RADIUS_M * angleBetween(toUnit(from), toUnit(to));
}

/** The point a share of the way along the great circle. The way back is the same line, between antipodes too. */
export function alongGreatCircle(from: LonLat, to: LonLat, share: number): LonLat {
  if (share === 0 || share === 1) return share ? to : from;
  const [a, b] = [toUnit(from), toUnit(to)];
  const angle = angleBetween(a, b);
  if (angle === 0) return from;
  if (Math.PI - angle > 1e-7) {
    return fromUnit(mixVectors(a, Math.sin((1 - share) * angle), b, Math.sin(share * angle)));
  }
  // Every way is as short: take the one over the north pole, or from pole to pole along longitude 0.
  const towards: Vec3 = Math.hypot(a[0], a[1]) > 1e-6 ? [0, 0, 1] : [1, 0, 0];
  const middle = fromUnit(mixVectors(towards, 1, a, -(a[0] * towards[0] + a[2] * towards[2])));
  return share < 0.5
    ? alongGreatCircle(from, middle, 2 * share)
    : alongGreatCircle(middle, to, 2 * share - 1);
}
