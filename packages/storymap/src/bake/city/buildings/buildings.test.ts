import { describe, expect, test } from 'vitest';
import { jsonOf } from '../../../../../../tests/support/tiles.ts';
import { reverseRing } from '../../../geo/polygon.ts';
import type { MapFeature } from '../../../sources/types.ts';
import { area, bake, box, FRAME, understand } from './testing/made-up.ts';

const outline = (tags: object) => area('way/1', { building: 'yes', ...tags }, [box(0, 0, 40, 20)]);
const part = (id: number, tags: object, ring: number[]) =>
  area(`way/${id}`, { 'building:part': 'yes', ...tags }, [ring]);
const circle = (radiusM: number) =>
  Array.from({ length: 16 }, (_, i) =>
    [Math.cos, Math.sin].map((of) => radiusM * of((i * Math.PI) / 8)),
  ).flat();
/** The building faces that a level ray from the south meets. */
const wallsAt = (city: Awaited<ReturnType<typeof bake>>, east: number, upM: number) =>
  city.ray([east, -100, upM], [0, 1, 0]).filter((hit) => hit.building);

describe('parts', () => {
  test('one small part does not erase the rest of the building', async () => {
    const { topAt } = await bake([outline({ height: 10 }), part(2, { height: 30 }, box(0, 0, 5, 5))]);
    expect([topAt(2, 2), topAt(30, 10)]).toEqual([30, 10]);
  });

  test('an outline does not hide a lower part', async () => {
    const { topAt } = await bake([outline({ height: 30 }), part(2, { height: 8 }, box(0, 0, 10, 20))]);
    expect([topAt(5, 10), topAt(30, 10)]).toEqual([8, 30]);
  });

  test('parts that cover the outline replace it, and it is still listed', async () => {
    const features = [
      outline({ height: 50 }),
      part(2, { height: 50 }, box(0, 0, 10, 20)),
      part(3, { height: 12 }, box(10, 0, 38, 20)),
    ];
    const { topAt } = await bake(features);
    expect([topAt(5, 10), topAt(20, 10), topAt(39, 10)]).toEqual([50, 12, 0]);
    expect((await understand(features)).features.map((each) => each.properties.layer)).toEqual([
      'building',
      'part',
      'part',
    ]);
  });

  test('a part picks its building, found by relation or by position', async () => {
    const annex = {
      ...part(3, { height: 6, 'building:colour': '#102030' }, box(50, 0, 60, 10)),
      group: 'relation/9',
    };
    const hall = { ...outline({ name: 'Hall', height: 10 }), group: 'relation/9' };
    const lone = part(4, { height: 7 }, box(-30, 0, -20, 10));
    const city = await bake([hall, part(2, { height: 30 }, box(0, 0, 5, 5)), annex, lone]);
    expect(city.hitAt(2, 2)!.building).toMatchObject({ id: 'way/1', height: 30 });
    expect(city.hitAt(55, 5)!.building).toMatchObject({ id: 'way/1', wallColor: 0x01102030 });
    expect(city.hitAt(-25, 5)!.building.id).toBe('way/4');
    const { json, rows } = city.tile(city.leaves[0]);
    const facts = jsonOf(city.files.get(json.extras.facts)!);
    expect(facts.rows.map((row: number) => facts.buildings[row].id)).toEqual(rows.map((row) => row.id));
    expect(facts.buildings.find((each: any) => each.id === 'way/1').properties).toMatchObject({
      name: 'Hall',
      height: 30,
    });
  });

  test('a raised part leaves the way beneath it open', async () => {
    const city = await bake([
      outline({ height: 20 }),
      part(2, { height: 20 }, box(0, 0, 15, 20)),
      part(3, { height: 20, 'building:min_level': 2 }, box(15, 0, 25, 20)),
      part(4, { height: 20 }, box(25, 0, 40, 20)),
    ]);
    expect([wallsAt(city, 20, 5).length, wallsAt(city, 20, 7).length]).toEqual([0, 2]);
  });

  test('a cone that is also drawn in steps leans smoothly through them', async () => {
    const cone = area('way/1', { building: 'yes', height: 50, 'roof:shape': 'conical', 'roof:height': 40 }, [
      box(0, 0, 80, 80),
    ]);
    const steps = [
      part(2, { height: 15 }, box(15, 10, 75, 70)),
      part(3, { height: 22 }, box(30, 20, 70, 60)),
      part(4, { height: 32 }, box(45, 30, 65, 50)),
    ];
    const { topAt } = await bake([cone, ...steps]);
    expect([15, 30, 45, 60].map((east) => topAt(east, 40))).toEqual([12.5, 18.5, 27, 50]);
    expect((await bake([cone, steps[0]])).topAt(40, 40)).toBe(50);
  });

  test('a wall that two parts share is drawn once, as the taller one', async () => {
    const city = await bake([
      outline({ height: 30 }),
      part(2, { height: 10, 'building:colour': '#111111' }, box(0, 0, 40, 20)),
      part(3, { height: 30, 'building:colour': '#eeeeee' }, box(0, 0, 40, 10)),
    ]);
    expect(wallsAt(city, 13, 5).map(({ building }) => building.wallColor)).toEqual([
      0x01eeeeee, 0x01eeeeee, 0x01111111,
    ]);
  });

  test('a part with no height has that of its building', async () => {
    const { topAt } = await bake([
      outline({ height: 30 }),
      part(2, {}, box(0, 0, 20, 20)),
      part(3, { min_height: 5 }, box(20, 0, 40, 20)),
    ]);
    expect([topAt(10, 10), topAt(30, 10)]).toEqual([30, 30]);
  });

  test('a building whose only part is its dome keeps its body', async () => {
    const dome = part(2, { min_height: 20, height: 30, 'roof:shape': 'dome' }, box(10, 0, 30, 20));
    const { topAt } = await bake([outline({ height: 30 }), dome]);
    expect([topAt(20, 10), topAt(5, 10)]).toEqual([30, 20]);
  });
});

