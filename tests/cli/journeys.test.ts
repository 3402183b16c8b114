import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { readFiles } from '../../packages/storymap/src/cli/disk.ts';
import { scratchFolder, storymap, storymapOk } from '../support/built.ts';
import { gridTown } from '../support/osm-services.ts';
import { REPO } from '../support/paths.ts';

const scratch = scratchFolder();
const at = (path) => join(scratch.path, path);
const run = (...args) => storymap(args, { cwd: scratch.path });
const ok = (...args) => storymapOk(args, { cwd: scratch.path });
const story = (folder) => JSON.parse(fs.readFileSync(at(`${folder}/story.json`), 'utf8'));

beforeAll(() => {
  fs.writeFileSync(at('west.json'), JSON.stringify(gridTown([10, 50, 10.003, 50.002])));
  fs.writeFileSync(at('east.json'), JSON.stringify(gridTown([40, 55, 40.003, 55.002])));
  fs.writeFileSync(
    at('stops.csv'),
    'title,lon,lat\nA,10.001,50.001\nB,40.001,55.001\nPort,178.4419,-18.1416',
  );
});
afterAll(scratch.remove);

it('shows a plan and its size without making anything', async () => {
  const plan = await ok(
    'new',
    'dry',
    '--from',
    'stops.csv',
    '--dry-run',
    '--cities',
    'suva',
    '--region',
    'none',
  );
  expect(plan).toMatch(
    /^The plan: 1 city in 3D, with about 5 MB to download\..*\n {2}suva +1 stop on 1.4 × 1.4 km, about 5 MB/s,
  );
  expect(fs.existsSync(at('dry'))).toBe(false);
  expect(await run('new', 'dry', '--from', 'stops.csv', '--offline', '--region', 'default')).toMatchObject({
    code: 2,
  });
});

it('grows a one-city story into a journey, and drops a city without losing its data', async () => {
  await ok('new', 'tour', '--map', 'west.json');
  const city = await readFiles(at('tour/city'));
  expect(await ok('cities', 'tour', '--map', 'east.json')).toContain('tour has 2 cities.');
  expect(await readFiles(at('tour/city'))).toEqual(city);
  expect(story('tour').cities.map((each) => each.city)).toEqual([
    'city/tileset.json',
    'cities/east/tileset.json',
  ]);

  const before = await readFiles(at('tour'));
  expect(await run('cities', 'tour', '--add', '20,20', '--offline')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no server may be asked'),
  });
  expect(await readFiles(at('tour'))).toEqual(before);

  await ok('cities', 'tour', '--drop', 'city');
  expect(
    [...(await readFiles(at('tour'))).keys()].filter((path) => !path.startsWith('cities/east/')),
  ).toEqual(['source/east.json.gz', 'story.json']);
  expect([...(await readFiles(at('tour/.storymap'))).keys()]).toContainEqual(
    expect.stringMatching(/source\/west.json.gz$/),
  );
});

it('makes and builds a story with no city, whose site holds a part of the world', async () => {
  await ok('new', 'bare', '--from', 'stops.csv', '--offline');
  expect(story('bare')).toMatchObject({ cities: [], chapters: [{}, {}, {}] });
  await ok('build', 'bare', '-o', 'site');
  const [published, whole] = [at('site/world'), join(REPO, 'packages/storymap/world')].map(
    (path) => fs.readdirSync(path).length,
  );
  expect(published).toBeGreaterThan(6);
  expect(published).toBeLessThan(whole / 3);
});

it('ships a sample journey that has no problems', async () => {
  const { stdout, ...rest } = await run('check', join(REPO, 'examples/journey'));
  expect([rest, stdout.trim().split('\n').length]).toEqual([{ code: 0, stderr: '' }, 1]);
});
