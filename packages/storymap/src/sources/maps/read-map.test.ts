import { gzipSync, zipSync } from 'fflate';
import osmtogeojson from 'osmtogeojson';
import { describe, expect, test } from 'vitest';
import { StorymapError } from '../../base/errors.ts';
import {
  areaM2,
  at,
  elementsOf,
  file,
  hamlet,
  relation,
  square,
  toPbf,
  toXml,
  withGeometry,
} from '../testing/files.ts';
import { OsmStore } from './osm/store.ts';
import { readMap } from './read-map.ts';

const read = (content, options?) => readMap([file('map', content)], options);
const expected = await read({ elements: hamlet() });
const byId = (map) => Object.fromEntries(map.features.map((feature) => [feature.id, feature]));
const collection = (...features) => ({ type: 'FeatureCollection', features });
const feature = (type, coordinates, properties, id?) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});

test('elements become points, lines and areas, and what no city uses is dropped', () => {
  const kinds = expected.features.map(({ id, geometry }) => `${id} ${geometry.type}`);
  expect(kinds).toEqual([
    'node/12 Point',
    ...[1, 5, 6].map((id) => `way/${id} MultiPolygon`),
    ...[7, 8, 9, 10].map((id) => `way/${id} MultiLineString`),
    'relation/13 MultiPolygon',
  ]);
  const found = byId(expected);
  expect(areaM2(found['relation/13'].geometry) / areaM2(found['way/1'].geometry)).toBeCloseTo(
    (81 - 9) / 4,
    2,
  );
  expect(found['way/7'].nodeIds[0][1]).toBe(found['way/8'].nodeIds[0][0]);
  expect([1, 5, 6].map((id) => found[`way/${id}`].group)).toEqual([undefined, 'relation/14', 'relation/14']);
  expect(expected).toMatchObject({ skipped: [], attribution: ['© OpenStreetMap contributors'] });
});

