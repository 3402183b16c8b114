import { beforeAll, describe, expect, it } from 'vitest';
import { HALL_ID, TOWER_ID, bakeTown, townAt } from '../../../../../tests/support/town.ts';
import { memoryFolder } from '../../base/files.ts';
import { ringAreaM2 } from '../../geo/polygon.ts';
import { converterFor } from '../../sources/crs/crs.ts';
import { readBuildings } from '../../tiles/find-buildings.ts';
import { openCity } from '../../tiles/open-city.ts';
import { drapedTriangles } from '../overlay-shapes.ts';
import { styleFeature } from '../style/overlay-style.ts';
import { chapterPaint } from '../style/paint.ts';
import { checkLayers } from './check.ts';
import { layerFiles } from './files.ts';
import { joinTable, reportJoin } from './join.ts';
import { readOverlay } from './overlay-data.ts';
import { readShapes } from './shapes.ts';
import { draftLayer } from './survey.ts';

const encode = (content) =>
  new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
const file = (name, content) => ({ name, bytes: encode(content) });
const folderWith = (files) =>
  memoryFolder(new Map(Object.entries(files).map(([path, content]) => [path, encode(content)])));

let city, buildings;
beforeAll(async () => {
  city = await openCity(memoryFolder((await bakeTown()).files), 'tileset.json');
  buildings = await readBuildings(city);
});

describe('a joined table', () => {
  const latLon = (east, north) => townAt(east, north).toReversed().join(';').replaceAll('.', ',');
  it.each([
    [{ by: 'id' }, 'OSM ID,visits\nway/1,1200\nW2,7.5\nway/999,3'],
    [{ by: 'id', column: 'link' }, 'link,visits\nhttps://www.openstreetmap.org/way/1,1200\n2,7.5\n,3'],
    [
      { by: 'tag', tag: 'name', column: 'Place' },
      'place;visits\r\nclock  tower;1200\r\nTown Hall;7,5\r\nOpera;3',
    ],
    [
      { by: 'position' },
      `Lat;Lon;visits\n${latLon(50, 50)};1200\n${latLon(26, -50)};7,5\n${latLon(-50, 50)};3`,
    ],
  ])('finds its buildings by %j, and reports the row that finds none', async (join, text) => {
    const joined = await joinTable(file('visits.csv', text), join, city);
    const found = buildings
      .filter(joined.valuesOf)
      .map((building) => [building.id, joined.valuesOf(building)]);
    expect(Object.fromEntries(found)).toEqual({ [TOWER_ID]: { visits: 1200 }, [HALL_ID]: { visits: 7.5 } });
    expect(reportJoin(joined, join, buildings).unmatched.map(({ row }) => row)).toEqual([4]);
  });

  it('names a column that is not there', async () => {
    await expect(joinTable(file('a.csv', 'x,y2\n1,2'), { by: 'id', column: 'ref' }, city)).rejects.toThrow(
      /no column "ref".*x, y2/,
    );
  });

  it('is drafted with a ramp for its numbers', async () => {
    const layerAt = await draftLayer(file('Visits.csv', 'building,visits\nway/1,1180\nway/2,75'), city);
    expect(layerAt('a', 'media/a.csv')).toMatchObject({
      join: { by: 'id', column: 'building', src: 'media/a.csv' },
      rules: [{ ramp: { property: 'visits', min: 0, max: 1200 } }],
    });
  });
});

