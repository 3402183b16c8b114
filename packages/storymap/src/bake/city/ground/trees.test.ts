import { expect, test } from 'vitest';
import { indexFootprints } from '../footprints.ts';
import { area, box, EXTENT, line, point, town } from './testing/town.ts';

const WOOD = area({ natural: 'wood' }, box(-200, -200, 200, 200));

function treesOf({ trees }) {
  return Array.from({ length: trees.length / 5 }, (_, i) => [...trees.subarray(i * 5, i * 5 + 5)]);
}

test('a tree stands on the ground with its tagged size', () => {
  const { tile } = town([point({ natural: 'tree', height: '20', diameter_crown: '9' }, 10, 20)], () => 42);
  expect(treesOf(tile)[0].map(Math.round)).toEqual([10, 20, 42, 20, 9]);
});

test('a row is planted along its line', () => {
  const { tile, ground } = town([line({ natural: 'tree_row' }, [0, 5, 90, 5])]);
  expect(treesOf(tile).map(([, north]) => Math.round(north))).toEqual(Array(10).fill(5));
  expect(new Set(ground.objects().map(({ id }) => id)).size).toBe(10);
});

test('no tree stands in a road, in water or in a building', () => {
  const { ground } = town([
    WOOD,
    line({ highway: 'primary' }, [-900, 0, 900, 0]),
    area({ natural: 'water' }, box(50, 50, 150, 150)),
    ...[1, 100, -100].map((at) => point({ natural: 'tree' }, at, at)),
  ]);
  ground.clearTrees(indexFootprints([{ id: 'way/9', rings: [box(-150, -150, -50, -50)], topM: 9 }]));
  const trees = treesOf(ground.tile(EXTENT, 0));
  const isBlocked = ([east, north]) =>
    Math.abs(north) < 6 || [100, -100].some((at) => Math.max(Math.abs(east - at), Math.abs(north - at)) < 50);
  expect(trees.length).toBeGreaterThan(400);
  expect(trees.filter(isBlocked)).toEqual([]);
});

test('a wood with a long, winding edge is planted right up to it', () => {
  const ring = Array.from({ length: 1000 }, (_, i) =>
    [Math.cos, Math.sin].map((axis) => (200 + (i % 2)) * axis((i * Math.PI) / 500)),
  );
  const trees = treesOf(town([area({ landuse: 'forest' }, ring.flat())]).tile);
  expect(trees.length / ((Math.PI * 200 ** 2) / 13 ** 2)).toBeCloseTo(1, 1);
  expect(Math.max(...trees.map(([east, north]) => Math.hypot(east, north)))).toBeLessThan(201);
});

test('tiles share a wood out between them, and coarse ones keep some of the same trees', () => {
  const { ground, tile } = town([WOOD, WOOD]);
  const places = (each) => treesOf(each).map((tree) => tree.slice(0, 2).join());
  const all = places(tile);
  const halves = [ground.tile({ ...EXTENT, maxEast: 3 }, 0), ground.tile({ ...EXTENT, minEast: 3 }, 0)];
  expect(new Set(all).size).toBe(all.length);
  expect(halves.flatMap(places).sort()).toEqual(all.toSorted());
  const coarse = places(ground.tile(EXTENT, 2));
  expect(coarse.length).toBeGreaterThan(10);
  expect(coarse.length).toBeLessThan(all.length / 3);
  expect(all).toEqual(expect.arrayContaining(coarse));
});
