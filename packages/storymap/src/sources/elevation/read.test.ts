import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { listen } from '../../../../../tests/support/serve.ts';
import { geoTiff, hgt, terrarium } from '../testing/elevation.ts';
import { file } from '../testing/files.ts';
import { fetchTerrarium, readElevation } from './read.ts';

const slope = (column, row) => 100 + 10 * column + row;

test('an SRTM tile lies where its name says, packed or not, in any hemisphere', async () => {
  const tile = hgt('s34w071.SRTMGL1.hgt', 11, slope);
  for (const input of [
    tile,
    file('a.zip', zipSync({ [`x/${tile.name}`]: tile.bytes })),
    file(`${tile.name}.gz`, gzipSync(tile.bytes)),
  ]) {
    const elevation = await readElevation([input]);
    expect(elevation.heightM(-71, -33)).toBe(100);
    expect(elevation.heightM(-70.75, -33.55)).toBeCloseTo(slope(2.5, 5.5), 6);
    expect(elevation.heightM(-69, -33.5)).toBeNaN();
  }
});

test('a void follows the ground around it, and leaves that as it is', async () => {
  const inVoid = (column, row) => Math.hypot(column - 50, row - 50) < 12;
  const elevation = await readElevation([
    hgt('N50E010.hgt', 101, (column, row) => (inVoid(column, row) ? -32768 : slope(column, row))),
  ]);
  for (let column = 30; column <= 70; column++) {
    const errorM = Math.abs(elevation.heightM(10 + column / 100, 50.5) - slope(column, 50));
    expect(errorM).toBeLessThan(inVoid(column, 50) ? 15 : 1e-3);
  }
});

test('the finest file counts, and a coarser one fills its voids and its surroundings', async () => {
  const fine = geoTiff(4, (column) => (column === 3 ? -99 : 500), { GDAL_NODATA: '-99' });
  const elevation = await readElevation([
    hgt('N50E010.hgt', 3, () => 200),
    fine,
    file('LICENSE', 'Public domain'),
  ]);
  expect([10.015, 10.035, 10.5].map((lon) => elevation.heightM(lon, 50.02))).toEqual([500, 200, 200]);
  expect(elevation.resolutionM).toBeCloseTo(1112, -1);
});

test("a GeoTIFF's samples lie in the middle of their cells, unless it says they are points", async () => {
  expect((await readElevation([geoTiff(4, slope)])).heightM(10.015, 50.015)).toBeCloseTo(slope(1, 2), 6);
  const points = geoTiff(4, slope, { GTRasterTypeGeoKey: 2 });
  expect((await readElevation([points])).heightM(10.01, 50.02)).toBeCloseTo(slope(1, 2), 6);
});

test('a projected GeoTIFF', async () => {
  // 9°E, 0°N is 500000, 0 in UTM zone 32 by definition.
  const utm = {
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 25832,
    ModelPixelScale: [10, 10, 0],
    ModelTiepoint: [0, 0, 0, 499_975, 15, 0],
  };
  const elevation = await readElevation([geoTiff(4, slope, utm)]);
  expect(elevation.heightM(9, 0)).toBeCloseTo(slope(2, 1), 3);
  expect(elevation.resolutionM).toBeCloseTo(10, 1);
  await expect(readElevation([geoTiff(4, slope, { ...utm, ProjectedCSTypeGeoKey: 32767 })])).rejects.toThrow(
    /names no EPSG code/,
  );
});

test('Terrarium tiles join without a step, and the sea floor is sea level', async () => {
  const elevation = await readElevation([
    terrarium(1, 0, 0, () => 100.5),
    terrarium(1, 1, 0, (column) => (column < 128 ? 200.5 : -3000)),
  ]);
  expect([-90, 0, 45, 135].map((lon) => elevation.heightM(lon, 45))).toEqual([100.5, 150.5, 200.5, 0]);
  expect(elevation.heightM(0, -45)).toBeNaN();
});

test('tiles are fetched at the finest zoom that the host has', async () => {
  const { bytes } = terrarium(0, 0, 0, () => 321);
  const host = await listen((request, response) =>
    Number(request.url!.split('/')[1]) > 12 ? response.writeHead(404).end() : response.end(bytes),
  );
  try {
    const files = await fetchTerrarium(`${host.url}{z}/{x}/{y}.png`, [10, 50, 10.03, 50.005]);
    expect(files.map(({ name }) => name)).toEqual([
      'from 127.0.0.1/terrarium-12-2161-1389.png',
      'from 127.0.0.1/terrarium-12-2162-1389.png',
    ]);
    expect((await readElevation(files)).heightM(10.03, 50)).toBe(321);
    await expect(fetchTerrarium(`${host.url}99/{z}/{x}/{y}.png`, [10, 50, 10.01, 50.01])).rejects.toThrow(
      /no elevation tiles/,
    );
    await expect(fetchTerrarium(host.url, [10, 50, 10.01, 50.01])).rejects.toThrow(/must hold \{z\}/);
  } finally {
    await host.close();
  }
});

test.each([
  [hgt('renamed.hgt', 3, slope), /original name/],
  [file('N50E010.hgt', new Uint8Array(17)), /cut short/],
  [hgt('N50E010.hgt', 3, () => -32768), /only voids/],
  [file('N50E010.hgt', ''), /is empty/],
  [{ ...terrarium(0, 0, 0, slope), name: 'photo.png' }, /does not say where it lies/],
  [file('cut.tif', geoTiff(40, slope).bytes.slice(0, 3000)), /cut short/],
  [file('map.osm', '<osm/>'), /not elevation data: it is an OSM XML file/],
])('case %# is refused with its cause', async (input, message) => {
  await expect(readElevation([input])).rejects.toThrow(message);
});