describe('an overlay', () => {
  const point = (coordinates, name?) =>
    file('a.geojson', { type: 'Point', coordinates, crs: name && { type: 'name', properties: { name } } });

  it.each(['EPSG:3946', 'urn:ogc:def:crs:EPSG::28992'])('is reprojected from %s', async (crs) => {
    const [{ points }] = await readOverlay(
      point((await converterFor(crs)).fromLonLat(townAt(30, -40)), crs),
      city,
    );
    expect(points).toEqual([{ east: expect.closeTo(30, 0), north: expect.closeTo(-40, 0) }]);
  });

  it.each([
    [point([1, 2], 'EPSG:999123'), /"EPSG:999123" is not known/],
    [point([50, 10]), /swapped/],
    [point([-170, -50.38]), /Nothing in a.geojson lies within the city/],
    [file('a.geojson', '{"type":"FeatureCollection","features":[]}'), /no GeoJSON geometry/],
  ])('says what is wrong with it (%#)', async (input, message) => {
    await expect(readOverlay(input, city)).rejects.toThrow(message);
  });

  it('covers the city with an area that spans half the globe, and draws no outline where it was cut', async () => {
    const ring = [
      [-100, -20],
      [150, -20],
      [150, 70],
      [-100, 70],
      [-100, -20],
    ];
    const [{ polygons, outlines }] = await readOverlay(
      file('a.geojson', { type: 'Polygon', coordinates: [ring] }),
      city,
    );
    const { minEast, maxEast, minNorth, maxNorth } = city.index.extent;
    expect(ringAreaM2(polygons[0][0]) / ((maxEast - minEast) * (maxNorth - minNorth))).toBeCloseTo(1, 3);
    expect(outlines).toEqual([]);
  });

  it('crosses the date line the short way', async () => {
    const [{ lines }] = await readShapes(
      file('a.geojson', {
        type: 'LineString',
        coordinates: [
          [178, -18],
          [-172, -14],
        ],
      }),
    );
    expect(lines).toEqual([
      [
        [178, -18],
        [188, -14],
      ],
    ]);
  });

  it('takes simplestyle, under its rules', () => {
    const properties = {
      fill: 'ace',
      'fill-opacity': '0.3',
      stroke: '#123456',
      'stroke-width': 6,
      floors: 4,
    };
    const style = { fill: '#ace', fillOpacity: 0.3, stroke: '#123456', strokePx: 6, heightM: 4 };
    expect(styleFeature({ extrude: 'floors' }, properties, true)).toMatchObject(style);
    expect(styleFeature({ rules: [{ color: '#f00' }] }, properties, true)).toMatchObject({
      fill: '#f00',
      stroke: '#123456',
    });
    expect(styleFeature({ color: '#0f0' }, { fill: 'url(x)' }, true).fill).toBe('#0f0');
  });

  it('follows a hill, and keeps its area and its hole', () => {
    const groundM = (east, north) => 40 - (east * east + north * north) / 500;
    const corners = drapedTriangles(
      [
        [-97, -90, 103, -90, 103, 110, -97, 110],
        [1, 1, 1, 31, 31, 31, 31, 1],
      ],
      { groundM, stepM: 8 },
    );
    let areaM2 = 0;
    for (let i = 0; i < corners.length; i += 9) {
      const [ax, ay, az, bx, by, bz, cx, cy, cz] = corners.slice(i, i + 9);
      areaM2 += ((bz - az) * (cx - ax) - (bx - ax) * (cz - az)) / 2;
      expect(Math.abs((ay + by + cy) / 3 - groundM((ax + bx + cx) / 3, (az + bz + cz) / 3))).toBeLessThan(
        0.2,
      );
    }
    expect(areaM2 / 39_100).toBeCloseTo(1, 2);
  });
});

it('paints a highlight over layers, and dims the rest', () => {
  const layers = [() => '#111', ({ id }) => ({ b: '#222', c: 'hide' })[id]];
  const paints = (chapter) => ['a', 'b', 'c'].map((id) => chapterPaint(chapter, layers)({ id }));
  expect(paints({})).toEqual(['#111', '#222', 'hide']);
  expect(paints({ highlight: ['a'], highlightColor: '#f00', dim: true })).toEqual(['#f00', 'dim', 'hide']);
});

it('lists the files that a tileset links to, through nested ones', async () => {
  const folder = folderWith({
    'my tiles/root.json': {
      asset: {},
      root: {
        children: [{ content: { uri: 'sub/more.json' } }, { content: { url: 'https://example.org/a.b3dm' } }],
      },
    },
    'my tiles/sub/more.json': {
      asset: {},
      root: { contents: [{ uri: 'a%20b.b3dm?v=1' }, { uri: '../root.json' }] },
    },
  });
  expect(await layerFiles({ layers: [{ type: 'tileset', src: 'my tiles/root.json' }] }, folder)).toEqual([
    'my tiles/root.json',
    'my tiles/sub/more.json',
    'my tiles/sub/a b.b3dm',
  ]);
});

it('checks what is inside the files of a story', async () => {
  const story = {
    path: { waypoints: [] },
    chapters: [{ id: 'one', highlight: [TOWER_ID, 'way/404'] }],
    layers: [
      { id: 'visits', type: 'buildings', join: { src: 'a.csv', by: 'id' } },
      { id: 'statue', type: 'model', src: 'a.glb' },
    ],
  };
  const problems = await checkLayers(
    story,
    folderWith({ 'a.csv': 'id,n\nway/1,1\nway/77777,2', 'a.glb': '{}' }),
    city,
  );
  expect(problems.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    'warning Layer "visits": 1 of 2 rows matched no building: row 3 (way/77777).',
    'error Layer "statue": a.glb is neither glTF nor a 3D Tiles tileset.',
    'warning Chapter "one" highlights buildings that are not in the city: way/404.',
  ]);
});
