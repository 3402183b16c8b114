import { readJson } from '../files.ts';
import type { Rect } from '../geo/types.ts';
import type { Relief } from './format.ts';
import type { City } from './open-city.ts';

/** A square of relief as it is stored. Grids run row by row from the south-west. */
export interface ReliefChunk {
  /** Cells along a side. */
  cells: number;
  /** At each corner, in decimetres, as the step from the corner before. Absent in a level city. */
  ground?: number[];
  /** For each cell, how far the highest roof is above `baseM`, in steps of `TOP_STEP_M`; 0 for none. */
  tops: number[];
  baseM: number;
  /** For each bridge, its half-width, then east, north and up of each point, in decimetres. */
  decks: number[][];
}

export const TOP_STEP_M = 2;

/** A path is on a deck if it heads along it to within about 35°. */
const ALONG_COS = 0.82;

/** Fetches the heights of the given areas. Elsewhere the relief gives the nearest known ground. */
export async function loadRelief(city: City, areas: Rect[], signal?: AbortSignal): Promise<Relief> {
  const { extent, relief, terrain, minUpM } = city.index;
  const { chunkM } = relief;
  const wanted = Object.entries(relief.chunks).flatMap(([key, path]) => {
    const [column, row] = key.split(',').map(Number);
    const [west, south] = [extent.minEast + column * chunkM, extent.minNorth + row * chunkM];
    const touches = (area: Rect): boolean =>
      area.maxEast >= west &&
      area.minEast <= west + chunkM &&
      area.maxNorth >= south &&
      area.minNorth <= south + chunkM;
    return areas.some(touches) ? [{ id: row * 1e4 + column, path, west, south }] : [];
  });
  const chunks = await Promise.all(
    wanted.map(async (place) => {
      const chunk = await readJson<ReliefChunk>(city.folder, place.path, signal);
      let sum = 0;
      return { ...place, ...chunk, ground: chunk.ground?.map((step) => (sum += step) / 10) };
    }),
  );
  const byId = new Map(chunks.map((chunk) => [chunk.id, chunk]));
  const chunkAt = (east: number, north: number): (typeof chunks)[number] | undefined =>
    byId.get(
      Math.floor((north - extent.minNorth) / chunkM) * 1e4 + Math.floor((east - extent.minEast) / chunkM),
    );

  const groundM = (east: number, north: number): number => {
    if (!terrain) return 0;
    const awayM = ({ west, south }: (typeof chunks)[number]): number =>
      Math.hypot(west + chunkM / 2 - east, south + chunkM / 2 - north);
    const chunk = chunkAt(east, north) ?? chunks.reduce((a, b) => (awayM(b) < awayM(a) ? b : a), chunks[0]);
    if (!chunk?.ground) return minUpM;
    const { cells, ground } = chunk;
    const x = clamp((east - chunk.west) / chunkM, 1 - 1e-9) * cells;
    const y = clamp((north - chunk.south) / chunkM, 1 - 1e-9) * cells;
    const along = (corner: number): number =>
      ground[corner] + (x % 1) * (ground[corner + 1] - ground[corner]);
    const corner = Math.floor(y) * (cells + 1) + Math.floor(x);
    return along(corner) + (y % 1) * (along(corner + cells + 1) - along(corner));
  };

  return {
    groundM,
    topM(east, north) {
      const chunk = chunkAt(east, north);
      if (!chunk) return groundM(east, north);
      const cell = (metres: number): number => Math.floor((metres / chunkM) * chunk.cells);
      const steps = chunk.tops[cell(north - chunk.south) * chunk.cells + cell(east - chunk.west)];
      return Math.max(groundM(east, north), steps ? chunk.baseM + steps * TOP_STEP_M : -Infinity);
    },
    pathM(east, north, headingDeg) {
      const heading = (headingDeg * Math.PI) / 180;
      let [nearest, upM] = [Infinity, -Infinity];
      for (const deck of chunkAt(east, north)?.decks ?? []) {
        for (let i = 4; i < deck.length; i += 3) {
          const [runX, runY] = [deck[i] - deck[i - 3], deck[i + 1] - deck[i - 2]];
          const [offX, offY] = [east * 10 - deck[i - 3], north * 10 - deck[i - 2]];
          const lengthSq = runX * runX + runY * runY;
          const along = clamp((offX * runX + offY * runY) / lengthSq, 1);
          const awaySq = (offX - along * runX) ** 2 + (offY - along * runY) ** 2;
          if (!(awaySq <= deck[0] ** 2 && awaySq < nearest)) continue;
          if ((runX * Math.sin(heading) + runY * Math.cos(heading)) ** 2 < ALONG_COS ** 2 * lengthSq)
            continue;
          nearest = awaySq;
          upM = (deck[i - 1] + along * (deck[i + 2] - deck[i - 1])) / 10;
        }
      }
      return Math.max(upM, groundM(east, north));
    },
  };
}

function clamp(value: number, most: number): number {
  return Math.min(most, Math.max(0, value));
}
