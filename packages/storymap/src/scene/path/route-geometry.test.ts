import { expect, test } from 'vitest';
import { buildRouteGeometry } from './route-geometry.ts';

function routeOf(plan) {
  let lengthM = 0;
  const distancesM = Float64Array.from(
    plan,
    ([east, north], i) => (lengthM += i && Math.hypot(east - plan[i - 1][0], north - plan[i - 1][1])),
  );
  return {
    points: new Float64Array(plan.flatMap(([east, north]) => [east, north, 0])),
    distancesM,
    waypointsM: [],
    lengthM,
  };
}

test('straight runs lose their points, and corners keep theirs', () => {
  const plan = Array.from({ length: 201 }, (_, i) => [Math.min(i, 100), Math.max(0, i - 100)]);
  expect(buildRouteGeometry(routeOf(plan), 0.1).distancesM).toEqual([0, 100, 200]);
});

test('a spur that is walked out and back is kept, though it lies on the line', () => {
  expect(
    buildRouteGeometry(
      routeOf([
        [0, 0],
        [80, 0],
        [30, 0],
        [100, 0],
      ]),
      1,
    ).distancesM,
  ).toEqual([0, 80, 130, 200]);
});

test('a route that goes nowhere has no segments', () => {
  expect(
    buildRouteGeometry(
      routeOf([
        [5, 5],
        [5, 5],
      ]),
      1,
    ).geometry.index.count,
  ).toBe(0);
});
