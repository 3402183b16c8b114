import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { frameCity } from '../../packages/storymap/src/bake/city/bake-extent.ts';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { buildBuildings, objectsOf } from '../../packages/storymap/src/bake/city/buildings/buildings.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { polygonAreaM2, toPolygon } from '../../packages/storymap/src/geo/polygon.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { dataPath, inputFile } from '../support/paths.ts';
import { gltfProblems, jsonOf, openBaked } from '../support/tiles.ts';

const casesIn = (name: string) => Object.entries<any>(jsonOf(readFileSync(dataPath(`cases/${name}`))));
const read = (path: string) => readMap([inputFile(dataPath(path))]);

async function understand(map: Awaited<ReturnType<typeof readMap>>) {
  const { files, report } = await bakeCity(map, { format: 'geojson' });
  const buildings: any[] = jsonOf(files.get('city.geojson')!).features.filter(
    (each: any) => each.properties.layer === 'building',
  );
  return { buildings, report };
}

/** The same as `understand`, without the seconds that ground and JSON take on a large city. */
function buildingsOf(map: Awaited<ReturnType<typeof readMap>>) {
  const { features, ...framed } = frameCity(map, undefined, []);
  const report = { ...framed, skipped: [], warnings: [] as { id: string; reason: string }[] };
  const buildings = buildBuildings(features, report, { heightM: () => 0 })
    .buildings.flatMap(objectsOf)
    .filter(({ layer }) => layer === 'building')
    .map(({ id, geometry, tags, heightM, minHeightM, heightEstimated }) => ({
      id,
      geometry,
      properties: { ...tags, height: heightM, minHeight: minHeightM, heightEstimated },
    }));
  return { buildings, report };
}

function polygonsOf({ geometry: { type, coordinates } }: any) {
  return type === 'Polygon' ? [coordinates] : coordinates;
}

function footprintM2(feature: any) {
  const polygons = polygonsOf(feature);
  const frame = new LocalFrame(polygons[0][0][0]);
  return polygons.reduce((sum: number, rings: any) => sum + polygonAreaM2(toPolygon(rings, frame)), 0);
}

/** The area that the baked buildings' triangles cover, seen from above. */
function roofedM2(city: ReturnType<typeof openBaked>) {
  const areas = new Map<string, number>();
  for (const { layers, rows } of city.leaves.map(city.tile)) {
    const { positions: p, indices, values } = layers.buildings ?? { indices: [] };
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [indices[i] * 3, indices[i + 1] * 3, indices[i + 2] * 3];
      const planM2 = ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a])) / 2;
      const { id } = rows[values![indices[i]]];
      areas.set(id, (areas.get(id) ?? 0) + Math.max(0, planM2));
    }
  }
  return areas;
}

/** The highest point of the building with this id, found again by a ray from above. */
function summitOf(city: ReturnType<typeof openBaked>, id: string) {
  let top = [0, 0, 0];
  for (const { layers, rows } of city.leaves.map(city.tile)) {
    const { positions, values } = layers.buildings ?? {};
    values?.forEach((row, v) => {
      if (rows[row].id === id && positions[v * 3 + 2] > top[2])
        top = [...positions.subarray(v * 3, v * 3 + 3)];
    });
  }
  return city.down(top[0], top[1])[0];
}

describe.each(casesIn('cities.expected.json'))('%s', (path, expected) => {
  let understood: ReturnType<typeof buildingsOf>;
  let files: Map<string, Uint8Array>;
  beforeAll(async () => {
    const map = await read(`data/${path}`);
    understood = buildingsOf(map);
    ({ files } = await bakeCity(map));
  });

  test('has the buildings that osmium finds, with their footprints and roofs', () => {
    const { buildings, report } = understood;
    // Areas that osmium refuses, and that are repaired here, come on top.
    expect(buildings.length).toBeGreaterThanOrEqual(expected.buildings);
    expect(buildings.length).toBeLessThan(expected.buildings * 1.002);
    const totalM2 = buildings.reduce((sum, building) => sum + footprintM2(building), 0);
    expect(Math.abs(totalM2 / expected.footprintM2 - 1)).toBeLessThan(0.005);
    expect(report.warnings.filter(({ reason }) => reason.includes('could not be built'))).toEqual([]);
  });

  test('draws every one of them', () => {
    const city = openBaked(files);
    const roofed = roofedM2(city);
    const missing = understood.buildings.filter((each) => !roofed.get(each.id) && footprintM2(each) > 1);
    expect(missing.map(({ id }) => id)).toEqual([]);
  });

  if (path.includes('midtown')) {
    test('has the Empire State Building and the Flatiron at their heights', () => {
      const city = openBaked(files);
      expect(summitOf(city, 'way/34633854').upM).toBeCloseTo(443, 0);
      // Near the prow: further south the data has a penthouse, 2 m higher.
      const [flatiron] = city.downAt(-73.989545, 40.74127);
      expect(flatiron).toMatchObject({
        upM: expect.closeTo(86, 1),
        building: { id: 'way/264768896', height: 86 },
      });
    });
  }

  test('is valid glTF throughout', async () => {
    for (const { content } of openBaked(files).nodes)
      expect(await gltfProblems(files.get(content.uri)!)).toEqual([]);
  });
});

test('each valid multipolygon case has its area, and each broken one is repaired or named', async () => {
  const map = await read('cases/rings.osm');
  const { buildings, report } = await understand(map);
  const roofed = roofedM2(openBaked((await bakeCity(map)).files));
  for (const [id, { areaM2 }] of casesIn('rings.expected.json')) {
    const building = buildings.find((each) => each.id === id);
    if (areaM2 === null) expect(building ?? report.skipped.find((each) => each.id === id), id).toBeDefined();
    else {
      expect(footprintM2(building) / areaM2, id).toBeCloseTo(1, 2);
      expect(Math.abs(roofed.get(id)! / areaM2 - 1), id).toBeLessThan(0.02);
    }
  }
});

test.each([
  ['turbo-bruges.geojson.gz', 'buildings'],
  ['milwaukee-buildings.out-geom.json', 'buildings'],
  ['milwaukee-leisure.out-geom.json', 'greens'],
  ['milwaukee-transport.out-geom.json', 'roads'],
  ['edinburgh-highways.out-body-skel.json', 'roads'],
  ['edinburgh-water.out-body-skel.json', 'waters'],
] as const)('the Overpass reply %s bakes its %s', async (name, layer) => {
  const { files, report } = await bakeCity(await read(`data/overpass/${name}`));
  const city = openBaked(files);
  expect(report.counts[layer]).toBeGreaterThan(0);
  expect(roofedM2(city).size).toBeGreaterThanOrEqual(report.counts.buildings);
  for (const node of city.nodes) expect(await gltfProblems(files.get(node.content.uri)!)).toEqual([]);
});
