import { expect, test } from 'vitest';
import { rgb } from '../scene/meshes/maths.ts';
import { THEMES, resolveTheme } from './themes.ts';

function contrast(...colors) {
  const [a, b] = colors.map((color) => {
    const [red, green, blue] = rgb(color).map((value) =>
      value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a / b, b / a);
}

test.each(Object.entries(THEMES))('%s meets WCAG AA', (_, { page, labels, path }) => {
  const pairs = [
    ...[page.text, page.muted, page.accent].flatMap((ink) => [
      [ink, page.background],
      [ink, page.card],
    ]),
    [page.onAccent, page.accent],
    ...[labels.text, labels.street, labels.water, labels.park].map((ink) => [ink, labels.halo]),
  ];
  expect(pairs.filter((pair) => contrast(...pair) < 4.5)).toEqual([]);
  expect(contrast(path.color, path.casing)).toBeGreaterThan(3);
});

test('a story changes single values of a theme, and no theme changes', () => {
  const before = structuredClone(THEMES);
  const theme = resolveTheme({ base: 'night', path: { color: '#f0a' }, buildings: { walls: '#123456' } });
  expect(theme.path).toEqual({ ...THEMES.night.path, color: '#f0a' });
  expect(new Set(Object.values(theme.buildings.walls))).toEqual(new Set(['#123456']));
  expect(theme.ground).toEqual(THEMES.night.ground);
  expect(THEMES).toEqual(before);
});

test('values that could break a style sheet or a shader are ignored or brought into range', () => {
  const wrong = {
    page: { text: 'red;}body{display:none' },
    labels: { font: 'x;background:url(//a)' },
    sky: null,
    path: { widthPx: '9' },
  };
  expect(resolveTheme(wrong)).toEqual(THEMES.day);
  expect(resolveTheme('constructor')).toEqual(THEMES.day);
  expect(resolveTheme({ light: { elevationDeg: -5, shadows: 7 } }).light).toMatchObject({
    elevationDeg: 10,
    shadows: 1,
  });
});
