import { expect, test } from 'vitest';
import { cutLinePx, roomEndPx } from './room.ts';
import { restingTopPx } from './scroll-map.ts';

const viewport = 844;
const [cover, short, long, closing] = [200, 120, 900, 330].map((height, i) => ({
  top: 644 + i * 1500,
  height,
}));
const cards = { viewport, spans: [cover, short, long, closing] };
const endAt = (position) => roomEndPx(cards, 390, position);

test('a short card leaves more room than a long one, and between two the map has nearly all', () => {
  expect(endAt(1)).toBeGreaterThan(0.65 * viewport);
  expect(endAt(1)).toBeLessThanOrEqual(restingTopPx(short, viewport, true));
  expect(endAt(2)).toBe(cutLinePx(cards, 2));
  expect(endAt(2)).toBeLessThan(0.5 * viewport);
  expect(endAt(1.5)).toBeGreaterThan(0.9 * viewport);
  expect([endAt(0), endAt(3)]).toEqual([cover.top - 20, viewport - closing.height]);
});

test('the room never jumps', () => {
  for (let step = 0; step < 3000; step++)
    expect(Math.abs(endAt((step + 1) / 1000) - endAt(step / 1000))).toBeLessThan(1.5);
});