test('a courtyard is open to the ground', async () => {
  const { topAt } = await bake([
    area('relation/1', { building: 'yes', height: 9 }, [box(0, 0, 30, 30), reverseRing(box(10, 10, 20, 20))]),
  ]);
  expect([topAt(5, 5), topAt(15, 15)]).toEqual([9, 0]);
});

test('a canopy has a roof and no walls', async () => {
  const city = await bake([outline({ building: 'roof', height: 5 })]);
  expect(city.topAt(20, 10)).toBe(5);
  expect(wallsAt(city, 20, 2)).toEqual([]);
});

test.each([{ location: 'underground' }, { layer: -1 }, { building: 'no' }])(
  '%o is not drawn',
  async (tags) => {
    const { topAt, report } = await bake([outline({ height: 9, ...tags })]);
    expect([topAt(20, 10), report.counts.buildings]).toEqual([0, 0]);
  },
);

test('two nodes at one position do no harm', async () => {
  const ring = [0, 0, 20, 0, 20, 0, 20, 10, 10, 10, 0, 10, 0, 10];
  const { topAt, report } = await bake([
    area('way/1', { building: 'yes', height: 9, 'roof:shape': 'hipped' }, [ring]),
  ]);
  expect([topAt(10, 5), report.skipped, report.warnings]).toEqual([9, [], []]);
});

test('a wall is left out where a neighbour hides all of it, and only there', async () => {
  const city = await bake([
    area('way/1', { building: 'yes', height: 10 }, [box(0, 0, 10, 10)]),
    area('way/2', { building: 'yes', height: 10 }, [box(-5, 10, 15, 20)]),
    area('way/3', { building: 'yes', height: 20 }, [box(-5, 20, 15, 30)]),
  ]);
  const facing = (east: number, upM: number) =>
    wallsAt(city, east, upM).map(
      (hit) => `${Math.round(hit.distanceM - 100)} ${hit.front ? 'south' : 'north'}`,
    );
  expect(facing(4, 3)).toEqual(['0 south', '10 south', '20 south', '30 north']);
  expect(facing(4, 15)).toEqual(['20 south', '30 north']);
});

