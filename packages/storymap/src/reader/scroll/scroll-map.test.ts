import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createScrollMap, nearestStep, stepPosition } from './scroll-map.ts';

const stops = [
  { chapter: 'a', arrive: 0.2, leave: 0.3, distanceM: 0 },
  { chapter: 'b', arrive: 0.7, leave: 0.8, distanceM: 100 },
];

test('a chapter arrives at the reading line and leaves as its end passes the middle', () => {
  const chapters = [
    { top: 1600, height: 400 },
    { top: 2600, height: 400 },
  ];
  const map = createScrollMap({ viewport: 1000, end: 3500, narrow: false, chapters }, stops);
  const offsets = [0, 500, 1000, 1500, 1750, 2000, 2500, 3499.5];
  [0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 1].forEach((progress, i) =>
    expect(map.progressAt(offsets[i])).toBeCloseTo(progress),
  );
});

test('without chapters, progress is the share scrolled', () => {
  const map = createScrollMap({ viewport: 500, end: 10_000, narrow: true, chapters: [] }, []);
  expect(map.progressAt(2653)).toBeCloseTo(0.2653, 10);
});

test('for cards of any height, offsets and progress invert, and a jump lands inside the stop', () => {
  const height = fc.integer({ min: 24, max: 5000 });
  const layouts = fc.tuple(fc.integer({ min: 200, max: 2000 }), fc.boolean(), height, height);
  const holds = ([viewport, narrow, first, second], progress) => {
    const chapters = [
      { top: 1.3 * viewport, height: first },
      { top: 1.9 * viewport + first, height: second },
    ];
    const map = createScrollMap({ viewport, narrow, chapters, end: 2.2 * viewport + first + second }, stops);
    expect(map.progressAt(map.offsetAt(progress))).toBeCloseTo(progress, 2);
    stops.forEach(({ arrive, leave }, index) => {
      const resting = map.progressAt(map.restingOffset(index));
      expect(resting).toBeGreaterThan(arrive);
      expect(resting).toBeLessThan(leave);
    });
  };
  fc.assert(fc.property(layouts, fc.double({ min: 0, max: 1, noNaN: true }), holds), { seed: 1 });
});

test('steps change halfway between stops, and the rail fills on the way', () => {
  expect([0, 0.09, 0.11, 0.49, 0.51, 0.89, 0.91, 1].map((t) => nearestStep(stops, t))).toEqual([
    0, 0, 1, 1, 2, 2, 3, 3,
  ]);
  [0, 1, 1.5, 2, 3].forEach((position, i) =>
    expect(stepPosition(stops, [0, 0.25, 0.5, 0.8, 1][i])).toBeCloseTo(position),
  );
});
