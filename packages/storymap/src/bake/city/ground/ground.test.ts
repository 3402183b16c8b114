import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distanceToLineM } from '../../../geo/polyline.ts';
import { SURFACES } from '../../../tiles/format.ts';
import { buildFlatMap } from '../flat-map.ts';
import { indexFootprints } from '../footprints.ts';
import { buildLabels } from '../places/labels.ts';
import { findNamedThings } from '../places/places.ts';
import { ribbon } from './ribbon.ts';
import { SurfaceBuilder } from './surface-builder.ts';
import { hitsAt, trianglesOf } from './testing/rays.ts';
import { area, box, EXTENT, line, town } from './testing/town.ts';

const ACROSS = [-900, 0, 900, 0];

function widthM(tags) {
  const { surfaceAt } = town([line(tags, ACROSS)]);
  let halfM = 0;
  while (surfaceAt(7, halfM + 0.025) === surfaceAt(7, 0) && halfM < 50) halfM += 0.05;
  return halfM * 2;
}

describe('roads', () => {
  test.each([
    [{ highway: 'motorway' }, 14],
    [{ highway: 'primary' }, 12],
    [{ highway: 'residential' }, 6.5],
    [{ highway: 'footway' }, 2],
    [{ highway: 'primary', oneway: 'yes' }, 9],
    [{ highway: 'primary', lanes: '6' }, 18.6],
    [{ highway: 'residential', width: '9,5 m' }, 9.5],
    [{ highway: 'residential', width: '30 ft' }, 9.1],
    [{ highway: 'residential', width: '650' }, 6.5],
  ])('%o is %f m wide', (tags, expectedM) => {
    expect(Math.abs(widthM(tags) - expectedM)).toBeLessThan(0.11);
  });

  test('a casing runs round a junction and never across it', () => {
    const { surfaceAt } = town([
      line({ highway: 'primary' }, ACROSS),
      line({ highway: 'residential' }, [0, 0, 0, 200]),
    ]);
    expect([5, 6.3, 8].map((north) => surfaceAt(50, north))).toEqual(['mainRoad', 'casing', 'land']);
    expect([5, 6.3, 8].map((north) => surfaceAt(0, north))).toEqual(['mainRoad', 'street', 'street']);
  });

  test('two roads that meet at a corner leave no notch', () => {
    const { surfaceAt } = town([
      line({ highway: 'tertiary' }, [-200, 0, 0, 0]),
      line({ highway: 'residential' }, [0, 0, 0, 200]),
    ]);
    expect(surfaceAt(2, -2)).toBe('street');
  });

  test('a turning lane does not make a street bulge', () => {
    const street = { highway: 'primary', name: 'High Street' };
    const { surfaceAt } = town([
      line({ ...street, lanes: '4' }, [-400, 0, 0, 0]),
      line({ ...street, lanes: '7' }, [0, 0, 40, 0]),
    ]);
    expect(surfaceAt(20, 9)).toBe('land');
  });

  test('a ribbon covers its line, strays no further than its width, and never folds', () => {
    const points = fc.array(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 })), {
      minLength: 2,
      maxLength: 7,
    });
    const check = (pairs) => {
      const centre = pairs.flat();
      fc.pre(new Set(pairs.map(String)).size > 1);
      const builder = new SurfaceBuilder(EXTENT);
      builder.addPatch(
        'street',
        ribbon(centre, { widthM: 10, toleranceM: 0.25, roundStart: true, roundEnd: true }),
      );
      const mesh = builder.finish();
      for (const { planM2 } of trianglesOf(mesh)) expect(planM2).toBeGreaterThan(-1e-3);
      for (let east = -36.1; east < 36; east += 3) {
        for (let north = -36.2; north < 36; north += 3) {
          const awayM = distanceToLineM(centre, east, north);
          if (Math.abs(awayM - 5) > 0.6 && hitsAt(mesh, east, north).length > 0 !== awayM < 5) return false;
        }
      }
    };
    fc.assert(fc.property(points, check), { seed: 3, numRuns: 80 });
  });

  test.each([
    { highway: 'primary', tunnel: 'yes' },
    { railway: 'subway', layer: '-2' },
    { waterway: 'stream', tunnel: 'culvert' },
    { highway: 'footway', indoor: 'yes' },
    { highway: 'proposed' },
    { railway: 'abandoned' },
    { highway: 'constructor' },
  ])('%o is not drawn', (tags) => {
    expect(town([line(tags, ACROSS)]).surfaceAt(7, 0)).toBe('land');
  });
});

