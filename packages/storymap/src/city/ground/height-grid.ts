import { StorymapError } from '../../errors.ts';
import { visitCells } from '../../geo/raster.ts';
import type { Rect } from '../../geo/types.ts';
import type { Elevation } from '../../sources/types.ts';
import type { BakeContext } from '../types.ts';
import { SEA_ID } from './open-water.ts';
import type { Area } from './plan.ts';
import { isFlowing } from './styles.ts';

const MOST_CELLS = 2048;

/** Levelling a smaller pool would dig a terrace many times its size. */
export const LEVELLED_M2 = 300;

/** Heights at the corners of square cells, counted from the extent's south-west corner. */
export interface HeightGrid {
  extent: Rect;
  cellM: number;
  /** Cells along a side: a power of two, so the grid may reach well past the extent. */
  cells: number;
  heights: Float32Array;
  /** 1 at the corners of every cell that holds water. */
  wet: Uint8Array;
}

/** Samples the elevation, then levels the water in it. */
export function buildHeightGrid(
  context: BakeContext,
  elevation: Elevation,
  areas: readonly Area[],
): HeightGrid {
  const { extent, frame } = context;
  const [widthM, depthM] = [extent.maxEast - extent.minEast, extent.maxNorth - extent.minNorth];
  const spanM = Math.max(widthM, depthM);
  let cellM = elevation.resolutionM < 12 ? 8 : 16;
  while (spanM / cellM > MOST_CELLS) cellM *= 2;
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
  const grid = { extent, cellM, cells, heights, wet: new Uint8Array(side * side) };
  levelWater(grid, areas);
  return grid;
}

/** Gives each corner without a height the nearest one in its row, or else the nearest row's. */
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

/** The sea is at zero and a lake at one height. A river is smoothed: level across, and falling gently along. */
function levelWater(grid: HeightGrid, areas: readonly Area[]): void {
  const { heights, wet } = grid;
  const waters = areas.filter(
    ({ surface, areaM2, id }) => surface === 'water' && (areaM2 >= LEVELLED_M2 || id === SEA_ID),
  );
  const isSea = (area: Area): number => Number(area.id === SEA_ID);
  const still = waters.filter(({ tags }) => !isFlowing(tags));
  for (const area of still.sort((a, b) => isSea(b) - isSea(a) || b.areaM2 - a.areaM2)) {
    const corners = cornersUnder(grid, area);
    // Waters that share a corner share a level, or one of them would tilt.
    const sorted = Float32Array.from(corners, (corner) => heights[corner]).sort();
    const shared = corners.find((corner) => wet[corner]);
    const levelM = isSea(area)
      ? 0
      : shared === undefined
        ? sorted[Math.floor(sorted.length * 0.3)]
        : heights[shared];
    for (const corner of corners.filter((each) => !wet[each])) {
      heights[corner] = levelM;
      wet[corner] = 1;
    }
  }
  const rivers = waters.filter(({ tags }) => isFlowing(tags)).flatMap((area) => cornersUnder(grid, area));
  smoothRiver(grid, [...new Set(rivers.filter((corner) => !wet[corner]))]);
}

function smoothRiver({ heights, wet, cells }: HeightGrid, corners: number[]): void {
  for (const corner of corners) wet[corner] = 1;
  const neighbours = corners.map((corner) =>
    [corner, corner - 1, corner + 1, corner - cells - 1, corner + cells + 1].filter(
      (other) => wet[other] && Math.abs((other % (cells + 1)) - (corner % (cells + 1))) <= 1,
    ),
  );
  const lowest = (around: number[]): number => Math.min(...around.map((other) => heights[other]));
  const mean = (around: number[]): number =>
    around.reduce((sum, other) => sum + heights[other], 0) / around.length;
  // Banks, bridges and boats only ever raise a river's samples, so the lowest nearby are the water's.
  for (let round = 0; round < 40; round++) {
    neighbours.map(round < 4 ? lowest : mean).forEach((heightM, i) => (heights[corners[i]] = heightM));
  }
}

function cornersUnder({ extent, cellM, cells }: HeightGrid, { polygon }: Area): number[] {
  const corners = new Set<number>();
  visitCells(polygon, extent, cellM, (row, first, last) => {
    for (let column = first; column <= last + 1; column++) {
      corners.add(row * (cells + 1) + column).add((row + 1) * (cells + 1) + column);
    }
  });
  return [...corners];
}
