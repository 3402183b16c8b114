import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isWanted, isWantedPoint } from '../../sources/maps/osm/tags.ts';
import { overpassQuery } from '../../sources/services/overpass-query.ts';
import { layerOf } from './buildings/shapes.ts';
import { areaStyleOf, wayStyleOf } from './ground/styles.ts';
import { classify } from './places/place-rank.ts';
import { streetsOfMap } from './streets.ts';

const query = overpassQuery([10, 50, 10.01, 50.01], { timeoutS: 60, memoryMiB: 128 }, true);
const selectors = [...query.matchAll(/^ {2}(\w+)(\[.*\])\(/gm)].map(([, type, filters]) => ({
  type,
  filters: [...filters.matchAll(/\["([^"]+)"(?:(=|~|!~)"([^"]+)")?\]/g)],
}));

function isFetched(type, tags) {
  const holds = ([, key, operator, value]) =>
    operator === '='
      ? tags[key] === value
      : key in tags && (!operator || new RegExp(value).test(tags[key]) === (operator === '~'));
  return selectors.some((each) => each.type === type && each.filters.every(holds));
}

// Every word of the baker's tables is tried as a value of every key that it reads, so that a new row cannot be missed.
const source = ['buildings/shapes.ts', 'ground/styles.ts', 'places/place-rank.ts', 'streets.ts']
  .map((path) => readFileSync(new URL(path, import.meta.url), 'utf8').replace(/\/\/.*|\/\*[^]*?\*\//g, ''))
  .join();
const words = [...new Set(source.match(/\b[a-z_]+(:[a-z_]+)?\b/g))];
const line = {
  type: 'MultiLineString',
  coordinates: [
    [
      [0, 0],
      [0, 1],
    ],
  ],
};

function keysRead() {
  const keys = new Set();
  const tags = new Proxy({}, { get: (_, key) => void keys.add(key) });
  for (const read of [classify, areaStyleOf, wayStyleOf]) read(tags, true);
  layerOf({ tags, geometry: line });
  streetsOfMap([{ tags, geometry: line }]);
  keys.delete('storymap:label');
  return keys;
}

test('all that the baker uses is asked of Overpass, and kept by the reader', () => {
  const missed = new Set();
  let used = 0;
  for (const key of keysRead()) {
    for (const value of words) {
      const tags = { name: 'A', [key]: value };
      const isLabelled = classify(tags, true);
      const stands = layerOf({ tags, geometry: { type: 'MultiPolygon' } });
      const isLine = wayStyleOf(tags) || (key === 'route' && streetsOfMap([{ tags, geometry: line }]).length);
      // These are fetched as points alone.
      const isVast = /^(natural=(bay|strait)|place=(sea|ocean|city|town))$/.test(`${key}=${value}`);
      const isArea = (areaStyleOf(tags) || stands || isLabelled) && !isVast;
      const check = (type, tried, isKept) => {
        used++;
        if (!isFetched(type, tried) || !isKept(tried)) missed.add(`${type} ${key}=${value}`);
      };
      if (isLine || isArea) check('way', tags, isWanted);
      if (isArea)
        for (const type of ['multipolygon', 'boundary']) check('relation', { ...tags, type }, isWanted);
      if (isLabelled) check('node', tags, isWantedPoint);
      if (stands && key === 'man_made') check('node', { [key]: value }, isWantedPoint);
    }
  }
  expect([...missed]).toEqual([]);
  expect(used).toBeGreaterThan(1000);
  expect(isFetched('way', { power: 'line' })).toBe(false);
});