test.each([
  [{ waterway: 'river' }, 'water'],
  [{ waterway: 'canal' }, 'water'],
  [{ man_made: 'pier' }, 'pier'],
  [{ railway: 'rail' }, 'rail'],
  [{ highway: 'primary', layer: '-1' }, 'mainRoad'],
])('%o, mapped only as a line, is %s', (tags, surface) => {
  expect(town([line(tags, ACROSS)]).surfaceAt(7, 0)).toBe(surface);
});

test('the line of a river does not spill over its mapped banks, and carries on where they end', () => {
  const { surfaceAt } = town([
    line({ waterway: 'river' }, [-900, 0, 0, 0, 900, 0]),
    area({ natural: 'water', water: 'river' }, box(-900, -3, 1, 3)),
  ]);
  expect([surfaceAt(-100, 1), surfaceAt(-100, 6), surfaceAt(100, 6)]).toEqual(['water', 'land', 'water']);
});

test('no shape, however tangled, stops the ground or leaves the extent', () => {
  const tags = fc.constantFrom(
    { natural: 'coastline' },
    { natural: 'water', name: 'Mere' },
    { natural: 'tree_row' },
    { waterway: 'river', name: 'Beck' },
    { highway: 'primary', name: 'Road' },
    { highway: 'primary', bridge: 'yes' },
    { highway: 'footway', bridge: 'yes', layer: 'high' },
  );
  const metres = fc.constantFrom(-700, -500, -20, 0, 0.001, 20, 500, 700);
  const points = fc.array(fc.tuple(metres, metres), { minLength: 1, maxLength: 5 });
  const sketch = fc
    .tuple(fc.constantFrom(line, area), tags, points)
    .map(([make, each, at]) => make(each, at.flat()));
  const check = (sketches) => {
    const { tile, features, context, ground } = town(sketches);
    const labels = buildLabels(findNamedThings(features, context), ground, indexFootprints([]));
    expect(JSON.stringify([labels.map(({ at }) => at), buildFlatMap(context, ground)])).not.toContain('null');
    return [tile.ground, tile.structures].every(({ positions }) =>
      positions.every((value) => Math.abs(value) <= 500),
    );
  };
  fc.assert(fc.property(fc.array(sketch, { maxLength: 5 }), check), {
    seed: 7,
    numRuns: 60,
  });
});

describe('areas', () => {
  const sketches = [
    area({ man_made: 'pier' }, box(190, 0, 260, 10)),
    area({ natural: 'water' }, box(200, -900, 900, 900), box(300, -50, 400, 50)),
    area({ landuse: 'grass' }, box(-20, -20, 20, 20)),
    area({ highway: 'pedestrian', area: 'yes' }, box(-50, -50, 50, 50)),
    area({ leisure: 'park' }, box(-100, -100, 100, 100)),
    area({ amenity: 'parking', parking: 'underground' }, box(-100, -100, -60, -60)),
    line({ highway: 'primary' }, [-900, 300, 900, 350]),
  ];
  const { surfaceAt, tile, ground } = town(sketches);

  test('lie one on another as they do in a town', () => {
    expect([0, 30, 80, 150, 199, 230, 280, 350].map((east) => surfaceAt(east, -5))).toEqual(
      'grass square park land shore water water land'.split(' '),
    );
    expect(surfaceAt(230, 5)).toBe('pier');
    expect(surfaceAt(-80, -80)).toBe('park');
  });

  test('come in the order of their surfaces, face up, and end at the extent', () => {
    const triangles = [...trianglesOf(tile.ground)];
    const order = triangles.map(({ surface }) => SURFACES.indexOf(surface));
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expect(Math.min(...triangles.map(({ planM2 }) => planM2))).toBeGreaterThanOrEqual(0);
    expect(Math.max(...tile.ground.positions.map(Math.abs))).toBe(500);
  });

  test('keep their size when a tile edge runs through an island', () => {
    const halves = [
      { ...EXTENT, maxEast: 350 },
      { ...EXTENT, minEast: 350 },
    ];
    const water = halves
      .flatMap((rect) => [...trianglesOf(ground.tile(rect, 0).ground)])
      .filter(({ surface }) => surface === 'water');
    expect(water.reduce((sum, { planM2 }) => sum + planM2, 0)).toBeCloseTo(300 * 1000 - 100 * 100, 0);
  });

  test('lose small things in coarse tiles, and keep water and main roads', () => {
    const coarse = new Set([...trianglesOf(ground.tile(EXTENT, 16).ground)].map(({ surface }) => surface));
    expect([...coarse]).toEqual(['land', 'park', 'water', 'mainRoad']);
  });

  test('are listed as objects, once each', () => {
    expect(ground.objects().map(({ id, layer }) => `${id} ${layer}`)).toEqual([
      'way/1 area',
      'way/2 water',
      'way/3 green',
      'way/4 road',
      'way/5 green',
      'way/7 road',
    ]);
  });
});
