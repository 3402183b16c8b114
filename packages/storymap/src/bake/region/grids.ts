import { clamp } from '../../base/maths.ts';
import type { Ring } from '../../geo/polygon.ts';
import type { EarthTile, TileId } from '../../tiles/earth/format.ts';
import { gridValue } from '../../tiles/earth/ground.ts';
import { groundWidthM } from '../world/drawing.ts';
import { sampleGrid, type FinishedTile, type SteppedGrid } from '../world/pack-write.ts';
import type { Heights } from './heights.ts';
import { Lattice } from './lattice.ts';

/** Water that lies at 0, in a tile's units. */
export interface Sea {
  rings: Ring[];
  /** Where the rings include lakes: water above this height is taken for one. */
  maxHeightM: number;
}

const MAX_RELIEF_CELLS = 128;
const MIN_RELIEF_CELLS = 16;
const MAX_GROUND_CELLS = 64;
const TINT_STEP = 0.02;

export function heightGrids(
  tile: TileId,
  heights: Heights,
  sea: Sea,
  loweredM: (x: number, y: number) => number,
): FinishedTile['grids'] {
  const widthM = groundWidthM(tile);
  const cells = clamp(
    2 ** Math.ceil(Math.log2(widthM / heights.resolutionM)),
    MIN_RELIEF_CELLS,
    MAX_RELIEF_CELLS,
  );
  const count = 2 ** tile.zoom;
  // Elevation tiles hold the sea floor, and their coarse pixels carry it a little way inland.
  const lowestM = sea.rings.length > 0 && sea.maxHeightM === Infinity ? 0 : -Infinity;
  const relief = sampleGrid(cells, 1, (across, down) =>
    Math.max(lowestM, heights.heightM((tile.x + across) / count, (tile.y + down) / count, widthM / cells)),
  );
  if (!relief) return {};
  const step = stepFor(relief, widthM / cells);
  const groundCells = Math.min(cells, MAX_GROUND_CELLS);
  const isWet = new Lattice(groundCells, 0).fill(sea.rings);
  const ground = sampleGrid(groundCells, step, (across, down) => {
    const heightM = gridValue(relief, across, down);
    const isSea =
      isWet[down * groundCells * (groundCells + 1) + across * groundCells] && heightM < sea.maxHeightM;
    const [x, y] = [(tile.x + across) / count, (tile.y + down) / count];
    const liftedM = isSea ? 0 : heightM * heights.lift(x, y);
    return liftedM > 0 ? Math.max(0, liftedM - loweredM(x, y)) : liftedM;
  });
  return { relief: { ...relief, step }, ground };
}

/** Rough ground hides coarse steps, which make the file smaller; on smooth ground they would show as stripes. */
function stepFor({ values }: SteppedGrid, cellM: number): number {
  let roughnessM = 0;
  for (let i = 1; i < values.length; i++) roughnessM += Math.abs(values[i] - values[i - 1]) / values.length;
  return Math.max(0.05, Math.min(cellM / 250, 20), roughnessM / 10);
}

/** The climate of a tile of the world, for a tile within it. */
export function tintGrids(tile: TileId, from: TileId, { grids }: EarthTile): FinishedTile['grids'] {
  const scale = 2 ** (tile.zoom - from.zoom);
  const within = (kind: 'wood' | 'sand' | 'ice'): SteppedGrid | undefined =>
    sampleGrid(Math.max(1, Math.round((grids[kind]?.cells ?? 0) / scale)), TINT_STEP, (across, down) =>
      gridValue(grids[kind], (tile.x + across) / scale - from.x, (tile.y + down) / scale - from.y),
    );
  return { wood: within('wood'), sand: within('sand'), ice: within('ice') };
}
