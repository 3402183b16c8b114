import { expect, test } from 'vitest';
import { hitsAt, trianglesOf } from './testing/rays.ts';
import { area, box, EXTENT, line, town } from './testing/town.ts';

const hillsM = (east, north) => 60 - east / 15 + 14 * Math.sin(east / 47) * Math.cos(north / 61);

const { ground, tile, upAt, surfaceAt } = town(
  [
    line({ natural: 'coastline' }, [400, -900, 380, 0, 400, 900]),
    area({ natural: 'water' }, box(-300, 100, -150, 260)),
    area({ natural: 'water', water: 'river' }, box(-900, -330, 390, -280)),
    area({ leisure: 'park' }, box(-50, 50, 250, 300)),
    line({ waterway: 'river' }, [-900, -100, 390, -130]),
    line({ highway: 'primary' }, [-900, 20, 300, 40]),
  ],
  hillsM,
);

test('the ground follows the elevation, and heightM is the drawn height', () => {
  for (let east = -480; east < 340; east += 37) {
    expect(Math.abs(upAt(east, 400) - hillsM(east, 400))).toBeLessThan(1);
    expect(ground.heightM(east, 400)).toBeCloseTo(upAt(east, 400), 2);
  }
});

test.each([0, 4])('at a tolerance of %d m, everything lies on the land', (toleranceM) => {
  const mesh = ground.tile(EXTENT, toleranceM).ground;
  const covers = [...trianglesOf(mesh)].filter(({ surface, planM2 }) => surface !== 'land' && planM2 > 1);
  expect(covers.length).toBeGreaterThan(200);
  for (const { a, b, c } of covers.filter((_, i) => i % 25 === 0)) {
    const [east, north, upM] = a.map((value, axis) => (value + b[axis] + c[axis]) / 3);
    expect(Math.abs(hitsAt(mesh, east, north)[0].upM - upM)).toBeLessThan(0.02);
  }
});

test.each([0, 4, 16])('at a tolerance of %d m, the sea is at zero and a lake is level', (toleranceM) => {
  const corners = [...trianglesOf(ground.tile(EXTENT, toleranceM).ground)]
    .filter(({ surface }) => surface === 'water')
    .flatMap(({ a, b, c }) => [a, b, c]);
  const sea = corners.filter(([east, north]) => east > 370 && north > 0).map(([, , up]) => up);
  const lake = corners.filter(([east, north]) => east < 0 && north > 0).map(([, , up]) => up);
  expect(Math.max(...sea.map(Math.abs))).toBeLessThan(0.02 + toleranceM / 4);
  expect(Math.min(...lake)).toBeGreaterThan(55);
  expect(Math.max(...lake) - Math.min(...lake)).toBeLessThan(0.02 + toleranceM / 2);
});

test('terrain does not chop up a river, and a wide one is level from bank to bank', () => {
  for (let east = -495; east < 340; east += 11) {
    expect(surfaceAt(east, -100 - (30 * (east + 900)) / 1290)).toBe('water');
    expect(surfaceAt(east, -305)).toBe('water');
    expect(Math.abs(upAt(east, -328) - upAt(east, -282))).toBeLessThan(0.6);
  }
});

test('a cliff that runs askew to the grid has no saw teeth', () => {
  const cliff = town([line({ natural: 'coastline' }, [-300, -900, 300, 900])], () => 40);
  for (const inlandM of [12, 20]) {
    const heightsM = Array.from({ length: 50 }, (_, i) => cliff.ground.heightM(i - inlandM, i * 3));
    expect(Math.max(...heightsM) - Math.min(...heightsM)).toBeLessThan(4);
  }
});

test('tiles of different detail meet without a crack', () => {
  const coarse = ground.tile({ ...EXTENT, maxEast: 21 }, 16).ground;
  const fine = ground.tile({ ...EXTENT, minEast: 21, minNorth: -7, maxNorth: 493 }, 0).ground;
  for (let north = -5; north < 490; north += 7) {
    expect(hitsAt(coarse, 21, north)[0].upM).toBeCloseTo(hitsAt(fine, 21, north)[0].upM, 2);
  }
});

test('a coarse tile has fewer triangles, and no holes', () => {
  const landOf = (mesh) => [...trianglesOf(mesh)].filter(({ surface }) => surface === 'land');
  const coarse = landOf(ground.tile(EXTENT, 8).ground);
  expect(coarse.length).toBeLessThan(landOf(tile.ground).length / 2);
  expect(coarse.reduce((sum, { planM2 }) => sum + planM2, 0)).toBeCloseTo(1e6, -1);
});

test('elevation that covers part of the city is carried on to its edge', () => {
  const partial = town([], (east, north) => (east < 0 && north > 0 ? 30 : NaN));
  expect(partial.upAt(400, -400)).toBeCloseTo(30);
});

test('elevation of another place is refused', () => {
  expect(() => town([], () => NaN)).toThrow(/does not cover this city/);
});
