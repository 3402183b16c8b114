import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { memoryFolder } from '../../base/files.ts';
import { checkRouteOnMap } from './bounds.ts';
import { readRoute } from './read-route.ts';
import { CSV, GEOJSON, GPX, KML, LINE, PNG, STOPS, XLSX_PARTS, file, zip } from './testing/samples.ts';

const WINDOWS_1252: Record<string, number> = { '’': 0x92, '“': 0x93, '”': 0x94 };
const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Uint8Array.from(text, (char) => WINDOWS_1252[char] ?? char.charCodeAt(0)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  gzip: (text) => gzipSync(file(text).bytes),
};
const stopsOf = async (content: string | Uint8Array) => (await readRoute(file(content))).stops;
const gpx = (body: string) => `<gpx>${body}</gpx>`;

describe.each(Object.entries({ GPX, KML, GEOJSON, CSV }))('%s', (format, text) => {
  test.each(Object.keys(SAVED_AS))('saved as %s gives the walk, and nothing else', async (form) => {
    const { images: _images, account: _account, ...route } = await readRoute(file(SAVED_AS[form](text)));
    const line = format === 'CSV' ? { lines: [] } : { title: 'A walk', lines: [LINE] };
    expect(route).toEqual({ name: 'input', ...line, stops: STOPS, warnings: [] });
  });
});

test('a workbook gives the sheet that has positions', async () => {
  expect(await stopsOf(zip(XLSX_PARTS))).toEqual(STOPS);
});

describe('a list of stops', () => {
  const [a, b] = ['Café Vlissinghe;Old, and **still** open.', 'Brücke;"A bridge; it’s “new”."'];
  test.each([
    ['semicolons and decimal commas', `Title;Text;Lat;Lon\n${a};51,2089;3,2243\n${b};51,2102;3,2275`],
    [
      'a title, empty rows',
      `Walk, 2024;;;\n\n NAME ;Description;Latitude (°);LNG\n;;;\n${a};51.2089;3.2243\n\n${b};51.2102;3.2275\n;;;`,
    ],
    ['one cell', `sep=;\ntitle;text;Lat, Lon\n${a};51.2089, 3.2243\n${b};(51,2102 3,2275)`],
    ['one cell, longitude first', `title;text;lon/lat\n${a};3.2243,51.2089\n${b};3,2275, 51,2102`],
    ['WKT', `title;text;WKT\n${a};POINT (3.2243 51.2089)\n${b};POINT(3.2275 51.2102)`],
    ['X and Y', `title;text;X;Y\n${a};3.2243;51.2089\n${b};3.2275° E;51.2102 N`],
    [
      'German headings',
      `Titel;Beschreibung;Breitengrad;Längengrad\r${a};51,2089;3,2243\r${b};51,2102;3,2275`,
    ],
    ['a row of totals', `${CSV}Total,,102.4191,6.4518`],
    ['a sheet’s worth of empty rows', CSV + ',,,\n'.repeat(1_048_000)],
    ['a title that sounds like a header', `Latitude Festival, a long walk\n${CSV}`],
    ['tabs', CSV.replace(/,(?! )/g, '\t')],
    ['spaces after commas', CSV.replace(/,(?! )/g, ', ')],
  ])('with %s', async (_, text) => expect(await stopsOf(text)).toEqual(STOPS));

  test('with degrees, minutes and seconds', async () => {
    const [{ at }] = await stopsOf('name\tposition\nA\t33°51′36″S 151°12′36″E');
    expect(at![0]).toBeCloseTo(151.21, 8);
    expect(at![1]).toBeCloseTo(-33.86, 8);
  });

  test('in a code page that it does not name is refused', async () => {
    const cyrillic = Uint8Array.of(
      ...file('title,lat,lon\n').bytes,
      0xca,
      0xf0,
      0xe5,
      0xec,
      0xeb,
      0xfc,
      ...file(',1,2').bytes,
    );
    await expect(readRoute(file(cyrillic))).rejects.toThrow(/^input .*UTF-8/);
  });

  test('keeps a row with no position as an overview, and says so', async () => {
    const { stops, warnings } = await readRoute(
      file('title,text,lat,lon\nWelcome,Hello,,\nA,,1,2\nSource: us,,,'),
    );
    expect(stops.map(({ title, at }) => [title, at])).toEqual([
      ['Welcome', undefined],
      ['A', [2, 1]],
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/overview chapters: 2/),
      expect.stringMatching(/left out: 4/),
    ]);
  });

  test('takes pictures from its folder, but nothing else and nothing from outside', async () => {
    const folder = memoryFolder(
      new Map([
        ['fotos/Été 1.PNG', PNG],
        ['../other.png', PNG],
        ['notes.txt', file('hi').bytes],
      ]),
    );
    const rows = [
      'fotos\\Été 1.PNG',
      '../other.png',
      'notes.txt',
      'https://example.org/a.jpg',
      'javascript:alert(1)',
    ];
    const text = `title,lat,lon,image,alt\n${rows.map((image) => `A,1,2,${image},Words`).join('\n')}`;
    const { stops, images, warnings } = await readRoute(file(text), { folder });
    expect(stops.flatMap(({ media }) => media)).toEqual([
      { type: 'image', src: 'media/ete-1.png', alt: 'Words' },
      { type: 'image', src: 'https://example.org/a.jpg', alt: 'Words' },
    ]);
    expect([...images]).toEqual([['media/ete-1.png', PNG]]);
    expect(warnings).toHaveLength(3);
  });
});

