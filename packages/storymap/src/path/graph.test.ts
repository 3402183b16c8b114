import { describe, expect, test } from 'vitest';
import { BACKWARD, FORWARD, allowedDirections } from './access.ts';
import { StreetGraph } from './graph.ts';
import { plainDijkstra, planeLengthM } from './testing/dijkstra.ts';
import { at, frame, grid, seeded, street, xy } from './testing/town.ts';

const BOTH = FORWARD | BACKWARD;

test.each([
  ['highway=residential', BOTH, BOTH, BOTH],
  ['highway=residential oneway=yes', BOTH, FORWARD, FORWARD],
  ['highway=residential oneway=-1', BOTH, BACKWARD, BACKWARD],
  ['highway=residential oneway=yes oneway:bicycle=no', BOTH, BOTH, FORWARD],
  ['highway=residential oneway=yes cycleway:left=opposite_lane', BOTH, BOTH, FORWARD],
  ['highway=primary junction=roundabout', BOTH, FORWARD, FORWARD],
  ['highway=motorway', 0, 0, FORWARD],
  ['highway=motorway oneway=no', 0, 0, BOTH],
  ['highway=trunk motorroad=yes', 0, 0, BOTH],
  ['highway=footway', BOTH, 0, 0],
  ['highway=footway access=yes', BOTH, 0, 0],
  ['highway=footway bicycle=yes', BOTH, BOTH, 0],
  ['highway=steps bicycle=yes', BOTH, 0, 0],
  ['highway=cycleway foot=no', 0, BOTH, 0],
  ['highway=service access=private', 0, 0, 0],
  ['highway=service access=private foot=yes', BOTH, 0, 0],
  ['highway=service access=no motor_vehicle=destination', 0, 0, BOTH],
  ['highway=residential vehicle=no', BOTH, 0, 0],
  ['highway=residential motor_vehicle=agricultural;forestry', BOTH, BOTH, 0],
  ['highway=construction foot=yes', 0, 0, 0],
  ['highway=footway indoor=yes', 0, 0, 0],
])('access to %s', (written, ...expected) => {
  const tags = Object.fromEntries(written.split(' ').map((pair) => pair.split('=')));
  expect((['foot', 'bike', 'car'] as const).map((by) => allowedDirections(tags, by))).toEqual(expected);
});

describe('snapping', () => {
  const main = street([
    [0, 0],
    [1000, 0],
  ]);

  test('lands in the middle of a street, and nowhere when none is near', () => {
    const graph = new StreetGraph([main]);
    expect(xy(graph.snap(at(430, 60), 'foot')!.at)).toEqual([430, 0]);
    expect(graph.snap(at(430, 260), 'foot')).toBeUndefined();
    expect(new StreetGraph([]).snap(at(0, 0), 'foot')).toBeUndefined();
  });

  test('passes over an island when a real street is near, and takes it when none is', () => {
    const graph = new StreetGraph([
      main,
      street([
        [100, 40],
        [120, 40],
      ]),
      street([
        [500, 150],
        [520, 150],
      ]),
    ]);
    expect(xy(graph.snap(at(110, 39), 'foot')!.at)).toEqual([110, 0]);
    expect(xy(graph.snap(at(510, 149), 'foot')!.at)).toEqual([510, 150]);
  });

  test('passes over a tunnel, a closed street, and a one-way street with no way back', () => {
    const snapped = (tags: Record<string, string>) =>
      xy(
        new StreetGraph([
          main,
          street(
            [
              [0, 0],
              [0, 20],
              [200, 20],
            ],
            tags,
          ),
        ]).snap(at(100, 18), 'car')!.at,
      );
    expect(snapped({})).toEqual([100, 20]);
    expect(snapped({ tunnel: 'yes' })).toEqual([100, 0]);
    expect(snapped({ highway: 'footway' })).toEqual([100, 0]);
    expect(snapped({ oneway: 'yes' })).toEqual([100, 0]);
  });
});

describe('routing', () => {
  test('starts and ends in mid-street, and joins an end that is off the street', () => {
    const graph = new StreetGraph(grid(2));
    expect(graph.route(at(70, 0), at(110, 40), 'foot')!.map(xy)).toEqual([
      [70, 0],
      [100, 0],
      [100, 40],
      [110, 40],
    ]);
    expect(graph.route(at(70, 0), at(20, 0), 'foot')!.map(xy)).toEqual([
      [70, 0],
      [20, 0],
    ]);
  });

  test('goes round the block against a one-way street, except on foot', () => {
    const graph = new StreetGraph(
      grid(1, (row, runsEast) => (row === 0 && runsEast ? { oneway: 'yes' } : {})),
    );
    const lengthM = (by: 'foot' | 'car') => planeLengthM(graph.route(at(70, 0), at(20, 0), by)!, frame);
    expect(lengthM('foot')).toBeCloseTo(50, 1);
    expect(lengthM('car')).toBeCloseTo(350, 1);
  });

  test('does not join a bridge to the road beneath, even where both have a point', () => {
    const road = street([
      [-300, 0],
      [0, 0],
      [300, 0],
    ]);
    const bridge = street(
      [
        [0, -300],
        [0, 0],
        [0, 300],
      ],
      { bridge: 'yes', layer: '1' },
    );
    expect(new StreetGraph([road, bridge]).route(at(-100, 0), at(0, 100), 'car')).toBeUndefined();
    const ramp = street([
      [300, 0],
      [0, 300],
    ]);
    expect(
      new StreetGraph([road, bridge, ramp]).route(at(-100, 0), at(0, 100), 'car')!.map(xy),
    ).toContainEqual([300, 0]);
  });

  test('crosses the antimeridian', () => {
    const graph = new StreetGraph([
      {
        id: 'way/1',
        tags: { highway: 'path' },
        line: [
          [179.999, -16],
          [-179.999, -16],
        ],
        nodes: [1, 2],
      },
    ]);
    expect(graph.snap([-179.9995, -16.0001], 'foot')!.at).toEqual([-179.9995, -16]);
    expect(graph.route([179.9995, -16], [-179.9995, -16], 'foot')).toHaveLength(2);
  });

  test.each(['foot', 'bike', 'car'] as const)('by %s is as cheap as plain Dijkstra finds', (by) => {
    const random = seeded(7);
    const kinds = [
      {},
      {},
      { oneway: 'yes' },
      { oneway: '-1' },
      { highway: 'cycleway' },
      { highway: 'primary' },
      { tunnel: 'yes' },
    ];
    const streets = grid(12, (row) => (row % 4 === 0 ? {} : kinds[Math.floor(random() * kinds.length)]));
    const graph = new StreetGraph(streets, frame);
    const { cheapestM, costOfM } = plainDijkstra(streets, frame, by);
    const ordinary = streets.filter(({ tags }) => !tags.oneway && tags.highway === 'residential');
    const pick = () => {
      const { line, nodes } = ordinary[Math.floor(random() * ordinary.length)];
      const i = Math.floor(random() * line.length);
      return { position: line[i], node: nodes[i] };
    };
    for (let pair = 0; pair < 60; pair++) {
      const [from, to] = [pick(), pick()];
      const costM = costOfM(graph.route(from.position, to.position, by)!);
      expect(costM).toBeCloseTo(cheapestM(from.node, to.node)!, 1);
    }
  });
});
