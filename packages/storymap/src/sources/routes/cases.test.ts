// Files of kinds that people really bring, from tests/fixtures/imports.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPO, filesIn } from '../../../../../tests/support/paths.ts';
import { memoryFolder } from '../../base/files.ts';
import { readShapes } from '../../layers/data/shapes.ts';
import { routeToStory } from '../../path/import.ts';
import { measurePath } from '../../path/measure.ts';
import { readRoute } from './read-route.ts';
import { file } from './testing/samples.ts';

const files = filesIn(join(REPO, 'tests/fixtures/imports'));
const given = (name) => ({ name, bytes: new Uint8Array(files.get(name)) });
const [GATE, MILL, WELL] = [1, 2, 3].map((n) => [
  expect.closeTo(10 + n / 1000, 6),
  expect.closeTo(50 + n / 1000, 6),
]);
const web = (...names) => names.map((name) => [`image https://example.org/${name}.jpg`]);
const THREE = ['Gate', 'Mill', 'Well'];

async function imported(input, options = {}) {
  const route = await readRoute(input, { folder: memoryFolder(files), ...options });
  const { waypoints, chapters } = routeToStory(route);
  return {
    titles: chapters.map(({ title }) => title),
    texts: chapters.map(({ text }) => text),
    media: chapters.map(({ media = [] }) => media.map(({ type, src }) => `${type} ${src}`)),
    at: route.stops.map(({ at }) => at),
    lengthM: Math.round(measurePath({ path: { waypoints } }).lengthM),
    warnings: route.warnings.join('\n'),
    leftOut: route.account.leftOut.join('\n'),
  };
}

test.each(
  Object.entries({
    'photo-overlay.kml': {
      titles: ['Gate', 'Well', 'Pond'],
      at: [GATE, WELL, [10.004, 50.003]],
      media: [['image media/gate.jpg'], [], []],
    },
    'takeout.json': { titles: ['Gate', '', 'Well'], at: [GATE, MILL, WELL] },
    'zero-fix.gpx': { lengthM: 366, warnings: expect.stringMatching(/0,0.*point 3/) },
    'pic-url.csv': { media: web(...THREE), leftOut: 'columns: "thumb_url"' },
    'site-name.csv': { titles: THREE },
    'german.csv': { titles: ['Tor', 'Brunnen'] },
    'unknown-names.geojson': { titles: THREE, texts: Array(3).fill('Built long ago.') },
    'logger-heading.csv': { titles: [], lengthM: 334 },
    'order-column.csv': { titles: ['Mill', 'Well', 'Gate'] },
    'video-link.csv': {
      texts: [
        expect.stringContaining('(https://www.youtube.com/embed/'),
        '',
        '',
        expect.stringContaining('(https://drive.'),
      ],
      media: [[], ['audio https://example.org/bell.mp3'], ['audio media/bell.mp3'], []],
      warnings: expect.stringMatching(/page, not of a picture.*drive\.google/),
    },
    'multi-photo.csv': { media: [['image media/gate.jpg', 'image media/mill.jpg'], web('a', 'b').flat()] },
    'snippet.kml': { texts: ['A stone gate.', ''], media: [...web('gate'), []] },
    'hyperlink.xlsx': { media: web(...THREE) },
    'umap-text.geojson': {
      texts: ['See [the archive](https://example.org/gate).', ''],
      media: [...web('gate'), []],
    },
    'html-title.csv': { titles: ['Gate', 'Mill 1850', 'Well & pump'] },
    'mymaps-columns.kml': { texts: Array(3).fill('About it.') },
    'wpt-link.gpx': {
      texts: [expect.stringContaining('[More](https://example.org/gate)'), ''],
      media: [[], ['image https://example.org/photo/7']],
    },
    'turn-points.gpx': { titles: ['Gate', 'Well'], texts: ['', ''] },
    'ways-unordered.geojson': { lengthM: 287 },
    'excel-na.csv': {
      titles: THREE,
      at: [GATE, undefined, WELL],
      warnings: expect.stringMatching(/overview chapters: 3/),
    },
    'wkt-line.csv': { titles: ['Gate', 'Well'], lengthM: 366 },
    'maps-link.csv': { titles: THREE, at: [GATE, MILL, WELL] },
    'dms-curly.csv': { at: [GATE, WELL] },
    'japanese.csv': { titles: ['門', '井戸'], at: [GATE, WELL] },
    'leg-length.csv': { at: [GATE, WELL], leftOut: 'columns: "Länge", "Breite"' },
    'backup.umap': { titles: THREE, at: [GATE, MILL, WELL] },
    'esri-json.json': { titles: ['Gate', 'Well'], at: [GATE, WELL] },
    'stops.ods': { titles: THREE, at: [GATE, MILL, WELL] },
    'course.tcx': { lengthM: 265 },
    'stray-byte.csv': { titles: ['Taë Nîfü-Reçtövü', 'Café Müller', 'Town Well'] },
    'date-title.xlsx': { titles: ['8-May-45', '14:30'] },
  }),
)('%s', async (name, expected) => expect(await imported(given(name))).toMatchObject(expected));

