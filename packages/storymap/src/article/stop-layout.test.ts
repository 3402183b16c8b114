import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutStops, overlap } from './stop-layout.ts';

const room = { x: 0, y: 0, width: 390, height: 420 };
const name = { width: 100, height: 20 };
const stopAt = (x: number, y: number) => ({ at: { x, y }, name });

test('nothing collides, names stay in the room, and six stops always all show', () => {
  const spot = fc.tuple(fc.integer({ min: 1, max: 389 }), fc.integer({ min: 1, max: 419 }));
  const property = fc.property(fc.array(spot, { maxLength: 30 }), (spots) => {
    const placed = layOutStops(
      spots.map((at) => stopAt(...at)),
      room,
      [],
    );
    const boxes = placed.flatMap((stop) => (stop.name ? [stop.badge, stop.name] : [stop.badge]));
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b, -0.01)))).toEqual([]);
    for (const { x, y } of placed.flatMap((stop) => stop.name ?? [])) {
      expect(
        Math.min(x, y, room.width - x - name.width, room.height - y - name.height),
      ).toBeGreaterThanOrEqual(0);
    }
    if (spots.length <= 6)
      expect(placed.reduce((sum, { first, last }) => sum + last - first + 1, 0)).toBe(spots.length);
  });
  fc.assert(property, { seed: 1 });
});

test('three stops on one spot stand side by side, and a crowd shares a badge', () => {
  const runs = (count: number) =>
    layOutStops([stopAt(50, 50), ...Array(count).fill(stopAt(200, 200)), {}], room, []).map(
      ({ first, last }) => [first, last],
    );
  expect(runs(3)).toEqual([
    [0, 0],
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
  expect(runs(2000)).toEqual([
    [0, 0],
    [1, 2000],
  ]);
});

test('a name keeps off the route', () => {
  const eastwards = Array.from({ length: 15 }, (_, i) => ({ x: 200 + 10 * i, y: 200 }));
  expect(layOutStops([stopAt(200, 200)], room, [])[0].name!.x).toBeGreaterThan(200);
  expect(layOutStops([stopAt(200, 200)], room, eastwards)[0].name!.x).toBeLessThan(100);
});
