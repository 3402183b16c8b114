import { thin } from '../city/ground/bridge-mesh.ts';
import type { Deck } from '../city/ground/bridges.ts';
import type { CityGround } from '../city/ground/ground.ts';
import type { BakeContext, Footprint } from '../city/types.ts';
import type { FileMap } from '../files.ts';
import { visitCells } from '../geo/raster.ts';
import { RectIndex } from '../geo/rect-index.ts';
import type { Rect } from '../geo/types.ts';
import type { ReliefIndex } from './format.ts';
import { TOP_STEP_M, type ReliefChunk } from './relief.ts';

const CHUNK_M = 512;
const CELLS = 64;
const CELL_M = CHUNK_M / CELLS;

/** The heights of ground, roofs and bridges in chunks. JSON, because every host compresses that. */
export function writeRelief(
  { extent, elevation }: BakeContext,
  ground: CityGround,
  footprints: readonly Footprint[],
): { index: ReliefIndex; files: FileMap } {
  const columns = Math.ceil((extent.maxEast - extent.minEast) / CHUNK_M);
  const rows = Math.ceil((extent.maxNorth - extent.minNorth) / CHUNK_M);
  const roofs = roofGrids(footprints, extent, columns);
  const deckIndex = new RectIndex(ground.decks, ({ rect }) => rect);
  const index: ReliefIndex = { chunkM: CHUNK_M, chunks: {} };
  const files: FileMap = new Map();

  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [minEast, minNorth] = [extent.minEast + column * CHUNK_M, extent.minNorth + row * CHUNK_M];
      const rect = { minEast, minNorth, maxEast: minEast + CHUNK_M, maxNorth: minNorth + CHUNK_M };
      const topsM = roofs.get(row * columns + column);
      const decks = deckIndex.within(rect).map(packDeck);
      if (!topsM && !elevation && decks.length === 0) continue;
      const lowestM =
        topsM?.reduce((low, topM) => (topM > -Infinity && topM < low ? topM : low), Infinity) ?? 0;
      const baseM = Math.ceil(lowestM) - TOP_STEP_M;
      const chunk: ReliefChunk = {
        cells: CELLS,
        ground: elevation && groundSteps(ground, rect),
        baseM,
        tops: Array.from(topsM ?? [], (topM) => Math.max(0, Math.ceil((topM - baseM) / TOP_STEP_M))),
        decks,
      };
      const path = `relief/${column}-${row}.json`;
      index.chunks[`${column},${row}`] = path;
      files.set(path, new TextEncoder().encode(JSON.stringify(chunk)));
    }
  }
  return { index, files };
}

/** The highest roof that touches each cell, by chunk. */
function roofGrids(
  footprints: readonly Footprint[],
  extent: Rect,
  columns: number,
): Map<number, Float32Array> {
  const grids = new Map<number, Float32Array>();
  for (const { rings, topM } of footprints) {
    visitCells(rings, extent, CELL_M, (row, first, last) => {
      for (let column = first; column <= last; column++) {
        const chunk = Math.floor(row / CELLS) * columns + Math.floor(column / CELLS);
        let grid = grids.get(chunk);
        if (!grid) grids.set(chunk, (grid = new Float32Array(CELLS * CELLS).fill(-Infinity)));
        const cell = (row % CELLS) * CELLS + (column % CELLS);
        if (topM > grid[cell]) grid[cell] = topM;
      }
    });
  }
  return grids;
}

function groundSteps(ground: CityGround, { minEast, minNorth }: Rect): number[] {
  const steps: number[] = [];
  let before = 0;
  for (let row = 0; row <= CELLS; row++) {
    for (let column = 0; column <= CELLS; column++) {
      const height = Math.round(ground.heightM(minEast + column * CELL_M, minNorth + row * CELL_M) * 10);
      steps.push(height - before);
      before = height;
    }
  }
  return steps;
}

function packDeck({ way, points }: Deck): number[] {
  // Wider than the way, because a smoothed path cuts corners.
  const metres = [
    way.widthM / 2 + 2.5,
    ...thin(points, 0.1).flatMap(({ east, north, up }) => [east, north, up]),
  ];
  return metres.map((value) => Math.round(value * 10));
}