test('placemarks with only addresses are looked up on request', async () => {
  await expect(readRoute(given('address-only.kml'))).rejects.toThrow(
    /placemarks have addresses but no coordinates/,
  );
  const lookUp = async (address) =>
    address === '1 High St' ? { name: 'High Street 1, Town', at: [10.001, 50.001] } : undefined;
  expect(await imported(given('address-only.kml'), { lookUp })).toMatchObject({
    at: [GATE, undefined],
    warnings: expect.stringMatching(/not found.*"3 High St"/),
  });
});

describe('a table', () => {
  test('in a language with no known headings is read by its cells', async () => {
    const text =
      'Jina,Maelezo,Picha,Kaskazini,Mashariki\nLango,Lango la mawe la kale.,gate.jpg,50.001,10.001\nKisima,Kina kirefu sana.,mill.jpg,50.003,10.003';
    expect(await imported(file(text))).toMatchObject({
      titles: ['Lango', 'Kisima'],
      texts: ['Lango la mawe la kale.', 'Kina kirefu sana.'],
      media: [['image media/gate.jpg'], ['image media/mill.jpg']],
      at: [GATE, WELL],
      warnings: expect.stringMatching(/"Kaskazini" was taken for the latitude/),
    });
  });

  test('takes the roles that the user gives, and names a column that it lacks', async () => {
    const roles = { station: 'title', Bezeichnung: 'none' };
    expect(await imported(given('german.csv'), { roles })).toMatchObject({
      titles: ['1', '2'],
      leftOut: 'columns: "Bezeichnung"',
    });
    await expect(imported(given('german.csv'), { roles: { Ort: 'title' } })).rejects.toThrow(
      /no column "Ort".*Station, Bezeichnung/,
    );
  });

  test.each([
    ['Mill,Old.,north,10.002', undefined, /row 3: "north"/],
    ['Mill,Old.,0,0', undefined, /0,0.*row 3/],
    ['Mill,Old.,500.02,10.002', undefined, /row 3: .*not degrees/],
    ['Mill,Old, and wet.,50.002,10.002', MILL, /row 3 has 5 cells.*joined up/],
    ['"Old" Mill,Wet.,50.002,10.002', MILL, /row 3: a cell opens a quotation mark/],
  ])('is not refused for the row %s', async (row, at, warning) => {
    const text = `title,text,lat,lon\nGate,Built of stone.,50.001,10.001\n${row}\nWell,Deep.,50.003,10.003`;
    expect(await imported(file(text))).toMatchObject({
      at: [GATE, at, WELL],
      warnings: expect.stringMatching(warning),
    });
  });

  test('in Shift-JIS is read as that', async () => {
    const bytes = Uint8Array.of(
      0x96,
      0xbc,
      0x8f,
      0xcc,
      ...file(',lat,lon\n').bytes,
      0x88,
      0xe4,
      0x8c,
      0xcb,
      ...file(',50.001,10.001').bytes,
    );
    expect((await imported(file(bytes))).titles).toEqual(['井戸']);
  });

  test('from Esri’s Map Tour has its caption for a text', async () => {
    const text =
      'Name,Caption,Icon_color,Long,Lat,URL,Thumb_URL\nGate,Of stone.,R,10.001,50.001,https://example.org/a.jpg,https://example.org/t.jpg';
    expect(await imported(file(text))).toMatchObject({ texts: ['Of stone.'], media: web('a') });
  });

  test('keeps a title that only looks like markup', async () => {
    const titles = ['<script>alert(1)</script>', 'A < B & C'];
    expect(
      (await imported(file(`title,lat,lon\n${titles.map((title) => `${title},50.001,10.001`).join('\n')}`)))
        .titles,
    ).toEqual(titles);
  });
});

test('GeoJSON under a comment is GeoJSON', async () => {
  const text = `// From the archive\n/* 2024 */\n${files.get('unknown-names.geojson')}`;
  expect((await imported(file(text))).titles).toEqual(THREE);
});

describe('as an overlay', () => {
  test.each([
    ['backup.umap', 3],
    ['walk.kml', 3],
    ['course.tcx', 1],
    ['esri-json.json', 2],
    ['stops.ods', 3],
    ['wkt-line.csv', 3],
    ['wpt-link.gpx', 2],
    ['storytelling-config.js', 4],
  ])('%s has %i features', async (name, count) => expect(await readShapes(given(name))).toHaveLength(count));

  test('a file with an empty point is refused in words', async () => {
    await expect(readShapes(given('overlay-empty-point.geojson'))).rejects.toThrow(
      /holds no GeoJSON geometry/,
    );
  });
});
