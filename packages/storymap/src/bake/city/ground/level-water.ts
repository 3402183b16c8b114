import { visitCells } from '../../../geo/raster.ts';
import type { HeightGrid } from './height-grid.ts';
import { SEA_ID } from './open-water.ts';
import type { Area } from './plan.ts';
import { isFlowing } from './styles.ts';

/** Levelling a smaller pool would dig a terrace many times its size. */
export const LEVELLED_M2 = 300;

/** A bank leaves the water's level this many cells from the shore, and has regained its own at that many. */
const BANK_CELLS = { from: 1.1, to: 4.5 };

/** The sea is at zero and a lake at one height. A river is smoothed: level across, and falling gently along. */
export function levelWater(grid: HeightGrid, areas: readonly Area[]): void {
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
  easeBanks(grid, waters);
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
  for (let round = 0; round < 80; round++) {
    neighbours.map(round < 6 ? lowest : mean).forEach((heightM, i) => (heights[corners[i]] = heightM));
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

/** Shapes the land by its distance from the true shore. Else every cliff would show the grid as saw teeth. */
function easeBanks({ extent, cellM, cells, heights, wet }: HeightGrid, waters: Area[]): void {
  const side = cells + 1;
  const nearest = new Map<number, { awayCells: number; levelM: number }>();
  const visit = (x: number, y: number): void => {
    const shore = Math.round(y) * side + Math.round(x);
    if (x < 0 || y < 0 || x > cells || !wet[shore]) return;
    const reach = BANK_CELLS.to;
    for (let row = Math.max(0, Math.ceil(y - reach)); row <= Math.min(cells, y + reach); row++) {
      for (let column = Math.max(0, Math.ceil(x - reach)); column <= Math.min(cells, x + reach); column++) {
        const corner = row * side + column;
        const awayCells = Math.sqrt((column - x) ** 2 + (row - y) ** 2);
        if (wet[corner] || awayCells >= (nearest.get(corner)?.awayCells ?? reach)) continue;
        nearest.set(corner, { awayCells, levelM: heights[shore] });
      }
    }
  };
  for (const ring of waters.flatMap(({ polygon }) => polygon)) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [x, y] = [(ring[j] - extent.minEast) / cellM, (ring[j + 1] - extent.minNorth) / cellM];
      const [runX, runY] = [(ring[i] - ring[j]) / cellM, (ring[i + 1] - ring[j + 1]) / cellM];
      const steps = Math.ceil(Math.hypot(runX, runY) * 2);
      for (let step = 0; step < steps; step++) visit(x + (runX * step) / steps, y + (runY * step) / steps);
    }
  }
  for (const [corner, { awayCells, levelM }] of nearest) {
    const along = Math.max(0, (awayCells - BANK_CELLS.from) / (BANK_CELLS.to - BANK_CELLS.from));
    heights[corner] = levelM + (heights[corner] - levelM) * along * along * (3 - 2 * along);
  }
}
