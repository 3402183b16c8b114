import type { FileMap } from '../../base/files.ts';
import { visitCells } from '../../geo/raster.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import type { Rect } from '../../geo/types.ts';
import type { ReliefIndex } from '../../tiles/format.ts';
import { NO_TOP, topStepM, type ReliefChunk } from '../../tiles/relief.ts';
import { thin } from '../city/ground/bridges/deck-mesh.ts';
import type { Deck } from '../city/ground/bridges/decks.ts';
import { towersOf } from '../city/ground/bridges/framework-mesh.ts';
import type { CityGround } from '../city/ground/ground.ts';
import type { BakeContext, Footprint } from '../types.ts';

const CHUNK_M = 512;
const CELLS = 64;
const CELL_M = CHUNK_M / CELLS;

const TOP_STEPS_M = Array.from({ length: 43 }, (_, step) => topStepM(step));

/** The reader knows the ground only from the grid. */
const GROUND_ERROR_M = 0.5;

/** The heights of ground, roofs and bridges in chunks. JSON, because every host compresses that. */
export function writeRelief(
  { extent }: BakeContext,
  ground: CityGround,
  footprints: readonly Footprint[],
): { index: ReliefIndex; files: FileMap } {
  const columns = Math.ceil((extent.maxEast - extent.minEast) / CHUNK_M);
  const rows = Math.ceil((extent.maxNorth - extent.minNorth) / CHUNK_M);
  const roofs = roofGrids([...footprints, ...ground.frameworks.flatMap(towersOf)], extent, columns);
  const deckIndex = new RectIndex(ground.decks, ({ rect }) => rect);
  const index: ReliefIndex = { chunkM: CHUNK_M, chunks: {} };
  const files: FileMap = new Map();

  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [minEast, minNorth] = [extent.minEast + column * CHUNK_M, extent.minNorth + row * CHUNK_M];
      const rect = { minEast, minNorth, maxEast: minEast + CHUNK_M, maxNorth: minNorth + CHUNK_M };
      const topsM = roofs.get(row * columns + column);
      const decks = deckIndex.within(rect).map(packDeck);
      if (!topsM && !ground.terrain && decks.length === 0) continue;
      const chunk: ReliefChunk = {
        cells: CELLS,
        ground: ground.terrain && groundSteps(ground, rect),
        tops: topsM ? topLetters(topsM, ground, rect) : '',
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
  let topM = 0;
  const raise = (row: number, first: number, last: number): void => {
    for (let column = first; column <= last; column++) {
      const chunk = Math.floor(row / CELLS) * columns + Math.floor(column / CELLS);
      let grid = grids.get(chunk);
      if (!grid) grids.set(chunk, (grid = new Float32Array(CELLS * CELLS).fill(-Infinity)));
      const cell = (row % CELLS) * CELLS + (column % CELLS);
      if (topM > grid[cell]) grid[cell] = topM;
    }
  };
  for (const footprint of footprints) {
    topM = footprint.topM;
    visitCells(footprint.rings, extent, CELL_M, raise);
  }
  return grids;
}

function topLetters(topsM: Float32Array, ground: CityGround, { minEast, minNorth }: Rect): string {
  const letters = new Uint8Array(topsM.length).fill(NO_TOP);
  for (let cell = 0; cell < topsM.length; cell++) {
    if (topsM[cell] === -Infinity) continue;
    const column = cell % CELLS;
    const row = Math.floor(cell / CELLS);
    const groundM = ground.heightM(minEast + (column + 0.5) * CELL_M, minNorth + (row + 0.5) * CELL_M);
    let step = 0;
    while (step < TOP_STEPS_M.length - 1 && !(groundM + TOP_STEPS_M[step] >= topsM[cell] + GROUND_ERROR_M))
      step++;
    letters[cell] += step;
  }
  return new TextDecoder().decode(letters);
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
