import { sortIntegers } from './sort-integers.ts';
import type { Rect } from './types.ts';

/**
 * Visits, as runs along a row, every square cell that a polygon touches; some more than once.
 * Cells are counted from the south-west corner of `area`, and those beyond it are left out.
 */
export function visitCells(
  polygon: readonly ArrayLike<number>[],
  area: Rect,
  cellM: number,
  visit: (row: number, firstColumn: number, lastColumn: number) => void,
): void {
  const lastColumn = Math.ceil((area.maxEast - area.minEast) / cellM) - 1;
  const lastRow = Math.ceil((area.maxNorth - area.minNorth) / cellM) - 1;
  const run = (row: number, a: number, b: number): void => {
    const first = Math.max(0, Math.floor(Math.min(a, b)));
    const last = Math.min(lastColumn, Math.floor(Math.max(a, b)));
    if (first <= last) visit(row, first, last);
  };
  // Where edges cross the southern side of each row: row * stride + column, so that one sort orders both.
  const crossings: number[] = [];
  const stride = lastColumn + 4;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const low = ring[i + 1] < ring[j + 1] ? i : j;
      const high = i + j - low;
      const x0 = (ring[low] - area.minEast) / cellM;
      const y0 = (ring[low + 1] - area.minNorth) / cellM;
      const x1 = (ring[high] - area.minEast) / cellM;
      const y1 = (ring[high + 1] - area.minNorth) / cellM;
      const slope = (x1 - x0) / (y1 - y0);
      for (let row = Math.max(0, Math.floor(y0)); row <= y1 && row <= lastRow; row++) {
        const from = row > y0 ? x0 + (row - y0) * slope : x0;
        run(row, from, row + 1 < y1 ? x0 + (row + 1 - y0) * slope : x1);
        if (row > y0)
          crossings.push(row * stride + 1 + Math.min(lastColumn + 1, Math.max(-1, Math.floor(from))));
      }
    }
  }
  sortIntegers(crossings);
  for (let i = 1; i < crossings.length; i += 2) {
    run(Math.floor(crossings[i] / stride), (crossings[i - 1] % stride) - 1, (crossings[i] % stride) - 1);
  }
}
