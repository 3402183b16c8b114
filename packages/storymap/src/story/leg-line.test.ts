import { describe, expect, it } from 'vitest';
import { greatCircleM } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import { legLine } from './leg-line.ts';

const stepsOf = (line: LonLat[]) => line.slice(1).map((point, i) => greatCircleM(line[i], point));
const lengthOf = (line: LonLat[]) => stepsOf(line).reduce((sum, stepM) => sum + stepM);

describe('legLine', () => {
  it.each<[string, LonLat, LonLat]>([
    ['the date line', [178.44, -18.14], [-157.86, 21.31]],
    ['the pole', [10, 80], [-170, 75]],
    ['antipodes', [30, 40], [-150, -40]],
    ['pole to pole', [0, 90], [50, -90]],
  ])('flies the great circle, the same both ways: %s', (_, a, b) => {
    const line = legLine({ at: a }, { at: b, by: 'air' });
    expect([line[0], line.at(-1)]).toEqual([a, b]);
    expect(lengthOf(line)).toBeCloseTo(greatCircleM(a, b), 0);
    expect(Math.max(...stepsOf(line))).toBeLessThan(112_000);
    const back = legLine({ at: b }, { at: a, by: 'air' }).reverse();
    expect(greatCircleM(line[line.length >> 1], back[back.length >> 1])).toBeLessThan(1);
  });

  it('curves through its bends without a corner or a loop', () => {
    const bends: LonLat[] = [
      [179.9, 0.2],
      [-179.8, 0.2],
    ];
    const line = legLine({ at: [179.8, 0] }, { at: [-179.78, 0.17], by: 'sea', bends });
    expect(line).toEqual(expect.arrayContaining(bends));
    for (let i = 2; i < line.length; i++) {
      expect(greatCircleM(line[i - 2], line[i]) / lengthOf(line.slice(i - 2, i + 1))).toBeGreaterThan(0.98);
    }
    expect(lengthOf(line)).toBeLessThan(1.1 * lengthOf([line[0], ...bends, line.at(-1)!]));
  });

  it('keeps a stored line, but not that of an arc', () => {
    const leg: LonLat[] = [
      [0, 0],
      [0.01, 0.02],
      [0.02, 0],
    ];
    expect(legLine({ at: leg[0] }, { at: leg[2], by: 'rail', leg, bends: [[0.01, -0.01]] })).toEqual(leg);
    expect(legLine({ at: leg[0] }, { at: leg[2], by: 'arc', leg })).toEqual([leg[0], leg[2]]);
  });
});
