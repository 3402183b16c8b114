import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { castRay, decodeGlb, gltfProblems, jsonOf, openBaked } from '../../../../../tests/support/tiles.ts';
import { bakeTown, TOWER_ID, TOWN_ORIGIN } from '../../../../../tests/support/town.ts';
import { StorymapError } from '../../base/errors.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import type { MapFeature } from '../../sources/types.ts';
import { readTile } from '../../tiles/tile-read.ts';
import { bakeCity } from './bake.ts';
import { area, bake, BBOX, box, FRAME, mapOf, understand } from './buildings/testing/made-up.ts';
import { ROOF_SHAPES } from './buildings/types.ts';

const house = (id: number, east: number, north: number, frame?: LocalFrame) =>
  area(`way/${id}`, { building: 'yes', height: 12 }, [box(east, north, east + 10, north + 10)], frame);
const village = Array.from({ length: 5 }, (_, i) => house(i, i * 20, 0));

describe('the made-up town', async () => {
  const { files, report } = await bakeTown();
  const town = openBaked(files);

  test('is where it should be, and not mirrored', () => {
    expect(town.index.origin).toEqual(TOWN_ORIGIN);
    expect(town.down(50, 50)[0]).toMatchObject({ front: true, building: { id: TOWER_ID, height: 80 } });
    expect(town.down(50, 50)[0].upM).toBeGreaterThan(79.8);
    expect([town.down(-50, 50), town.down(100, 160), town.down(0, -50)].map(([top]) => top.surface)).toEqual([
      'park',
      'water',
      'mainRoad',
    ]);
    expect(report).toMatchObject({ counts: { buildings: 56, trees: 4 }, skipped: [], warnings: [] });
  });

  test('has every file that it names, and carries its labels', () => {
    const { streets, places, flatMap, areas, relief } = town.index;
    const extras = town.nodes.map((node) => town.tile(node).json.extras);
    const named = [
      streets,
      places,
      flatMap,
      areas,
      ...Object.values(relief.chunks),
      ...town.nodes.map((node) => node.content.uri),
      ...extras.map(({ facts }) => facts),
    ];
    expect(new Set(files.keys())).toEqual(new Set(['tileset.json', ...named]));
    expect(extras.flatMap(({ labels }) => labels.map((label: any) => label.text))).toContain('Clock Tower');
  });

  test('bakes to the same bytes again', async () => {
    expect((await bakeTown()).files).toEqual(files);
  });

  test('as one glb is valid, coloured and free of extensions', async () => {
    const glb = (await bakeTown({ format: 'glb' })).files.get('city.glb')!;
    const { json, layers } = decodeGlb(glb);
    expect(await gltfProblems(glb)).toEqual([]);
    expect(json.extensionsUsed).toBeUndefined();
    expect(Object.keys(layers)).toEqual(expect.arrayContaining(['walls', 'roofs', 'water', 'park', 'trees']));
    expect(Math.max(...layers.roofs.positions.filter((_, i) => i % 3 === 2))).toBe(80);
    const [red, , blue] = json.materials.find(({ name }: any) => name === 'water').pbrMetallicRoughness
      .baseColorFactor;
    expect(blue).toBeGreaterThan(2 * red);
  });

  test('as GeoJSON lists every layer', async () => {
    const { features } = jsonOf((await bakeTown({ format: 'geojson' })).files.get('city.geojson')!);
    expect(new Set(features.map((each: any) => each.properties.layer))).toEqual(
      new Set(['building', 'road', 'water', 'green', 'tree']),
    );
    expect(features.find(({ id }: any) => id === TOWER_ID).properties).toMatchObject({
      name: 'Clock Tower',
      height: 80,
      minHeight: 0,
    });
  });

  test('in tiles is valid glTF', async () => {
    for (const node of town.nodes) expect(await gltfProblems(files.get(node.content.uri)!)).toEqual([]);
  });
});

test('a file never changes under its name, so no cache can serve it stale', async () => {
  const before = (await bake(village)).files;
  const after = (await bake([...village, house(9, 0, 50)])).files;
  const changed = [...after].filter(
    ([path, bytes]) => before.has(path) && before.get(path)!.join() !== bytes.join(),
  );
  expect(changed.map(([path]) => path)).toEqual(['tileset.json']);
});

