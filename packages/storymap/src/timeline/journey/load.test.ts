import { beforeAll, expect, test } from 'vitest';
import { at, townFiles, townStory } from '../../../../../tests/browser/reader/town.ts';
import { memoryFolder } from '../../base/files.ts';
import { openCity } from '../../tiles/open-city.ts';
import { loadTimeline } from '../load.ts';
import { loadJourney } from './load.ts';
import { earthPointAt } from './route.ts';

const COUNT = 8;
const shifted = (town, east, north) => [at(east, north)[0] + 10 * town, at(east, north)[1]];
const towns = Array.from({ length: COUNT }, (_, town) => town);
const story = townStory({
  cities: towns.map((town) => ({
    id: `${town}`,
    city: `${town}/tileset.json`,
    bbox: [...shifted(town, -400, -400), ...shifted(town, 400, 400)],
  })),
  path: { waypoints: towns.map((town) => ({ id: `w${town}`, at: shifted(town, 0, 0), by: 'air' })) },
  chapters: towns.map((town) => ({
    id: `c${town}`,
    waypoint: `w${town}`,
    at: shifted(town, 60, -60),
    title: 'Town Hall',
  })),
});

let town;
beforeAll(async () => {
  town = await openCity(memoryFolder(await townFiles()), 'city/tileset.json');
});

/** Every city is the same town, moved. */
function start({ missing = '' } = {}) {
  const [opened, read, errors] = [[], [], []];
  const journey = loadJourney(story, {
    async openCity(id) {
      opened.push(id);
      if (id === missing) throw new Error('gone');
      const frame = new town.frame.constructor([town.frame.origin[0] + 10 * id, town.frame.origin[1]]);
      return { ...town, frame, folder: { read: (path) => (read.push(id + path), town.folder.read(path)) } };
    },
    openEarth: () => Promise.reject(new Error('The story has no region.')),
    onError: ({ message }) => errors.push(message),
  });
  return { journey, opened, read, errors };
}

test('a cover needs no city, a chapter only its own, and no file is read twice', async () => {
  const { journey, opened, read } = start();
  await journey.load(0);
  expect(opened).toEqual([]);
  await journey.load(journey.stops[3].arrive);
  expect(opened).toEqual(['3']);
  expect(journey.frameAt(journey.stops[3].arrive).focus[0].sight.subject.labels[0].text).toBe('Town Hall');
  await journey.load(journey.stops[3].arrive, 6);
  expect(opened).toEqual(['3', '2', '4']);
  expect(read).toEqual([...new Set(read)]);
});

test('frames are the same after reading it all as after a jump, though cities are freed on the way', async () => {
  const [reader, jumper] = [start(), start()];
  const progress = reader.journey.stops[0].leave + 0.002;
  for (const { arrive } of reader.journey.stops) await reader.journey.load(arrive, 6);
  expect(reader.journey.frameAt(progress).focus).toBeUndefined();
  await Promise.all([reader, jumper].map(({ journey }) => journey.load(progress)));
  expect(reader.journey.frameAt(progress).focus).toHaveLength(1);
  expect(reader.journey.frameAt(progress)).toEqual(jumper.journey.frameAt(progress));
  expect(reader.errors).toEqual([]);
});

test('a missing city is reported once, and seen from as far as a stop with no city', async () => {
  const { journey, errors } = start({ missing: '1' });
  await journey.load(journey.stops[1].arrive, 6);
  expect(errors).toEqual(['gone']);
  expect(journey.frameAt(journey.stops[1].arrive).pose.distanceM).toBeGreaterThan(450_000);
});

test('an arc is drawn as high as the head flies over a roof', async () => {
  const waypoints = [at(0, -60), at(120, -60)].map((position, i) => ({
    id: `w${i}`,
    at: position,
    by: 'arc',
  }));
  const chapters = waypoints.map(({ id }) => ({ id, waypoint: id }));
  const journey = loadJourney(townStory({ world: {}, path: { waypoints }, chapters }), {
    openCity: async () => town,
  });
  await journey.load(0);
  const { head, distanceM } = journey.frameAt(0.5);
  expect(head.up).toBeGreaterThan(35);
  expect(earthPointAt(journey.route, distanceM).liftM).toBeCloseTo(head.up, 1);
});

test("a city's own timeline rises above a long move, and joins it without a jump", async () => {
  const waypoints = [at(0, 0), at(9000, 0)].map((position, i) => ({ id: `w${i}`, at: position, by: 'car' }));
  const chapters = waypoints.map(({ id }) => ({ id, waypoint: id }));
  const { stops, frameAt } = await loadTimeline(townStory({ path: { waypoints }, chapters }), town);
  const middle = frameAt((stops[0].leave + stops[1].arrive) / 2);
  expect(middle.camera.distanceM).toBeGreaterThan(3000);
  expect(middle.head.east).toBeCloseTo(frameAt(stops[0].leave).head.east + middle.distanceM, 0);
  for (const edge of [stops[0].leave, stops[1].arrive]) {
    const [before, after] = [frameAt(edge - 1e-7).camera, frameAt(edge + 1e-7).camera];
    for (const key of ['headingDeg', 'pitchDeg', 'distanceM']) expect(after[key]).toBeCloseTo(before[key], 2);
    for (const axis of ['east', 'north', 'up'])
      expect(after.target[axis]).toBeCloseTo(before.target[axis], 2);
  }
});
