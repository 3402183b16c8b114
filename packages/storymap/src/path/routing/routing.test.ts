import { describe, expect, test } from 'vitest';
import { streetsOfMap } from '../../bake/city/streets.ts';
import type { Tags } from '../../base/tags.ts';
import type { MapFeature } from '../../sources/types.ts';
import { StreetGraph } from '../graph.ts';
import { joinGraphs } from '../joined-graph.ts';
import { routeLeg } from '../legs.ts';
import { planeLengthM } from '../testing/dijkstra.ts';
import { at, frame, grid, street, xy, type Xy } from '../testing/town.ts';
import { withoutJogs } from './jogs.ts';

const pairs = (flat: number[]) => flat.flatMap((east, i): Xy[] => (i % 2 ? [] : [[east, flat[i + 1]]]));
const points = (...flat: number[]) => pairs(flat).map((point) => at(...point));
const way = (flat: number[], tags?: Tags) => street(pairs(flat), tags);

test.each(['foot', 'bike', 'car'] as const)(
  'by %s, a grid is crossed with one turn and no staircase',
  (by) => {
    const line = new StreetGraph(grid(6), frame).route(at(0, 0), at(600, 500), by)!.map(xy);
    const turns = line.filter(
      (_, i) => i > 1 && line[i][0] !== line[i - 2][0] && line[i][1] !== line[i - 2][1],
    );
    expect(turns).toHaveLength(1);
  },
);

test('a walk keeps to the street that is drawn, and does not hop between its pavements', () => {
  const marks = [0, 200, 400];
  const graph = new StreetGraph([
    way(marks.flatMap((east) => [east, 0])),
    ...[-8, 8].map((north) =>
      way(
        marks.flatMap((east) => [east, north]),
        { highway: 'footway', footway: 'sidewalk' },
      ),
    ),
    ...marks.map((east) => way([east, -8, east, 0, east, 8], { highway: 'footway', footway: 'crossing' })),
  ]);
  const [from, to] = [at(50, 15), at(350, -15)].map((stop) => graph.snap(stop, 'foot')!.at);
  expect(graph.route(from, to, 'foot')!.map(xy)).toEqual(pairs([50, 0, 200, 0, 350, 0]));
});

test('a stop inside a building lands outside, and not in its passage or courtyard', () => {
  const passage = way([100, 0, 100, 20], { highway: 'footway', tunnel: 'building_passage' });
  const graph = new StreetGraph([
    way([0, 0, 100, 0, 1000, 0]),
    passage,
    way([100, 20, 100, 40], { highway: 'footway' }),
  ]);
  expect([15, 35].map((north) => xy(graph.snap(at(103, north), 'foot')!.at))).toEqual(
    pairs([103, 0, 103, 0]),
  );
  expect(graph.route(at(0, 0), at(100, 35), 'foot')!.map(xy)).toContainEqual([100, 20]);
});

test('a long route to a peak follows the road as far as it goes, in the graph that has most of it', () => {
  const road = [0, 0, 2000, 500, 4000, 0];
  const city = new StreetGraph([way(road)]);
  expect(city.route(at(0, 0), at(4600, 0), 'car')!.map(xy)).toEqual(pairs([...road, 4600, 0]));
  expect(city.route(at(3000, 250), at(4600, 0), 'car')).toBeUndefined();
  const region = new StreetGraph([way([...road, 4300, 200, 4600, 0])]);
  expect(joinGraphs([city, region]).route(at(0, 0), at(4600, 0), 'car')!.map(xy)).toContainEqual([4300, 200]);
});

test('a car takes the main road round, and a walker the lane through', () => {
  const graph = new StreetGraph([
    way([0, 0, 500, 200, 1000, 0], { highway: 'primary' }),
    way([0, 0, 1000, 0]),
  ]);
  expect(graph.route(at(0, 0), at(1000, 0), 'car')).toHaveLength(3);
  expect(graph.route(at(0, 0), at(1000, 0), 'foot')).toHaveLength(2);
});

