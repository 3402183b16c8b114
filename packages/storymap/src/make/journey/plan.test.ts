import { describe, expect, it } from 'vitest';
import { gridTown } from '../../../../../tests/support/osm-services.ts';
import { bboxContains, bboxesMeet, longestSideM } from '../../geo/bbox.ts';
import { newStory } from '../../story/create.ts';
import { planCities, planCityAt } from './clusters.ts';
import { planStory } from './plan.ts';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const town = (name, lon, lat) => file(name, JSON.stringify(gridTown([lon, lat, lon + 0.003, lat + 0.002])));
const table = (...rows) => file('stops.csv', ['title,lon,lat', ...rows].join('\n'));
const summary = ({ cities }) => cities.map(({ id, stops, wanted }) => `${id} ${stops}${wanted ? '' : ' no'}`);
const storyOf = (stops, fields = {}) =>
  newStory({
    cities: [],
    path: { waypoints: stops.map(({ at }, i) => ({ id: `w${i}`, at })) },
    chapters: stops.map((stop, i) => ({ id: `c${i}`, waypoint: `w${i}`, ...stop })),
    ...fields,
  });

describe('clusters', () => {
  it('join stops that lie near, also over the date line and on a second visit', () => {
    const cities = planCities(
      storyOf([
        { title: 'Taveuni', at: [179.995, -16.801] },
        { title: 'Suva', at: [178.4419, -18.1416] },
        { title: 'Meridian', at: [-179.996, -16.802] },
      ]),
    );
    expect(summary({ cities })).toEqual(['taveuni 2', 'suva 1']);
    expect(bboxContains(cities[0].bbox, [180, -16.8])).toBe(true);
    expect(longestSideM(cities[0].bbox)).toBeLessThan(3000);
  });

  it('want a city only where the camera comes close', () => {
    const cities = planCities(
      storyOf([
        { title: 'Fiji', at: [178, -17.8] },
        { title: 'Valley', at: [1.52184, 42.50751], camera: { distance: 30_000 } },
        { title: 'Door', at: [10, 50], camera: { distance: 200 } },
        { title: '東京', at: [139.76712, 35.68123] },
        { title: '京都', at: [135.75876, 34.98584] },
      ]),
    );
    expect(summary({ cities })).toEqual(['fiji 1 no', 'valley 1 no', 'door 1', 'place 1', 'place-2 1']);
  });

  it('hold every stop, do not overlap, and keep within the limits', () => {
    let seed = 7;
    const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
    const stops = Array.from({ length: 400 }, () => ({ at: [10 + 2 * random(), 50 + 1.5 * random()] }));
    const cities = planCities(storyOf(stops));
    expect(cities.length).toBeGreaterThan(100);
    expect(cities.filter(({ wanted }) => wanted)).toHaveLength(100);
    expect(stops.filter(({ at }) => !cities.some(({ bbox }) => bboxContains(bbox, at)))).toEqual([]);
    expect(cities.filter((a) => cities.some((b) => a !== b && bboxesMeet(a.bbox, b.bbox)))).toEqual([]);

    const chain = planCities(
      storyOf(Array.from({ length: 60 }, (_, i) => ({ at: [10.001, 50 + i * 0.02] }))),
    );
    expect(chain).toHaveLength(3);
    expect(Math.max(...chain.map(({ bbox }) => longestSideM(bbox)))).toBeLessThanOrEqual(50_000);
  });

  it('leave out what a city covers, and take in the stops near a new one', () => {
    const cities = [{ id: 'b', city: 'cities/b/tileset.json', bbox: [9.99, 49.99, 10.01, 50.01] }];
    const stops = [
      { title: 'A', at: [10, 50] },
      { title: 'B', at: [20.01, 50] },
    ];
    const story = storyOf(stops, { cities });
    expect(planCities(story).map(({ id }) => id)).toEqual(['b-2']);
    expect(planCityAt(story, [20, 50], 'Here')).toMatchObject({ id: 'here', stops: 1, wanted: true });
  });
});

describe('a plan', () => {
  const [west, east] = [town('west-end-latest.osm.json', 10, 50), town('east.json', 30, 60)];
  const near = ['A,10.001,50.001', 'B,10.002,50.001'];

  it.each([
    ['a short route', { from: table(...near) }],
    ['files that fit in one city', { map: [west, town('b.json', 10.1, 50)] }],
    ['a stop just off its map', { map: [west], from: table(...near, 'C,10.05,50.001') }],
    ['a row that is swapped or at 0,0', { map: [west], from: table(...near, 'C,50.001,10.001', 'D,0,0') }],
    ['a box, whatever the stops', { bbox: [10, 50, 10.01, 50.01], from: table(...near, 'C,30,60') }],
  ])('keeps to one city for %s', async (_, options) => {
    expect(await planStory(options)).toMatchObject({ isJourney: false, cities: [{ id: 'city' }] });
  });

  it('makes separate cities of files far apart, and fetches no other unless a server is named', async () => {
    const options = { map: [west, east], from: table('E,30.001,60.001', ...near, 'Suva,178.4419,-18.1416') };
    expect(summary(await planStory(options))).toEqual(['east 1', 'west-end 2', 'suva 1 no']);
    const named = await planStory({ ...options, overpass: 'http://127.0.0.1:1/' });
    expect(named.cities.map(({ bytes }) => Math.ceil(bytes / 1e6))).toEqual([0, 0, 5]);
    expect(summary(named).at(-1)).toBe('suva 1');
  });

  it('does not fetch the country between two towns', async () => {
    const plan = await planStory({ from: table(...near, 'C,10.301,50.201') });
    expect(summary(plan)).toEqual(['a 2', 'massbach 1']);
  });

  it('has no city offline with no map', async () => {
    const plan = await planStory({ from: table(...near), offline: true });
    expect([plan.isJourney, ...summary(plan)]).toEqual([true, 'a 2 no']);
  });

  it('cuts cities from a file that is too large for one', async () => {
    const elements = [gridTown([10, 50, 10.003, 50.002]), gridTown([12, 50, 12.003, 50.002])].flatMap(
      (each) => each.elements,
    );
    const map = [file('country.json', JSON.stringify({ elements }))];
    const plan = await planStory({ map, from: table(...near, 'C,12.001,50.001', 'D,11.001,50.001') });
    expect(plan.cities.map(({ id, files, wanted }) => [id, files, wanted])).toEqual([
      ['a', [0], true],
      ['c', [0], true],
      ['d', undefined, false],
    ]);
  });
});
