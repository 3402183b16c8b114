import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { StorymapError } from '../../packages/storymap/src/base/errors.ts';
import { bboxContains } from '../../packages/storymap/src/geo/bbox.ts';
import { readElevation } from '../../packages/storymap/src/sources/elevation/read.ts';
import { identify } from '../../packages/storymap/src/sources/files/identify.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { readRoute } from '../../packages/storymap/src/sources/routes/read-route.ts';
import { fetchMap } from '../../packages/storymap/src/sources/services/overpass.ts';
import { areaM2 } from '../../packages/storymap/src/sources/testing/files.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { dataPath, inputFile } from '../support/paths.ts';

vi.mock('../../packages/storymap/src/base/wait.ts', () => ({ wait: async () => {} }));

const data = (path) => inputFile(dataPath(`data/${path}`));
const json = (path) => JSON.parse(readFileSync(dataPath(path), 'utf8'));
const cities = json('cases/cities.expected.json');
const isBuilding = ({ tags, geometry }) =>
  geometry.type === 'MultiPolygon' &&
  (tags.building ?? 'no') !== 'no' &&
  tags.location !== 'underground' &&
  !(tags.layer < 0);

test.each(Object.entries<any>(cities))('%s has the buildings that osmium finds', async (path, expected) => {
  const buildings = (await readMap([data(path)])).features.filter(isBuilding);
  // A few more: those that cross themselves, which osmium gives up on and we repair.
  expect(buildings.length).toBeGreaterThanOrEqual(expected.buildings);
  expect(buildings.length).toBeLessThanOrEqual(expected.buildings + 5);
  const footprintM2 = buildings.reduce((sum, { geometry }) => sum + areaM2(geometry), 0);
  expect(footprintM2 / expected.footprintM2).toBeCloseTo(1, 3);
});

test('every valid multipolygon has its area, and every broken one is repaired or named', async () => {
  const { features, skipped } = await readMap([inputFile(dataPath('cases/rings.osm'))]);
  for (const [id, expected] of Object.entries<any>(json('cases/rings.expected.json'))) {
    const feature = features.find((each) => each.id === id);
    if (expected.areaM2 !== null) expect(areaM2(feature!.geometry), id).toBeCloseTo(expected.areaM2, 1);
    else if (feature) expect(areaM2(feature.geometry), id).toBeGreaterThan(0);
    else expect(skipped.map((each) => each.id)).toContain(id);
  }
});

describe('every other file loads, or says why not', () => {
  const refusals: [RegExp, RegExp][] = [
    [/400-bad-request/, /Overpass error page.*parse error/],
    [/504-too-busy/, /Overpass error page.*too busy/],
    [/remark-runtime-error/, /incomplete Overpass reply.*timed out/],
    [/out-center/, /no geometry/],
    [/\.(subtree|laz|pmtiles)$|^rasters|delft-heights|seurat/, /not map data: it is /],
    [/^3dtiles/, /not map data: it is a (3D Tiles file|glTF model)/],
  ];
  const paths = readdirSync(dataPath('data'), { recursive: true, encoding: 'utf8' }).filter(
    (path) => statSync(dataPath(`data/${path}`)).isFile() && !(path in cities),
  );

  test.each(paths)('%s', async (path) => {
    const file = data(path);
    const refusal = refusals.find(([name]) => name.test(path))?.[1];
    if (refusal) {
      const error = await readMap([file]).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(StorymapError);
      expect(error.message).toMatch(refusal);
    } else if (identify(file) === 'route') {
      const { lines, stops } = await readRoute(file);
      expect(lines.length + stops.length).toBeGreaterThan(0);
    } else if (identify(file) === 'elevation')
      expect((await readElevation([file])).resolutionM).toBeGreaterThan(30);
    else expect((await readMap([file])).features.length).toBeGreaterThan(1);
  });
});

test('heights are those of the real places', async () => {
  const monaco = await readElevation([data('dem/N43E007.hgt.zip')]);
  expect(monaco.heightM(7.4202, 43.7312)).toBeCloseTo(58, 0);
  expect(monaco.heightM(7.5, 43.5)).toBe(0);
  // The Grand Canyon's floor lies near 700 m and its rims above 2,000 m.
  const canyon = await readElevation([data('dem/terrarium-11-385-803.png')]);
  const heightsM = Array.from({ length: 400 }, (_, i) =>
    canyon.heightM(-112.32 + (i % 20) * 0.0085, 36.035 + Math.floor(i / 20) * 0.007),
  );
  expect(Math.min(...heightsM)).toBeCloseTo(700, -2.4);
  expect(Math.max(...heightsM)).toBeGreaterThan(2000);
});

test("3DBAG's buildings stand in Delft, as tall as modelled", async () => {
  const { features } = await readMap([data('cityjson/3dbag-2-buildings.city.json')]);
  expect(features.map(({ id }) => id)).toEqual([
    'NL.IMBAG.Pand.0503100000028341',
    'NL.IMBAG.Pand.0503100000031927',
  ]);
  const [{ tags, solid }] = features;
  expect(bboxContains([4.36, 52, 4.375, 52.01], solid![0][0][0])).toBe(true);
  expect(tags).toMatchObject({ b3_dak_type: 'slanted', height: '9.41' });
});

describe('Overpass, replayed', () => {
  const milwaukee = [-87.91, 43.04, -87.88, 43.06] as const;
  const reply = (path, status = 200) => ({ status, body: data(`overpass/${path}`).bytes });

  async function replay(script) {
    const services = await serveOsmServices(script);
    const outcome = await fetchMap([...milwaukee], { endpoint: services.overpass }).catch((error) => error);
    await services.close();
    return { outcome, tries: services.requests.length };
  }

  test('after real failures, the real reply becomes the same map as its file', async () => {
    const good = 'milwaukee-buildings.out-geom.json';
    const { outcome, tries } = await replay([
      reply('errors/504-too-busy.html', 504),
      reply('errors/remark-runtime-error.json'),
      reply(good),
    ]);
    expect(tries).toBe(3);
    expect((await readMap([outcome])).features).toEqual((await readMap([data(`overpass/${good}`)])).features);
  });

  test.each([
    ['400-bad-request.html', 400, 1, /HTTP 400: line 2: parse error/],
    ['504-too-busy.html', 504, 4, /too busy/],
    ['504-too-busy.html', 200, 4, /too busy/],
    ['remark-runtime-error.json', 200, 2, /Query timed out/],
    ['remark-runtime-error.xml', 200, 2, /Query timed out/],
  ])('%s as HTTP %i is given up after %i', async (name, status, expectedTries, message) => {
    const { outcome, tries } = await replay(Array(9).fill(reply(`errors/${name}`, status)));
    expect(outcome).toBeInstanceOf(StorymapError);
    expect([outcome.message, tries]).toEqual([expect.stringMatching(message), expectedTries]);
  });
});
