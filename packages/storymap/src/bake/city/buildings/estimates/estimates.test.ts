import { describe, expect, test } from 'vitest';
import { inputFile } from '../../../../../../../tests/support/paths.ts';
import { jsonOf } from '../../../../../../../tests/support/tiles.ts';
import { LocalFrame } from '../../../../geo/frame.ts';
import type { Bbox, LonLat } from '../../../../geo/types.ts';
import { readMap } from '../../../../sources/maps/read-map.ts';
import { ROOF_COVERS, WALL_STYLES } from '../../../../tiles/format.ts';
import { area, bake, box, understand } from '../testing/made-up.ts';

const FRANCONIA: LonLat = [10, 50];
const HOUSE = box(0, 0, 14, 9);

type Sketch = [tags: object, ring: number[]];

function featuresAt(at: LonLat, sketches: Sketch[]) {
  const frame = new LocalFrame(at);
  return sketches.map(([tags, ring], i) => area(`way/${i + 1}`, { building: 'yes', ...tags }, [ring], frame));
}

function bakeAt([lon, lat]: LonLat, sketches: Sketch[], roofs?: object) {
  const bbox: Bbox = [lon - 0.002, lat - 0.002, lon + 0.002, lat + 0.002];
  return bake(featuresAt([lon, lat], sketches), { bbox, settings: { roofs } });
}

async function propertiesAt(at: LonLat, sketches: Sketch[], roofs?: object) {
  const { features } = await understand(featuresAt(at, sketches), { settings: { roofs } });
  return features.map(({ properties }) => properties);
}

/** Along the east axis, each 6 m wide and 13 m deep. */
const terrace = (count: number, tags = {}) =>
  Array.from({ length: count }, (_, i): Sketch => [tags, box(i * 6, 0, i * 6 + 6, 13)]);

describe('heights', () => {
  test('one tagged belfry leaves its neighbours houses', async () => {
    const map = await readMap([inputFile(`${import.meta.dirname}/../testing/one-tower.osm`)]);
    const heights = (await understand(map.features)).features.map(({ properties }) => properties.height);
    expect(heights.filter((heightM) => heightM > 5 && heightM <= 15)).toHaveLength(12);
    expect(heights).toContain(75);
  });

  test.each([
    ['one block of flats', 1, 20, 12],
    ['two blocks beside a single house', 2, 20, 1],
    ['four blocks', 4, 16, 12],
    ['a town of keeps', 10, 9, 6],
  ])('nor does %s make towers', async (_, count, sideM, houses) => {
    const towers = Array.from({ length: count }, (__, i): Sketch => [
      { height: 60 },
      box(i * 22, 20, i * 22 + sideM, 20 + sideM),
    ]);
    const open = (await propertiesAt(FRANCONIA, [...terrace(houses), ...towers])).slice(0, houses);
    expect(Math.max(...open.map(({ height }) => height))).toBeLessThan(15);
  });

  test('a village church is lower than a town’s', async () => {
    const church = { building: 'church' };
    const [small, large] = await propertiesAt(FRANCONIA, [
      [church, HOUSE],
      [church, box(50, 0, 100, 20)],
    ]);
    expect([small.height, large.height]).toEqual([9.5, 18]);
  });
});

