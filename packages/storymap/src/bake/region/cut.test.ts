import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { box, madeUpArchive, serveArchive } from '../../../../../tests/support/archive.ts';
import { listen } from '../../../../../tests/support/serve.ts';
import { wait } from '../../base/wait.ts';
import { DEFAULT_ELEVATION } from '../../sources/archive/defaults.ts';
import { elevationCredits, otherHostOf } from '../../sources/elevation/credits.ts';
import { tilesOver } from '../../sources/elevation/terrarium.ts';
import { terrarium } from '../../sources/testing/elevation.ts';
import { isCut, readCuts } from './cut-file.ts';
import { cutRegion, estimateRegion } from './cut.ts';
import { MAX_REGION_TILES, regionPacksFor } from './packs.ts';

vi.mock('../../base/wait.ts', () => ({ wait: vi.fn() }));

const lake = { layer: 'water', fields: { kind: 'water' }, ring: box(9.99, 49.99, 10.01, 50.01) };
const bbox = [9.9, 49.9, 10.1, 50.1];
const archive = madeUpArchive([lake], bbox, { maxZoom: 11 });
const host = await serveArchive(archive.bytes);
const views = [{ at: [10, 50], distanceM: 40_000 }];
const cut = (options?) => cutRegion({ views, archive: host.url, ...options });
const tilesOf = ({ files }) => readCuts(files).map!.tiles;
const expected = tilesOf(await cut({ archive }));

afterAll(host.close);
beforeEach(() => {
  host.ranges.length = 0;
  host.fault = () => false;
  vi.mocked(wait).mockReset();
});

