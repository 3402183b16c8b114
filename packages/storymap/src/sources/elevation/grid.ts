import { StorymapError } from '../../base/errors.ts';

/** Heights on a regular lattice, in rows. */
export interface Grid {
  columns: number;
  rows: number;
  /** NaN marks a void. */
  heightsM: Float32Array;
  resolutionM: number;
  attribution?: string[];
  /** A place's column and row, where whole numbers are the samples themselves. */
  locate(lon: number, lat: number): [column: number, row: number];
}

export const METRES_PER_DEG = 111_320;
/** Just above a USGS tile of a third of an arc-second, the largest in common use. */
const MAX_SAMPLES = 120_000_000;
/** No land lies outside this, so any other value marks a void, whatever the file declares. */
const LOWEST_M = -500;
const HIGHEST_M = 9000;

export function checkGridSize(name: string, columns: number, rows: number): void {
  if (columns * rows <= MAX_SAMPLES) return;
  throw new StorymapError(
    `${name} has ${columns} × ${rows} heights, and the limit is ${MAX_SAMPLES / 1e6} million. Crop it to the city, or resample it.`,
  );
}

export function heightOrVoid(heightM: number): number {
  return heightM > LOWEST_M && heightM < HIGHEST_M ? heightM : NaN;
}

export function covers(grid: Grid, lon: number, lat: number): boolean {
  return holds(grid, grid.locate(lon, lat));
}

/** Bilinear. NaN outside the grid, or next to a void. */
export function sampleGrid(grid: Grid, lon: number, lat: number): number {
  const cell = grid.locate(lon, lat);
  return holds(grid, cell) ? interpolate(grid.heightsM, grid.columns, grid.rows, cell[0], cell[1]) : NaN;
}

/** An outer sample stands for its whole cell, so that neighbouring files leave no gap. */
function holds({ columns, rows }: Grid, [column, row]: number[]): boolean {
  return column >= -0.5 && column <= columns - 0.5 && row >= -0.5 && row <= rows - 0.5;
}

function interpolate(
  values: Float32Array,
  columns: number,
  rows: number,
  column: number,
  row: number,
): number {
  const x = Math.min(Math.max(column, 0), columns - 1);
  const y = Math.min(Math.max(row, 0), rows - 1);
  const left = Math.floor(x);
  const right = Math.ceil(x);
  const along = (start: number): number =>
    values[start + left] + (x - left) * (values[start + right] - values[start + left]);
  const upper = along(Math.floor(y) * columns);
  return upper + (y % 1) * (along(Math.ceil(y) * columns) - upper);
}

/**
 * A copy in which each void follows the ground around it: taken from a copy at half the size,
 * itself filled the same way, and then smoothed. Linear in the grid's size, whatever the voids'.
 */
export function fillVoids(values: Float32Array, columns: number, rows: number): Float32Array {
  if (values.length === 1 || !values.some(Number.isNaN)) return values;
  const halfColumns = Math.ceil(columns / 2);
  const halfRows = Math.ceil(rows / 2);
  const sums = new Float32Array(halfColumns * halfRows);
  const counts = new Uint8Array(sums.length);
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const half = ((i / columns) >> 1) * halfColumns + ((i % columns) >> 1);
    sums[half] += values[i];
    counts[half]++;
  }
  const coarse = fillVoids(
    sums.map((sum, i) => sum / counts[i]),
    halfColumns,
    halfRows,
  );
  const filled = values.map((value, i) =>
    Number.isNaN(value)
      ? interpolate(
          coarse,
          halfColumns,
          halfRows,
          (i % columns) / 2 - 0.25,
          Math.floor(i / columns) / 2 - 0.25,
        )
      : value,
  );
  for (let pass = 0; pass < 4; pass++) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isNaN(values[i])) continue;
      const column = i % columns;
      const across = filled[column > 0 ? i - 1 : i] + filled[column < columns - 1 ? i + 1 : i];
      filled[i] =
        (across +
          filled[i >= columns ? i - columns : i] +
          filled[i + columns < values.length ? i + columns : i]) /
        4;
    }
  }
  return filled;
}
