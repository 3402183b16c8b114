import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, square } from '../../testing/files.ts';
import { assembleArea } from './assemble.ts';

function encloses(ring, [x, y]) {
  let inside = false;
  for (let i = 1; i < ring.length; i++) {
    const [[x1, y1], [x2, y2]] = [ring[i - 1], ring[i]];
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside;
  }
  return inside;
}

function steps(ring) {
  const [x0, y0] = ring[0];
  return ring
    .slice(1)
    .reduce(
      (sum, [x, y], i) => sum + ((ring[i][0] - x0) * (y - y0) - (x - x0) * (ring[i][1] - y0)) * 0.5e8,
      0,
    );
}

const shapeOf = (lines) =>
  assembleArea(lines)
    .polygons!.map((rings) => rings.map((ring) => Math.round(steps(ring))))
    .sort();

function expectValid(polygons) {
  for (const rings of polygons) {
    for (const [i, ring] of rings.entries()) {
      expect(ring[0]).toEqual(ring.at(-1));
      expect(new Set(ring.map(String)).size).toBe(ring.length - 1);
      expect(Math.sign(steps(ring))).toBe(i === 0 ? 1 : -1);
    }
  }
}

const coverage = (polygons, point) =>
  polygons.filter(
    ([outer, ...holes]) => encloses(outer, point) && !holes.some((hole) => encloses(hole, point)),
  ).length;

test('a hole goes to the smallest ring around it', () => {
  expect(shapeOf([square(3, 3, 1), square(0, 0, 7), square(2, 2, 3), square(1, 1, 5)])).toEqual([
    [49, -25],
    [9, -1],
  ]);
});

test('a bow tie is repaired, a spike is dropped, and an open ring is refused', () => {
  expect(shapeOf([[at(0, 0), at(4, 2), at(4, 0), at(0, 2), at(0, 0)]])).toEqual([[2], [2]]);
  const { polygons } = assembleArea([[at(0, 0), at(2, 0), at(5, 0), at(2, 0), at(2, 2), at(0, 0)]]);
  expect(polygons![0][0]).toHaveLength(4);
  expect(assembleArea([square(0, 0, 1).slice(1)]).problem).toMatch(/not closed/);
  expect(assembleArea([[at(0, 0), at(1, 1), at(2, 2), at(0, 0)]]).problem).toMatch(/encloses nothing/);
});

test('any set of cells comes out exactly, however its edges are ordered and turned', () => {
  const cells = fc.uniqueArray(fc.integer({ min: 0, max: 48 }), { minLength: 1, maxLength: 45, size: 'max' });
  const holds = (chosen, turns) => {
    const edges = chosen.flatMap((cell) =>
      square(cell % 7, Math.floor(cell / 7), 1).flatMap((corner, i, ring) =>
        i ? [[ring[i - 1], corner]] : [],
      ),
    );
    const { polygons } = assembleArea(
      edges.map((edge, i) => (turns[i % turns.length] ? edge.toReversed() : edge)),
    );
    expectValid(polygons);
    const covered = Array.from({ length: 49 }, (_, cell) =>
      coverage(polygons, at((cell % 7) + 0.5, Math.floor(cell / 7) + 0.5)),
    );
    expect(covered).toEqual(covered.map((_, cell) => Number(chosen.includes(cell))));
  };
  fc.assert(fc.property(cells, fc.array(fc.boolean(), { minLength: 1 }), holds), { seed: 1, numRuns: 100 });
});

test('any scribble becomes valid polygons that cover what it encloses an odd number of times', () => {
  const corner = fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 6 }));
  const holds = (corners) => {
    const ring = [...corners, corners[0]].map(([x, y]) => at(x * 100, y * 100));
    const { polygons = [] } = assembleArea([ring]);
    expectValid(polygons);
    const points = Array.from({ length: 36 }, (_, i) =>
      at((i % 6) * 100 + 43.7, Math.floor(i / 6) * 100 + 61.3),
    );
    expect(points.map((point) => coverage(polygons, point))).toEqual(
      points.map((point) => Number(encloses(ring, point))),
    );
  };
  fc.assert(fc.property(fc.array(corner, { minLength: 3, maxLength: 12 }), holds), { seed: 2, numRuns: 300 });
});

test('a huge tangle is given up on', () => {
  const star = Array.from({ length: 1001 }, (_, i) => at(500 * Math.cos(i * 3), 500 * Math.sin(i * 3)));
  expect(assembleArea([[...star, star[0]]]).problem).toMatch(/beyond repair/);
});
