import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryFolder } from '../../base/files.ts';
import { earthFileName } from '../../tiles/earth/format.ts';
import { createEarth, openTileSet } from '../../tiles/earth/open-earth.ts';
import { descent, probe, world } from '../../tiles/testing/earth.ts';
import { emptyDrawing, ROOT_TILE } from './drawing.ts';
import { sampleGrid, TileSetWriter } from './pack-write.ts';
import { filesSeen, worldFilesFor } from './select.ts';

const FOLDER = join(import.meta.dirname, '../../../world');
const bytesOf = (names) => names.reduce((sum, name) => sum + statSync(join(FOLDER, name)).size, 0);
const earth = createEarth([world]);

describe('the packaged world', () => {
  test('holds just what its index lists, within 10 MB, and every pack has its parent', () => {
    const { packs, names } = world.index;
    const listed = Object.entries({ ...packs, ...names }).map((entry) => earthFileName(...entry));
    expect(readdirSync(FOLDER).sort()).toEqual([...listed, 'index.json'].sort());
    expect(bytesOf(readdirSync(FOLDER))).toBeLessThan(10e6);
    for (const [zoom, x, y] of Object.keys(packs).map((key) => key.split('-').map(Number))) {
      if (zoom > 0) expect(packs).toHaveProperty(`${zoom - 1}-${x >> 1}-${y >> 1}`);
    }
  });

  test('shows the whole globe in 180 kB', () => {
    expect(bytesOf(filesSeen(world, [{ at: [10, 30], distanceM: 20e6 }], ['ru']))).toBeLessThan(180e3);
  });

  test.each([
    ['the Sahara', [10, 23], false],
    ['the Atlantic', [-30, 30], true],
    ['the Caspian Sea', [50.7, 41.8], true],
    ['Lake Victoria', [33, -1], true],
    ['Viti Levu', [178, -17.8], false],
    ['Taveuni, west of the date line', [179.99, -16.86], false],
    ['Taveuni, east of it', [-179.97, -16.83], false],
    ['the North Pole', [40, 90], true],
    ['the South Pole', [-160, -89], false],
  ])('has land or water at %s', async (_, at, isWater) => {
    expect((await probe(earth, at)).isWater).toBe(isWater);
  });

  test('has no shore along the date line', async () => {
    for (const at of [
      [179.9, -16.8],
      [179.9, 67],
      [179.9, -80],
    ]) {
      const { areas } = await probe(earth, at);
      const onLine = areas.water.filter((ring) =>
        ring.some(
          (x, i) =>
            i % 2 === 0 && x === 4096 && ring[i + 2] === 4096 && Math.abs(ring[i + 3] - ring[i + 1]) > 8,
        ),
      );
      expect(onLine).toEqual([]);
    }
  });

  test('has heights and climates that are about right', async () => {
    const valueAt = async (kind, at) => (await probe(earth, at)).valueOf(kind);
    // Lake Titicaca lies at 3,812 m, and was not used to read the source's greys.
    expect((await valueAt('relief', [-69.4, -15.8])) / 3812).toBeCloseTo(1, 1);
    expect(await valueAt('wood', [-62, -4])).toBeGreaterThan(0.8);
    expect(await valueAt('sand', [10, 21])).toBeGreaterThan(0.7);
    expect(await valueAt('ice', [-40, 72])).toBeCloseTo(1);
    expect(await valueAt('ice', [-178.8, -18.2])).toBe(0);
  });

  test.each([
    [undefined, ['Austria', 'Vienna', 'Adriatic Sea', 'Munich']],
    ['de-AT', ['Österreich', 'Wien', 'Adriatisches Meer', 'München']],
    ['ja', ['オーストリア', 'ウィーン', 'アドリア海', 'Munich']],
    ['zh-TW', ['奧地利', '維也納']],
    ['not a language', ['Austria', 'Vienna']],
  ])('names places in %s', async (lang, texts) => {
    expect((await probe(createEarth([world], { lang }), [15, 47], 4)).texts).toEqual(
      expect.arrayContaining(texts),
    );
  });

  test('ranks its names', async () => {
    const { labels } = await probe(earth, [178, -17.8]);
    const zoomOf = (name) => labels.find(({ text }) => text === name).minZoom;
    expect(zoomOf('Fiji')).toBeLessThan(zoomOf('Suva'));
    expect(zoomOf('Suva')).toBeLessThan(zoomOf('Labasa'));
  });
});

test('a site gets the world that its cameras see, on both sides of the date line, and one language', async () => {
  const files = await worldFilesFor(world, descent([179.9, -17], 300_000), ['fr']);
  const pruned = createEarth([await openTileSet(memoryFolder(files), 'index.json')], { lang: 'fr' });
  expect((await probe(pruned, [-179.9, -17])).zoom).toBe(5);
  expect((await probe(pruned, [179.9, -17])).texts).toContain('Fidji');
  expect((await probe(pruned, [10, 50])).zoom).toBe(2);
  expect(files.size).toBeLessThan(40);
});

describe('a pack', () => {
  const tile = {
    ...emptyDrawing(),
    areas: { water: [[-64, -64, 4160, -64, 2000.4, 4160]] },
    lines: {
      rail: [
        [1, 2, 300, 4],
        [5, 6, 7, 8],
      ],
    },
    labels: [
      { id: 7, text: 'Köln', kind: 'city', at: [7, 51], minZoom: 4, names: { en: 'Cologne', '../x': 'no' } },
    ],
    grids: { relief: sampleGrid(4, 0.25, (across, down) => 8000 * across * down - 400.3) },
  };
  const writer = new TileSetWriter();
  writer.add('root', [tile]);
  const files = writer.finish(['Us']);
  const open = async (each, lang?) =>
    createEarth([await openTileSet(memoryFolder(each), 'index.json')], { lang });

  test('reads back as it was written', async () => {
    const read = await (await open(files, 'de')).read(ROOT_TILE);
    expect([...read.areas.water[0]]).toEqual([-64, -64, 4160, -64, 2000, 4160]);
    expect(read.lines.rail.map((line) => [...line])).toEqual(tile.lines.rail);
    expect(read.labels).toEqual([{ id: 7, text: 'Köln', kind: 'city', at: [7, 51], minZoom: 4 }]);
    tile.grids.relief.values.forEach((value, i) => expect(read.grids.relief.values[i]).toBeCloseTo(value, 0));
    expect((await (await open(files)).read(ROOT_TILE)).labels[0].text).toBe('Cologne');
    expect(files.size).toBe(3);
  });

  test('that is cut short is an error, and is asked for again', async () => {
    const [name, bytes] = [...files][0];
    const host = new Map(files).set(name, bytes.subarray(0, -9));
    const damaged = await open(host);
    await expect(damaged.read(ROOT_TILE)).rejects.toThrow(`${name} is damaged.`);
    host.set(name, bytes);
    expect((await damaged.read(ROOT_TILE)).labels).toHaveLength(1);
  });
});
