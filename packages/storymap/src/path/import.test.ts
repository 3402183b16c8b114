import { expect, test } from 'vitest';
import { readRoute } from '../sources/routes/read-route.ts';
import { file } from '../sources/routes/testing/samples.ts';
import type { ImportedRoute } from '../sources/routes/types.ts';
import { pathToGeoJson, pathToGpx } from './export.ts';
import { StreetGraph } from './graph.ts';
import { routeToStory } from './import.ts';
import { joinLegs } from './legs.ts';
import { at, blankStory, grid, xy, type Xy } from './testing/town.ts';

const graph = new StreetGraph(grid(4));
const route = (lines: Xy[][], stops: [title: string, point?: Xy][] = []): ImportedRoute => ({
  name: 'input',
  lines: lines.map((line) => line.map((point) => at(...point))),
  stops: stops.map(([title, point]) => ({ title, text: '', media: [], ...(point && { at: at(...point) }) })),
  images: new Map(),
  warnings: [],
});
const told = ({ waypoints, chapters }: ReturnType<typeof routeToStory>) =>
  chapters.map(({ id, waypoint }) => [
    id,
    ...(waypoint ? xy(waypoints.find((each) => each.id === waypoint)!.at) : []),
  ]);

test('stops become chapters joined along the streets, and each keeps its own position', () => {
  const story = routeToStory(
    route([], [['Intro'], ['Mill', [50, 2]], ['', [100, 60]], ['Mill', [150, 130]]]),
    { graph },
  );
  expect(joinLegs(story.waypoints).line.map(xy)).toEqual([
    [50, 0],
    [100, 0],
    [100, 60],
    [100, 100],
    [150, 100],
  ]);
  expect(told(story)).toEqual([['intro'], ['mill', 50, 0], ['mill-3', 150, 100]]);
  expect(story.chapters.map((chapter) => chapter.at)).toEqual([undefined, at(50, 2), at(150, 130)]);
});

test('stops beside a line come in its order, and a loop ends at its end', () => {
  const loop: Xy[] = [
    [0, 0],
    [200, 0],
    [200, 200],
    [0, 200],
    [0, 0],
  ];
  const story = routeToStory(
    route(
      [loop],
      [
        ['Start', [0, 0]],
        ['C', [100, 205]],
        ['B', [205, 100]],
        ['End', [1, 0]],
      ],
    ),
  );
  expect(told(story)).toEqual([
    ['start', 0, 0],
    ['b', 200, 100],
    ['c', 100, 200],
    ['end', 0, 0],
  ]);
  expect(story.chapters.at(-1)!.waypoint).toBe(story.waypoints.at(-1)!.id);
  expect(story.waypoints).toHaveLength(4);
});

test('segments are joined: along the streets across a gap, and turned round where they meet backwards', () => {
  const { waypoints } = routeToStory(
    route([
      [
        [0, 0],
        [50, 0],
      ],
      [
        [100, 50],
        [100, 100],
      ],
      [
        [200, 100],
        [100, 100],
      ],
    ]),
    { graph },
  );
  expect(joinLegs(waypoints).line.map(xy)).toEqual([
    [0, 0],
    [50, 0],
    [100, 0],
    [100, 50],
    [100, 100],
    [200, 100],
  ]);
});

test('each point of a drawn path is a waypoint', () => {
  const { waypoints } = routeToStory({
    ...route([
      [
        [0, 0],
        [2, 0],
        [50, 40],
      ],
    ]),
    drawn: true,
  });
  expect(waypoints.map((each) => [...xy(each.at), each.by])).toEqual([
    [0, 0, undefined],
    [2, 0, 'straight'],
    [50, 40, 'straight'],
  ]);
});

test('a track of 100,000 points with 1,000 stops keeps them all, in order', () => {
  const line = Array.from({ length: 100_000 }, (_, i): Xy => [i / 5, 300 * Math.sin(i / 2000)]);
  const stops = Array.from({ length: 1000 }, (_, i): [string, Xy] => [`s${999 - i}`, line[100 * (999 - i)]]);
  const { waypoints, chapters } = routeToStory(route([line], stops));
  expect(joinLegs(waypoints).line).toHaveLength(100_000);
  expect(chapters.map(({ id }) => id)).toEqual(stops.map(([title]) => title).toReversed());
});

test.each(['gpx', 'geojson'])('a story exported as %s comes back the same', async (format) => {
  const { waypoints, chapters } = routeToStory(
    route(
      [],
      [
        ['Fish & <chips>', [50, 0]],
        ['Мост', [100, 160]],
      ],
    ),
    { graph },
  );
  chapters[0].text = 'One ]]> **two**\n\nthree';
  const story = { ...blankStory(), title: 'A "walk"', path: { waypoints }, chapters };
  const text = format === 'gpx' ? pathToGpx(story) : JSON.stringify(pathToGeoJson(story));
  const back = routeToStory(await readRoute(file(text)));
  expect([back.title, back.chapters]).toEqual([story.title, chapters]);
  expect(joinLegs(back.waypoints)).toEqual(joinLegs(waypoints));
});

test('GPX leaves an arc out of the track, and what XML cannot hold out of the text', () => {
  const waypoints = [0, 1, 2, 3].map((i) => ({
    id: `w${i}`,
    at: at(100 * i, 0),
    ...(i === 2 && { by: 'arc' as const }),
  }));
  const gpx = pathToGpx({ ...blankStory(), title: 'a\0b\ud800', path: { waypoints } });
  expect(gpx.match(/<trkseg>/g)).toHaveLength(2);
  expect(gpx).toContain('<name>ab</name>');
});
