import { expect, test } from 'vitest';
import { box, madeUpArchive, WAY } from '../../../../../tests/support/archive.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import { graphOfMap } from '../../make/cover-route.ts';
import { readMap } from '../maps/read-map.ts';
import { cutCity } from './city.ts';

// Four tiles meet at 0, 0, as at any other corner.
const bbox = [-0.005, -0.005, 0.005, 0.005];
const road = (id, fields, ...line) => ({
  layer: 'roads',
  id: WAY + id,
  fields: { kind: 'minor_road', kind_detail: 'residential', ...fields },
  line,
});
const archive = madeUpArchive(
  [
    {
      layer: 'buildings',
      id: WAY + 1,
      fields: { kind: 'building', height: 31 },
      ring: box(-0.0005, -0.0004, 0.0004, 0.0005),
    },
    { layer: 'pois', id: WAY + 1, fields: { kind: 'museum', name: 'The Corner' }, point: [0.0001, 0.0001] },
    { layer: 'water', fields: { kind: 'ocean' }, ring: box(-0.01, -0.01, 0.01, -0.0045) },
    road(10, { name: 'High Street' }, [-0.004, 0.001], [0.004, 0.0013]),
    road(11, { name: 'Crossing' }, [0.002, -0.003], [0.0021, 0.004]),
    road(12, { name: 'Side Street' }, [-0.002, 0.001075], [-0.002, -0.003]),
    road(14, { name: 'Short of it' }, [-0.003, 0.001052], [-0.003, 0.004]),
    road(13, { name: 'Flyover', is_bridge: true }, [0.0021, 0.004], [-0.001, -0.002]),
  ],
  bbox,
);
const file = await cutCity(archive, bbox);
const map = await readMap([file]);

test('a building that four tiles cut is whole again, with its id, height and name', () => {
  const [building, ...others] = map.features.filter(({ tags }) => tags.building);
  expect(others).toEqual([]);
  expect(building).toMatchObject({
    id: 'way/1',
    tags: { height: '31', name: 'The Corner', tourism: 'museum' },
  });
  expect(building.geometry.coordinates.flat(2)).toHaveLength(5);
});

test('the sea is one area, and the file keeps its box and credits', async () => {
  expect(
    map.features
      .filter(({ tags }) => tags.water === 'sea')
      .map(({ geometry }) => geometry.coordinates.length),
  ).toEqual([1]);
  expect(map).toMatchObject({
    bbox,
    attribution: ['© OpenStreetMap contributors', 'Protomaps'],
    skipped: [],
  });
  expect(await cutCity(archive, bbox)).toEqual(file);
});

test('streets join across tiles, at crossings and at side streets, but not under a bridge', () => {
  const graph = graphOfMap(map);
  const lengthM = (from, to) =>
    graph.route(from, to, 'foot')!.reduce((sum, at, i, line) => sum + greatCircleM(at, line[i - 1] ?? at), 0);
  expect(lengthM([-0.002, -0.003], [0.002, -0.003]) / (453 + 452 + 461)).toBeCloseTo(1, 1);
  // This one ends 1.6 m short of High Street.
  expect(lengthM([-0.003, 0.004], [-0.002, -0.003]) / (330 + 111 + 453)).toBeCloseTo(1, 1);
  // From the flyover's foot the only way to High Street is by its far end.
  expect(lengthM([-0.001, -0.002], [0.0006, 0.00117])).toBeGreaterThan(1100);
});

test.each([
  [archive, [10, 10, 10.01, 10.01], /does not cover this area/],
  [archive, [0, 0, 0.4, 0.4], /the limit for a city is 600/],
  [madeUpArchive([], bbox, { maxZoom: 12 }), bbox, /ends at zoom 12, and buildings need zoom 15/],
])('what cannot be cut says why: %#', async (source, area, message) => {
  await expect(cutCity(source, area)).rejects.toThrow(message);
});