test('a KMZ zipped again on a Mac keeps its pictures', async () => {
  const kml = KML.replace('<p>', '<img src="images/my%20photo.png" alt="Door"><p>');
  const kmz = zip({
    '__MACOSX/Mon été/._doc.kml': '\0\x05',
    'Mon été/doc.kml': kml,
    'Mon été/images/my photo.png': PNG,
  });
  const { stops, images } = await readRoute(file(kmz));
  expect(stops[0]).toEqual({
    ...STOPS[0],
    media: [{ type: 'image', src: 'media/my-photo.png', alt: 'Door' }],
  });
  expect(images.get('media/my-photo.png')).toEqual(PNG);
});

test('HTML left unescaped in a description is read too', async () => {
  const [{ text }] = await stopsOf(
    gpx('<wpt lat="1" lon="2"><desc>One<br>two & <a href="https://a.org">three</a></desc></wpt>'),
  );
  expect(text).toBe('One\\\ntwo & [three](https://a.org)');
});

test('GPX route points are stops when somebody named them, not when a device numbered them', async () => {
  const route = (...names: string[]) =>
    gpx(
      `<rte>${names.map((name, i) => `<rtept lat="1" lon="${i}"><name>${name}</name></rtept>`).join('')}</rte>`,
    );
  expect(await stopsOf(route('RPT001', 'RPT002'))).toEqual([]);
  expect((await stopsOf(route('Mill', 'Church'))).map(({ title }) => title)).toEqual(['Mill', 'Church']);
});

test('a recorder’s timestamps are no titles', async () => {
  const named = (name: string) =>
    `<wpt lat="1" lon="2"><name>${name}</name><cmt>08-AUG-13 3:20:40PM</cmt></wpt>`;
  const stops = await stopsOf(gpx(named('8/8/2013 17:20 (Start)') + named('9/11/1989 23:30 The gate opens')));
  expect(stops.map(({ title, text }) => title + text)).toEqual(['Start', '9/11/1989 23:30 The gate opens']);
});

test('the prototype’s path is placed around its origin', async () => {
  const { lines } = await readRoute(file('[[23.48248,0,14.52888],[17.34403,0,10.3867]]'), {
    origin: [3.227183, 51.209651],
  });
  const expected = [3.2070874, 51.1885841, 3.2130255, 51.1940991];
  lines.flat(2).forEach((degrees, i) => expect(degrees).toBeCloseTo(expected[i], 5));
});

