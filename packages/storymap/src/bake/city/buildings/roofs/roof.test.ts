import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { union } from '../../../../geo/boolean.ts';
import { polygonAreaM2, rectOf, reverseRing, type Polygon } from '../../../../geo/polygon.ts';
import { meshVolumes } from '../mesh.ts';
import { area, bake, box } from '../testing/made-up.ts';
import { ROOF_SHAPES, type Roof, type Volume } from '../types.ts';
import { buildRoof } from './roof.ts';

const RUNS = Number(process.env.STORYMAP_RUNS ?? 60);
const L_SHAPE = [0, 0, 30, 0, 30, 10, 10, 10, 10, 30, 0, 30];
const COURTYARD = [box(0, 0, 40, 40), reverseRing(box(10, 10, 30, 30))];

const whole = (min: number, max: number) => fc.integer({ min, max });

/** Blocks on a grid: L, T, U and courtyard plans, with the equal widths that trouble a skeleton. */
const blocks = fc
  .array(fc.tuple(whole(0, 4), whole(0, 4), whole(1, 5), whole(1, 2), fc.boolean()), {
    minLength: 1,
    maxLength: 7,
  })
  .map(
    (wings) =>
      union(
        wings.map(([x, y, long, short, turned]) => [
          box(x, y, x + (turned ? short : long), y + (turned ? long : short)).map((v) => v * 5),
        ]),
      )[0],
  )
  .filter((polygon) => {
    const corners = polygon.flatMap((ring) =>
      ring.flatMap((east, i) => (i % 2 ? [] : `${east},${ring[i + 1]}`)),
    );
    return new Set(corners).size === corners.length;
  });

const starRing = (least: number, most: number) =>
  fc
    .array(whole(least * 10, most * 10), { minLength: 5, maxLength: 16 })
    .map((radii) =>
      radii.flatMap((radius, i) =>
        [Math.cos, Math.sin].map((of) => (radius / 10) * of((2 * Math.PI * i) / radii.length)),
      ),
    );

const footprints = fc
  .tuple(
    fc.oneof(
      blocks,
      blocks,
      starRing(4, 20).map((ring) => [ring]),
      fc.tuple(starRing(14, 25), starRing(3, 9)).map(([outer, hole]) => [outer, reverseRing(hole)]),
      fc.constantFrom([L_SHAPE], COURTYARD),
    ),
    fc.oneof(fc.constant(0), whole(0, 628)),
  )
  .map(([polygon, turn]): Polygon => {
    const [cos, sin] = [Math.cos(turn / 100), Math.sin(turn / 100)];
    return polygon.map((ring) =>
      ring.map((v, i) => (i % 2 ? ring[i - 1] * sin + v * cos : v * cos - ring[i + 1] * sin)),
    );
  });

function solidOf(polygon: Polygon, roof: Roof) {
  const surface = buildRoof(polygon, roof);
  if (roof.shape !== 'flat') expect(surface).toBeDefined();
  const volume = { polygon, rect: rectOf(polygon), bottomM: 0, eavesM: 10, topM: 16, roof: surface, row: {} };
  const { positions, indices } = meshVolumes([volume as Volume]);
  const triangles = Array.from({ length: indices.length / 3 }, (_, i) => [
    ...indices.subarray(i * 3, i * 3 + 3),
  ]);
  return { triangles, at: (vertex: number) => positions.subarray(vertex * 3, vertex * 3 + 3) };
}

describe.each(ROOF_SHAPES)('a %s roof', (shape) => {
  const roofs = fc.record({
    shape: fc.constant(shape),
    across: fc.boolean(),
    directionDeg: fc.option(whole(0, 359), { nil: undefined, freq: 2 }),
  });

  test('is closed, faces outwards, reaches its height and covers its footprint', () => {
    const property = fc.property(footprints, roofs, (polygon, roof) => {
      const { triangles, at } = solidOf(polygon, roof);
      // Closed and wound one way: every edge is walked as often forwards as backwards.
      const balance = new Map<string, number>();
      let upwardM2 = 0;
      let overhangM2 = 0;
      for (const triangle of triangles) {
        triangle.forEach((from, i) => {
          const to = triangle[(i + 1) % 3];
          const key = `${Math.min(from, to)}-${Math.max(from, to)}`;
          balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
        });
        const [a, b, c] = triangle.map(at);
        const planM2 = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
        if (a[2] > 0 && b[2] > 0 && c[2] > 0) upwardM2 += planM2;
        if (a[2] > 0 && planM2 < 0) overhangM2 -= planM2;
      }
      expect([...balance].filter(([, sum]) => sum !== 0)).toEqual([]);
      expect(upwardM2).toBeCloseTo(polygonAreaM2(polygon), 1);
      if (shape !== 'onion') expect(overhangM2).toBeLessThan(0.01);
      const heights = triangles.flat().map((vertex) => at(vertex)[2]);
      expect(Math.max(...heights)).toBeCloseTo(16, 3);
      expect(heights.filter((heightM) => heightM > 0 && heightM < 9.99)).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: RUNS });
  });
});

