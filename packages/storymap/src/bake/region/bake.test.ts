import { describe, expect, test, vi } from 'vitest';
import { box, madeUpArchive } from '../../../../../tests/support/archive.ts';
import { memoryFolder } from '../../base/files.ts';
import { terrarium } from '../../sources/testing/elevation.ts';
import { loadGround } from '../../tiles/earth/ground.ts';
import { descent, earthWith, probe, world } from '../../tiles/testing/earth.ts';
import { bakeRegion } from './bake.ts';
import { writeCut } from './cut-file.ts';
import { cutRegion } from './cut.ts';
import { regionPacksFor } from './packs.ts';

const bake = async (options, lang?) => earthWith((await bakeRegion({ world, ...options })).files, lang);
const way = (id, tags, ...line) => ({
  id: `way/${id}`,
  tags,
  geometry: { type: 'MultiLineString', coordinates: [line] },
});
const mapOf = (bbox, ...features) => ({ bbox, features, skipped: [], attribution: ['Made up'] });

describe('from an archive', async () => {
  const at = [11.58, 48.14];
  const archive = madeUpArchive(
    [
      { layer: 'water', fields: { kind: 'ocean' }, ring: box(11.6, 48.1, 11.7, 48.2) },
      { layer: 'water', fields: { kind: 'reef' }, ring: box(11.5, 48.1, 11.56, 48.2) },
      { layer: 'landuse', fields: { kind: 'forest' }, ring: box(11.57, 48.13, 11.59, 48.15) },
      { layer: 'roads', fields: { kind: 'highway', kind_detail: 'motorway' }, line: [[11.5, 48.14], at] },
      {
        layer: 'roads',
        fields: { kind: 'minor_road', kind_detail: 'residential' },
        line: [at, [11.58, 48.15]],
      },
      {
        layer: 'places',
        fields: {
          kind: 'locality',
          kind_detail: 'city',
          name: 'München',
          'name:en': 'Munich',
          'name:pl': 'Monachium',
        },
        point: at,
      },
      {
        layer: 'pois',
        fields: { kind: 'peak', name: 'Olympiaberg', elevation: 565 },
        point: [11.581, 48.141],
      },
    ],
    [11.55, 48.12, 11.62, 48.16],
    { maxZoom: 13 },
  );
  const views = descent(at, 2000);
  const { files: cut } = await cutRegion({ views, archive });
  const earth = await bake({ views, cut }, 'pl');

  test('has its water, cover, roads and peaks, each from its zoom', async () => {
    const [near, far] = [await probe(earth, at), await probe(earth, at, 9)];
    expect([near.zoom, near.isIn('wood'), near.isWater]).toEqual([14, true, false]);
    expect((await probe(earth, [11.61, 48.14])).isWater).toBe(true);
    expect((await probe(earth, [11.555, 48.14])).isWater).toBe(false);
    expect(Object.keys(near.lines)).toEqual(['street', 'motorway']);
    expect(far.lines.street).toBeUndefined();
    expect(near.labels).toContainEqual(expect.objectContaining({ text: 'Olympiaberg', heightM: 565 }));
    expect(earth.attribution).toEqual(expect.arrayContaining(['© OpenStreetMap contributors', 'Protomaps']));
  });

  test('names a town of the world once, by the same label at every zoom, in more languages', async () => {
    const idsAt = async (zoom) =>
      (await probe(earth, at, zoom)).labels
        .filter(({ text }) => /^M[üuo]n[ica]/.test(text))
        .map(({ id, text }) => `${id} ${text}`);
    expect(await idsAt(5)).toEqual([expect.stringContaining('Monachium')]);
    expect(await idsAt(12)).toEqual(await idsAt(5));
  });

  test('lies level without elevation', async () => {
    expect((await probe(earth, at)).grids.ground).toBeUndefined();
  });

  describe('with elevation tiles', () => {
    const heightM = (lon) => 500 + (lon - 11.58) * 1000;
    const tiles = regionPacksFor(views).map((key) => {
      const [zoom, x, y] = key.split('-').map(Number);
      return [
        key,
        terrarium(
          zoom,
          x,
          y,
          (column) =>
            Math.max(0, Math.min(8000, heightM(((x + (column + 0.5) / 16) / 2 ** zoom) * 360 - 180))),
          16,
        ).bytes,
      ];
    });
    const hills = [
      ...cut,
      writeCut({ kind: 'elevation', origin: '', attribution: [], tiles: new Map(tiles) }),
    ];

    test('stands on them, with the sea at 0, and the timeline can ask', async () => {
      const groundM = await loadGround(await bake({ views, cut: hills }), [{ at, radiusM: 3000 }]);
      for (let lon = 11.56; lon < 11.595; lon += 0.002)
        expect(Math.abs(groundM([lon, 48.14]) - heightM(lon))).toBeLessThan(1);
      expect(groundM([11.61, 48.14])).toBe(0);
      expect(groundM([20, 20])).toBeUndefined();
    });

    test('takes what it can from an earlier bake, and gives the bytes of a fresh one', async () => {
      const fewer = { world, views: descent(at, 9000), cut: hills };
      const { files } = await bakeRegion(fewer);
      const [damaged] = [...files.keys()].filter((name) => name.startsWith('8-'));
      files.set(damaged, new Uint8Array(9));
      const read = vi.fn(memoryFolder(files).read);
      const more = {
        ...fewer,
        views: descent(at, 6000),
        cities: [{ bbox: [11.575, 48.135, 11.585, 48.145], terrain: false }],
      };
      const [again, fresh] = [await bakeRegion({ ...more, previous: { read } }), await bakeRegion(more)];
      expect([...again.files.keys()]).toEqual([...fresh.files.keys()]);
      expect(read.mock.calls.filter(([name]) => name.endsWith('.bin')).length).toBeGreaterThan(3);
    });

    test('comes down to a city without terrain', async () => {
      const cities = [{ bbox: [11.575, 48.135, 11.585, 48.145], terrain: false }];
      const lowered = await bake({ views, cut: hills, cities });
      expect((await probe(lowered, at)).valueOf('ground')).toBeLessThan(1);
      expect((await probe(lowered, at)).valueOf('relief')).toBeCloseTo(500, 0);
      expect((await probe(lowered, [12.2, 48.14], 8)).valueOf('ground') / heightM(12.2)).toBeCloseTo(1, 1);
    });
  });
});

