import { clamp } from '../base/maths.ts';
import type { LonLat } from './types.ts';

/** Shares of the Web Mercator square, from its north-west corner. */
export type Mercator = [x: number, y: number];

export const EQUATOR_M = 40_075_017;

/** What lies beyond 85.05° lands on the square's edge. */
export function toMercator([lon, lat]: readonly number[]): Mercator {
  const y = 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI);
  return [lon / 360 + 0.5, clamp(y, 0, 1)];
}

export function fromMercator([x, y]: readonly number[]): LonLat {
  return [x * 360 - 180, (Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) * 180) / Math.PI];
}

/** The width on the ground of a tile at a latitude. */
export function tileWidthM(zoom: number, lat: number): number {
  return (EQUATOR_M * Math.cos((clamp(lat, -85, 85) * Math.PI) / 180)) / 2 ** zoom;
}
