import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { box, madeUpArchive, serveArchive } from '../../../../../tests/support/archive.ts';
import { gridTown } from '../../../../../tests/support/osm-services.ts';
import { memoryFolder } from '../../base/files.ts';
import { withBaked } from '../../story/baked-folders.ts';
import { newStory } from '../../story/create.ts';
import { makeStory } from '../make-story.ts';
import { bakeIfStale } from '../stale-city.ts';
import { updateRegion } from './update-region.ts';

vi.mock('../../base/wait.ts', () => ({ wait: vi.fn() }));

const AREA = [9, 49, 11, 51];
const { bytes } = madeUpArchive(
  [{ layer: 'water', fields: { kind: 'lake' }, ring: box(9.9, 49.9, 10.1, 50.1) }],
  AREA,
  { maxZoom: 9 },
);
const seenFrom = (distance, region) =>
  newStory({ cities: [], region, chapters: [{ id: 'a', camera: { target: [10, 50], distance, pitch: 0 } }] });
const update = (story, files, options = {}) =>
  updateRegion({ story, folder: memoryFolder(files), takenPaths: files.keys() }, options);
let host, first;

beforeAll(async () => {
  host = await serveArchive(bytes);
  first = await update(seenFrom(400_000), new Map(), { region: host.url });
}, 60_000);
afterAll(() => host.close());

it('asks nothing and bakes nothing while the cameras see no more', async () => {
  expect(first).toMatchObject({ region: { archive: host.url, cuts: ['source/region.zip'] }, warnings: [] });
  const asked = host.ranges.length;
  const story = { ...seenFrom(400_000, first.region), title: 'Edited' };
  expect(await update(story, first.files)).toBeUndefined();
  expect(
    await bakeIfStale({ story, folder: memoryFolder(first.files), sourcePaths: [] }, {}),
  ).toBeUndefined();
  expect(host.ranges.length).toBe(asked);
});

it('bakes a missing region again from its cut, to the same bytes', async () => {
  const source = new Map([...first.files].filter(([path]) => path.startsWith('source/')));
  const baked = await bakeIfStale(
    { story: seenFrom(400_000, first.region), folder: memoryFolder(source), sourcePaths: [] },
    {},
  );
  expect(withBaked(source, baked)).toEqual(first.files);
});

it('warns when a camera has come closer and nothing can be cut, and cuts it once that can be', async () => {
  const story = seenFrom(5000, first.region);
  const offline = await update(story, first.files, { offline: true });
  expect(offline.warnings).toEqual([expect.stringContaining('see more than has been cut')]);
  const files = withBaked(first.files, offline.files);

  host.fault = () => 503;
  expect((await update(story, files)).warnings).toEqual([expect.stringContaining('HTTP 503')]);
  host.fault = () => false;
  const grown = await update(story, files);
  expect(grown).toMatchObject({ region: { cuts: ['source/region-2.zip'] }, warnings: [] });
  expect(grown.files.get('source/region-2.zip').length).toBeGreaterThan(
    files.get('source/region.zip').length,
  );
  expect(await update({ ...story, region: grown.region }, withBaked(files, grown.files))).toBeUndefined();
});

it('makes a level city all the same when the archive and the elevation host are down', async () => {
  host.fault = () => 503;
  const map = [{ name: 'town.json', bytes: Buffer.from(JSON.stringify(gridTown([10, 50, 10.003, 50.002]))) }];
  const demUrl = `${host.url}/{z}/{x}/{y}.png`;
  const { story, report, warnings } = await makeStory({ map, region: host.url, demUrl, optionalDem: true });
  expect(report.counts.buildings).toBeGreaterThan(0);
  expect(story.region).toEqual({ tiles: 'region/index.json', archive: host.url, demUrl });
  expect(warnings).toEqual([
    expect.stringContaining('ground is level'),
    expect.stringContaining('could not be fetched'),
  ]);
}, 60_000);