describe('from an extract', () => {
  test('its coast runs on into the world’s, with no step at its box', async () => {
    // The Landes coast runs due north. This one lies 1 km further inland than it should.
    const shore = -1.2425;
    const streets = [44.49, 44.5, 44.51].map((lat, i) =>
      way(i, { highway: 'residential' }, [shore + 0.002, lat], [-1.225, lat]),
    );
    const coast = way(9, { natural: 'coastline' }, [shore, 44.515], [shore, 44.485]);
    const earth = await bake({
      views: descent([shore, 44.5], 8000),
      maps: [mapOf([-1.25, 44.485, -1.22, 44.515], coast, ...streets)],
    });
    const shores = [];
    for (let lat = 44.45; lat < 44.501; lat += 0.002) {
      let lon = -1.28;
      while ((await probe(earth, [lon, lat])).isWater) lon += 0.0002;
      shores.push(lon);
    }
    expect(shores.at(-1)).toBeCloseTo(shore, 3);
    expect(shores[0]).toBeLessThan(shore - 0.006);
    for (let i = 1; i < shores.length; i++) expect(Math.abs(shores[i] - shores[i - 1])).toBeLessThan(0.003);
  });

  test('a wood that fills its box does not show the box', async () => {
    const ring = [...box(20, 47, 20.06, 47.04), [20, 47]];
    const wood = {
      id: 'way/1',
      tags: { landuse: 'forest' },
      geometry: { type: 'MultiPolygon', coordinates: [[ring]] },
    };
    const earth = await bake({
      views: descent([20.03, 47.02], 60_000),
      maps: [mapOf([20, 47, 20.06, 47.04], wood)],
    });
    const isWood = async (at) => (await probe(earth, at)).isIn('wood');
    expect([
      await isWood([20.03, 47.02]),
      await isWood([20.004, 47.003]),
      await isWood([20.056, 47.037]),
    ]).toEqual([true, false, false]);
  });

  test('an island that the world lacks stands in the sea, across the date line', async () => {
    const ring = [
      [179.99, -40.01],
      [-179.99, -40.01],
      [-179.99, -39.99],
      [179.99, -39.99],
      [179.99, -40.01],
    ];
    const street = way(2, { highway: 'residential' }, [179.995, -40], [180, -40], [-179.995, -40]);
    const maps = [
      mapOf([179.98, -40.02, -179.98, -39.98], way(1, { natural: 'coastline' }, ...ring), street),
    ];
    const earth = await bake({ views: descent([180, -40], 3000), maps });
    for (const side of [1, -1]) {
      const there = await probe(earth, [side * 179.996, -40.005]);
      expect([there.zoom, there.isWater, !!there.lines.street]).toEqual([14, false, true]);
      expect((await probe(earth, [side * 179.985, -40])).isWater).toBe(true);
    }
  });
});

test('beyond an elevation file the ground sinks to the level world with no cliff', async () => {
  const elevation = {
    resolutionM: 500,
    heightM: (lon, lat) => (Math.abs(lon - 20) < 0.1 && Math.abs(lat - 47) < 0.1 ? 900 : NaN),
  };
  const earth = await bake({ views: descent([20, 47], 100_000), elevation });
  const heightsM = [];
  for (let lon = 20; lon < 21; lon += 0.01) heightsM.push((await probe(earth, [lon, 47])).valueOf('ground'));
  expect([heightsM[0], heightsM.at(-1)].map(Math.round)).toEqual([expect.closeTo(900, -1), 0]);
  for (let i = 1; i < heightsM.length; i++) expect(Math.abs(heightsM[i] - heightsM[i - 1])).toBeLessThan(250);
});

test('data of another place is warned of, and a bake can be cancelled', async () => {
  const maps = [mapOf([1, 1, 1.01, 1.01], way(1, { highway: 'primary' }, [1, 1], [1.01, 1.01]))];
  expect((await bakeRegion({ world, views: descent([50, 50]), maps })).warnings).toEqual([
    expect.stringMatching(/covers none/),
  ]);
  await expect(
    bakeRegion({ world, views: descent([1, 1]), maps, signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
});
