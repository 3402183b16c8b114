import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { isLoneRoute } from '../routes/osm-route.ts';
import { readRoute } from '../routes/read-route.ts';
import { osmToGeoJson } from './geojson.ts';

/** Node 23 lies at column 2, row 3 of a grid. */
const at = (id) => [10 + Math.floor(id / 10) / 1000, 50 + (id % 10) / 1000];
const idsOf = (line) =>
  line.map(([lon, lat]) => Math.round((lon - 10) * 1000) * 10 + Math.round((lat - 50) * 1000));
const node = (id, tags?) => ({ type: 'node', id, lon: at(id)[0], lat: at(id)[1], tags });
const way = (id, nodes, tags?) => ({ type: 'way', id, nodes, tags });
const member = (ref, role = '', type = 'way') => ({ type, ref, role });
const route = (id, members, tags = {}) => ({
  type: 'relation',
  id,
  members,
  tags: { type: 'route', route: 'tram', ref: '4', name: 'Tram 4', ...tags },
});
const GRID = Array.from({ length: 90 }, (_, id) => node(id));
const reply = (...elements) => ({
  name: 'reply.json',
  bytes: Buffer.from(JSON.stringify({ elements: [...GRID, ...elements] })),
});
const courseOf = async (lines, roles = []) => {
  const file = reply(
    ...lines.map((nodes, i) => way(i + 1, nodes)),
    route(
      1,
      lines.map((_, i) => member(i + 1, roles[i])),
    ),
  );
  return (await readRoute(file)).lines.map(idsOf);
};

describe('a route relation', () => {
  test.each([
    [
      'ways drawn either way round',
      [
        [10, 0],
        [10, 20],
        [30, 20],
      ],
      [[0, 10, 20, 30]],
    ],
    [
      'a spur that is travelled out and back',
      [
        [0, 10],
        [10, 11],
        [10, 11],
        [10, 20],
      ],
      [[0, 10, 11, 10, 20]],
    ],
    [
      'a roundabout',
      [
        [1, 11],
        [22, 11, 20, 31, 22],
        [31, 41],
      ],
      [[1, 11, 20, 31, 41]],
    ],
    [
      'members out of order',
      [
        [0, 10],
        [20, 30],
        [10, 20],
        [30, 40],
      ],
      [[0, 10, 20, 30, 40]],
    ],
    [
      'gaps',
      [
        [10, 0],
        [30, 20],
        [40, 50],
        [60, 50],
      ],
      [
        [0, 10],
        [20, 30],
        [40, 50, 60],
      ],
    ],
    [
      'a way that the file crops',
      [[0, 10, 999, 30, 40]],
      [
        [0, 10],
        [30, 40],
      ],
    ],
  ])('keeps its course through %s', async (_, lines, course) => {
    expect(await courseOf(lines)).toEqual(course);
  });

  test('takes the outward lane where there is one for each direction', async () => {
    const lines = [
      [1, 11],
      [31, 22, 11],
      [11, 20, 31],
      [31, 41],
    ];
    expect(await courseOf(lines, ['', 'forward', 'forward'])).toEqual([[1, 11, 20, 31, 41]]);
  });

  test('gives its name and halts, and tells what it left', async () => {
    const file = reply(
      node(0, { name: 'Depot' }),
      node(20, { name: 'Zoo' }),
      way(1, [0, 10, 20]),
      way(2, [1, 2], { name: 'Depot' }),
      way(3, [10, 15]),
      route(1, [
        member(0, 'stop', 'node'),
        member(2, 'platform'),
        member(20, 'stop', 'node'),
        member(1),
        member(3, 'excursion'),
        member(77),
      ]),
      route(2, [member(1)], { name: 'Tram 4 back' }),
    );
    const { title, lines, stops, warnings } = await readRoute(file);
    expect([title, lines.map(idsOf), stops.map((stop) => stop.title)]).toEqual([
      'Tram 4',
      [[0, 10, 20]],
      ['Depot', 'Zoo'],
    ]);
    expect(warnings.join()).toMatch(/2 directions.*not in the file: 1 of 2.*left out: 1/);
    expect(isLoneRoute(file)).toBe(true);
  });

  test('is read through its sections, and from packed XML with the geometry in its members', async () => {
    const nds = (...ids) => ids.map((id) => `<nd lon="${at(id)[0]}" lat="${at(id)[1]}"/>`).join('');
    const section = (id, ...ids) =>
      `<relation id="${id}"><member type="way" ref="${id}" role="">${nds(...ids)}</member><tag k="type" v="route"/></relation>`;
    const xml = `<osm>${section(2, 10, 20)}${section(3, 0, 10)}<relation id="1"><member type="relation" ref="3"/><member type="relation" ref="2"/><tag k="type" v="superroute"/></relation></osm>`;
    const { lines } = await readRoute({ name: 'trail.osm.gz', bytes: gzipSync(xml) });
    expect(lines.map(idsOf)).toEqual([[0, 10, 20]]);
  });

  test('is not guessed among several, or in a map that has none', async () => {
    const town = [way(1, [0, 10]), way(2, [0, 1], { highway: 'path' }), route(1, [member(1)])];
    await expect(
      readRoute(reply(...town, route(2, [member(1)], { ref: '5', name: 'Tram 5' }))),
    ).rejects.toThrow(/2 routes, such as Tram 4 \(1\), Tram 5 \(2\)/);
    await expect(readRoute(reply(town[0]))).rejects.toThrow(/no route relation/);
    expect(isLoneRoute(reply(...town))).toBe(false);
  });
});

test('an overlay has every tagged object, whether or not a city has a use for it', () => {
  const ring = [0, 50, 55, 5, 0];
  const { features } = osmToGeoJson(
    reply(
      node(7, { amenity: 'bench' }),
      way(1, ring, { power: 'substation' }),
      way(2, ring, { highway: 'footway' }),
      way(3, [0, 10, 999, 15, 5, 0], { landuse: 'grass' }),
      way(4, ring),
      way(5, [11, 21, 22, 11]),
      { type: 'way', id: 6, center: { lon: 10, lat: 50 }, tags: { shop: 'bakery' } },
      {
        type: 'relation',
        id: 1,
        members: [member(5), member(4)],
        tags: { type: 'multipolygon', leisure: 'park' },
      },
    ),
  );
  expect(features.map(({ id, geometry }) => `${id} ${geometry.type}`).sort()).toEqual([
    'node/7 Point',
    'relation/1 MultiPolygon',
    'way/1 Polygon',
    'way/2 LineString',
    'way/3 LineString',
    'way/3 LineString',
    'way/6 Point',
  ]);
  const park = features.find(({ id }) => id === 'relation/1');
  expect([park.properties.leisure, park.geometry.coordinates[0].length]).toEqual(['park', 2]);
});
