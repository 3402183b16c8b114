import { beforeAll, describe, expect, test } from 'vitest';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { memoryFolder } from '../../packages/storymap/src/base/files.ts';
import { polygonContains, toPolygon } from '../../packages/storymap/src/geo/polygon.ts';
import { readElevation } from '../../packages/storymap/src/sources/elevation/read.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { openCity } from '../../packages/storymap/src/tiles/open-city.ts';
import { loadRelief } from '../../packages/storymap/src/tiles/relief.ts';
import { dataPath, inputFile } from '../support/paths.ts';
import { openBaked } from '../support/tiles.ts';

async function bake(name: string, dem?: string) {
  const map = await readMap([inputFile(dataPath(`data/osm/${name}.osm.pbf`))]);
  const elevation = dem ? await readElevation([inputFile(dataPath(`data/dem/${dem}`))]) : undefined;
  const { files } = await bakeCity(map, { elevation });
  const city = await openCity(memoryFolder(files), 'tileset.json');
  const baked = openBaked(files);
  const labels = baked.leaves.flatMap((leaf) => baked.tile(leaf).json.extras.labels);
  return {
    ...baked,
    map,
    relief: await loadRelief(city, [city.index.extent]),
    groundAt: (lon, lat) => baked.downAt(lon, lat).find(({ layer }) => layer === 'ground'),
    names: [...new Set(labels.sort((a, b) => b.importance - a.importance).map(({ text }) => text))],
  };
}

/** The share of a sample of the buildings that stands in water. */
function drownedShare({ map, groundAt }) {
  const buildings = map.features.filter(
    ({ tags, geometry }) => tags.building && geometry.type === 'MultiPolygon',
  );
  const sample = buildings.filter((_, i) => i % Math.ceil(buildings.length / 200) === 0);
  const drowned = sample.filter(
    ({ geometry }) => groundAt(...geometry.coordinates[0][0][0])?.surface === 'water',
  );
  return drowned.length / sample.length;
}

describe('Monaco, with terrain', () => {
  let city;
  beforeAll(async () => void (city = await bake('monaco', 'N43E007.hgt.zip')));

  test.each([
    [7.4255, 43.7352],
    [7.433, 43.733],
  ])('%f, %f is sea, at zero', (lon, lat) => {
    expect(city.groundAt(lon, lat).surface).toBe('water');
    expect(city.groundAt(lon, lat).upM).toBeCloseTo(0, 2);
  });

  test('the Rock is about 58 m up, in the tiles and in the relief, and the casino is on land', () => {
    const rock = city.groundAt(7.4202, 43.7312);
    const { east, north } = city.frame.toLocal([7.4202, 43.7312]);
    expect(rock.surface).not.toBe('water');
    expect(Math.abs(rock.upM - 58)).toBeLessThan(4);
    expect(Math.abs(city.relief.groundM(east, north) - rock.upM)).toBeLessThan(0.5);
    expect(city.groundAt(7.4283, 43.7392).surface).not.toBe('water');
    expect(drownedShare(city)).toBeLessThan(0.02);
  });
});

describe('Midtown', () => {
  let city;
  beforeAll(async () => void (city = await bake('manhattan-midtown')));

  test('both rivers are sea, and the town between them is dry', () => {
    expect(city.groundAt(-73.968, 40.744).surface).toBe('water');
    expect(city.groundAt(-74.0125, 40.753).surface).toBe('water');
    expect(drownedShare(city)).toBeLessThan(0.01);
  });

  test('its best known places lead the labels', () => {
    expect(city.names[0]).toBe('Empire State Building');
    expect(city.names.slice(0, 40)).toEqual(
      expect.arrayContaining(['Grand Central Terminal', 'Flatiron Building', 'Times Square', '5th Avenue']),
    );
  });
});

describe('London', () => {
  let city;
  beforeAll(async () => void (city = await bake('london-city')));

  test('Blackfriars Bridge stands over the Thames, and a path along it is on its deck', () => {
    const { geometry } = city.map.features.find(
      ({ tags }) => tags.name === 'Blackfriars Bridge' && tags.man_made === 'bridge',
    );
    const { east, north } = city.frame.toLocal([-0.10445, 51.5102]);
    expect(polygonContains(toPolygon(geometry.coordinates[0], city.frame), east, north)).toBe(true);
    const hits = city.down(east, north);
    expect(hits[0].layer).toBe('structures');
    expect(hits[0].upM).toBeGreaterThan(5);
    expect(hits.find(({ layer }) => layer === 'ground').surface).toBe('water');
    expect(Math.abs(city.relief.pathM(east, north, 0) - hits[0].upM)).toBeLessThan(0.3);
    expect(city.relief.pathM(east, north, 90)).toBe(0);
  });

  test('the cathedral and the river lead the labels', () => {
    expect(city.names.slice(0, 4)).toEqual(expect.arrayContaining(["St Paul's Cathedral", 'River Thames']));
    expect(city.names).not.toContain('The Fleet');
  });
});

test('Helsinki, whose coastline the extract cuts, has its harbour and its bays, and is dry', async () => {
  const city = await bake('helsinki');
  expect(city.groundAt(24.9565, 60.1655).surface).toBe('water');
  expect(city.groundAt(24.945, 60.1768).surface).toBe('water');
  // Töölönlahti, a lake that lacks half its nodes.
  expect(city.groundAt(24.935, 60.18).surface).toBe('water');
  expect(drownedShare(city)).toBeLessThan(0.01);
});
