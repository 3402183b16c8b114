import { bakeCity, readMap } from 'storymap/city';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { bakeRegion } from '../../packages/storymap/src/bake/region/bake.ts';
import { readCuts } from '../../packages/storymap/src/bake/region/cut-file.ts';
import { cutRegion } from '../../packages/storymap/src/bake/region/cut.ts';
import { greatCircleM } from '../../packages/storymap/src/geo/great-circle.ts';
import { graphOfMap } from '../../packages/storymap/src/make/cover-route.ts';
import { seeded } from '../../packages/storymap/src/path/testing/town.ts';
import { cutCity } from '../../packages/storymap/src/sources/archive/city.ts';
import { readElevation } from '../../packages/storymap/src/sources/elevation/read.ts';
import { descent, earthWith, probe, world } from '../../packages/storymap/src/tiles/testing/earth.ts';
import { serveArchive } from '../support/archive.ts';
import { dataPath, inputFile } from '../support/paths.ts';

vi.mock('../../packages/storymap/src/base/wait.ts', () => ({ wait: vi.fn() }));

const data = (path) => inputFile(dataPath(`data/${path}`));
const bake = async (options) => earthWith((await bakeRegion({ world, ...options })).files);

describe('Perth’s archive', async () => {
  const archive = data('tiles/perth.pmtiles');
  const host = await serveArchive(archive.bytes);
  const subiaco = [115.815, -31.953, 115.835, -31.938];
  const views = descent([115.825, -31.945]);
  const { files: cut } = await cutRegion({ views, archive });
  const city = await cutCity(archive, subiaco);
  afterAll(host.close);

  test('gives a region with its sea, river, lakes, roads and suburbs', async () => {
    const earth = await bake({ views, cut });
    for (const at of [
      [115.7, -31.93],
      [115.83, -31.995],
      [115.805, -31.92],
    ])
      expect((await probe(earth, at)).isWater).toBe(true);
    const near = await probe(earth, [115.825, -31.945], 13);
    expect([near.zoom, near.isWater]).toEqual([13, false]);
    expect(Object.keys(near.lines)).toEqual(expect.arrayContaining(['street', 'rail', 'mainRoad']));
    expect(near.texts).toContain('Subiaco');
    expect((await probe(earth, [115.86, -31.96], 9)).texts.filter((text) => text === 'Perth')).toHaveLength(
      1,
    );
  });

  test('gives a city whose streets can be routed', async () => {
    const map = await readMap([city]);
    const { report } = await bakeCity(map);
    expect(report.counts.buildings).toBeGreaterThan(500);
    expect(map.skipped).toEqual([]);
    const graph = graphOfMap(map);
    const random = seeded(1);
    const spot = () => [115.817 + random() * 0.016, -31.951 + random() * 0.011];
    const detours = Array.from({ length: 60 }, () => {
      const line = graph.route(spot(), spot(), 'foot')!;
      return (
        line.reduce((sum, at, i) => sum + greatCircleM(at, line[i - 1] ?? at), 0) /
        greatCircleM(line[0], line.at(-1)!)
      );
    }).sort((a, b) => a - b);
    // A plain grid gives 1.3, and a railway cuts this one in two.
    expect(detours[30]).toBeLessThan(1.6);
  });

  test.each(['slow', 'broken', 'short', 'whole'] as const)(
    'gives the same of both when replies are %s',
    async (fault) => {
      const tried = new Set();
      // Each range goes wrong the first time that it is asked for.
      host.fault = (count) => !tried.has(host.ranges[count]) && !!tried.add(host.ranges[count]) && fault;
      const { files } = await cutRegion({ views, archive: host.url });
      const sizes = (each) => [...readCuts(each).map!.tiles].map(([key, { length }]) => [key, length]);
      expect(sizes(files)).toEqual(sizes(cut));
      tried.clear();
      expect(Buffer.compare((await cutCity(host.url, subiaco)).bytes, city.bytes)).toBe(0);
    },
  );
});

test('Monaco stands between its sea and its mountains', async () => {
  const earth = await bake({
    views: descent([7.424, 43.735], 2500),
    maps: [await readMap([data('osm/monaco.osm.pbf')])],
    elevation: await readElevation([data('dem/N43E007.hgt.zip')]),
  });
  // The harbour, the open sea, and the bay of Villefranche, which only the elevation knows.
  for (const at of [
    [7.4255, 43.7352],
    [7.433, 43.733],
    [7.47, 43.7],
    [7.317, 43.695],
  ]) {
    const there = await probe(earth, at);
    expect([at, there.isWater, Math.round(there.valueOf('ground'))]).toEqual([at, true, 0]);
  }
  for (const at of [
    [7.4202, 43.7312],
    [7.4283, 43.7392],
    [7.329, 43.68],
  ])
    expect((await probe(earth, at)).isWater).toBe(false);
  // Mont Agel is 1,148 m high.
  expect((await probe(earth, [7.4247, 43.7753])).valueOf('ground')).toBeGreaterThan(1000);
});

test('Andorra is a region of valleys, roads, towns and peaks, with land beyond its edge', async () => {
  const earth = await bake({
    views: descent([1.5218, 42.5075], 6000),
    maps: [await readMap([data('osm/andorra.osm.pbf')])],
    elevation: await readElevation([data('dem/N42E001.hgt.zip')]),
  });
  const town = await probe(earth, [1.5218, 42.5075], 11);
  expect(town.texts.filter((text) => text === 'Andorra la Vella')).toHaveLength(1);
  expect(town.lines.mainRoad.length).toBeGreaterThan(0);
  expect(town.labels.some(({ kind, heightM }) => kind === 'peak' && heightM > 2000)).toBe(true);
  expect(Math.abs((await probe(earth, [1.5218, 42.5075])).valueOf('ground') - 1020)).toBeLessThan(40);
  const beyond = await probe(earth, [1.46, 42.36]);
  expect([beyond.isWater, beyond.valueOf('ground') > 600]).toEqual([false, true]);
});
