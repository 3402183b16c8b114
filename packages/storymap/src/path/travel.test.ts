import { expect, test } from 'vitest';
import { LocalFrame } from '../geo/frame.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import { readRoute } from '../sources/routes/read-route.ts';
import { file } from '../sources/routes/testing/samples.ts';
import type { Story, TravelMode } from '../story/schema.ts';
import { addBend, deleteBend, moveBend } from './bends.ts';
import * as edit from './edit.ts';
import { pathToGeoJson, pathToGpx } from './export.ts';
import { StreetGraph } from './graph.ts';
import { routeToStory } from './import.ts';
import { joinGraphs } from './joined-graph.ts';
import { measurePath } from './measure.ts';
import { at, blankStory, frame, grid } from './testing/town.ts';

const SUVA: LonLat = [178.44, -18.14];
const APIA: LonLat = [-171.76, -13.83];

const through = (by: TravelMode | undefined, ...points: LonLat[]) =>
  points.reduce((story, point) => edit.appendWaypoint(story, point, { by }), blankStory());
const legsOf = ({ waypoints }: Story['path']) =>
  waypoints.slice(1).map(({ by, unrouted }) => `${by}${unrouted ? '?' : ''}`);

// The same town again, at its own antipode.
const farFrame = new LocalFrame([-168.5, -48.1]);
const far = (position: LonLat) => farFrame.toLonLat(frame.toLocal(position));
const here = new StreetGraph(grid(4), frame);
const there = new StreetGraph(
  grid(4).map((street) => ({ ...street, line: street.line.map(far) })),
  farFrame,
);
const graph = joinGraphs([here, there]);

test('far-apart stops are walked, driven or flown, and routed in whichever city they lie', async () => {
  const stops = [at(0, 5), at(200, 105), [12, 48.5], far(at(0, 5)), far(at(200, 105))];
  const csv = `title,lon,lat\n${stops.map((stop, i) => `s${i},${stop}`).join('\n')}`;
  const story = routeToStory(await readRoute(file(csv)), { graph });
  expect(legsOf(story)).toEqual(['foot', 'car?', 'air', 'foot']);
  expect(legsOf(routeToStory(await readRoute(file(csv))))).toEqual(['foot?', 'car?', 'air', 'foot?']);
});

test('a few kilometres are walked, unless the trip needs a car anyway', async () => {
  const modesOf = async (...lats: number[]) =>
    legsOf(routeToStory(await readRoute(file(`lat,lon\n${lats.map((lat) => `${lat},1`).join('\n')}`))));
  expect(await modesOf(50, 50.01, 50.08)).toEqual(['foot?', 'foot?']);
  expect(await modesOf(50, 50.01, 50.08, 50.3)).toEqual(['foot?', 'car?', 'car?']);
});

test('a city does not snap what lies on the far side of the Earth', () => {
  const [x, y, z] = frame.toEcefMatrix().slice(12);
  const up = frame.toEcefMatrix().slice(8, 11);
  const depthM = (2 * (x * up[0] + y * up[1] + 1.00674 * z * up[2])) / (1 + 0.00674 * up[2] ** 2);
  const [u, v, w] = [x, y, z].map((axis, i) => axis - depthM * up[i]);
  const folded = [Math.atan2(v, u), Math.atan2(1.00674 * w, Math.hypot(u, v))].map(
    (a) => (a * 180) / Math.PI,
  );
  expect(Math.abs(frame.toLocal(folded).north)).toBeLessThan(100);
  expect(here.snap(folded as LonLat, 'foot')).toBeUndefined();
});

test('a table says how each stop is reached, and a word that is no mode is named', async () => {
  const csv = 'title,lat,lon,mode\nA,50,1,\nB,51,1,Ferry\nC,52,1,by train\nD,53,1,camel';
  const story = routeToStory(await readRoute(file(csv)));
  expect(legsOf(story)).toEqual(['sea', 'rail', 'car?']);
  expect(story.warnings[0]).toContain('row 5 travels by "camel"');
  expect((await readRoute(file('title,lat,lon,by\nA,50,1,Ann\nB,51,1,Bo'))).warnings).toEqual([]);
});

test('drawing goes on in the last mode while that suits, and a deleted airport keeps the flight', () => {
  const story = through(undefined, at(0, 0), at(300, 0), SUVA, [178.45, -18.14]);
  expect(legsOf(story.path)).toEqual(['foot?', 'air', 'foot?']);
  expect(legsOf(edit.deleteWaypoint(story, 'w3').path)).toEqual(['foot?', 'air']);
  expect(legsOf(edit.closeLoop(story).path).at(-1)).toBe('air');
});

