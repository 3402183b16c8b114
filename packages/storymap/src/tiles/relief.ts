import { readJson } from '../base/files.ts';
import { clamp } from '../base/maths.ts';
import type { Rect } from '../geo/types.ts';
import type { Relief } from './format.ts';
import type { City } from './open-city.ts';

/** A square of relief as it is stored. Grids run row by row from the south-west. */
export interface ReliefChunk {
  /** Cells along a side. */
  cells: number;
  /** At each corner, in decimetres, as the step from the corner before. Absent in a level city. */
  ground?: number[];
  /** A letter for each cell, from `NO_TOP` on: the `topStepM` of its highest roof above its middle. */
  tops: string;
  /** For each bridge, its half-width, then east, north and up of each point, in decimetres. */
  decks: number[][];
}

export const NO_TOP = 48;

/** Steps grow from 2.4 m, by 15 % each: a third fewer bytes than even ones, and a tower's last metres do not matter. */
export function topStepM(step: number): number {
  return 16 * (1.15 ** step - 1);
}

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
  const idAt = (east: number, north: number): number =>
    Math.floor((north - extent.minNorth) / chunkM) * 1e4 + Math.floor((east - extent.minEast) / chunkM);
  const chunkAt = (east: number, north: number): (typeof chunks)[number] | undefined =>
    byId.get(idAt(east, north));
  const nearest = new Map(byId);
  const chunkNear = (east: number, north: number): (typeof chunks)[number] | undefined => {
    const id = idAt(east, north);
    if (!nearest.has(id)) {
      const stepsTo = (other: number): number => {
        const rows = Math.round((other - id) / 1e4);
        return Math.hypot(rows, other - id - rows * 1e4);
      };
      nearest.set(
        id,
        chunks.reduce((a, b) => (stepsTo(b.id) < stepsTo(a.id) ? b : a), chunks[0]),
      );
    }
    return nearest.get(id);
  };

  const groundM = (east: number, north: number): number => {
    if (!terrain) return 0;
    const chunk = chunkNear(east, north);
    if (!chunk?.ground) return minUpM;
    const { cells, ground } = chunk;
    const x = clamp((east - chunk.west) / chunkM, 0, 1 - 1e-9) * cells;
    const y = clamp((north - chunk.south) / chunkM, 0, 1 - 1e-9) * cells;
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
      const cellM = chunkM / chunk.cells;
      const x = Math.floor((east - chunk.west) / cellM);
      const y = Math.floor((north - chunk.south) / cellM);
      const step = chunk.tops.charCodeAt(y * chunk.cells + x) - NO_TOP;
      const middleM = groundM(chunk.west + (x + 0.5) * cellM, chunk.south + (y + 0.5) * cellM);
      return Math.max(groundM(east, north), step > 0 ? middleM + topStepM(step) : -Infinity);
    },
    pathM(east, north, headingDeg) {
      const heading = (headingDeg * Math.PI) / 180;
      let [nearestSq, upM] = [Infinity, -Infinity];
      for (const deck of chunkAt(east, north)?.decks ?? []) {
        for (let i = 4; i < deck.length; i += 3) {
          const [runX, runY] = [deck[i] - deck[i - 3], deck[i + 1] - deck[i - 2]];
          const [offX, offY] = [east * 10 - deck[i - 3], north * 10 - deck[i - 2]];
          const lengthSq = runX * runX + runY * runY;
          const along = clamp((offX * runX + offY * runY) / lengthSq, 0, 1);
          const awaySq = (offX - along * runX) ** 2 + (offY - along * runY) ** 2;
          if (!(awaySq <= deck[0] ** 2 && awaySq < nearestSq)) continue;
          if ((runX * Math.sin(heading) + runY * Math.cos(heading)) ** 2 < ALONG_COS ** 2 * lengthSq)
            continue;
          nearestSq = awaySq;
          upM = (deck[i - 1] + along * (deck[i + 2] - deck[i - 1])) / 10;
        }
      }
      return Math.max(upM, groundM(east, north));
    },
  };
}
