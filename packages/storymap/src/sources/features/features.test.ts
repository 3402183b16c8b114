import { expect, test } from 'vitest';
import { readShapes } from '../../layers/data/shapes.ts';
import { readRoute } from '../routes/read-route.ts';
import { file, zip } from '../routes/testing/samples.ts';

const near = (lon, lat) => [expect.closeTo(lon, 5), expect.closeTo(lat, 5)];
const numbers =
  (write, size) =>
  (...values) =>
    Buffer.concat(
      values.map((value) => {
        const bytes = Buffer.alloc(size);
        bytes[write](value);
        return bytes;
      }),
    );
const [big, int, short, double] = [
  numbers('writeInt32BE', 4),
  numbers('writeInt32LE', 4),
  numbers('writeUInt16LE', 2),
  numbers('writeDoubleLE', 8),
];

const MERCATOR =
  'PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",0.0],PARAMETER["Auxiliary_Sphere_Type",0.0],UNIT["Meter",1.0]]';
const IN_MERCATOR = [1_113_194.908, 6_446_275.841];

function shapefile() {
  const shp = Buffer.concat([
    big(9994, 0, 0, 0, 0, 0, 64),
    int(1000, 1),
    double(...Array(8).fill(0)),
    big(1, 10),
    int(1),
    double(...IN_MERCATOR),
  ]);
  const field = Buffer.alloc(32);
  field.write('SITE_NAME');
  field.write('C', 11);
  field[16] = 8;
  const dbf = Buffer.concat([
    Buffer.of(3, 124, 1, 1),
    int(1),
    short(65, 9),
    Buffer.alloc(20),
    field,
    Buffer.from('\r Mühle   \x1a', 'latin1'),
  ]);
  return { 'a/sites.shp': shp, 'a/sites.dbf': dbf, 'a/sites.prj': MERCATOR };
}

function fitCourse() {
  const semicircles = (...degrees) => int(...degrees.map((each) => Math.round((each * 2 ** 31) / 180)));
  const data = Buffer.concat([
    Buffer.of(0x40, 0, 0, 20, 0, 2, 0, 4, 0x85, 1, 4, 0x85),
    Buffer.of(0),
    semicircles(50, 10),
    Buffer.of(0),
    semicircles(50.01, 10),
    Buffer.of(0x41, 0, 0, 32, 0, 3, 2, 4, 0x85, 3, 4, 0x85, 6, 7, 7),
    Buffer.of(1),
    semicircles(50, 10),
    Buffer.from('Mühle\0'),
  ]);
  const body = Buffer.concat([Buffer.of(12, 0x10), short(2000), int(data.length), Buffer.from('.FIT'), data]);
  let crc = 0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0);
  }
  return Buffer.concat([body, short(crc)]);
}

const FILES = {
  Shapefile: zip(shapefile()),
  FIT: fitCourse(),
  TopoJSON: JSON.stringify({
    type: 'Topology',
    transform: { scale: [0.5, 0.5], translate: [9, 49] },
    arcs: [],
    objects: {
      sites: {
        type: 'GeometryCollection',
        geometries: [{ type: 'Point', coordinates: [2, 2], properties: { name: 'Mühle' } }],
      },
    },
  }),
  'Esri JSON': JSON.stringify({
    spatialReference: { wkid: 102100 },
    features: [{ attributes: { NAME: 'Mühle' }, geometry: { x: IN_MERCATOR[0], y: IN_MERCATOR[1] } }],
  }),
  TCX: '<TrainingCenterDatabase><Courses><Course><Name>Walk</Name><CoursePoint><Name>Mühle</Name><Position><LatitudeDegrees>50</LatitudeDegrees><LongitudeDegrees>10</LongitudeDegrees></Position></CoursePoint></Course></Courses></TrainingCenterDatabase>',
};

test.each(Object.keys(FILES))(
  '%s is a route and an overlay, and is refused in words when cut short',
  async (format) => {
    const whole = file(FILES[format]);
    expect((await readRoute(whole)).stops).toMatchObject([{ title: 'Mühle', at: near(10, 50) }]);
    expect((await readShapes(whole)).flatMap(({ points }) => points)).toEqual([near(10, 50)]);
    await expect(readRoute(file(whole.bytes.slice(0, -12)))).rejects.toMatchObject({ name: 'StorymapError' });
  },
);

test('a FIT file’s records are its line', async () => {
  expect((await readRoute(file(FILES.FIT))).lines).toEqual([[near(10, 50), near(10, 50.01)]]);
});

test('a Shapefile with no table says which file is missing', async () => {
  await expect(readRoute(file(zip({ 'sites.shp': shapefile()['a/sites.shp'] })))).rejects.toThrow(
    /lacks the \.dbf/,
  );
});

function inCodePage(cpg, nameHex) {
  const parts = shapefile();
  parts['a/sites.dbf'].fill(' ', 66, 74).write(nameHex, 66, 'hex');
  return file(zip({ ...parts, 'a/sites.cpg': cpg }));
}

test.each([
  ['88591', '4dfc686c65', 'Mühle'],
  ['8859-2', 'a3f364bc', 'Łódź'],
  ['ANSI 1251', 'cae0f4e5', 'Кафе'],
  ['932', '90858ed4', '水車'],
  ['936', 'cbaeb3b5', '水车'],
  ['437', '4d696c6c', 'Mill'],
])('a Shapefile in the code page %s keeps its names', async (cpg, nameHex, title) => {
  expect((await readRoute(inCodePage(cpg, nameHex))).stops).toMatchObject([{ title }]);
});

test('a Shapefile whose code page cannot be read is refused', async () => {
  await expect(readRoute(inCodePage('437', '4d81686c65'))).rejects.toThrow(/code page "437".*UTF-8/);
});

test('a Shapefile’s deleted rows stay deleted', async () => {
  const old = shapefile()['a/sites.dbf'].fill('*', 65, 66);
  const both = zip({
    ...shapefile(),
    'old.shp': shapefile()['a/sites.shp'],
    'old.dbf': old,
    'old.prj': MERCATOR,
  });
  expect(await readShapes(file(both))).toHaveLength(1);
});
