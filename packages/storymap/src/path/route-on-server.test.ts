import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { listen } from '../../../../tests/support/serve.ts';
import { wait } from '../base/wait.ts';
import { appendWaypoint } from './edit.ts';
import { routeOnServer } from './route-on-server.ts';
import { blankStory } from './testing/town.ts';

vi.mock('../base/wait.ts', () => ({ wait: vi.fn() }));

/** Requests and pauses, in their order. */
const log: (string | number)[] = [];
const script: [status: number, body: unknown][] = [];
const road = (...coordinates: unknown[]) => ({ code: 'Ok', routes: [{ geometry: { coordinates } }] });
const osrm = await listen((request, response) => {
  log.push(request.url!);
  const [from, to] = request
    .url!.split(/[/?]/)
    .at(-2)!
    .split(';')
    .map((at) => at.split(',').map(Number));
  const corner = [from[0], to[1]];
  const [status, body] = script.shift() ?? [200, road(from, [from[0], from[1] + 0.1], corner, to)];
  response.writeHead(status).end(JSON.stringify(body));
});
const server = `${osrm.url}routed-{mode}/`;

const story = (['car', 'car', 'air', 'bike'] as const).reduce(
  (soFar, by, i) => appendWaypoint(soFar, [10 + i / 2, 50 + i / 2], { by }),
  blankStory(),
);
const unroutedOf = (result) =>
  result.story.path.waypoints.flatMap(({ id, unrouted }) => (unrouted ? [id] : []));

afterAll(osrm.close);
beforeEach(() => {
  log.length = script.length = 0;
  vi.mocked(wait).mockImplementation(async (durationMs) => void log.push(durationMs));
});

test('only unrouted legs are asked for, a second apart, and their lines are thinned', async () => {
  const result = await routeOnServer(story, { server });
  const query = '?overview=full&geometries=geojson';
  expect(log).toEqual([
    `/routed-car/route/v1/driving/10.000000,50.000000;10.500000,50.500000${query}`,
    1000,
    `/routed-bike/route/v1/driving/11.000000,51.000000;11.500000,51.500000${query}`,
    1000,
  ]);
  expect(result.story.path.waypoints[1]).toEqual({
    id: 'w2',
    at: [10.5, 50.5],
    by: 'car',
    leg: [
      [10, 50],
      [10, 50.5],
      [10.5, 50.5],
    ],
  });
  expect(await routeOnServer(result.story, { server })).toEqual({ story: result.story, warnings: [] });
  expect(log).toHaveLength(4);
});

test.each([
  ['no road', [400, { code: 'NoRoute' }]],
  ['a road on another island', [200, road([10, 50], [10.3, 50.3])]],
])('%s leaves that leg alone, and the next is asked for', async (_, reply) => {
  script.push(reply as never);
  const result = await routeOnServer(story, { server });
  expect(unroutedOf(result)).toEqual(['w2']);
  expect(result.warnings).toEqual([expect.stringContaining('no road from waypoint 1 to 2')]);
});

test.each([
  [[429, ''], 'too many requests', [5000, 20_000, 1000]],
  [[500, ''], 'HTTP 500', [1000]],
  [[200, '<html>'], 'something other than a route', [1000]],
  [[200, road([11, 51], [11, 95])], 'something other than a route', [1000]],
])('a failure keeps what was routed before it: %j', async (reply, words, waitsMs) => {
  script.push([200, road([10, 50], [10.5, 50.5])], ...Array(3).fill(reply));
  const result = await routeOnServer(story, { server });
  expect([unroutedOf(result), result.warnings]).toEqual([['w4'], [expect.stringContaining(words)]]);
  expect(log.slice(2).filter((entry) => typeof entry === 'number')).toEqual(waitsMs);
});

test('cancelling stops the asking', async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0 && controller.abort();
  await expect(
    routeOnServer(story, { server, signal: controller.signal, onProgress } as never),
  ).rejects.toThrow();
  expect(log).toHaveLength(2);
});