describe('roofs', () => {
  test('the ridge of a terrace runs along the street, and is marked as a guess', async () => {
    const { topAt, files, tile, leaves } = await bakeAt(FRANCONIA, terrace(5));
    const ridge = [0.5, 5, 9, 15, 29].map((east) => topAt(east, 6.5));
    expect(new Set(ridge).size).toBe(1);
    expect(ridge[0] - topAt(15, 0.2)).toBeGreaterThan(2);
    const facts = jsonOf(files.get(tile(leaves[0]).json.extras.facts)!);
    expect(facts.buildings.map((each: any) => each.properties.roofEstimated)).toEqual(Array(5).fill(true));
  });

  test('a house on a deep plot keeps to that ridge, and has a lower wing behind', async () => {
    const deep: Sketch = [{}, [12, 0, 18, 0, 18, 30, 14.5, 30, 14.5, 13, 12, 13]];
    const { topAt } = await bakeAt(FRANCONIA, terrace(5).with(2, deep));
    expect(topAt(12.5, 6.4)).toBe(topAt(17.5, 6.4));
    expect(topAt(15, 6.4)).toBeGreaterThan(Math.max(topAt(15, 5), topAt(15, 8), topAt(16.2, 25) + 2));
    expect(topAt(16.2, 25)).toBeGreaterThan(3);
  });

  test.each([
    ['a house', {}, HOUSE, 'gabled'],
    ['a square villa', {}, box(0, 0, 13, 12), 'hipped'],
    ['a church', { amenity: 'place_of_worship' }, box(0, 0, 50, 22), 'gabled'],
    ['a bell tower', { building: 'bell_tower' }, box(0, 0, 7, 7), 'pyramidal'],
    ['a tiled garage', { building: 'garage', 'roof:material': 'roof_tiles' }, box(0, 0, 6, 4), 'gabled'],
    ['a garage', { building: 'garage' }, box(0, 0, 6, 4), undefined],
    ['a warehouse', {}, box(0, 0, 80, 50), undefined],
    ['a high-rise', { 'building:levels': 14 }, box(0, 0, 30, 15), undefined],
    ['a canopy', { building: 'roof' }, HOUSE, undefined],
    ['a house tagged flat', { 'roof:shape': 'flat' }, HOUSE, undefined],
  ])('%s', async (_, tags, ring, roofShape) => {
    expect((await propertiesAt(FRANCONIA, [[tags, ring]]))[0].roofShape).toBe(roofShape);
  });

  test('tagged neighbours and the region have a say', async () => {
    const roofOf = async (at: LonLat, tags = {}) =>
      (await propertiesAt(at, terrace(15, tags).with(7, terrace(15)[7])))[7].roofShape;
    expect(await roofOf(FRANCONIA)).toBe('gabled');
    expect(await roofOf(FRANCONIA, { 'roof:shape': 'flat' })).toBeUndefined();
    expect(await roofOf([-73.99, 40.75])).toBeUndefined();
    expect(await roofOf([-8, 31.6])).toBeUndefined();
  });

  test('a guess keeps a tagged height, and sits on the levels of a house', async () => {
    const heightOf = async (tags: object) => (await bakeAt(FRANCONIA, [[tags, HOUSE]])).topAt(7, 4.5);
    expect(await heightOf({ building: 'house', height: 8 })).toBe(8);
    expect(await heightOf({ 'building:levels': 3 })).toBe(9);
    expect(await heightOf({ building: 'house', 'building:levels': 2 })).toBe(10);
  });

  test('a story chooses shape and cover, for untagged roofs only', async () => {
    const sketches: Sketch[] = [
      [{}, HOUSE],
      [{ 'roof:shape': 'gabled', 'roof:colour': 'green' }, box(30, 0, 44, 9)],
      [{ 'roof:shape': 'flat' }, box(60, 0, 74, 9)],
    ];
    async function roofsOf(at: LonLat, roofs: object) {
      const { topAt, hitAt } = await bakeAt(at, sketches, roofs);
      return [7, 37, 67].map((east) => [
        topAt(east, 4.5) > topAt(east, 1),
        ROOF_COVERS[hitAt(east, 4)!.building.cover],
      ]);
    }
    const tagged = [
      [true, 'unknown'],
      [false, 'unknown'],
    ];
    expect(await roofsOf(FRANCONIA, { shape: 'flat' })).toEqual([[false, 'unknown'], ...tagged]);
    for (const cover of ['tile', 'slate', 'plain'])
      expect(await roofsOf([-8, 31.6], { shape: 'pitched', cover })).toEqual([[true, cover], ...tagged]);
  });
});

test.each([
  [{}, HOUSE, 'house'],
  [{ height: 90 }, box(0, 0, 30, 30), 'office'],
  [{ amenity: 'place_of_worship', religion: 'christian' }, HOUSE, 'church'],
  [{ historic: 'castle' }, HOUSE, 'castle'],
  [{ historic: 'castle', castle_type: 'palace' }, HOUSE, 'house'],
  [{ height: 75 }, box(0, 0, 9, 9), 'tower'],
  [{ man_made: 'tower', height: 200 }, box(0, 0, 9, 9), 'blank'],
  [{ building: 'shed' }, HOUSE, 'blank'],
  [{ building: 'warehouse' }, HOUSE, 'hall'],
])('%o has walls that suit it', async (tags, ring, style) => {
  const { hitAt } = await bakeAt(FRANCONIA, [[tags, ring]]);
  expect(WALL_STYLES[hitAt(4, 4)!.building.walls]).toBe(style);
});
