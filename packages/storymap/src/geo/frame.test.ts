import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { LocalFrame, wrapDeg } from './frame.ts';
import type { LonLat } from './types.ts';

const ORIGINS: LonLat[] = [
  [0, 0],
  [71.43, 51.13],
  [-74, 40.75],
  [151.2, -33.87],
  [-68.3, -54.8],
  [179.99, -16.8],
  [-179.99, 66],
  [15.6, 78.2],
];

describe.each(ORIGINS)('around %d, %d', (lon, lat) => {
  const frame = new LocalFrame([lon, lat]);

  test('every point 5 km away is within 5 cm of the geodesic, there and back', () => {
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 15) {
      const { lon2, lat2 } = geographiclib.Geodesic.WGS84.Direct(lat, lon, bearingDeg, 5000);
      const { east, north } = frame.toLocal([lon2!, lat2!]);
      const bearing = (bearingDeg * Math.PI) / 180;
      expect(Math.hypot(east - 5000 * Math.sin(bearing), north - 5000 * Math.cos(bearing))).toBeLessThan(
        0.05,
      );
      expect(frame.toLonLat({ east, north })).toEqual([expect.closeTo(lon2!, 9), expect.closeTo(lat2!, 9)]);
    }
  });

  test('the Earth-centred matrix agrees with that of a frame next door', () => {
    const matrix = frame.toEcefMatrix();
    const there = new LocalFrame(frame.toLonLat({ east: 300, north: -400 })).toEcefMatrix();
    const moved = [0, 1, 2].map((axis) => matrix[12 + axis] + 300 * matrix[axis] - 400 * matrix[4 + axis]);
    expect(Math.hypot(...moved.map((metres, axis) => metres - there[12 + axis]))).toBeLessThan(0.05);
  });
});

test('angles wrap into half a turn either way', () => {
  expect([190, -190, 720, 45].map(wrapDeg)).toEqual([-170, 170, 0, 45]);
});
