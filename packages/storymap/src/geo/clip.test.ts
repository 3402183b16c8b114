import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipLine, clipPolygon } from './clip.ts';
import { polygonAreaM2, reverseRing } from './polygon.ts';

const RECT = { minEast: 0, minNorth: 0, maxEast: 10, maxNorth: 10 };

test('a line that leaves and comes back is two stretches', () => {
  expect(clipLine([-5, 2, 15, 2, 15, 8, 5, 8], RECT)).toEqual([
    [0, 2, 10, 2],
    [10, 8, 5, 8],
  ]);
});

test('a polygon around the rectangle fills it, unless its hole is around it too', () => {
  const square = (reach) => [-reach, -reach, reach, -reach, reach, reach, -reach, reach];
  expect(polygonAreaM2(clipPolygon([square(50)], RECT)[0])).toBeCloseTo(100);
  expect(clipPolygon([square(50), reverseRing(square(20))], RECT)).toEqual([]);
});

test('the pieces of a star with a hole add up to it, even with vertices on the cuts', () => {
  const radii = fc.array(fc.integer({ min: 12, max: 29 }), { minLength: 8, maxLength: 16 });
  const check = (reach) => {
    const star = (scale) =>
      reach.flatMap((radius, i) =>
        [Math.cos, Math.sin].map(
          (axis) => Math.round(radius * axis((2 * Math.PI * i) / reach.length)) * scale,
        ),
      );
    const polygon = [star(1), reverseRing(star(0.5))];
    let sumM2 = 0;
    for (let east = -30; east < 30; east += 10) {
      for (let north = -30; north < 30; north += 10) {
        const cell = { minEast: east, minNorth: north, maxEast: east + 10, maxNorth: north + 10 };
        for (const piece of clipPolygon(polygon, cell)) sumM2 += polygonAreaM2(piece);
      }
    }
    expect(sumM2).toBeCloseTo(polygonAreaM2(polygon), 2);
  };
  fc.assert(fc.property(radii, check), { seed: 5, numRuns: 150 });
});
