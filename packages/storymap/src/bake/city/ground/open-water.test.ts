import { describe, expect, test } from 'vitest';
import { box, houses, line, town } from './testing/town.ts';

const COAST = { natural: 'coastline' };
const WEST_TOWN = houses(-450, -450, -50, 450);

function wetAt(sketches, ...points) {
  const { surfaceAt } = town(sketches);
  return points.map(([east, north]) => surfaceAt(east, north) === 'water');
}

describe('the sea', () => {
  test('lies on the right of the coastline, in whatever order its ways come', () => {
    const coast = [line(COAST, [20, 0, 0, 900]), line(COAST, [0, -900, 20, 0])];
    expect(wetAt([...coast, ...WEST_TOWN], [-200, 7], [200, 7], [499, 499])).toEqual([false, true, true]);
  });

  test('has islands, whole or cut by the edge', () => {
    const coast = [
      line(COAST, [0, -900, 0, 900]),
      line(COAST, [...box(100, 100, 200, 200), 100, 100]),
      line(COAST, [...box(400, -100, 700, 100), 400, -100]),
    ];
    expect(wetAt(coast, [150, 140], [450, 7], [300, 7], [450, 300])).toEqual([false, false, true, true]);
  });

  test('surrounds a town that is all island', () => {
    const island = line(COAST, [...box(-200, -200, 200, 200), -200, -200]);
    expect(wetAt([island, ...houses(-150, -150, 150, 150)], [0, 7], [400, 7])).toEqual([false, true]);
  });

  test('lies on both sides of a peninsula, and between two shores', () => {
    const peninsula = [line(COAST, [200, -900, 200, 900]), line(COAST, [-200, 900, -200, -900])];
    expect(wetAt(peninsula, [-400, 7], [0, 7], [400, 7])).toEqual([true, false, true]);
    const strait = [line(COAST, [200, 900, 200, -900]), line(COAST, [-200, -900, -200, 900])];
    expect(wetAt(strait, [-400, 7], [0, 7], [400, 7])).toEqual([false, true, false]);
  });

  test.each([
    ['stops short of both edges', [[0, -400, 10, 0, 0, 420]]],
    [
      'has a gap',
      [
        [0, -900, 0, -100],
        [20, 150, 0, 900],
      ],
    ],
    [
      'is in scraps',
      [
        [0, 200, 10, 450],
        [0, -450, 5, -300],
        [0, -200, 10, 100],
      ],
    ],
  ])('is mended where the coastline %s', (_, stretches) => {
    const places = [-490, 7, 490].flatMap((north) => [
      [-200, north],
      [300, north],
    ]);
    expect(wetAt([line(COAST, ...stretches), ...WEST_TOWN], ...places)).toEqual([
      false,
      true,
      false,
      true,
      false,
      true,
    ]);
  });

  test('never floods the town: a reversed coastline is turned round, and named', () => {
    const { surfaceAt, context } = town([line(COAST, [0, 900, 0, -900]), ...WEST_TOWN]);
    expect([surfaceAt(-200, 7), surfaceAt(200, 7)]).toEqual(['land', 'water']);
    expect(context.warnings.map(({ id }) => id)).toEqual(['way/1']);
  });

  test('never floods the town: an island whose mainland coast is missing', () => {
    const island = line(COAST, [...box(100, 100, 200, 200), 100, 100]);
    expect(wetAt([island, ...WEST_TOWN], [-200, 7], [150, 140])).toEqual([false, false]);
  });

  test('is listed as water', () => {
    const { ground } = town([line(COAST, [0, -900, 0, 900])]);
    expect(ground.objects()).toMatchObject([
      { id: 'sea', layer: 'water', geometry: { type: 'MultiPolygon' } },
    ]);
  });
});

describe('water that the extract has cut', () => {
  const WATER = { natural: 'water' };

  test.each([[[480, -200, 200, -200, 200, 200, 480, 200]], [[480, 200, 200, 200, 200, -200, 480, -200]]])(
    'is closed away from the town, whichever way it was drawn',
    (bank) => {
      expect(wetAt([line(WATER, bank), ...WEST_TOWN], [300, 7], [-200, 7], [300, 400])).toEqual([
        true,
        false,
        false,
      ]);
    },
  );

  test('runs between its two banks', () => {
    const river = line(WATER, [0, -480, 0, 480], [100, -480, 100, 480]);
    const sketches = [river, ...WEST_TOWN, ...houses(150, -450, 450, 450)];
    expect(wetAt(sketches, [-200, 7], [50, 7], [300, 7])).toEqual([false, true, false]);
  });

  test('is left out, and named, when either side would drown houses', () => {
    const { surfaceAt, context } = town([
      line(WATER, [-20, -900, -20, 900]),
      ...houses(-450, -450, 450, 450),
    ]);
    expect([surfaceAt(-200, 7), surfaceAt(200, 7)]).toEqual(['land', 'land']);
    expect(context.skipped.map(({ id }) => id)).toEqual(['way/1']);
  });
});