test('a larger city is a quadtree that holds each building once, inside its bounds', async () => {
  const houses = Array.from({ length: 1600 }, (_, i) => house(i, (i % 40) * 50, Math.floor(i / 40) * 37));
  const { tileset, nodes, leaves, tile } = await bake(houses, { bbox: undefined });
  expect(leaves.length).toBeGreaterThan(4);
  expect(leaves.flatMap((leaf) => tile(leaf).rows.map(({ id }) => id)).sort()).toEqual(
    houses.map(({ id }) => id).sort(),
  );
  expect(tileset.geometricError).toBeGreaterThan(tileset.root.geometricError);
  for (const node of nodes) {
    const { box: bounds } = node.boundingVolume;
    for (const { positions } of Object.values(tile(node).layers)) {
      expect(positions.every((value, i) => Math.abs(value - bounds[i % 3]) <= bounds[3 + (i % 3) * 4])).toBe(
        true,
      );
    }
    for (const child of node.children ?? []) expect(child.geometricError).toBeLessThan(node.geometricError);
  }
});

test('from far away a terrace is fewer triangles, but as much roof, and a named house is itself', async () => {
  const terraces = Array.from({ length: 3000 }, (_, i) => house(i, (i % 200) * 10, Math.floor(i / 200) * 50));
  terraces[1234].tags.name = 'Mill';
  const { tileset, leaves, tile, files } = await bake(terraces, { bbox: undefined });
  const root = tile(tileset.root);
  const fine = leaves.reduce((sum, leaf) => sum + tile(leaf).layers.buildings.indices.length, 0);
  expect(root.layers.buildings.indices.length).toBeLessThan(fine / 2);
  const { buildings, rows } = jsonOf(files.get(root.json.extras.facts)!);
  const frame = new LocalFrame(tileset.extras.storymap.origin);
  const idOver = (i: number) => {
    const { east, north } = frame.toLocal(
      FRAME.toLonLat({ east: (i % 200) * 10 + 4, north: Math.floor(i / 200) * 50 + 5 }),
    );
    const [top] = castRay([root], [east, north, 100], [0, 0, -1]);
    return buildings[rows[root.rows.indexOf(top.building)]]?.id;
  };
  expect(terraces.filter((_, i) => i % 13 === 0 && !idOver(i))).toEqual([]);
  expect(idOver(1234)).toBe('way/1234');
});

test('a height is exact in a leaf, and to half a metre above it', async () => {
  const houses = Array.from({ length: 1600 }, (_, i) => house(i, (i % 40) * 50, Math.floor(i / 40) * 37));
  Object.assign(houses[0].tags, { name: 'Tower', height: '61.3' });
  const { tileset, leaves, tile } = await bake(houses, { bbox: undefined });
  const tallest = (nodes) =>
    Math.max(...nodes.flatMap((node) => tile(node).rows.map(({ height }) => height)));
  expect([tallest(leaves), tallest([tileset.root])]).toEqual([expect.closeTo(61.3), 61.5]);
});

test('a street grid that is turned against north is stored along its streets, and stands true', async () => {
  const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
  const turn = (ring: number[]) =>
    ring.map((v, i) => (i % 2 ? ring[i - 1] * sin + v * cos : v * cos - ring[i + 1] * sin));
  const houses = [0, 1, 2].map((i) =>
    area(`way/${i}`, { building: 'yes', height: 10 + i }, [turn(box(i * 30, 20, i * 30 + 20, 30))]),
  );
  const { tile, leaves, topAt, files } = await bake(houses);
  const { json, layers } = tile(leaves[0]);
  expect(json.nodes[0].rotation[1]).toBeCloseTo(Math.sin(0.25), 3);
  const over = (along: number, across: number) => topAt(...(turn([along, across]) as [number, number]));
  expect([over(79.8, 29.8), over(80.2, 29.8), over(0.2, 20.2), over(0.2, 19.8)]).toEqual([12, 0, 10, 0]);
  const glb = files.get(leaves[0].content.uri)!;
  expect(await gltfProblems(glb)).toEqual([]);
  expect(readTile(glb).buildings!.positions[0]).toBeCloseTo(layers.buildings.positions[0], 2);
  expect(readTile(glb).buildings!.positions[2]).toBeCloseTo(-layers.buildings.positions[1], 2);
});

test.each<LonLat>([
  [179.9999, -16.8],
  [-70.6, -33.4],
  [15.6, 78.2],
])('a city at %d, %d stands true', async (...origin) => {
  const frame = new LocalFrame(origin);
  const { files } = await bakeCity(mapOf([house(1, -100, 0, frame), house(2, 100, 50, frame)]));
  const city = openBaked(files);
  expect(city.downAt(...frame.toLonLat({ east: 105, north: 55 }))[0].building.id).toBe('way/2');
  expect(city.index.extent.maxEast - city.index.extent.minEast).toBeLessThan(300);
});

