import { expect, it } from 'vitest';
import { area, box, line, point } from '../../bake/city/ground/testing/town.ts';
import { packFeatures, packFootprints, unpackFeatures, unpackFootprints } from './packing.ts';

it('carries features of every geometry, with their tags in order', () => {
  const features = [
    point({ natural: 'tree', name: '' }, 1, 2),
    line({ name: 'نهر', waterway: 'river' }, [0, 0, 5, 5], [7, 7, 8, 9, 10, 10]),
    area({ natural: 'water', name: 'name' }, box(0, 0, 50, 50), box(10, 10, 20, 20)),
    line({}),
  ].map(({ tags, geometry }, i) => ({ id: `way/${i}`, tags, geometry }));
  expect(JSON.stringify(unpackFeatures(structuredClone(packFeatures(features))))).toBe(
    JSON.stringify(features),
  );
});

it('carries footprints, however many numbers they hold', () => {
  const long = Array.from({ length: 1_100_000 }, (_, i) => i / 3);
  const footprints = [
    { id: 'way/1', rings: [box(0, 0, 9.5, 9), box(1, 1, 2, 2)], topM: 12.25 },
    { id: 'way/1', rings: [long], topM: -3 },
  ];
  const carried = unpackFootprints(structuredClone(packFootprints(footprints)));
  expect(JSON.stringify(carried) === JSON.stringify(footprints)).toBe(true);
});
