import { expect, test } from 'vitest';
import { lensOf, rayThrough, toScreen, along } from '../geo/lens.ts';
import { boxOf, tilesFor } from './select.ts';
import { quadtree } from './testing/quadtree.ts';

const root = quadtree(3);
const viewport = { width: 1200, height: 700, insets: { top: 0, right: 0, bottom: 100, left: 400 } };
const poseAt = (headingDeg, pitchDeg, distanceM) => ({
  target: { east: 130, north: -70, up: 0 },
  headingDeg,
  pitchDeg,
  distanceM,
});

test('the target appears in the middle of the uncovered map, with north up and east right', () => {
  const lens = lensOf(poseAt(0, 30, 500), viewport);
  expect(toScreen(lens, 130, 0, 70)).toEqual([800, 300, 500].map((value) => expect.closeTo(value)));
  const [x, y] = toScreen(lens, 140, 0, 60);
  expect([x > 800, y < 300]).toEqual([true, true]);
});

test.each([
  [0, 0, 300],
  [77, 55, 400],
  [200, 80, 150],
  [-60, 45, 3000],
])('exactly one tile lies under each pixel at heading %d, pitch %d, %d m', (heading, pitch, distanceM) => {
  const pose = poseAt(heading, pitch, distanceM);
  const lens = lensOf(pose, viewport);
  const boxes = tilesFor(root, pose, viewport).map(boxOf);
  const counts = new Set();
  for (let x = 0; x <= 1200; x += 40) {
    for (let y = 0; y <= 700; y += 35) {
      const ray = rayThrough(lens, x, y);
      const depthM = -lens.eye[1] / ray[1];
      const [east, , south] = along(lens.eye, ray, depthM);
      if (depthM < 0 || depthM > lens.farM || Math.max(Math.abs(east), Math.abs(south)) > 2048) continue;
      counts.add(
        boxes.filter((box) => box[0] < east && east <= box[3] && box[2] < south && south <= box[5]).length,
      );
    }
  }
  expect([...counts]).toEqual([1]);
  expect(boxes.length).toBeLessThanOrEqual(18);
});

test('near tiles are fine and come first, and a far view takes the root', () => {
  const errors = tilesFor(root, poseAt(0, 75, 300), viewport).map((node) => node.geometricError);
  expect(errors[0]).toBe(0);
  expect(errors.at(-1)).toBeGreaterThan(0);
  expect(tilesFor(root, poseAt(0, 0, 9000), viewport)).toEqual([root]);
});