test('a box cuts the buildings at its edge and drops those outside', async () => {
  const { features } = await understand([house(1, 0, 0), house(2, 106, 0), house(3, 300, 0)], { bbox: BBOX });
  expect(features.map(({ id }) => id)).toEqual(['way/1', 'way/2']);
  expect(Math.max(...features[1].geometry.coordinates[0].map(([lon]: LonLat) => lon))).toBeCloseTo(
    BBOX[2],
    4.7,
  );
});

test('a stray far away is dropped and named', async () => {
  const { report } = await understand([...village, house(99, 0, 0, new LocalFrame([3, 2]))]);
  expect(report.skipped).toEqual([
    { id: 'way/99', reason: expect.stringMatching(/^it lies 40\d km from the city/) },
  ]);
  expect(report.counts.buildings).toBe(5);
  expect(report.bbox[2]).toBeLessThan(0.01);
});

test('two towns too far apart, or a box too large, are refused by the limit', async () => {
  const other = village.map((_, i) => house(10 + i, i * 20, 0, new LocalFrame([0.7, 0])));
  await expect(bakeCity(mapOf([...village, ...other]))).rejects.toThrow(/is 79 km across.* 50 km at most/);
  await expect(bakeCity(mapOf(village), { bbox: [0, 0, 1, 0.1] })).rejects.toThrow(/50 km at most/);
});

test.each<Bbox>([
  [0, 1, 0.1, 0],
  [0, 0, NaN, 0.1],
  [200, 0, 200.1, 0.1],
])('%d,%d,%d,%d is refused as a box', async (...bbox) => {
  await expect(bakeCity(mapOf(village), { bbox })).rejects.toThrow(/is not a box/);
});

test('no map data is refused, but an empty box is bare land', async () => {
  await expect(bakeCity(mapOf([]))).rejects.toThrow(StorymapError);
  expect((await bake([])).down(0, 0)[0].surface).toBe('land');
});

test('broken objects are skipped and named, and the rest is baked', async () => {
  const tags = { building: 'yes' };
  const broken: MapFeature[] = [
    area('way/90', tags, [[0, 30, 10, 30, 20, 30]]),
    {
      id: 'way/91',
      tags,
      geometry: {
        type: 'MultiLineString',
        coordinates: [
          [
            [0, 0],
            [0.0001, 0],
          ],
        ],
      },
    },
    {
      id: 'way/92',
      tags,
      geometry: {
        type: 'MultiPolygon',
        coordinates: [
          [
            [
              [NaN, 0],
              [0, 95],
              [0, 0],
            ],
          ],
        ],
      },
    },
    { id: 'way/93', tags, geometry: { type: 'MultiPolygon', coordinates: [] } },
  ];
  const { report, topAt } = await bake([...broken, ...village]);
  expect(report.skipped.map(({ id }) => id).sort()).toEqual(broken.map(({ id }) => id));
  expect([report.counts.buildings, topAt(5, 5)]).toEqual([5, 12]);
});

test('no mix of odd tags and rings stops a bake or spoils a tile', async () => {
  const numbers = fc.constantFrom('0', '0.01', '3', '40', '1000', '-2', '1e9', 'x', '');
  const lengths = [
    'height',
    'min_height',
    'building:levels',
    'building:min_level',
    'roof:height',
    'roof:levels',
    'roof:angle',
    'roof:direction',
  ];
  const tags = fc.record(
    {
      ...Object.fromEntries(lengths.map((key) => [key, numbers])),
      building: fc.constantFrom('yes', 'roof', 'dome', 'no', 'constructor'),
      'building:part': fc.constantFrom('yes', 'roof', 'no'),
      'building:shape': fc.constantFrom('sphere', 'tent', 'odd'),
      'roof:shape': fc.constantFrom(...ROOF_SHAPES),
    },
    { requiredKeys: ['building', 'roof:shape'] },
  );
  const ring = fc
    .array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 1, maxLength: 9 })
    .map((points) => points.flat().map((v) => v * 4));
  const towns = fc.array(fc.tuple(tags, fc.array(ring, { minLength: 1, maxLength: 2 })), {
    minLength: 6,
    maxLength: 12,
  });
  const property = fc.asyncProperty(towns, async (town) => {
    const { files, nodes, tileset } = await bake(
      town.map(([each, rings], i) => area(`way/${i}`, each, rings)),
    );
    expect(tileset.root.boundingVolume.box.every(Number.isFinite)).toBe(true);
    for (const { content } of nodes) expect(await gltfProblems(files.get(content.uri)!)).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.STORYMAP_RUNS ?? 25) });
});

test('a bake reports progress and can be cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }: { fraction?: number }) => fraction && controller.abort();
  await expect(bakeCity(mapOf(village), { signal: controller.signal, onProgress })).rejects.toThrow(/abort/);
});
