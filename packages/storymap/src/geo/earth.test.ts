import { describe, expect, it } from 'vitest';
import { eyeOf } from './camera.ts';
import { earthBearingDeg, earthCameraOf, fromEcef, toCameraPose, toEarthPose, toEcef } from './earth.ts';
import { LocalFrame, wrapDeg } from './frame.ts';
import { greatCircleM, alongGreatCircle } from './great-circle.ts';
import type { LonLat } from './types.ts';

const PLACES: LonLat[] = [
  [7.42, 43.73],
  [179.99, -17.7],
  [-56.2, -34.9],
  [15, 89.95],
];

describe('great circles', () => {
  it('put Sydney 16,994 km from London, setting out to the north-east', () => {
    expect(greatCircleM([-0.1278, 51.5074], [151.2093, -33.8688]) / 1000).toBeCloseTo(16_994, -1);
    expect(earthBearingDeg([-0.1278, 51.5074], [151.2093, -33.8688])).toBeCloseTo(60.7, 0);
  });

  it('cross the date line and the pole the short way', () => {
    expect(Math.abs(alongGreatCircle([170, 0], [-170, 0], 0.5)[0])).toBeCloseTo(180);
    expect(alongGreatCircle([10, 80], [-170, 80], 0.5)[1]).toBeCloseTo(90);
  });

  it.each(PLACES)('reach the antipode of %d, %d', (lon, lat) => {
    const antipode: LonLat = [wrapDeg(lon + 180), -lat];
    expect(greatCircleM(alongGreatCircle([lon, lat], antipode, 1 - 1e-9), antipode)).toBeLessThan(0.1);
  });
});

describe.each(PLACES)('a pose near %d, %d', (lon, lat) => {
  const frame = new LocalFrame([lon, lat]);
  const local = {
    target: { east: 3000, north: -2000, up: 50 },
    headingDeg: 30,
    pitchDeg: 60,
    distanceM: 400,
  };
  const pose = toEarthPose(local, frame);

  it('returns to the frame unchanged', () => {
    const back = toCameraPose(pose, frame);
    expect(back.target.east).toBeCloseTo(3000, 5);
    expect(back.target.north).toBeCloseTo(-2000, 5);
    expect(back.headingDeg).toBeCloseTo(30, 9);
  });

  it('has its eye where the city has it', () => {
    const { at, heightM } = fromEcef(earthCameraOf(pose).eye);
    expect(greatCircleM(at, frame.toLonLat(eyeOf(local)))).toBeLessThan(0.05);
    expect(heightM).toBeCloseTo(eyeOf(local).up, 1);
  });

  it.each([0, 8000, 30_000_000])('is found again from %d m up', (upM) => {
    const { at, heightM } = fromEcef(toEcef(pose.at, upM));
    expect(greatCircleM(at, pose.at)).toBeLessThan(0.001);
    expect(heightM).toBeCloseTo(upM, 3);
  });
});
