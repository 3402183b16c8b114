import { clamp } from '../../base/maths.ts';
import type { Ring } from '../../geo/polygon.ts';
import type { EarthTile, TileId } from '../../tiles/earth/format.ts';
import { gridValue } from '../../tiles/earth/ground.ts';
import { groundWidthM } from '../world/drawing.ts';
import { sampleGrid, type FinishedTile, type SteppedGrid } from '../world/pack-write.ts';
import type { Heights } from './heights.ts';
import { Lattice } from './lattice.ts';
import { loweredM, type Hollow } from './level-cities.ts';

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
  hollows: Hollow[],
): FinishedTile['grids'] {
  const widthM = groundWidthM(tile);
  const cells = clamp(
    2 ** Math.ceil(Math.log2(widthM / heights.resolutionM)),
    MIN_RELIEF_CELLS,
    MAX_RELIEF_CELLS,
  );
  const count = 2 ** tile.zoom;
  // Elevation tiles hold the sea floor, and their coarse pixels carry it a little way inland.
  const lowestM = sea.rings.length > 0 && heights.hasSeaFloor ? 0 : -Infinity;
  const reliefM = heights.reliefM ?? heights.heightM;
  const relief = sampleGrid(cells, 1, (across, down) =>
    Math.max(lowestM, reliefM((tile.x + across) / count, (tile.y + down) / count, widthM / cells)),
  );
  const step = relief ? stepFor(relief, widthM / cells) : 1;
  const groundCells = Math.min(cells, MAX_GROUND_CELLS);
  const isWet = new Lattice(groundCells, 0).fill(sea.rings);
  const ground = sampleGrid(groundCells, step, (across, down) => {
    const [x, y] = [(tile.x + across) / count, (tile.y + down) / count];
    const lift = heights.lift(x, y);
    const heightM = lift && Math.max(lowestM, heights.heightM(x, y, widthM / cells));
    if (isWet[(down * (groundCells + 1) + across) * groundCells] && heightM < sea.maxHeightM) return 0;
    return heightM > 0 ? Math.max(0, heightM * lift - loweredM(hollows, x, y)) : heightM * lift;
  });
  return { relief: relief && { ...relief, step }, ground };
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