test('a sphere is round, and rests on its tower', async () => {
  const city = await bake([
    area('way/1', { building: 'yes', height: 97 }, [circle(6)]),
    part(2, { 'building:shape': 'sphere', 'building:min_level': 30, height: 105 }, circle(11)),
  ]);
  const radiusAt = (upM: number) => 100 - wallsAt(city, 0.01, upM)[0].distanceM;
  expect(city.topAt(0, 0)).toBe(105);
  expect([radiusAt(94), radiusAt(100), radiusAt(88), radiusAt(40)].map(Math.round)).toEqual([11, 9, 9, 6]);
});

test('a chimney mapped as a point stands, but counts as no building', async () => {
  const geometry = { type: 'Point' as const, coordinates: FRAME.toLonLat({ east: 0, north: 0 }) };
  const { topAt, report } = await bake([
    { id: 'node/1', tags: { man_made: 'chimney', height: '60' }, geometry },
  ]);
  expect([topAt(0, 0), topAt(5, 0), report.counts.buildings]).toEqual([60, 0, 0]);
});

test.each([
  [{ 'building:colour': '#F80', 'roof:colour': 'Teal' }, 0x01ff8800, 0x01008080],
  [{ 'building:material': 'brick', 'roof:colour': 'dark_grey' }, 0x01ac735c, 0x01505050],
  [{ 'building:colour': '__proto__', 'roof:material': 'concrete' }, 0, 0],
])('%o gives its colours', async (tags, wallColor, roofColor) => {
  expect((await bake([outline(tags)])).hitAt(5, 5)!.building).toMatchObject({ wallColor, roofColor });
});

test('on a slope, a building neither floats nor is buried', async () => {
  const elevation = {
    resolutionM: 10,
    heightM: (lon: number, lat: number) => 100 + FRAME.toLocal([lon, lat]).east / 4,
  };
  const tall = area('way/2', { building: 'yes', height: 30 }, [box(0, 40, 40, 60)]);
  const city = await bake([outline({ height: 4 }), tall], { elevation });
  const groundAt = (east: number) => city.down(east, -5)[0].upM;
  for (const east of [0.5, 20, 39.5])
    expect(wallsAt(city, east, groundAt(east) - 0.2)[0].building.id).toBe('way/1');
  expect(city.topAt(39, 10) - groundAt(39)).toBeGreaterThan(2);
  expect(city.topAt(20, 50) - groundAt(0)).toBeCloseTo(30, 0);
});

test('a modelled solid is drawn in place of the extrusion', async () => {
  const at = (east: number, north: number, upM: number) =>
    [...FRAME.toLonLat({ east, north }), upM] as [number, number, number];
  const [a, b, c, d, e, f] = [
    at(0, 0, 0),
    at(40, 0, 0),
    at(40, 20, 0),
    at(0, 20, 0),
    at(40, 20, 10),
    at(0, 20, 10),
  ];
  const solid: MapFeature['solid'] = [
    [[a, d, c, b]],
    [[a, b, e, f]],
    [[b, c, e]],
    [[c, d, f, e]],
    [[d, a, f]],
  ];
  const city = await bake([{ ...outline({}), solid }]);
  expect([city.topAt(20, 5), city.topAt(20, 15), city.hitAt(20, 5)!.building.height]).toEqual([2.5, 7.5, 10]);
  expect(wallsAt(city, 23, 5).map((hit) => hit.front)).toEqual([true, false]);
  expect(
    city
      .ray([-50, 15, 2], [1, 0, 0])
      .filter((hit) => hit.building)
      .map((hit) => hit.front),
  ).toEqual([true, false]);
});
