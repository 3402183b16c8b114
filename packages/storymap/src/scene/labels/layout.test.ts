import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lensOf } from '../../geo/lens.ts';
import { layOutLabels } from './layout.ts';

const insets = { top: 0, right: 0, bottom: 0, left: 300 };

function layOut(labels, headingDeg = 0, more = {}) {
  const pose = { target: { east: 0, north: 0, up: 0 }, headingDeg, pitchDeg: 50, distanceM: 400 };
  const lens = lensOf(pose, { width: 1000, height: 600, insets });
  const sizeOf = ({ text }) => ({ width: text.length * 7, height: 14 });
  return layOutLabels(labels, {
    lens,
    insets,
    density: 1,
    taken: [],
    sizeOf,
    isHidden: () => false,
    ...more,
  });
}

const labelAt = (text, east, north, importance, headingDeg?) => ({
  text,
  kind: 'street',
  importance,
  headingDeg,
  at: { east, north, up: 0 },
});

test('no pixel belongs to two labels, none is covered, and none is upside down', () => {
  const metres = fc.integer({ min: -150, max: 150 });
  const label = fc.tuple(
    fc.string({ minLength: 3, maxLength: 24 }),
    metres,
    metres,
    fc.nat(100),
    fc.option(fc.nat(359), { nil: undefined }),
  );
  let placed = 0;
  fc.assert(
    fc.property(fc.array(label, { minLength: 60, maxLength: 80 }), fc.nat(359), (rows, heading) => {
      const boxes = layOut(
        rows.map(([text, east, north, rank, angle]) => labelAt(text, east, north, rank / 100, angle)),
        heading,
      );
      const owners = new Uint8Array(1000 * 600);
      let faults = 0;
      for (const [index, { x, y, halfWidth, halfHeight, angle }] of [...boxes.values()].entries()) {
        if (Math.cos(angle) < -0.2) faults++;
        for (let u = -halfWidth; u <= halfWidth; u++) {
          for (let v = -halfHeight; v <= halfHeight; v++) {
            const column = Math.round(x + u * Math.cos(angle) - v * Math.sin(angle));
            const at = Math.round(y + u * Math.sin(angle) + v * Math.cos(angle)) * 1000 + column;
            if (column < 300 || column > 999 || ![0, index + 1].includes(owners[at])) faults++;
            owners[at] = index + 1;
          }
        }
      }
      placed += boxes.size;
      expect(faults).toBe(0);
    }),
    { seed: 3, numRuns: 25 },
  );
  expect(placed).toBeGreaterThan(25 * 8);
});

test('the more important name wins, unless it is hidden, and a taken place stays clear', () => {
  const [lane, avenue] = [labelAt('Lane', 0, 0, 0.5), labelAt('Avenue', 2, 0, 0.8)];
  expect([...layOut([lane, avenue]).keys()]).toEqual([avenue]);
  expect([...layOut([lane, avenue], 0, { isHidden: (label) => label === avenue }).keys()]).toEqual([lane]);
  expect(layOut([lane], 0, { taken: [{ x: 650, y: 300, halfWidth: 9, halfHeight: 9, angle: 0 }] }).size).toBe(
    0,
  );
});
