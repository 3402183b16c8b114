import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { gridTown, serveOsmServices } from '../../../../../tests/support/osm-services.ts';
import { memoryFolder } from '../../base/files.ts';
import { checkStory } from '../../check/check.ts';
import { bakedFoldersOf } from '../../story/baked-folders.ts';
import { asJourney, withCity } from '../../story/edit-cities.ts';
import { zipFiles } from '../archive.ts';
import { makeStory } from '../make-story.ts';
import { bakeIfStale, openStoryZip } from '../stale-city.ts';
import { changeCities } from './change-cities.ts';
import { planCityAt } from './clusters.ts';
import { makeCity } from './make-city.ts';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const reply = (lon, lat) => JSON.stringify(gridTown([lon, lat, lon + 0.003, lat + 0.002]));
const from = file(
  'stops.csv',
  'title,lon,lat\nWest,10.0005,50.001\nWest end,10.003,50.0015\nMiddle,20.0005,55.001\nMiddle end,20.003,55.0015\nEast,30.001,60.001',
);
const opened = ({ story, files }) => ({ story, folder: memoryFolder(files), sourcePaths: [...files.keys()] });
const ids = ({ cities }) => cities.map(({ id }) => id);
let services, made;

beforeAll(async () => {
  services = await serveOsmServices([{ body: reply(10, 50) }, { status: 406 }, { body: reply(30, 60) }]);
  made = await makeStory({ from, region: false, overpass: services.overpass });
}, 30_000);

afterAll(() => services.close());

describe('a journey whose second city cannot be fetched', () => {
  it('has the other cities and every stop', async () => {
    expect(ids(made.story)).toEqual(['west', 'lisiy-nos']);
    expect(made.failed).toMatchObject([{ city: { id: 'middle' }, isServerFault: true }]);
    expect(made.story.chapters).toHaveLength(5);
    expect(made.story.path.waypoints.map(({ by, unrouted }) => (unrouted ? 'none' : by))).toEqual([
      undefined,
      'foot',
      'air',
      'none',
      'air',
    ]);
    const problems = await checkStory(made.story, memoryFolder(made.files));
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('tries that city again alone, and then routes its legs', async () => {
    services.script.push({ body: reply(20, 55) });
    const asked = services.requests.length;
    const { story, files } = await changeCities(opened(made), {
      add: ['middle'],
      drop: [],
      overpass: services.overpass,
    });
    expect(services.requests.length - asked).toBe(1);
    expect(ids(story)).toEqual(['west', 'lisiy-nos', 'middle']);
    expect(bakedFoldersOf(files.keys())).toEqual(['cities/middle/']);
    expect(story.path.waypoints.filter(({ unrouted }) => unrouted)).toEqual([]);
  });

  it('bakes only the city that is stale, to the same bytes', async () => {
    expect(await bakeIfStale(opened(made), {})).toBeUndefined();
    const files = new Map([...made.files].filter(([path]) => !path.startsWith('cities/lisiy-nos/')));
    expect(bakedFoldersOf((await bakeIfStale(opened({ ...made, files }), {})).keys())).toEqual([
      'cities/lisiy-nos/',
    ]);
    expect(await openStoryZip(zipFiles(files))).toEqual(made.files);
    expect((await checkStory(made.story, memoryFolder(files)))[0]).toMatchObject({
      severity: 'error',
      field: 'cities[1].city',
    });
  });
});

it('leaves a server in peace once it has been down for two cities in a row', async () => {
  services.script.push({ status: 406 }, { status: 406 });
  const asked = services.requests.length;
  const { story, failed } = await makeStory({ from, overpass: services.overpass });
  expect([services.requests.length - asked, failed.length, story.cities]).toEqual([2, 3, []]);
});

it('stops when it is cancelled, and does not count that as a failed city', async () => {
  const stop = new AbortController();
  services.script.push(() => stop.abort());
  await expect(makeStory({ from, overpass: services.overpass, signal: stop.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

it('grows a one-city story into a journey without moving or baking its city', async () => {
  const first = await makeStory({ map: [file('town.json', reply(10, 50))] });
  const journey = asJourney(first.story, { bbox: first.report.bbox });
  const second = await makeCity(planCityAt(journey, [30.001, 60.001], 'East'), {
    story: journey,
    takenPaths: first.files.keys(),
    map: [file('town.json', reply(30, 60))],
  });
  const story = withCity(journey, second.city);
  expect(story.cities.map(({ city, map }) => [city, ...map.sources])).toEqual([
    ['city/tileset.json', 'source/town.json.gz'],
    ['cities/east/tileset.json', 'source/town-2.json.gz'],
  ]);
  expect(
    await bakeIfStale(opened({ story, files: new Map([...first.files, ...second.files]) }), {}),
  ).toBeUndefined();
});