describe('a square', () => {
  const area = (tags: Tags, ...flat: number[]): MapFeature => ({
    id: `way/${flat}`,
    tags,
    geometry: { type: 'MultiPolygon', coordinates: [[points(...flat, flat[0], flat[1])]] },
  });
  const road = (tags: Tags, ...flat: number[]): MapFeature => ({
    id: `way/${flat}`,
    tags: { highway: 'residential', ...tags },
    geometry: { type: 'MultiLineString', coordinates: [points(...flat)] },
  });
  const outline = [0, 0, 100, 0, 100, 50, 100, 100, 0, 100, 0, 50];
  const block = [40, 30, 60, 30, 60, 60, 40, 60];
  const paved = area({ highway: 'pedestrian', area: 'yes' }, ...outline);
  const town = (...features: MapFeature[]) =>
    new StreetGraph(
      streetsOfMap([road({}, -300, 50, 0, 50), road({}, 100, 50, 400, 50), ...features]),
      frame,
    );
  const across = (graph: StreetGraph, by: 'foot' | 'car' = 'foot') =>
    graph.route(at(-50, 50), at(150, 50), by)?.map(xy);

  test.each([paved, area({ place: 'square' }, ...outline)])('is crossed on foot only: $tags', (square) => {
    expect(across(town(square))).toEqual(pairs([-50, 50, 0, 50, 100, 50, 150, 50]));
    expect(across(town(square), 'car')).toBeUndefined();
  });

  test.each<Tags>([{ building: 'yes' }, { natural: 'water' }, { landuse: 'grass' }])(
    'leads round %j',
    (tags) => {
      expect(across(town(paved, area(tags, ...block)))!.slice(2, -2)).toEqual(pairs([39, 61, 61, 61]));
    },
  );

  test('is not blocked by the park around it, nor by a roof on posts', () => {
    const park = area({ leisure: 'park' }, -50, -50, 150, -50, 150, 150, -50, 150);
    expect(across(town(paved, park, area({ building: 'roof' }, ...block)))).toHaveLength(4);
  });

  test('that bends is not left for a shorter way', () => {
    const bent = area(
      paved.tags,
      0,
      0,
      100,
      0,
      100,
      50,
      100,
      100,
      70,
      100,
      70,
      20,
      30,
      20,
      30,
      100,
      0,
      100,
      0,
      50,
    );
    expect(across(town(bent))!.slice(2, -2)).toEqual(pairs([29, 19, 71, 19]));
  });

  test('keeps a stop in its middle, which is reached straight', () => {
    const graph = town(paved);
    expect(graph.snap(at(30, 80), 'foot')).toMatchObject({ at: at(30, 80), offM: 0 });
    expect(graph.route(at(-50, 50), at(30, 80), 'foot')!.map(xy)).toEqual(pairs([-50, 50, 0, 50, 30, 80]));
    expect(graph.route(at(70, 10), at(30, 80), 'foot')).toHaveLength(2);
  });

  test('is not reached from a bridge over it, nor crossed if it is private', () => {
    const bridge = road({ bridge: 'yes', layer: '1' }, 50, -900, 50, 80, 50, 900);
    expect(town(paved, bridge).route(at(-50, 50), at(50, 500), 'foot')).toBeUndefined();
    expect(across(town(area({ ...paved.tags, access: 'private' }, ...outline)))).toBeUndefined();
  });
});

describe('a jog', () => {
  test('is eased in a walk, and its ends stay', () => {
    const graph = new StreetGraph([way([0, 0, 90, 0, 100, 0, 100, 8, 200, 8], { highway: 'footway' })]);
    expect(routeLeg(at(0, 0), at(200, 8), 'foot', graph).leg!.map(xy)).toEqual(
      pairs([0, 0, 68, 0, 132, 8, 200, 8]),
    );
  });

  test('after another makes one slant of a staircase', () => {
    const stairs = points(0, 0, 20, 0, 20, 6, 40, 6, 40, 12, 60, 12, 60, 18, 80, 18);
    expect(planeLengthM(withoutJogs(stairs), frame)).toBeLessThan(83);
  });

  test.each([
    ['a corner', [0, 0, 50, 0, 50, 8]],
    ['a turn back', [0, 0, 50, 0, 50, 8, 0, 8]],
    ['a block aside', [0, 0, 50, 0, 50, 30, 100, 30]],
    ['a point', [0, 0, 0, 0]],
  ])('is not %s', (_, flat) => {
    expect(withoutJogs(points(...flat))).toEqual(points(...flat));
  });
});