function house(tags: object, rings = [box(-15, -5, 15, 5)]) {
  return bake([area('way/1', { building: 'yes', height: 15, 'roof:height': 5, ...tags }, rings)]);
}

test('a ridge runs along the long side, unless told otherwise', async () => {
  const along = await house({ 'roof:shape': 'gabled' });
  expect([along.topAt(14, 0), along.topAt(0, 4)]).toEqual([15, 11]);
  for (const tags of [
    { 'roof:orientation': 'across' },
    { 'roof:direction': 'E' },
    { 'roof:direction': 268 },
  ]) {
    const across = await house({ 'roof:shape': 'gabled', ...tags });
    expect([across.topAt(0, 4), across.topAt(12, 0)]).toEqual([15, 11]);
  }
});

test('a skillion falls towards its direction', async () => {
  const { topAt } = await house({ 'roof:shape': 'skillion', 'roof:direction': 'north' });
  expect([topAt(0, -4), topAt(0, 4)]).toEqual([14.5, 10.5]);
});

test('an angle sets the height of the roof', async () => {
  const tags = { building: 'yes', 'building:levels': 2, 'roof:shape': 'gabled', 'roof:angle': 45 };
  const { topAt } = await bake([area('way/1', tags, [box(-15, -5, 15, 5)])]);
  expect([topAt(0, 0), topAt(0, 3)]).toEqual([11, 8]);
});

test.each([
  ['gabled', 15, 12.5],
  ['hipped', 10.5, 12.5],
  ['half-hipped', 13.3, 12.5],
  ['gambrel', 15, 13.8],
  ['mansard', 11.4, 14.2],
])('%s roofs keep their ends and slopes on a box and on each wing of an L', async (shape, endM, slopeM) => {
  const plain = await house({ 'roof:shape': shape }, [box(0, 0, 30, 10)]);
  const winged = await house({ 'roof:shape': shape }, [L_SHAPE]);
  for (const topM of [plain.topAt(29.5, 5), winged.topAt(29.5, 5), winged.topAt(5, 29.5)])
    expect(Math.abs(topM - endM)).toBeLessThan(0.15);
  for (const topM of [plain.topAt(20, 2.5), winged.topAt(20, 2.5), winged.topAt(7.5, 20)])
    expect(Math.abs(topM - slopeM)).toBeLessThan(0.15);
});

test('the ridge runs around a courtyard, which stays open', async () => {
  const { topAt } = await house({ 'roof:shape': 'gabled' }, COURTYARD);
  expect([topAt(20, 5), topAt(5, 20), topAt(35, 20), topAt(20, 9), topAt(20, 20)]).toEqual([
    15, 15, 15, 11, 0,
  ]);
});

test('a roof that cannot be built is flat, and reported', async () => {
  const gear = Array.from({ length: 600 }, (_, i) =>
    [Math.cos, Math.sin].map((of) => (50 + (i % 2)) * of((i * Math.PI) / 300)),
  );
  const { topAt, report } = await house({ 'roof:shape': 'hipped' }, [gear.flat()]);
  expect([topAt(0, 0), topAt(45, 0)]).toEqual([15, 15]);
  expect(report.warnings).toEqual([
    { id: 'way/1', reason: expect.stringContaining('hipped roof could not be built') },
  ]);
});

test('other names for a shape are understood, and an unknown one is reported', async () => {
  expect((await house({ 'roof:shape': 'Pitched' })).topAt(0, 4)).toBe(11);
  const odd = await house({ 'roof:shape': 'constructor' });
  expect(odd.topAt(0, 4)).toBe(15);
  expect(odd.report.warnings[0].reason).toContain('"constructor" is unknown');
});