test('bends keep their order through every edit, across the date line', () => {
  const [west, east]: LonLat[] = [
    [179.5, -20],
    [-174, -17],
  ];
  const first = addBend(through('sea', SUVA, APIA), 'w2', east);
  const { story, index } = addBend(first.story, 'w2', west);
  const bendsOf = ({ path }: Story) => path.waypoints.slice(1).map(({ bends }) => bends);
  expect([index, bendsOf(story)]).toEqual([0, [[west, east]]]);
  expect(bendsOf(edit.reversePath(story))).toEqual([[east, west]]);
  expect(bendsOf(edit.moveWaypoint(story, 'w2', [-170, -14]))).toEqual([[west, east]]);
  expect(bendsOf(edit.setLegMode(story, 'w2', 'rail'))).toEqual([[west, east]]);
  expect(bendsOf(edit.setLegMode(story, 'w2', 'air'))).toEqual([undefined]);
  expect(bendsOf(deleteBend(moveBend(story, 'w2', 1, [-175, -16]), 'w2', 0))).toEqual([[[-175, -16]]]);
  const stop = edit.addStop(story, [-177, -19.5]);
  expect(bendsOf(stop.story)).toEqual([[west], [east]]);
  expect(edit.deleteWaypoint(stop.story, stop.waypoint)).toEqual(story);
  expect(() => addBend(through('air', SUVA, APIA), 'w2', west)).toThrow('by sea or rail');
  expect(() => moveBend(story, 'w2', 2, west)).toThrow('has no bend 2');
});

test('a long road that no graph holds outlives small edits', () => {
  const leg: LonLat[] = [
    [10, 50],
    [10.5, 50.3],
    [11, 50],
  ];
  const waypoints = [
    { id: 'a', at: leg[0] },
    { id: 'b', at: leg[2], by: 'car' as const, leg },
  ];
  const story = { ...blankStory(), path: { waypoints } };
  for (const edited of [
    edit.moveWaypoint(story, 'b', [11.01, 50], { graph }),
    edit.reversePath(story, { graph }),
    edit.setPathMode(story, 'car', { graph }),
  ]) {
    expect(edited.path.waypoints[1].leg).toContainEqual(leg[1]);
  }
  expect(legsOf(edit.moveWaypoint(story, 'b', [12, 52]).path)).toEqual(['car?']);
});

test('a track round the world keeps its line, and its stops their order', async () => {
  const lons = Array.from({ length: 36 }, (_, i) => ((i * 10 + 181) % 360) - 180);
  const points = lons.map((lon) => `<trkpt lat="0" lon="${lon}"/>`).join('');
  const stops = [-95, 5, -175, 95].map((lon) => `<wpt lat="0.001" lon="${lon}"><name>${lon}</name></wpt>`);
  const route = await readRoute(file(`<gpx>${stops.join('')}<trk><trkseg>${points}</trkseg></trk></gpx>`));
  const story = routeToStory(route, { by: 'sea' });
  expect(story.chapters.map(({ title }) => title)).toEqual(['5', '95', '-175', '-95']);
  expect(story.warnings).toEqual([]);
  expect(new Set(legsOf(story))).toEqual(new Set(['sea']));
  expect(measurePath({ path: story }).lengthM / 1000).toBeCloseTo((40_075 * 35) / 36, 0);
  expect(routeToStory(route).waypoints[1].by).toBeUndefined();
});

test('two walks with a flight between come back from GPX as that', async () => {
  const story = through(undefined, at(0, 0), at(300, 0), SUVA, [178.45, -18.14]);
  expect(legsOf(routeToStory(await readRoute(file(pathToGpx(story)))))).toEqual(['foot', 'air', 'foot']);
});

test.each<[string, LonLat, LonLat, number]>([
  ['the date line', [179, 0], [-179, 0], 222.64],
  ['the pole', [0, 89], [180, 89], 223.39],
  ['antipodes', [0, 0], [180, 0], 20_003.93],
])('a flight is measured on the ellipsoid: %s', (_, from, to, lengthKm) => {
  expect(measurePath(through('air', from, to)).lengthM / 1000).toBeCloseTo(lengthKm, 1);
});

test('GeoJSON is cut at the date line, and follows the great circle by the pole', () => {
  const geometryOf = (story: Story) => pathToGeoJson(story).features[0].geometry as any;
  const [west, east] = geometryOf(through('air', SUVA, APIA)).coordinates;
  expect([west[0], west.at(-1), east.at(-1)]).toEqual([SUVA, [180, east[0][1]], APIA]);
  expect(east[0][0]).toBe(-180);
  const polar: LonLat[] = geometryOf(through('air', [-80, 70], [95, 70])).coordinates;
  expect(Math.max(...polar.map(([, lat]) => lat))).toBeGreaterThan(89);
  for (let i = 1; i < polar.length; i++) {
    expect(Math.abs(polar[i][0] - polar[i - 1][0]) <= 1 || greatCircleM(polar[i], polar[i - 1]) <= 1000).toBe(
      true,
    );
  }
});
