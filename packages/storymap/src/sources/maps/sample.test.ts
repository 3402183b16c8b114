import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inputFile, REPO } from '../../../../../tests/support/paths.ts';
import { readMap } from './read-map.ts';

/** Where the tiles that the sample was made from meet. */
const TILE_EDGE_LAT = 51.1242128;

test('the sample is small, holds its landmarks, and is whole across the edge of its tiles', async () => {
  const file = inputFile(join(REPO, 'examples/astana/source/astana.osm.gz'));
  expect(file.bytes.length).toBeLessThan(1e6);
  const { features } = await readMap([file]);
  const wikidata = features.filter(({ tags }) => tags.building).map(({ tags }) => tags.wikidata);
  expect(wikidata).toEqual(expect.arrayContaining(['Q671484', 'Q804210', 'Q413579']));
  expect(
    features.flatMap(({ tags }) => Object.keys(tags)).filter((key) => /^@|^(user|uid)$/.test(key)),
  ).toEqual([]);

  const streets = features
    .filter(({ nodeIds }) => nodeIds)
    .flatMap(({ geometry }) => geometry.coordinates as number[][][]);
  const crossing = streets.filter(
    (line) => line.some(([, lat]) => lat > TILE_EDGE_LAT) && line.some(([, lat]) => lat < TILE_EDGE_LAT),
  );
  expect(crossing.length).toBeGreaterThan(30);
  expect(streets.filter((line) => [line[0], line.at(-1)!].some(([, lat]) => lat === TILE_EDGE_LAT))).toEqual(
    [],
  );
});
