import { describe, expect, test } from 'vitest';
import { LocalFrame } from '../../geo/frame.ts';
import { areaM2, elementsOf, file } from '../testing/files.ts';
import { cityJson, scenario } from '../testing/models.ts';
import { readMap } from './read-map.ts';

const read = (...contents) => readMap(contents.map((content) => file('model', content)));

describe('CityJSON', () => {
  // The published WGS 84 position of the Dutch grid's origin.
  const amersfoort = new LocalFrame([5.38720621, 52.1551744]);

  test('a building takes its highest level of detail, its true place and its attributes', async () => {
    const { features } = await read(cityJson());
    expect(features).toHaveLength(1);
    const [{ id, tags, geometry, solid }] = features;
    expect([id, tags]).toEqual(['hall', { building: 'yes', built: '1901', listed: 'true', height: '12.5' }]);
    expect(areaM2(geometry)).toBeCloseTo(200, 0);
    expect(new Set(solid!.flat(2).map((corner) => corner[2]))).toEqual(new Set([0, 12.5]));
    const { east, north } = amersfoort.toLocal(solid![1][0][0]);
    expect(Math.hypot(east, north)).toBeLessThan(1);
  });

  test('a sequence gives the same as one document', async () => {
    const { CityObjects, vertices, ...header } = cityJson();
    const lines = [
      { ...header, CityObjects: {}, vertices: [] },
      { type: 'CityJSONFeature', CityObjects, vertices },
    ];
    expect(await read(lines.map((line) => JSON.stringify(line)).join('\n'))).toEqual(await read(cityJson()));
  });

  test('it replaces the OSM building and part beneath it, takes the name, and spares a neighbour', async () => {
    const block = (id, west, east, tags) => ({
      id,
      tags,
      line: [
        [west, 1],
        [east, 1],
        [east, 11],
        [west, 11],
        [west, 1],
      ].map(([x, y]) => amersfoort.toLonLat({ east: x, north: y })),
    });
    const elements = elementsOf([
      block(1, -1, 19, { building: 'church', name: 'Old Hall', height: '30' }),
      block(2, 2, 6, { 'building:part': 'yes' }),
      block(3, 19, 29, { building: 'house' }),
    ]);
    const { features } = await read({ elements }, cityJson());
    expect(features.map(({ id }) => id)).toEqual(['way/3', 'hall']);
    expect(features[1].tags).toMatchObject({
      building: 'church',
      name: 'Old Hall',
      height: '12.5',
      built: '1901',
    });
  });

  test('cycles, missing vertices and other kinds of object are survived, and named', async () => {
    const model = cityJson();
    Object.assign(model.CityObjects['hall-0'], { children: ['hall', 'hall-0', 'absent'] });
    Object.assign(model.CityObjects, {
      oak: { type: 'SolitaryVegetationObject' },
      ruin: { type: 'Building', geometry: [{ type: 'MultiSurface', lod: 2, boundaries: [[[0, 1, 99]]] }] },
    });
    const { features, skipped } = await read(model);
    expect([features, skipped].map((list) => list.map(({ id }) => id))).toEqual([['hall'], ['oak', 'ruin']]);
  });

  test('without a CRS it is refused', async () => {
    await expect(read({ ...cityJson(), metadata: {} })).rejects.toThrow(/names no CRS/);
  });
});

describe('qua-kit', () => {
  const frame = new LocalFrame([8.5, 47.4]);

  test.each([
    ['local metres', scenario()],
    ['metres under srid 4326', { ...scenario(), srid: 4326 }],
    ['degrees', scenario((east, north) => frame.toLonLat({ east, north }))],
  ])('a scenario in %s', async (_, content) => {
    const { features, camera, attribution } = await read(content);
    expect(features.map(({ id, tags }) => [id, tags.height, tags['building:colour'], tags.highway])).toEqual([
      ['feature/11', '21', '#FF8800', undefined],
      ['feature/2', '7', undefined, undefined],
      ['feature/3', undefined, undefined, 'unclassified'],
    ]);
    expect(areaM2(features[1].geometry)).toBeCloseTo(200, 1);
    expect(frame.toLocal(features[1].geometry.coordinates[0][0][0]).east).toBeCloseTo(30, 2);
    expect(frame.toLocal(camera!.eye).north).toBeCloseTo(-100, 2);
    expect([camera!.eye[2], camera!.target[2], attribution]).toEqual([80, 0, []]);
  });

  test('faces in three dimensions stay a model', async () => {
    const base = [
      [0, 0, 0],
      [10, 0, 0],
      [10, 10, 0],
      [0, 10, 0],
    ];
    const coordinates = base.map((corner, i) => [[corner, base[(i + 1) % 4], [5, 5, 8], corner]]);
    const features = [{ type: 'Feature', geometry: { type: 'MultiPolygon', coordinates } }];
    const [pyramid] = (await read({ lon: 8.5, lat: 47.4, geometry: { type: 'FeatureCollection', features } }))
      .features;
    expect([pyramid.tags.height, pyramid.solid!.length, Math.round(areaM2(pyramid.geometry))]).toEqual([
      '8',
      4,
      100,
    ]);
  });

  test('one that cannot be placed says why', async () => {
    await expect(read({ geometry: scenario().geometry })).rejects.toThrow(/does not say where it lies/);
    await expect(read({ ...scenario(), lon: 1.3, lat: 103.8 })).rejects.toThrow(/look swapped/);
  });
});
