import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import osmtogeojson from 'osmtogeojson';
import { expect, test } from 'vitest';
import { StorymapError } from '../../base/errors.ts';
import { readElevation } from '../elevation/read.ts';
import { identify } from '../files/identify.ts';
import { geoTiff, hgt, terrarium } from '../testing/elevation.ts';
import { file, hamlet, toPbf, toXml, withGeometry } from '../testing/files.ts';
import { cityJson, scenario } from '../testing/models.ts';
import { readMap } from './read-map.ts';

const RUNS = { seed: 7, numRuns: Number(process.env.STORYMAP_MUTATIONS ?? 100) };
const DOCUMENTS = {
  'Overpass JSON': { elements: hamlet() },
  'Overpass JSON with geometry': { elements: withGeometry(hamlet()) },
  GeoJSON: osmtogeojson({ elements: hamlet() }),
  CityJSON: cityJson(),
  'qua-kit': scenario(),
};
const ODD_VALUES = [
  null,
  true,
  '',
  'x',
  '__proto__',
  'constructor',
  -1,
  0,
  1e308,
  2 ** 53,
  [],
  [[]],
  [null],
  {},
  { toString: 1 },
];

/** The only two outcomes allowed: a sound map, or a plain message. */
async function expectSoundOrRefused(input) {
  identify(input);
  const map = await readMap([input]).catch(rethrowUnexplained);
  if (!map) return;
  expect(new Set(map.features.map(({ id }) => id)).size).toBe(map.features.length);
  const numbers = map.features.flatMap(({ geometry }) => geometry.coordinates.flat(3));
  expect(numbers.every((number) => Math.abs(number) <= 180)).toBe(true);
  expect(map.features.flatMap(({ solid = [] }) => solid.flat(3)).every(Number.isFinite)).toBe(true);
  expect(
    map.features.every(({ tags }) => Object.values(tags).every((value) => typeof value === 'string')),
  ).toBe(true);
}

function rethrowUnexplained(error) {
  if (!(error instanceof StorymapError)) throw error;
}

function mutationsOf({ name, bytes }) {
  const edit = fc.tuple(
    fc.constantFrom('set', 'set', 'drop', 'insert', 'cut'),
    fc.nat(bytes.length - 1).noBias(),
    fc.nat(255).noBias(),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const list = [...bytes];
    for (const [kind, place, value] of edits) {
      list.splice(
        place,
        { set: 1, drop: 1, insert: 0, cut: Infinity }[kind],
        ...(kind === 'set' || kind === 'insert' ? [value] : []),
      );
    }
    return { name, bytes: Uint8Array.from(list) };
  });
}

function placesIn(value) {
  return Object.keys(value).flatMap((key) => [
    [value, key],
    ...(value[key] && typeof value[key] === 'object' ? placesIn(value[key]) : []),
  ]);
}

test.each([
  file('compressed.pbf', toPbf(hamlet())),
  file('plain.pbf', toPbf(hamlet(), { compress: false })),
  file('map.osm', toXml(hamlet())),
  file('map.json', DOCUMENTS.GeoJSON),
  file('map.osm.gz', gzipSync(file('', toXml(hamlet())).bytes, { mtime: 0 })),
  file('map.zip', zipSync({ 'map.pbf': toPbf(hamlet(), { compress: false }) }, { mtime: '2020-01-01' })),
])('$name with damaged bytes', async (input) => {
  await fc.assert(fc.asyncProperty(mutationsOf(input), expectSoundOrRefused), RUNS);
});

test.each(Object.entries(DOCUMENTS))('%s with values of the wrong kind', async (name, document) => {
  const edits = fc.array(fc.tuple(fc.nat().noBias(), fc.constantFrom(...ODD_VALUES)), {
    minLength: 1,
    maxLength: 4,
  });
  const holds = (chosen) => {
    const copy = JSON.parse(JSON.stringify(document));
    const places = placesIn(copy);
    for (const [place, value] of chosen)
      Reflect.set(...(places[place % places.length] as [object, string]), value);
    return expectSoundOrRefused(file(name, copy));
  };
  await fc.assert(fc.asyncProperty(edits, holds), RUNS);
});

test.each([hgt('N50E010.hgt', 5, () => 100), geoTiff(4, () => 100), terrarium(0, 0, 0, () => 100, 4)])(
  '$name with damaged bytes',
  async (input) => {
    const holds = async (mutated) => {
      const elevation = await readElevation([mutated]).catch(rethrowUnexplained);
      expect(Math.abs(elevation?.heightM(10.01, 50.01) || 0)).toBeLessThan(9000);
    };
    await fc.assert(fc.asyncProperty(mutationsOf(input), holds), RUNS);
  },
);