test('fetches what the cameras see and no more, as the estimate said, with progress', async () => {
  const fractions: number[] = [];
  const made = await cut({ onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([...tilesOf(made).keys()]).toEqual(regionPacksFor(views));
  expect(estimateRegion(views).tiles).toBe(expected.size);
  const present = [...expected.values()].filter(({ length }) => length > 0).length;
  expect(present).toBeGreaterThan(4);
  // The header and the metadata.
  expect(host.ranges).toHaveLength(present + 2);
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBe(1);
  expect(made).toMatchObject({ isComplete: true, warnings: [] });
  expect(made.files.map(isCut)).toEqual([true]);
  expect((await cut()).files).toEqual(made.files);
});

test('asks only for what an earlier cut lacks, and nothing if it lacks nothing', async () => {
  const { files: previous } = await cut();
  host.ranges.length = 0;
  expect((await cut({ previous })).files).toEqual(previous);
  expect(host.ranges).toEqual([]);
  const closer = tilesOf(await cut({ previous, views: [{ at: [10, 50], distanceM: 15_000 }] }));
  const added = [...closer].filter(([key, { length }]) => length > 0 && !expected.has(key));
  expect(added.length).toBeGreaterThan(0);
  expect(host.ranges).toHaveLength(added.length + 2);
});

test('a story that stays far out asks nobody', async () => {
  expect((await cut({ views: [{ at: [10, 50], distanceM: 12e6 }] })).files).toEqual([]);
  expect(host.ranges).toEqual([]);
});

describe('a poor host', () => {
  test.each(['slow', 'whole'] as const)('that is always %s gives the same tiles', async (fault) => {
    host.fault = () => fault;
    expect(tilesOf(await cut())).toEqual(expected);
    if (fault === 'whole') expect(host.ranges).toHaveLength(1);
  });

  test.each(['broken', 'short', 'wholeShort', 503, 429] as const)(
    'that is at times %s gives the same tiles',
    async (fault) => {
      host.fault = (count) => [0, 2, 5, 7].includes(count) && fault;
      expect(tilesOf(await cut())).toEqual(expected);
    },
  );

  test('that falls silent is given up on after four tries, with growing waits', async () => {
    host.fault = () => 'silent';
    await expect(cut({ patienceMs: 30 })).rejects.toThrow(/Could not load .*cannot be reached/);
    expect(vi.mocked(wait).mock.calls.map(([durationMs]) => durationMs)).toEqual([1000, 2000, 4000]);
  });

  test.each([
    ['huge', /sends all of the archive when asked for a part/],
    [404, /HTTP 404. Check the address/],
  ] as const)('that answers %s is not asked again', async (fault, message) => {
    host.fault = () => fault;
    await expect(cut()).rejects.toThrow(message);
    expect(host.ranges).toHaveLength(1);
  });

  test.each([500, 'replaced'] as const)(
    'that turns to %s part way loses nothing, and the rest comes later',
    async (fault) => {
      host.fault = (count) => count > 4 && fault;
      const partial = await cut();
      expect(partial.isComplete).toBe(false);
      expect(partial.warnings).toEqual([expect.stringMatching(/incomplete.*(HTTP 500|was replaced)/)]);
      expect(tilesOf(partial).size).toBeGreaterThanOrEqual(3);
      host.fault = () => false;
      expect(tilesOf(await cut({ previous: partial.files }))).toEqual(expected);
    },
  );

  test('can be cancelled while it is silent', async () => {
    const controller = new AbortController();
    host.fault = (count) => count > 2 && (controller.abort(), 'silent');
    await expect(cut({ signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  });
});

test.each([
  [{ name: 'a.html', bytes: new TextEncoder().encode('<html>Sign in</html>') }, /not a PMTiles archive/],
  [{ ...archive, bytes: archive.bytes.subarray(0, 200) }, /cut short/],
  [madeUpArchive([], bbox, { maxZoom: 0, tileType: 2 }), /holds pictures/],
  [
    madeUpArchive([], bbox, { maxZoom: 0, layers: ['transportation'] }),
    /not a Protomaps basemap.*transportation/,
  ],
])('the wrong file is named for what it is: %#', async (file, message) => {
  await expect(cut({ archive: file })).rejects.toThrow(message);
});

test('an archive of somewhere else is warned of', async () => {
  const { warnings } = await cut({ views: [{ at: [-70, -30], distanceM: 40_000 }] });
  expect(warnings).toEqual([expect.stringMatching(/has no tiles of the places/)]);
});

test('over the cap, the tiles that are seen smallest go, and every tile keeps its parent', () => {
  const tour = Array.from({ length: 40 }, (_, i) => ({ at: [i * 4, 40], distanceM: 500, pitchDeg: 55 }));
  expect(estimateRegion(tour)).toMatchObject({ tiles: MAX_REGION_TILES, capped: true });
  const keys = new Set(regionPacksFor(tour));
  for (const [zoom, x, y] of [...keys].map((key) => key.split('-').map(Number))) {
    expect(zoom === 5 || keys.has(`${zoom - 1}-${x >> 1}-${y >> 1}`)).toBe(true);
  }
  for (const { at } of tour)
    expect(keys).toContain(Object.values(tilesOver([...at, ...at], 13)[0]).join('-'));
});

test('elevation comes beside the map, and its failure leaves the map whole', async () => {
  const { bytes } = terrarium(0, 0, 0, () => 300, 16);
  const hills = await listen(({ url }, response) =>
    url!.startsWith('/up/') ? response.end(bytes) : response.writeHead(500).end(),
  );
  const whole = await cut({ elevationUrl: `${hills.url}up/{z}/{x}/{y}.png` });
  const level = await cut({ elevationUrl: `${hills.url}down/{z}/{x}/{y}.png` });
  await hills.close();
  expect(readCuts(whole.files).elevation).toMatchObject({ attribution: ['Elevation: 127.0.0.1'] });
  expect(readCuts(whole.files).elevation!.tiles.size).toBe(expected.size);
  expect(level.files).toEqual([whole.files[0]]);
  expect(level.warnings).toEqual([expect.stringMatching(/elevation is incomplete.*HTTP 500/)]);
});

test('the default elevation credits the national sources that a place draws on', () => {
  const creditsAt = (...at) =>
    elevationCredits(otherHostOf(DEFAULT_ELEVATION), tilesOver([...at, ...at], 12)).join();
  expect(creditsAt(11.4, 47.27)).toMatch(/USGS, NOAA.*Copernicus.*Österreich/);
  expect(creditsAt(-56.2, -34.9)).toBe('Elevation: Mapzen, USGS, NOAA');
});
