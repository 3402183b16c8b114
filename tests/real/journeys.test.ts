// Stories that travel, from the command line to the reader, on real data.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { diskFolder } from '../../packages/storymap/src/cli/disk.ts';
import { loadGround } from '../../packages/storymap/src/tiles/earth/ground.ts';
import { createEarth, openTileSet } from '../../packages/storymap/src/tiles/earth/open-earth.ts';
import { probe } from '../../packages/storymap/src/tiles/testing/earth.ts';
import { around, filesIn, goTo, pathPixels, useBrowser } from '../browser/reader/harness.ts';
import { serveArchive } from '../support/archive.ts';
import { scratchFolder, storymap, storymapOk } from '../support/built.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { dataPath } from '../support/paths.ts';

const scratch = scratchFolder();
const at = (path) => join(scratch.path, path);
const ok = (...args) => storymapOk(args, { cwd: scratch.path });
const osm = (name) => dataPath(`data/osm/${name}.osm.pbf`);
const storyIn = (folder) => JSON.parse(readFileSync(at(`${folder}/story.json`), 'utf8'));
const writeStops = (name, ...rows) => writeFileSync(at(name), ['title,lon,lat', ...rows].join('\n'));
const host = useBrowser();
afterAll(scratch.remove);

/** Builds a story, and opens the Earth that its readers get. */
async function publishedEarth(name) {
  await ok('build', name, '-o', `${name}-site`, '--offline');
  const site = diskFolder(at(`${name}-site`));
  return createEarth([
    await openTileSet(site, 'world/index.json'),
    await openTileSet(site, 'region/index.json'),
  ]);
}

test('three extracts and a stop in Fiji make a story that lands in each city, and shows Fiji on the world', async () => {
  writeStops(
    'stops.csv',
    'Casino,7.42809,43.73943',
    'Cathedral,24.95221,60.17041',
    'Empire State,-73.98566,40.74844',
    'Fiji,178,-17.8',
  );
  const maps = ['monaco', 'helsinki', 'manhattan-midtown'];
  expect(await ok('new', 'tour', '--from', 'stops.csv', '--offline', '--map', ...maps.map(osm))).toContain(
    'The plan: 3 cities',
  );
  expect(storyIn('tour').cities.map(({ id }) => id)).toEqual(maps);
  const earth = await publishedEarth('tour');
  expect((await probe(earth, [178, -17.8])).isWater).toBe(false);
  expect((await probe(earth, [177, -19])).isWater).toBe(true);

  const site = filesIn(at('tour-site'));
  host.serve('', site);
  host.files.set(
    'index.html',
    String(site.get('index.html')).replace('<story-map ', '<story-map quality="low" '),
  );
  const page = await host.open('');
  for (const [index, id] of ['casino', 'cathedral', 'empire-state'].entries()) {
    const { frame, stats } = await goTo(page, id);
    expect(frame.city).toBe(maps[index]);
    expect(frame.pose.distanceM).toBeLessThan(2000);
    expect(stats.tilesPending).toBe(0);
    expect(
      page.requested.filter((url) => url.includes(`cities/${maps[index]}/`) && url.endsWith('.glb')).length,
    ).toBeGreaterThan(3);
  }
  const fiji = await goTo(page, 'fiji');
  expect(fiji.frame.head.at).toEqual([178, -17.8]);
  expect(await pathPixels(page, around(fiji.head))).toBeGreaterThan(20);
  await page.locator('[data-label]', { hasText: 'Fiji' }).waitFor();
  expect(
    page.requested.map((url) => url.replace(host.url(), '')).filter((path) => path && !site.has(path)),
  ).toEqual([]);
});

test('with Overpass blocked, Perth’s archive gives a plainer city in its region, from a server that cuts a reply short and then ignores Range', async () => {
  const services = await serveOsmServices([{ status: 406 }]);
  const archive = await serveArchive(readFileSync(dataPath('data/tiles/perth.pmtiles')));
  archive.fault = (count) => (count === 0 ? 'short' : count < 4 ? 'slow' : 'whole');
  writeStops('perth.csv', 'Station,115.8244,-31.9448', 'Theatre,115.8222,-31.9513');
  const made = await storymap(
    ['new', 'perth', '--from', 'perth.csv', '--overpass', services.overpass, '--region', archive.url],
    { cwd: scratch.path },
  ).finally(() => Promise.all([services.close(), archive.close()]));
  expect(made).toMatchObject({ code: 0, stderr: expect.stringContaining('plainer city') });
  expect(Number(/([\d,]+) buildings/.exec(made.stdout)![1].replace(',', ''))).toBeGreaterThan(200);
  expect(storyIn('perth').path.waypoints[1].leg.length).toBeGreaterThan(4);
  const earth = await publishedEarth('perth');
  expect((await probe(earth, [115.805, -31.92])).isWater).toBe(true);
  expect((await probe(earth, [115.825, -31.945], 13)).texts).toContain('Subiaco');
});

test('Monaco stands between its sea and its mountains', async () => {
  writeStops('monaco.csv', 'Casino,7.42809,43.73943', 'Palace,7.4202,43.73119');
  await ok(
    'new',
    'monaco',
    '--from',
    'monaco.csv',
    '--map',
    osm('monaco'),
    '--dem',
    dataPath('data/dem/N43E007.hgt.zip'),
  );
  expect(storyIn('monaco')).toMatchObject({
    city: 'city/tileset.json',
    region: { tiles: 'region/index.json' },
  });
  const earth = await publishedEarth('monaco');
  const [montAgel, sea] = [
    [7.426, 43.775],
    [7.46, 43.72],
  ];
  const ground = await loadGround(
    earth,
    [montAgel, sea].map((place) => ({ at: place, radiusM: 500 })),
  );
  expect(ground(montAgel)).toBeGreaterThan(950);
  expect([ground(sea), (await probe(earth, sea)).isWater]).toEqual([0, true]);
});
