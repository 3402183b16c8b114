import { describe, expect, test } from 'vitest';
import { hitsAt, trianglesOf } from '../testing/rays.ts';
import { area, box, line, town } from '../testing/town.ts';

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

describe('an overpass', () => {
  const STREET = line({ highway: 'residential' }, [0, -200, 0, 200]);
  const OVER = [line(BRIDGE, [-10, 0, 10, 0]), line(ROAD, [-300, 0, -10, 0], [10, 0, 300, 0])];

  test.each([
    ['level ground', undefined],
    ['a hillside', (east, north) => 100 + east / 8 + north / 20],
  ])('clears the street beneath it on %s, by ramps that come down again', (_, heightM) => {
    const { upAt, tile, ground } = town([STREET, ...OVER], heightM);
    const liftAt = (east) => upAt(east, 1) - ground.heightM(east, 1);
    for (const east of [-3, 0.1, 3]) expect(liftAt(east)).toBeGreaterThan(5.3);
    for (let east = -120.5; east < 120; east++)
      expect(Math.abs(liftAt(east + 1) - liftAt(east))).toBeLessThan(0.25);
    expect([liftAt(-100), liftAt(100)].map(Math.abs).map(Math.round)).toEqual([0, 0]);
    expect(hitsAt(tile.ground, 0.1, 1).at(-1).surface).toBe('street');
  });

  test('lifts a side street with its ramp, and never the street that it crosses', () => {
    const { upAt } = town([
      line({ highway: 'residential' }, [0, -200, 0, 20, 0, 200]),
      line(BRIDGE, [-10, 0, 10, 0]),
      line(ROAD, [-300, 0, -10, 0], [10, 0, 30, 0, 300, 0]),
      line({ highway: 'residential' }, [30, 0, 30, -100], [30, 0, 0, 20]),
    ]);
    expect(upAt(30, -8)).toBeGreaterThan(2);
    expect([upAt(0.1, 8), upAt(0.1, -8), upAt(30, -80)]).toEqual([0, 0, 0]);
  });

  test('for walkers leaves the road that it ends on alone', () => {
    const { upAt } = town([
      STREET,
      line({ highway: 'footway', bridge: 'yes' }, [-20, 0, 20, 0]),
      line(ROAD, [20, -200, 20, 0, 20, 200]),
    ]);
    expect(upAt(0.1, 0.1)).toBeGreaterThan(5);
    expect(upAt(20, 5)).toBe(0);
  });

  test('is not made of a bridge over a brook, or of a junction at its end', () => {
    const { upAt } = town([
      line({ waterway: 'stream' }, [0, -200, 0, 200]),
      line(ROAD, [10, -99, 10, 0, 10, 99]),
      ...OVER,
    ]);
    expect(upAt(0.1, 1)).toBeLessThan(1.5);
    expect(upAt(20, 1)).toBe(0);
  });
});

describe('a large bridge', () => {
  const outlined = (tags = {}, ...more) =>
    town([
      RIVER,
      APPROACHES,
      line(BRIDGE, [-100, 0, 100, 0]),
      area({ man_made: 'bridge', ...tags }, box(-100, -11, 100, 14)),
      ...more,
    ]);
  /** The heights of all its corners between two eastings. */
  const heightsIn = ({ tile }, west, east) =>
    [...trianglesOf(tile.structures)].filter(({ a }) => a[0] > west && a[0] < east).map(({ a }) => a[2]);
  const topIn = (city, west, east) => Math.max(...heightsIn(city, west, east));

  test('is as wide as its outline, and as high as it is tagged', () => {
    const { upAt } = outlined({ min_height: '20' });
    expect([-12, -10, 13, 15].map((north) => Math.round(upAt(3, north)))).toEqual([0, 21, 21, 0]);
    expect(upAt(150, 1)).toBeGreaterThan(5);
    expect(upAt(390, 1)).toBe(0);
  });

  test('reaches the bank though its way stops short or is missing, and leaves no square on the water', () => {
    const square = area({ highway: 'pedestrian', bridge: 'yes' }, box(-100, -4, 100, 4));
    for (const ways of [[line({ highway: 'footway', bridge: 'yes' }, [-100, 0, 40, 0])], []]) {
      const { upAt, tile } = town([RIVER, square, ...ways]);
      expect(upAt(60, 3)).toBeGreaterThan(3);
      expect(hitsAt(tile.ground, 60, 3).at(-1).surface).toBe('water');
    }
  });

  test('survives an outline without area, and tags that make no sense', () => {
    const tags = { man_made: 'bridge', 'bridge:structure': 'suspension', height: 'tall', min_height: '9999' };
    const { tile } = outlined(
      tags,
      area(tags, [5, 5, 5, 5, 5, 5]),
      line({ ...BRIDGE, ...tags }, [0, 50, 0, 50, 1, 50]),
    );
    expect(tile.structures.positions.every((metres) => Math.abs(metres) < 501)).toBe(true);
  });

  test('has arches under its deck', () => {
    const isVault = ({ a, b, c }) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) < -1;
    const vaultsOf = ({ tile }) => [...trianglesOf(tile.structures)].filter(isVault);
    expect(vaultsOf(outlined())).toEqual([]);
    const arched = outlined({ 'bridge:structure': 'arch' });
    expect(vaultsOf(arched).length).toBeGreaterThan(50);
    expect(topIn(arched, -100, 100)).toBeLessThan(arched.upAt(0.1, 1) + 1);
  });

  test('has a truss above it, also where only its way says so', () => {
    const city = town([
      RIVER,
      APPROACHES,
      line({ ...BRIDGE, 'bridge:structure': 'truss' }, [-100, 0, 100, 0]),
    ]);
    for (const east of [-60, 40]) expect(topIn(city, east, east + 20)).toBeGreaterThan(14);
  });

  test.each(['suspension', 'cable-stayed'])(
    'that is %s has two towers, and cables that come down between',
    (structure) => {
      const city = outlined({ 'bridge:structure': structure, height: '50' });
      expect([topIn(city, -65, -50), topIn(city, 50, 65)].map((topM) => Math.round(topM / 5))).toEqual([
        10, 10,
      ]);
      expect(topIn(city, -8, 8)).toBeGreaterThan(6);
      expect(topIn(city, -8, 8)).toBeLessThan(12);
    },
  );

  test('hangs its cables from towers that are mapped', () => {
    const tower = (east) =>
      area({ building: 'tower', 'bridge:support': 'pylon', height: '70' }, box(east - 2, -12, east + 2, 15));
    const city = outlined({ 'bridge:structure': 'suspension' }, tower(-80), tower(80));
    expect(topIn(city, 78, 82)).toBeCloseTo(69, 0);
    expect(topIn(city, 50, 65)).toBeLessThan(50);
  });
});
