import { expect, test } from 'vitest';
import { hitsAt, trianglesOf } from './testing/rays.ts';
import { area, box, line, town } from './testing/town.ts';

const RIVER = area({ natural: 'water', water: 'river' }, box(-90, -900, 90, 900));
const ROAD = { highway: 'primary' };
const BRIDGE = { ...ROAD, bridge: 'yes', layer: '1' };
const APPROACHES = line(ROAD, [-400, 0, -100, 0], [100, 0, 400, 0]);

test('a bridge rises over the water, smoothly, and meets both banks', () => {
  const { upAt, surfaceAt, tile } = town([RIVER, APPROACHES, line(BRIDGE, [-100, 0, 100, 0])]);
  expect(surfaceAt(3, 1)).toBe('mainRoad');
  expect(hitsAt(tile.ground, 3, 1).at(-1).surface).toBe('water');
  expect(upAt(3, 1)).toBeGreaterThan(5);
  expect(upAt(-99.9, 1)).toBeLessThan(0.05);
  expect(upAt(99.9, 1)).toBeLessThan(0.05);
  for (let east = -105; east < 105; east++)
    expect(Math.abs(upAt(east + 1, 1) - upAt(east, 1))).toBeLessThan(0.15);
  const feet = [...trianglesOf(tile.structures)].filter(({ a }) => Math.abs(a[0]) < 70 && a[2] === 0);
  expect(feet.length).toBeGreaterThan(0);
});

test('a bridge of several ways does not dip where they join', () => {
  const { upAt } = town([RIVER, line(BRIDGE, [-100, 0, 0, 0]), line(BRIDGE, [100, 0, 0, 0])]);
  expect(upAt(0.1, 1)).toBeGreaterThan(5);
});

test('carriageways and pavements share one deck, which stairs do not pull down', () => {
  const footway = { highway: 'footway', bridge: 'yes', layer: '1' };
  const { upAt } = town([
    RIVER,
    line({ ...BRIDGE, oneway: 'yes' }, [-100, 6, 100, 6]),
    line({ ...BRIDGE, oneway: 'yes' }, [110, -6, -95, -6]),
    line(footway, [-100, 14, 30, 14, 100, 14]),
    line({ ...footway, highway: 'steps' }, [30, 14, 30, 30]),
  ]);
  for (const east of [-80, -50, 20, 70]) {
    const across = [-6, 0, 6, 12, 14].map((north) => upAt(east, north));
    expect(Math.min(...across)).toBeGreaterThan(1);
    expect(Math.max(...across) - Math.min(...across)).toBeLessThan(0.3);
  }
});

test('a bridge that leaves the city stays up at the edge', () => {
  expect(town([line(BRIDGE, [200, 0, 2000, 0])]).upAt(499, 1)).toBeGreaterThan(5);
});

test('a higher layer passes over a lower one, and no pillar stands in the road beneath', () => {
  const { tile } = town([
    line(BRIDGE, [-300, 0, 300, 0]),
    line({ ...BRIDGE, layer: '2' }, [0, -300, 0, 300]),
    line(ROAD, [-300, 3, 300, 3]),
  ]);
  const decks = hitsAt(tile.structures, 1, 1.5).filter(({ surface }) => surface === 'mainRoad');
  expect(decks.map(({ upM }) => Math.round(upM))).toEqual([6, 12]);
  const feet = [...trianglesOf(tile.structures)].filter(
    ({ a }) => Math.hypot(a[0], a[1]) < 200 && a[2] === 0,
  );
  expect(feet.filter(({ a }) => Math.abs(a[1] - 3) < 6)).toEqual([]);
});

test('on terrain a bridge spans the valley from bank to bank', () => {
  const valleyM = (east) => 100 + east / 20 - Math.max(0, 40 - Math.abs(east) / 2);
  const { upAt, ground } = town([APPROACHES, line(BRIDGE, [-100, 0, 100, 0])], valleyM);
  expect(upAt(0.1, 1)).toBeCloseTo(100, 0);
  for (const east of [-99.9, 99.9]) expect(upAt(east, 1)).toBeCloseTo(ground.heightM(east, 0), 1);
});
