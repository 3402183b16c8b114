import { expect, it } from 'vitest';
import { applyRules, legendOf, numberIn } from './rules.ts';

const RULES = [
  { ramp: { property: 'height', min: 0, max: 100, unit: 'm', palette: ['#000', '#ffffff'] } },
  { where: [{ property: 'building', oneOf: ['church', 'mosque'] }], color: '#ff0000', label: 'Worship' },
  {
    where: [
      { property: 'building', equals: 'church' },
      { property: 'start_date', max: 1899 },
    ],
  },
  { where: [{ property: 'levels', equals: 1 }], hide: true },
];

it.each([
  [{ height: 50 }, '#808080'],
  [{ height: '500 m' }, '#ffffff'],
  [{ height: 'tall' }, undefined],
  [{ height: 50, building: 'Mosque' }, '#ff0000'],
  [{ building: 'church', start_date: '1890-05-01' }, '#009e73'],
  [{ building: 'church', start_date: '1950' }, '#ff0000'],
  [{ building: 'house', start_date: '1890' }, undefined],
  [{ building: 'church', levels: '1' }, 'hide'],
])('styles %j as %s', (properties, style) => {
  expect(applyRules(RULES, properties)).toBe(style);
});

it('sees only the properties that a feature has', () => {
  expect(applyRules([{ where: [{ property: 'constructor' }], hide: true }], {})).toBeUndefined();
});

it('draws the legend from the rules', () => {
  expect(legendOf(RULES)).toEqual([
    { label: 'height', colors: ['#000', '#ffffff'], low: '0 m', high: '100 m' },
    { label: 'Worship', color: '#ff0000' },
    { label: 'building: church, start_date ≤ 1899', color: '#009e73' },
  ]);
});

it.each([
  ['12,5 m', 12.5],
  ['~1750', 1750],
  ['C19', 1850],
  ['-3', -3],
  ['1e3', 1000],
  ['', undefined],
  [true, undefined],
])('reads %j as %s', (value, number) => expect(numberIn(value)).toBe(number));

it('parts the thousands of a large number, and not of a year', () => {
  const [{ low, high }] = legendOf([{ ramp: { property: 'visitors', min: 1850, max: 1_300_000 } }]);
  expect([low, high]).toEqual(['1850', '1\u202f300\u202f000']);
});