describe('every format and encoding gives the same map', () => {
  const xml = toXml(hamlet());
  const json = JSON.stringify({ elements: hamlet() }, null, 1);
  const windows1252 = (text) =>
    Uint8Array.from(
      text,
      (letter: string) => ({ '“': 0x93, '”': 0x94, '€': 0x80 })[letter] ?? letter.charCodeAt(0),
    );
  const skeletons = hamlet().map((element) => ({ ...element, tags: undefined }));
  test.each(
    Object.entries({
      'OSM XML': xml,
      'XML with out geom': toXml(withGeometry(hamlet())),
      'JSON with out geom': { elements: withGeometry(hamlet()) },
      'out body; >; out skel': { elements: [...hamlet().toReversed(), ...skeletons] },
      'out skel; out tags': {
        elements: [...skeletons, ...hamlet().map(({ type, id, tags }) => ({ type, id, tags }))],
      },
      PBF: toPbf(hamlet()),
      'PBF with lone nodes, not compressed': toPbf(hamlet(), { dense: false, compress: false }),
      gzip: gzipSync(file('', xml).bytes),
      'gzip twice': gzipSync(gzipSync(file('', xml).bytes)),
      "Python's NaN": json.replace('"building": "house"', '$&, "levels": NaN'),
      'zip from a Mac, with a licence': zipSync({
        'a b/é.osm': file('', xml).bytes,
        '__MACOSX/._é.osm': new Uint8Array(9),
        LICENSE: file('', 'ODbL').bytes,
      }),
      'a byte-order mark and CRLF': `\uFEFF${json.replaceAll('\n', '\r\n')}`,
      'blank lines above the XML declaration': `\r\n\r\n${xml}`,
      'UTF-16 JSON': Buffer.from(`\uFEFF${json}`, 'utf16le'),
      'UTF-16BE XML without a mark': Buffer.from(xml, 'utf16le').swap16(),
      'Windows-1252 JSON': windows1252(json),
      'Windows-1252 XML that claims UTF-8': windows1252(xml),
      'numbers as strings, with decimal commas': json.replace(/("(?:lat|lon)": )(\d+)\.(\d+)/g, '$1"$2,$3"'),
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toEqual(expected);
  });

  test('a way in one file finds its nodes in another, and a repeated object counts once', async () => {
    const [nodes, others] = [true, false].map((wanted) =>
      hamlet().filter(({ type }) => (type === 'node') === wanted),
    );
    const files = [file('a', { elements: others }), file('b', toPbf(nodes)), file('c', toXml(others))];
    expect(await readMap(files)).toEqual(expected);
  });

  test("overpass-turbo's GeoJSON", async () => {
    const outline = ({ features }) =>
      features
        .map(({ id, tags, geometry }) => [
          id,
          tags,
          geometry.type === 'MultiPolygon' ? areaM2(geometry).toFixed(1) : geometry,
        ])
        .sort(([a], [b]) => a.localeCompare(b));
    expect(outline(await read(osmtogeojson({ elements: hamlet() })))).toEqual(outline(expected));
  });
});

describe('GeoJSON', () => {
  const [house, island] = [square(0, 0, 2), square(0, 9, 5).toReversed()];
  // osmium writes every closed way twice, and winds the area's ring its own way.
  const osmium = (id) => [
    feature('LineString', house, { building: 'yes' }, id('w1')),
    feature('LineString', island, { natural: 'coastline' }, id('w2')),
    feature('MultiPolygon', [[house]], { building: 'yes' }, id('a2')),
    feature('MultiPolygon', [[island.toReversed()]], { natural: 'coastline' }, id('a4')),
    feature('MultiPolygon', [[square(9, 0, 2)]], { building: 'yes' }, id('a7')),
  ];

  test.each([
    ['with ids', collection(...osmium((id) => id)), ['way/1', 'way/2', 'relation/3']],
    ['without ids', collection(...osmium(() => undefined)), ['feature/1', 'feature/2', 'feature/5']],
    [
      'as a sequence',
      osmium((id) => id)
        .map((each) => `\u001e${JSON.stringify(each)}\n`)
        .join(''),
      ['way/1', 'way/2', 'relation/3'],
    ],
  ])('from osmium %s lists each object once', async (_, content, ids) => {
    const { features } = await read(content);
    expect(features.map(({ id }) => id)).toEqual(ids);
    expect(features[1].geometry).toEqual({ type: 'MultiLineString', coordinates: [island] });
  });

  test('untagged polygons are buildings, here in a named projected system', async () => {
    const ring = [
      [1_700_000, 5_200_000],
      [1_700_010, 5_200_000],
      [1_700_010, 5_200_010],
      [1_700_000, 5_200_010],
    ];
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3946' } };
    const map = await read({ ...collection(feature('Polygon', [ring], { height: 12 })), crs });
    const [{ tags, geometry }] = map.features;
    expect(tags).toEqual({ building: 'yes', height: '12' });
    expect(geometry.coordinates[0][0][0]).toEqual([expect.closeTo(3, 7), expect.closeTo(46, 7)]);
    expect(areaM2(geometry)).toBeCloseTo(100, 0);
    expect(map.attribution).toEqual([]);
  });

  test('a broken feature is named, and the rest is read', async () => {
    const tags = { building: 'yes' };
    const map = await read(
      collection(
        feature('Polygon', [house], tags, 'same'),
        feature('Polygon', [square(5, 5, 1)], tags, 'same'),
        feature(
          'Polygon',
          [
            [
              [10, 50],
              [10, null],
              [11, 51],
            ],
          ],
          tags,
          'way/3',
        ),
        { type: 'Feature', id: 'way/4', properties: tags, geometry: null },
      ),
    );
    expect(new Set(map.features.map(({ id }) => id)).size).toBe(2);
    expect(map.skipped.map(({ id }) => id)).toEqual(['way/3', 'way/4']);
  });
});

describe('an extract that is cut at its box', () => {
  const bounds = { minlon: 10, minlat: 50, maxlon: 10.01, maxlat: 50.01 };
  const cut = (ways) =>
    read({ bounds, elements: elementsOf(ways).filter(({ lon, lat }) => !(lon > 10.01 || lat > 50.01)) });
  const overCorner = [at(80, 80), at(99, 80), at(120, 80), at(120, 120), at(80, 120), at(80, 99), at(80, 80)];

  test('a street is never joined across its gap, and half a building is skipped', async () => {
    const line = [at(90, 0), at(99, 0), at(120, 5), at(99, 9), at(90, 9)];
    const map = await cut([
      { id: 1, line, tags: { highway: 'path' } },
      { id: 2, line: overCorner, tags: { building: 'yes' } },
    ]);
    expect(map.features).toHaveLength(1);
    expect(map.features[0].geometry.coordinates).toEqual([line.slice(0, 2), line.slice(3)]);
    expect(map.features[0].nodeIds!.map((ids) => ids.length)).toEqual([2, 2]);
    expect(map.skipped).toEqual([{ id: 'way/2', reason: 'some of its nodes are not in the data' }]);
  });

  test('a wood may lack its clearing, but a clearing is no wood', async () => {
    const wood = (id, wayIds) => relation(id, wayIds, { type: 'multipolygon', natural: 'wood' });
    const rings = [
      { id: 1, line: square(0, 0, 9) },
      { id: 4, line: square(2, 2, 1) },
    ];
    const ids = async (ring) =>
      (
        await read(
          toPbf(
            elementsOf(
              [ring, { id: 7, line: [at(0, 0), at(1, 0)], tags: { highway: 'path' } }],
              [wood(5, [1, 4])],
            ),
          ),
        )
      ).features.map(({ id }) => id);
    expect(await ids(rings[0])).toEqual(['way/7', 'relation/5']);
    expect(await ids(rings[1])).toEqual(['way/7']);
  });

  test('a park is closed around the corner of the box, and a lake keeps only its banks', async () => {
    const { features } = await cut([
      { id: 1, line: overCorner, tags: { leisure: 'park' } },
      { id: 2, line: overCorner, tags: { natural: 'water' } },
    ]);
    expect(areaM2(features[0].geometry)).toBeCloseTo(areaM2({ coordinates: [[square(80, 80, 20)]] }), 0);
    expect(features[1].geometry.type).toBe('MultiLineString');
  });
});

test('a box leaves out what lies wholly outside it, also across the antimeridian', async () => {
  const map = await read({ elements: hamlet() }, { bbox: [...at(10, -3), ...at(21, 1)] });
  expect(map.features.map(({ id }) => id)).toEqual(['way/7', 'way/8', 'relation/13']);
  const house = (id, west, east) => ({
    id,
    line: [
      [west, -17],
      [east, -17],
      [east, -16.9999],
      [west, -16.9999],
      [west, -17],
    ],
    tags: { building: 'yes' },
  });
  const elements = elementsOf([house(1, 179.9999, -179.9999), house(2, -179.9, -179.8999)]);
  const { features } = await read({ elements }, { bbox: [179.99, -17.01, -179.99, -16.99] });
  expect(features.map(({ id, geometry }) => [id, Math.round(areaM2(geometry))])).toEqual([['way/1', 236]]);
});

test('a whole region is refused early without a box, and read with one', async () => {
  const region = (store) => {
    for (let i = 0; i < 600_000; i++) store.addNode(i, 9 + (i % 1000) / 500, 50 + i / 1e7);
    store.addWay({ id: 1, refs: [499, 501], tags: { highway: 'path' } });
    store.addWay({ id: 2, refs: [0, 1], tags: { highway: 'path' } });
    return store;
  };
  expect(() => region(new OsmStore())).toThrow(/over 8\d km across, and a city may be 50 km/);
  const { ways } = region(new OsmStore([9.999, 49.999, 10.001, 50.001]));
  expect([...ways.values()].map(({ tags }) => tags)).toEqual([{ highway: 'path' }, undefined]);
});

test('relations that contain one another do no harm', async () => {
  const loop = (id, ref, type) => ({
    ...relation(id, [], { type, building: 'yes' }),
    members: [{ type: 'relation', ref }],
  });
  const map = await read({
    elements: [
      ...hamlet(),
      loop(20, 21, 'multipolygon'),
      loop(21, 20, 'multipolygon'),
      loop(22, 22, 'building'),
    ],
  });
  expect(map.features).toEqual(expected.features);
  expect(map.skipped.map(({ id }) => id)).toEqual(['relation/20', 'relation/21']);
});

test('it reports progress, and stops when told to', async () => {
  const controller = new AbortController();
  const reading = read(toPbf(hamlet()), {
    signal: controller.signal,
    onProgress: ({ fraction }) => fraction > 0 && controller.abort(),
  });
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
});

describe('a refusal names its cause', () => {
  const polygon = (x, y) =>
    collection(
      feature(
        'Polygon',
        [
          [
            [x, y],
            [x + 0.001, y],
            [x, y + 0.001],
          ],
        ],
        { building: 'yes' },
      ),
    );
  const flipped = toPbf(hamlet());
  flipped[flipped.length - 1] ^= 1;
  test.each([
    ['', /^map is empty/],
    [' \r\n', /^map is empty/],
    [toPbf(hamlet()).slice(0, -9), /cut short/],
    [flipped, /damaged OSM PBF/],
    [toPbf(hamlet(), { feature: 'HistoricalInformation' }), /edit history/],
    [toXml(hamlet()).slice(0, -40), /cut short/],
    [toXml(hamlet()).replace('</way>', '</node>'), /not valid XML at line \d+/],
    [JSON.stringify({ elements: hamlet() }).slice(0, -2), /cut short/],
    ['{\n"elements": [\n{"id": 1 "type": "node"}]}', /not valid JSON at line 3/],
    [gzipSync(toPbf(hamlet())).slice(0, 200), /damaged or cut short/],
    ['<!DOCTYPE osm [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><osm>&b;</osm>', /XML entities/],
    [
      { elements: hamlet(), remark: 'runtime error: Query timed out.' },
      /incomplete Overpass reply.*timed out/,
    ],
    [
      toXml(hamlet()).replace('</osm>', '<remark>runtime error: out of memory</remark></osm>'),
      /incomplete Overpass reply.*memory/,
    ],
    [
      '<html><title>OSM3S Response</title><p><strong>Error</strong>: too busy</p></html>',
      /Overpass error page.*too busy/,
    ],
    ['<!doctype html><title>Sign in</title>', /not map data: it is a web page/],
    ['// my map\n{"elements": [],\n oops}', /not valid JSON at line 3/],
    ['<gpx></gpx>', /not map data: it is a GPX route/],
    [{ name: 'a package' }, /JSON of an unknown kind/],
    [{ elements: [] }, /no buildings, roads, water or greens/],
    [
      { elements: [{ type: 'way', id: 1, center: { lon: 1, lat: 2 }, tags: { building: 'yes' } }] },
      /no geometry.*out geom/,
    ],
    [polygon(37.77, -122.41), /latitude and longitude swapped/],
    [polygon(155_000, 463_000), /projected coordinates \(155000, 463000\) and names no CRS/],
    [{ ...polygon(1, 2), crs: { properties: { name: 'EPSG:99999' } } }, /"EPSG:99999" is not known/],
  ])('case %#', async (content, message) => {
    const error = await read(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StorymapError);
    expect(error.message).toMatch(message);
  });

  test.each([
    [[49.99, 9.99, 50.01, 10.01], /look swapped/],
    [[11, 50, 11.01, 50.01], /Nothing in map lies inside/],
    [[10, 50, 11, 50.1], /72 km across, and the limit is 50 km/],
    [[10, 51, 10.1, 50], /not a box/],
  ])('the box %j', async (bbox, message) => {
    await expect(read({ elements: hamlet() }, { bbox })).rejects.toThrow(message);
  });
});
