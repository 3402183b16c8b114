// Map files of the kinds that people bring, from the file to the baked buildings.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gridTown } from '../../../../../tests/support/osm-services.ts';
import { heightUnitM } from '../../sources/crs/crs.ts';
import { readElevation } from '../../sources/elevation/read.ts';
import { readOsmJson } from '../../sources/maps/osm/json.ts';
import { OsmStore } from '../../sources/maps/osm/store.ts';
import { readMap } from '../../sources/maps/read-map.ts';
import { file } from '../../sources/testing/files.ts';
import { bakeCity } from './bake.ts';

const fixture = (name) => ({
  name,
  bytes: readFileSync(new URL(`../../../../../tests/fixtures/maps/${name}`, import.meta.url)),
});

async function bake(input, options?) {
  const { files, report } = await bakeCity(await readMap([input]), { format: 'geojson', ...options });
  const { features, attribution } = JSON.parse(new TextDecoder().decode(files.get('city.geojson')));
  const buildings = features.map(({ properties }) => properties).filter(({ building }) => building);
  return { buildings, attribution, ...report };
}

/** The footprints' file with other properties. */
function footprintsWith(...properties) {
  const collection = JSON.parse(fixture('footprints-landuse.geojson').bytes.toString());
  collection.features.forEach((feature, i) => (feature.properties = properties[i % properties.length]));
  return file('outlines.geojson', JSON.stringify(collection));
}

test.each([
  [fixture('footprints-landuse.geojson'), [30, 8, 8]],
  [fixture('upper-height.geojson'), [60, 8]],
  [fixture('feet-2263.city.json'), [30.5]],
  [
    footprintsWith({ HEIGHT_FT: 100 }, { Höhe: '12,5' }, { BLDG_HEIGHT: 7, amenity: 'school' }),
    [30.5, 12.5, 7],
  ],
  [footprintsWith({ building: 'yes', HEIGHT: 20 }, { height: 9 }, { landuse: 'grass' }), [20, 9]],
])('heights are read as they are meant: %#', async (input, heightsM) => {
  const { buildings } = await bake(input);
  expect(buildings.map(({ height }) => Math.round(height * 10) / 10)).toEqual(heightsM);
});

test('footprints with no heights are buildings, with a word on that; lawns are not', async () => {
  const { buildings, warnings } = await bake(footprintsWith({ landuse: 'residential', Z: 9 }));
  expect(buildings).toHaveLength(3);
  expect(warnings).toEqual([
    { id: 'the file outlines.geojson', reason: expect.stringMatching(/estimated.*landuse, Z/) },
  ]);
  expect((await bake(footprintsWith({ landuse: 'grass' }))).buildings).toEqual([]);
});

test('Overture’s floors, names and roofs are used, and it is credited', async () => {
  const { buildings, attribution } = await bake(fixture('overture.geojson'));
  expect(buildings).toMatchObject([
    { height: 60, name: 'Tall House', building: 'apartments' },
    { 'roof:shape': 'gabled', 'building:colour': '#aa0000' },
  ]);
  expect(attribution).toMatch(/OpenStreetMap.*Overture/);
});

test('a repaired outline is named', async () => {
  expect((await bake(fixture('bowtie.osm'))).warnings.map(({ id }) => id)).toEqual(['way/1']);
});

test.each([
  ['EPSG:2263+5703', 1],
  ['urn:ogc:def:crs,crs:EPSG::26918,crs:EPSG::6360', 0.3048],
  ['https://www.opengis.net/def/crs/EPSG/0/7415', 1],
  ['EPSG:2222', 0.3048],
])('heights in %s count in %d m', async (crs, unitM) => {
  expect(await heightUnitM(crs)).toBeCloseTo(unitM, 4);
});

test('a GeoTIFF that names only a vertical system in feet is in feet', async () => {
  const { heightM } = await readElevation([fixture('feet-6360.tif')]);
  expect(heightM(-73.9866, 40.746)).toBeCloseTo(30.5, 1);
});

test('a city with hills credits them', async () => {
  const elevation = await readElevation([{ name: 'N50E010.hgt', bytes: new Uint8Array(2 * 121 ** 2) }]);
  expect((await bake(fixture('bowtie.osm'), { elevation })).attribution).toMatch(/Elevation: SRTM/);
});

test('a lakefront reply that holds the whole lake is its town', async () => {
  const shore = (count) =>
    Array.from({ length: count }, (_, i) => {
      const turn = (2 * Math.PI * i) / count;
      return { type: 'node', id: i + 1, lon: 12.0031 - 2 * Math.cos(turn), lat: 50 + Math.sin(turn) };
    });
  // With this many nodes so far apart, any other file is taken for a whole region.
  expect(() => readOsmJson('reply', { elements: shore(2 ** 19) }, new OsmStore())).not.toThrow();

  const reply = gridTown([10, 50, 10.003, 50.003]);
  const nodes = shore(100);
  const lake = { type: 'way', id: 1, nodes: [...nodes.map(({ id }) => id), 1], tags: { natural: 'water' } };
  reply.elements.push(lake, ...nodes);
  const { bbox } = await bake(file('overpass.json', JSON.stringify(reply)));
  expect(bbox[2] - bbox[0]).toBeLessThan(0.01);
});
