import { readFileSync } from 'node:fs';
import { bakeCity, makeStory, readMap } from 'storymap/city';
import { loadStreetGraph, measurePath, readRoute, routeToStory } from 'storymap/path';
import { openCity } from 'storymap/view';
import { expect, test } from 'vitest';
import { memoryFolder, readJson } from '../../packages/storymap/src/base/files.ts';
import { bboxContains, padBbox } from '../../packages/storymap/src/geo/bbox.ts';
import { greatCircleM } from '../../packages/storymap/src/geo/great-circle.ts';
import { joinLegs } from '../../packages/storymap/src/path/legs.ts';
import { MeasuredLine } from '../../packages/storymap/src/path/line.ts';
import { crossSquares } from '../../packages/storymap/src/path/routing/crossings.ts';
import { plainDijkstra } from '../../packages/storymap/src/path/testing/dijkstra.ts';
import { seeded } from '../../packages/storymap/src/path/testing/town.ts';
import type { Street } from '../../packages/storymap/src/tiles/format.ts';
import { dataPath, inputFile } from '../support/paths.ts';

const map = await readMap([inputFile(dataPath('data/osm/san-francisco-downtown.osm.pbf'))]);
// Streets alone bake in a fraction of the time.
const { files } = await bakeCity({ ...map, features: map.features.filter(({ tags }) => tags.highway) });
const city = await openCity(memoryFolder(files), 'tileset.json');
const streets = await readJson<Street[]>(city.folder, city.index.streets);
const graph = await loadStreetGraph(city);
const { squares } = crossSquares(streets, city.frame);
const isOnSquare = (at: [number, number]) =>
  squares.items.some(({ square }) => square.holds(city.frame.toLocal(at)));
const track = (name: string) => readRoute(inputFile(dataPath(`data/tracks/${name}`)));

test.each(['foot', 'bike', 'car'] as const)(
  '100 routes by %s in San Francisco are as cheap as plain Dijkstra’s',
  (by) => {
    const random = seeded(4);
    const { cheapestM, costOfM } = plainDijkstra(streets, city.frame, by);
    // Any node that a waypoint can land on, but for those on a square, which may leave it in any direction.
    const pick = (): { at: [number, number]; node: number } => {
      const street = streets[Math.floor(random() * streets.length)];
      const i = Math.floor(random() * street.line.length);
      const snap = graph.snap(street.line[i], by);
      return snap?.street.id === street.id && snap.offM < 0.01 && !isOnSquare(street.line[i])
        ? { at: street.line[i], node: street.nodes[i] }
        : pick();
    };
    let routed = 0;
    for (let pair = 0; pair < 100; pair++) {
      const [from, to] = [pick(), pick()];
      const line = graph.route(from.at, to.at, by);
      const expectedM = cheapestM(from.node, to.node);
      expect(line && costOfM(line)).toEqual(expectedM && expect.closeTo(expectedM, 1));
      if (line) routed++;
    }
    expect(routed).toBeGreaterThan(85);
  },
);

test('a drive across Andorra to a pass beyond its buildings lies wholly in the city', async () => {
  const stops = 'title,lon,lat\nAndorra la Vella,1.5218,42.5075\nPas de la Casa,1.7336,42.5425';
  const { story, report, warnings } = await makeStory({
    map: [inputFile(dataPath('data/osm/andorra.osm.pbf'))],
    from: { name: 'drive.csv', bytes: new TextEncoder().encode(stops) },
    by: 'car',
  });
  expect(warnings).toEqual([]);
  const { line } = joinLegs(story.path.waypoints);
  expect(line.filter((at) => !bboxContains(padBbox(report.bbox, -200), at))).toEqual([]);
  expect(greatCircleM(line.at(-1)!, [1.7336, 42.5425])).toBeLessThan(100);
  expect(measurePath(story).lengthM).toBeGreaterThan(25_000);
  expect(measurePath(story).lengthM).toBeLessThan(35_000);
});

test('the Strava run is matched onto the streets, at its length and with no spurs', async () => {
  const route = await track('strava-san-francisco.gpx');
  const lengthM = (story: ReturnType<typeof routeToStory>) => measurePath({ path: story }).lengthM;
  const matched = routeToStory(route, { graph, match: true });
  expect(Math.abs(lengthM(matched) / lengthM(routeToStory(route)) - 1)).toBeLessThan(0.1);

  const line = new MeasuredLine(joinLegs(matched.waypoints).line);
  const recorded = new MeasuredLine(route.lines[0]);
  for (let alongM = 5; alongM < line.lengthM - 5; alongM += 2) {
    expect(graph.snap(line.at(alongM), 'foot')!.offM).toBeLessThan(0.1);
    expect(recorded.nearest(line.at(alongM)).offM).toBeLessThan(40);
    // At the tip of a spur, 5 m before and 5 m after are the same place.
    expect(greatCircleM(line.at(alongM - 5), line.at(alongM + 5))).toBeGreaterThan(4.5);
  }
});

test.each([
  ['alltrails-route-presidio.gpx', 'Trail Planner Map', [139], []],
  ['gx-multitrack.kml', undefined, [16], ['Start', 'End']],
  ['google-mymaps.kmz', 'PIEMONTE', [], ['Lago Blu - Ayas', 'Rifugio Barbustel']],
])('%s is read', async (name, title, points, titles) => {
  const route = await track(name);
  expect([route.title, route.lines.map(({ length }) => length)]).toEqual([title, points]);
  expect(route.stops.map((stop) => stop.title)).toEqual(titles);
  expect(JSON.stringify(routeToStory(route))).not.toMatch(/2013|heart|<br>/);
});

test('the prototype’s path lands within a metre', async () => {
  const route = await readRoute(inputFile(dataPath('cases/prototype-path.json')), {
    origin: [3.227183, 51.209651],
  });
  const expected = JSON.parse(readFileSync(dataPath('cases/prototype-path.expected.json'), 'utf8'));
  const missesM = routeToStory(route).waypoints.map(({ at }, i) => greatCircleM(at, expected[i]));
  expect(missesM).toHaveLength(expected.length);
  expect(Math.max(...missesM)).toBeLessThan(1);
});
