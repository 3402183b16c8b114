import { expect, test } from 'vitest';
import { StreetGraph } from './graph.ts';
import { MeasuredLine } from './line.ts';
import { planeLengthM } from './testing/dijkstra.ts';
import { at, frame, grid, seeded, street, xy, type Xy } from './testing/town.ts';

/** A fix every 3 m, with an error that drifts as a receiver's does. */
function recording(corners: Xy[], seed: number, errorM = 14) {
  const line = new MeasuredLine(corners.map((corner) => at(...corner)));
  const random = seeded(seed);
  const drift = [0, 0];
  return Array.from({ length: Math.floor(line.lengthM / 3) + 1 }, (_, i) => {
    for (const k of [0, 1]) drift[k] = Math.max(-errorM, Math.min(errorM, drift[k] + 6 * (random() - 0.5)));
    const { east, north } = frame.toLocal(line.at(3 * i));
    return at(east + drift[0], north + drift[1]);
  });
}

const graph = new StreetGraph(grid(5, (row) => (row === 2 ? { oneway: '-1' } : {})));

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a noisy walk passes exactly the junctions that were walked, seed %i',
  (seed) => {
    const matched = graph
      .match(
        recording(
          [
            [50, 0],
            [200, 0],
            [200, 200],
            [450, 200],
          ],
          seed,
        ),
        'bike',
      )
      .map(xy);
    expect(matched.slice(1, -1)).toEqual([
      [100, 0],
      [200, 0],
      [200, 100],
      [200, 200],
      [300, 200],
      [400, 200],
    ]);
  },
);

test('a lunge into a side street goes, and a real walk out and back stays', () => {
  const northmost = (depthM: number) => {
    const track = recording(
      [
        [0, 0],
        [200, 0],
        [200, depthM],
        [200, 0],
        [400, 0],
      ],
      1,
      0,
    );
    return Math.max(...graph.match(track, 'foot').map((position) => xy(position)[1]));
  };
  expect(northmost(30)).toBe(0);
  expect(northmost(80)).toBeGreaterThan(60);
  expect(northmost(180)).toBeGreaterThan(160);
});

test('a walk out and back along one straight street keeps its turning point', () => {
  const lone = new StreetGraph([
    street([
      [0, 0],
      [1000, 0],
    ]),
  ]);
  const matched = lone.match(
    recording(
      [
        [100, 0],
        [600, 0],
        [200, 0],
      ],
      3,
    ),
    'foot',
  );
  expect(matched).toHaveLength(3);
  expect(planeLengthM(matched, frame)).toBeGreaterThan(820);
});

test('the track keeps its own line where there is no street', () => {
  const track = recording(
    [
      [0, 0],
      [200, 0],
      [250, -300],
      [400, 0],
      [500, 0],
    ],
    2,
    4,
  );
  const matched = graph.match(track, 'foot');
  const inTheFields = (line: typeof track) => line.filter((position) => xy(position)[1] < -80);
  expect(inTheFields(matched)).toEqual(inTheFields(track));
  expect(matched.map(xy)).toContainEqual([100, 0]);
  expect(new StreetGraph([]).match(track, 'foot')).toEqual(track);
});

test('a route of a few points is filled in along the streets', () => {
  const matched = graph.match([at(50, 3), at(203, 150), at(350, 303)], 'foot').map(xy);
  expect(matched.length).toBeGreaterThan(5);
  expect(matched.filter(([east, north]) => east % 100 && north % 100)).toEqual([]);
});