test('GeoJSON in a named projection is turned into degrees', async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32631' } };
  const [{ at }] = await stopsOf(JSON.stringify({ type: 'Point', crs, coordinates: [500_000, 0] }));
  expect(at!.map((degrees) => Math.round(degrees * 1e6))).toEqual([3e6, 0]);
});

const bomb = `<?xml version="1.0"?><!DOCTYPE gpx [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">]>${gpx('<name>&b;</name>')}`;
test.each([
  ['', /is empty/],
  [GPX.slice(0, 700), /cut short/],
  [GPX.replace('</trkseg>', ''), /<trkseg> is never closed/],
  [GEOJSON.slice(0, 300), /cut short/],
  [CSV.slice(0, 45), /row 2: a cell opens a quotation mark/],
  [zip(XLSX_PARTS).slice(0, 400), /damaged or cut short/],
  [bomb, /XML entities/],
  [gpx('<a>'.repeat(100_000)), /nest more than/],
  [gpx('<trkpt/>'.repeat(500_001)), /500,000 points/],
  [Buffer.from(`\ufeff${gpx('<trkpt/>'.repeat(500_001))}`, 'utf16le'), /500,000 points/],
  ['a,'.repeat(20_000), /16,384 columns/],
  [gpx(''), /no line and no points/],
  [gpx('<wpt lat="" lon="2"/>'), /point 1: a position is missing/],
  ['<kml><NetworkLink><Link/></NetworkLink></kml>', /only links to a map/],
  ['<!doctype html><html><body>Sign in</body></html>', /not a route: it is a web page/],
  [Uint8Array.of(...PNG, 0, 0, 0, 13), /not a route/],
  ['[[1,0,2],[3,0,4]]', /--origin LON,LAT/],
  ['{"type":"LineString","coordinates":[[37.78,-122.4],[37.79,-122.4]]}', /point 1: .*look swapped/],
  ['{"type":"LineString","coordinates":[[121000,487000]]}', /projected coordinates with no CRS/],
  ['{"type":"LineString","coordinates":[[null,1]]}', /not two numbers/],
  ['title,lat,lon\nA,-122.4,37.78', /row 2: .*look swapped/],
  ['title,x,y\nA,121000,487000', /row 2: .*projected/],
  ['title;lat;lon\nA;51.208.900;3.224.300', /row 2: .*lost their decimal point/],
  ['title,lat,lon\nB,north,3.2', /row 2: "north", "3.2" is not a latitude/],
  ['title,lat,lon\nA,51,2089,3,2243', /row 2 has 5 cells, but the header has 3/],
  ['title,address\nA,Markt 1', /rows have addresses but no coordinates.*--look-up/],
  ['title,year\nA,1900', /no column of positions among "title", "year"/],
  [`title,lat,lon\n${'A,1,2\n'.repeat(2001)}`, /2,000 chapters/],
  [`{"type":"LineString","coordinates":[${'[1,2],'.repeat(500_000)}[1,2]]}`, /500,000 points/],
])('refusal %# names its cause', async (content, message) => {
  await expect(readRoute(file(content, 'my file'))).rejects.toMatchObject({
    name: 'StorymapError',
    message: expect.stringMatching(new RegExp(`^my file.*${message.source}`)),
  });
});

test('a route is checked against the map', async () => {
  const route = await readRoute(file(CSV));
  expect(checkRouteOnMap(route, [3.2, 51.2, 3.3, 51.3])).toEqual([]);
  expect(checkRouteOnMap(route, [3.2, 51.2, 3.225, 51.3])).toEqual([
    expect.stringMatching(/"Brücke" lies outside/),
  ]);
  expect(() => checkRouteOnMap(route, [51.2, 3.2, 51.3, 3.3])).toThrow(/look swapped/);
  expect(() => checkRouteOnMap(route, [7.4, 43.7, 7.5, 43.8])).toThrow(/outside the map data/);
});
