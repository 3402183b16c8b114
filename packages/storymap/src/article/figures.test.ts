import { expect, test } from 'vitest';
import { bakeCity } from '../bake/city/bake.ts';
import { memoryFolder } from '../base/files.ts';
import { at, blankStory, frame } from '../path/testing/town.ts';
import type { TravelMode } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { loadClimbM } from './climb.ts';
import { renderFigures } from './figures.ts';

/** Each leg goes east to that many metres. */
const trip = (...legs: [eastM: number, by?: TravelMode][]) => ({
  ...blankStory(),
  path: {
    waypoints: [[0] as const, ...legs].map(([eastM, by], i) => ({ id: `w${i}`, at: at(eastM, 0), by })),
  },
});
const wordsOf = (...args: Parameters<typeof renderFigures>) =>
  renderFigures(...args)
    .markup.replace(/(\s|<[^>]+>)+/g, ' ')
    .trim();

test.each([
  [trip([2400]), 'Walking time 30 min'],
  [trip([2400, 'foot'], [9000, 'arc'], [13_800, 'straight']), 'Walking time 1 hr 30 min'],
  [trip([15_000, 'bike']), 'Cycling time 1 hr'],
  [trip([80_000, 'car']), 'Driving time 1 hr 25 min'],
  [trip([2400, 'foot'], [9900, 'bike']), 'Travel time 1 hr'],
  [trip([800, 'foot'], [900_000, 'air']), 'Walking time 10 min'],
  [trip([900_000, 'sea']), ''],
  [trip([900_000]), ''],
])('the time of trip %#', (story, words) => {
  expect(wordsOf(story, {})).toBe(words);
});

test('a climb slows a walk and not a drive', () => {
  expect(wordsOf(trip([2400]), { climbM: 300 })).toBe('Walking time 1 hr Climb 300 m');
  expect(wordsOf(trip([2500, 'car']), { climbM: 300 })).toBe('Driving time 6 min Climb 300 m');
});

test('the climb counts hills, but not ripples, the way down or a flight', async () => {
  const hillsM = (east: number) => 150 - 50 * Math.cos((east * Math.PI) / 500) + 1.5 * Math.sin(east / 12);
  const elevation = { resolutionM: 10, heightM: (lon, lat) => hillsM(frame.toLocal([lon, lat]).east) };
  const line = { type: 'MultiLineString' as const, coordinates: [[at(0, 0), at(2000, 0)]] };
  const map = {
    features: [{ id: 'way/1', tags: { highway: 'path' }, geometry: line }],
    skipped: [],
    attribution: [],
  };
  const bbox = [...at(-50, -50), ...at(2050, 50)] as const;
  const open = async (options) =>
    openCity(memoryFolder((await bakeCity(map, { bbox, ...options })).files), 'tileset.json');
  const hilly = await open({ elevation });
  expect(Math.abs((await loadClimbM(trip([2000]), hilly))! - 200)).toBeLessThanOrEqual(10);
  expect(Math.abs((await loadClimbM(trip([600, 'arc'], [2000]), hilly))! - 100)).toBeLessThanOrEqual(10);
  expect(await loadClimbM(trip([2000], [90_000]), hilly)).toBeUndefined();
  expect(await loadClimbM(trip([2000]), await open({}))).toBeUndefined();
});
