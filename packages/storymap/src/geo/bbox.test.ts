import { expect, test } from 'vitest';
import { bboxCentre, bboxContains, bboxOf, bboxSizeM, padBbox } from './bbox.ts';
import type { Bbox } from './types.ts';

const FIJI: Bbox = [179.9, -17, -179.7, -16.8];

test('the box around positions takes the short way round, in any order', () => {
  const positions = [
    [179.95, -16.9],
    [-179.7, -17],
    [179.9, -16.8],
  ];
  expect(bboxOf(positions)).toEqual(FIJI);
  expect(bboxOf(positions.toReversed())).toEqual(FIJI);
  expect(
    bboxOf([
      [-1, 2],
      [3, -4],
    ]),
  ).toEqual([-1, -4, 3, 2]);
  expect(bboxOf([])).toBeUndefined();
});

test('a box across the antimeridian has its centre, size and contents there', () => {
  expect(bboxCentre(FIJI)).toEqual([expect.closeTo(-179.9), expect.closeTo(-16.9)]);
  expect(bboxSizeM(FIJI)).toEqual({
    widthM: expect.closeTo(42_600, -2),
    heightM: expect.closeTo(22_260, -2),
  });
  expect([180, -179.8, 0, 179.8].map((lon) => bboxContains(FIJI, [lon, -16.9]))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(bboxContains(FIJI, [180, -16.7])).toBe(false);
});

test('padding adds its metres on every side, and may cross the antimeridian', () => {
  const box: Bbox = [179.99, 60, 179.999, 60.01];
  const padded = padBbox(box, 500);
  expect(padded[2]).toBeLessThan(-179);
  expect(bboxSizeM(padded).widthM - bboxSizeM(box).widthM).toBeCloseTo(1000, -1);
  expect(bboxSizeM(padded).heightM - bboxSizeM(box).heightM).toBeCloseTo(1000, -1);
});
