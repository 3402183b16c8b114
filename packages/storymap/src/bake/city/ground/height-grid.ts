import { StorymapError } from '../../../base/errors.ts';
import type { Rect } from '../../../geo/types.ts';
import type { Elevation } from '../../../sources/types.ts';
import type { BakeContext } from '../../types.ts';

const MAX_CELLS = 2048;

/** Heights at the corners of square cells, counted from the extent's south-west corner. */
export interface HeightGrid {
  extent: Rect;
  cellM: number;
  /** Cells along a side: a power of two, so the grid may reach well past the extent. */
  cells: number;
  /** The finest mesh may stray this far from the grid: coarse data is not worth following closely. */
  finestM: number;
  heights: Float32Array;
  /** 1 at the corners of every cell that holds water. */
  wet: Uint8Array;
}

export function sampleHeights(context: BakeContext, elevation: Elevation): HeightGrid {
  const { extent, frame } = context;
  const [widthM, depthM] = [extent.maxEast - extent.minEast, extent.maxNorth - extent.minNorth];
  const spanM = Math.max(widthM, depthM);
  // Finer than most elevation data, because banks are shaped on this grid too.
  let cellM = spanM <= 8192 || elevation.resolutionM < 12 ? 8 : 16;
  while (spanM / cellM > MAX_CELLS) cellM *= 2;
  const cells = 2 ** Math.max(1, Math.ceil(Math.log2(spanM / cellM)));
  const side = cells + 1;
  const [columns, rows] = [Math.ceil(widthM / cellM) + 1, Math.ceil(depthM / cellM) + 1];
  const heights = new Float32Array(side * side).fill(NaN);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const at = frame.toLonLat({
        east: extent.minEast + column * cellM,
        north: extent.minNorth + row * cellM,
      });
      heights[row * side + column] = elevation.heightM(at[0], at[1]);
    }
  }
  if (heights.every(Number.isNaN)) {
    const box = context.bbox.map((degrees) => degrees.toFixed(4)).join(', ');
    throw new StorymapError(`The elevation data does not cover this city (${box}).`);
  }
  fillOutwards(heights, side);
  const finestM = Math.min(0.6, Math.max(0.2, elevation.resolutionM / 50));
  return { extent, cellM, cells, finestM, heights, wet: new Uint8Array(side * side) };
}

/** Fills corners without a height from their row, and rows without any from the rows beside them. */
function fillOutwards(heights: Float32Array, side: number): void {
  const fill = (start: number, step: number): void => {
    let known = -1;
    for (let i = 0; i <= side; i++) {
      if (i < side && Number.isNaN(heights[start + i * step])) continue;
      const before = heights[start + (known < 0 ? i : known) * step];
      const after = i < side ? heights[start + i * step] : before;
      if (known < 0 && i === side) return;
      for (let gap = known + 1; gap < i; gap++) {
        heights[start + gap * step] = before + ((after - before) * (gap - known)) / (i - known);
      }
      known = i;
    }
  };
  for (let row = 0; row < side; row++) fill(row * side, 1);
  for (let column = 0; column < side; column++) fill(column, side);
}
