import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../base/text.ts';
import { projectionFor } from '../crs/crs.ts';
import { geoTiff, hgt, terrarium } from '../testing/elevation.ts';
import { file, hamlet, square, toPbf, toXml } from '../testing/files.ts';
import { cityJson, scenario } from '../testing/models.ts';
import { identify } from './identify.ts';
import { unpack } from './unpack.ts';

const bytesOf = (content) => file('', content).bytes;

describe('decodeText', () => {
  test('reads any text back from each Unicode encoding', () => {
    const holds = (tail) => {
      const text = `name,lat,lon\r\n${tail}`;
      const little = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
      for (const bytes of [Buffer.from(text), Buffer.from(`\uFEFF${text}`), little(), little().swap16()])
        expect(decodeText(bytes)).toBe(text);
    };
    fc.assert(fc.property(fc.fullUnicodeString(), holds), { seed: 1 });
  });

  test('falls back to the declared encoding, and else to Windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x93, 0xe9, 0x94))).toBe('€“é”');
    const declared = (name) =>
      Uint8Array.of(...bytesOf(`<?xml version="1.0" encoding="${name}"?>`), 0xc0, 0xf1);
    expect(decodeText(declared('windows-1251')).slice(-2)).toBe('Ас');
    expect(() => decodeText(declared('klingon'))).toThrow(/"klingon", which is not known/);
  });

  test('one stray byte does not spoil UTF-8, and an unnamed code page of another script is refused', () => {
    expect(decodeText(Uint8Array.of(...bytesOf('Zoë, Açores, Malmö '), 0xe9))).toBe('Zoë, Açores, Malmö é');
    expect(decodeText(Buffer.from('Informação ·······', 'latin1'))).toBe('Informação ·······');
    const astanaIn1251 = Uint8Array.of(0xc0, 0xf1, 0xf2, 0xe0, 0xed, 0xe0);
    expect(() => decodeText(astanaIn1251, 'stops.csv')).toThrow(/stops.csv is in a code page.*UTF-8/);
  });
});

describe('unpack', () => {
  const zeros = new Uint8Array(100_000);

  test('opens nested archives and drops what systems leave in them', () => {
    const zip = zipSync({
      'a/': new Uint8Array(),
      'a/b.gz': gzipSync(bytesOf('b')),
      '.DS_Store': zeros,
      '__MACOSX/a/._b': zeros,
    });
    expect(unpack(file('x', zip))).toEqual([file('a/b', 'b')]);
  });

  test.each([
    ['gzip', gzipSync(zeros)],
    ['gzip in several members', Buffer.concat(Array(10).fill(gzipSync(zeros.subarray(0, 10_000))))],
    ['zip', zipSync({ a: zeros.subarray(0, 50_000), b: zeros.subarray(0, 50_000) })],
    [
      'gzips in a zip',
      zipSync({ a: gzipSync(zeros.subarray(0, 50_000)), b: gzipSync(zeros.subarray(0, 50_000)) }),
    ],
  ])('%s may fill the allowance, and not pass it', (_, bytes) => {
    expect(
      unpack(file('x', bytes), { bytes: 100_000 }).reduce((sum, each) => sum + each.bytes.length, 0),
    ).toBe(100_000);
    expect(() => unpack(file('x', bytes), { bytes: 99_999 })).toThrow(/too large: the limit is 1 GB/);
  });

  test('refuses endless nesting', () => {
    expect(() => unpack(file('x', gzipSync(gzipSync(gzipSync(gzipSync(zeros))))))).toThrow(
      /nested too deeply/,
    );
  });

  test('notices a changed byte, and a zip that understates its size', () => {
    const changed = (bytes) => bytes.with(Buffer.from(bytes).indexOf('10.5'), 0x32);
    const content = bytesOf('{"lon": 10.5}');
    expect(() => unpack(file('x', changed(gzipSync(content, { level: 0 }))))).toThrow(/damaged/);
    expect(() => unpack(file('x', changed(zipSync({ a: content }, { level: 0 }))))).toThrow(/damaged/);
    const lying = Buffer.from(zipSync({ a: zeros }));
    lying.writeUInt32LE(10, lying.indexOf('PK\x01\x02') + 24);
    expect(() => unpack(file('x', lying))).toThrow(/damaged/);
  });
});

describe('identify', () => {
  const features = (...geometries) => ({
    type: 'FeatureCollection',
    features: geometries.map((geometry) => ({ type: 'Feature', geometry })),
  });
  const line = { type: 'LineString', coordinates: square(0, 0, 1) };
  const kinds = {
    map: [
      toPbf(hamlet()),
      toXml(hamlet()),
      { elements: hamlet() },
      cityJson(),
      scenario(),
      features({ type: 'Polygon', coordinates: [] }),
    ],
    route: [
      '<!-- <osm> -->\n<gpx/>',
      '<k:kml/>',
      features(line),
      line,
      'My tour\n\nTitle;Lat;Lon\nA;1,5;2,5',
      [[1, 0, 2]],
      zipSync({ 'doc.kml': bytesOf('') }),
      zipSync({ 'xl/workbook.xml': bytesOf('') }),
    ],
    elevation: [geoTiff(2, () => 1).bytes, hgt('', 1201, () => 7).bytes],
    story: [{ version: 1, chapters: [] }, zipSync({ 'tour/story.json': bytesOf('{}') })],
    image: [Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), terrarium(0, 0, 0, () => 1).bytes, '<svg/>'],
    audio: ['ID3\x04', 'RIFF0000WAVE', '\0\0\0 ftypM4A '],
    video: ['\0\0\0 ftypisom', Uint8Array.of(0x1a, 0x45, 0xdf, 0xa3)],
    model: ['glTF\x02', { asset: { version: '2.0' } }],
    undefined: [
      '',
      'Dear reader',
      { name: 'x' },
      Uint8Array.of(0x1f, 0x8b, 9),
      Uint8Array.of(0x50, 0x4b, 3, 4),
    ],
  };

  test.each(Object.entries(kinds))('tells %s by content, under a misleading name', (kind, contents) => {
    expect(contents.map((content) => String(identify(file('notes.txt', content))))).toEqual(
      contents.map(() => kind),
    );
  });

  test('looks inside gzip and UTF-16, and knows a Terrarium tile by its name', () => {
    expect(identify(file('x', gzipSync(Buffer.from(`\uFEFF${toXml(hamlet())}`, 'utf16le'))))).toBe('map');
    expect(identify(terrarium(3, 1, 2, () => 1))).toBe('elevation');
  });
});

test.each([
  'EPSG:3946',
  'epsg:3946',
  'urn:ogc:def:crs:EPSG::3946',
  'urn:ogc:def:crs:EPSG:6.6:3946',
  'http://www.opengis.net/def/crs/EPSG/0/3946',
  'urn:ogc:def:crs,crs:EPSG::3946,crs:EPSG::5720',
  '+proj=lcc +lat_1=45.25 +lat_2=46.75 +lat_0=46 +lon_0=3 +x_0=1700000 +y_0=5200000 +ellps=GRS80',
])('projectionFor reads %s', async (name) => {
  expect((await projectionFor(name))([1_700_000, 5_200_000])).toEqual([
    expect.closeTo(3, 8),
    expect.closeTo(46, 8),
  ]);
});
