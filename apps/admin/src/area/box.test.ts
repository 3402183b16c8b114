import { expect, test } from 'vitest';
import { SIDE_M, areaAround, bboxOfArea, enlarged, holds, areaOfBbox, surroundingsOf } from './box.ts';

test('a country gets a walkable box at its middle, and a park all of itself', () => {
  expect(areaAround([2.35, 48.86], [-5, 41, 10, 51])).toEqual({
    centre: [2.35, 48.86],
    widthM: SIDE_M.usual,
    heightM: SIDE_M.usual,
  });
  const [west, south, east, north] = bboxOfArea(
    areaAround([13.35, 52.514], [13.335, 52.509, 13.375, 52.519]),
  );
  expect([west < 13.335, south < 52.509, east > 13.375, north > 52.519]).toEqual([true, true, true, true]);
});

test('an enlarged area takes in a path that has left the map, and never shrinks', () => {
  const [west, , east] = bboxOfArea(enlarged([10, 50, 10.01, 50.01], [[10.04, 50.005]]));
  expect(west).toBeLessThan(10);
  expect(east).toBeGreaterThan(10.04);
  expect(bboxOfArea(enlarged([10, 50, 10.5, 50.3], []))).toEqual([10, 50, 10.5, 50.3]);
});

test('a box across the antimeridian holds a line on both sides of it', () => {
  const area = { centre: [180, -16.8], widthM: 2000, heightM: 2000 };
  expect(
    holds(area, [
      [179.995, -16.8],
      [-179.995, -16.8],
    ]),
  ).toBe(true);
  expect(holds(area, [[179.98, -16.8]])).toBe(false);
});

test('a story with no box falls back on the surroundings of its path', () => {
  const line = [
    [10, 50],
    [10.02, 50.01],
  ];
  expect(holds(areaOfBbox(surroundingsOf(line)), line)).toBe(true);
  expect(surroundingsOf([])).toBeUndefined();
});
