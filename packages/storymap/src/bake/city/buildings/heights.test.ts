import { expect, test } from 'vitest';
import { parseDirectionDeg, parseLengthM } from './measures.ts';
import CASES from './testing/heights.json';
import { area, bake, box, understand } from './testing/made-up.ts';

test.each(CASES)('$tags means $heightM m', async ({ tags, heightM, minHeightM = 0, warns = false }) => {
  const feature = area('way/1', { building: 'yes', ...(tags as object) }, [box(0, 0, 20, 10)]);
  const { features, report } = await understand([feature]);
  expect(features[0].properties).toMatchObject({ height: heightM, minHeight: minHeightM });
  expect(features[0].properties.heightEstimated).toBeUndefined();
  expect(report.warnings.map(({ id }) => id)).toEqual(warns ? ['way/1'] : []);
  expect((await bake([feature])).topAt(10, 5)).toBeCloseTo(heightM, 0.9);
});

test.each([
  ['1,250 ft', 381],
  ['~12', 12],
  ['10 - 14 m', 14],
  ['9, 11', 11],
  ['25 м', 25],
  ['6 ft 6 in', 1.9812],
])('"%s" is %d m', (text, metres) => expect(parseLengthM(text)).toBeCloseTo(metres, 4));

test.each(['', 'm', '1e3', '12 storeys', '1.2.3', '9'.repeat(10_000) + 'x'])(
  '"%.20s" is no length',
  (text) => {
    expect(parseLengthM(text)).toBeNaN();
  },
);

test('directions come as degrees or points of the compass', () => {
  expect(['NNE', 'south-west', '12,5°', 'up', ''].map(parseDirectionDeg)).toEqual([
    22.5,
    225,
    12.5,
    NaN,
    NaN,
  ]);
});

test('an untagged height comes from the type and the tagged neighbours, and is marked', async () => {
  const street = (levels: number) =>
    Array.from({ length: 6 }, (_, i) =>
      area(`way/${10 + i}`, { building: 'yes', 'building:levels': levels }, [
        box(i * 20, 30, i * 20 + 18, 45),
      ]),
    );
  const open = [
    area('way/1', { building: 'yes' }, [box(40, 0, 58, 15)]),
    area('way/2', { building: 'garage' }, [box(60, 0, 78, 15)]),
  ];
  const [inTown, garageInTown] = (await understand([...open, ...street(10)])).features;
  const [inVillage] = (await understand([...open, ...street(2)])).features;
  expect(inTown.properties.heightEstimated).toBe(true);
  expect(inTown.properties.height).toBeGreaterThan(27);
  expect(inVillage.properties.height).toBeLessThan(7);
  expect(garageInTown.properties.height).toBe(3);
});

test.each([{ height: 2.5 }, { 'building:levels': 1 }, { building: 'shed' }])(
  'a guessed roof leaves a shed its walls: %o',
  async (tags) => {
    const { topAt } = await bake([
      area('way/1', { building: 'yes', 'roof:shape': 'gabled', ...tags }, [box(0, 0, 8, 6)]),
    ]);
    expect(topAt(4, 0.05)).toBeGreaterThanOrEqual(2.2);
    expect(topAt(4, 3)).toBeLessThan(5);
  },
);
