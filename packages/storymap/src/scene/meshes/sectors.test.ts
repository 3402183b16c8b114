import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lensOf, toScreen } from '../../geo/lens.ts';
import { frustumTest } from '../../tiles/select.ts';
import { buildTrees } from '../city/tiles/tree-geometry.ts';
import { sectorTriangles, visibleSectors } from './sectors.ts';

const TILE = [-300, 0, -300, 300, 40, 300];
const SCREEN = { width: 800, height: 500 };

/** Small triangles all over the tile and a little beyond it, and now and then one that crosses half of it. */
const positions = new Float32Array(
  Array.from({ length: 4000 }, (_, i) => {
    const [x, z] = [((i * 37) % 640) - 320, ((i * 101.3) % 640) - 320];
    const sizeM = i % 200 ? 6 : 300;
    return [x, 0, z, x + sizeM, i % 40, z, x, 0, z + sizeM];
  }).flat(),
);
const indices = Uint32Array.from({ length: positions.length / 3 }, (_, i) => i);
const sectors = sectorTriangles(positions, indices, TILE);

function drawnVertices(lens) {
  const visible = visibleSectors(sectors, lens.forward, frustumTest(lens));
  return visible.flatMap((sector) => [
    ...sectors.indices.subarray(sectors.starts[sector], sectors.starts[sector + 1]),
  ]);
}

test('each triangle lies whole in one sector', () => {
  expect(sectors.indices.toSorted()).toEqual(indices);
  expect(sectors.indices.every((index, i) => index % 3 === i % 3)).toBe(true);
});

test('whatever is on the screen is drawn, from any side', () => {
  const number = (min, max) => fc.integer({ min, max });
  const poses = fc.record({
    target: fc.record({ east: number(-400, 400), north: number(-400, 400), up: fc.constant(0) }),
    headingDeg: number(0, 359),
    pitchDeg: number(0, 85),
    distanceM: number(30, 900),
  });
  fc.assert(
    fc.property(poses, (pose) => {
      const lens = lensOf(pose, SCREEN);
      const drawn = new Set(drawnVertices(lens));
      const lost = indices.filter((vertex) => {
        const [x, y, depthM] = toScreen(lens, ...positions.subarray(vertex * 3, vertex * 3 + 3));
        return (
          depthM > 0 && x >= 0 && x <= SCREEN.width && y >= 0 && y <= SCREEN.height && !drawn.has(vertex)
        );
      });
      expect(lost).toHaveLength(0);
    }),
    { seed: 8, numRuns: 60 },
  );
});

test.each([0, 90, 180, 270])(
  'a close view towards %d° draws little of the tile, the near part first',
  (headingDeg) => {
    const lens = lensOf(
      { target: { east: 0, north: 0, up: 0 }, headingDeg, pitchDeg: 40, distanceM: 150 },
      SCREEN,
    );
    const drawn = drawnVertices(lens);
    expect(drawn.length).toBeLessThan(indices.length * 0.4);
    const depthOf = (vertex) => toScreen(lens, ...positions.subarray(vertex * 3, vertex * 3 + 3))[2];
    expect(depthOf(drawn[0])).toBeLessThan(depthOf(drawn[drawn.length - 100]));
  },
);

test('a tree is drawn while its crown reaches into view, though its foot does not', () => {
  const tree = { positions: new Float32Array(3), sizes: Float32Array.of(12, 20, 12) };
  const { part } = buildTrees(tree, TILE, true);
  const drawnWithFootAt = (leftOfScreenM) => {
    const lens = lensOf(
      { target: { east: 0, north: 0, up: 0 }, headingDeg: 0, pitchDeg: 0, distanceM: 300 },
      SCREEN,
    );
    lens.eye[0] = (300 * SCREEN.width) / 2 / lens.focalPx + leftOfScreenM;
    return part.cull(lens.forward, frustumTest(lens));
  };
  expect([4, 40].map(drawnWithFootAt)).toEqual([true, false]);
});
