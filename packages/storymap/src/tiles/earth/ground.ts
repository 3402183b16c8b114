import { clamp } from '../../base/maths.ts';
import { tileWidthM, toMercator } from '../../geo/mercator.ts';
import type { LonLat } from '../../geo/types.ts';
import { ancestorOf, tileKey, type TileGrid, type TileId } from './format.ts';
import type { Earth } from './open-earth.ts';

/** A grid's value at shares of its tile from the north-west corner; 0 without a grid. */
export function gridValue(grid: TileGrid | undefined, across: number, down: number): number {
  if (!grid) return 0;
  const { cells, values } = grid;
  const x = clamp(across, 0, 1 - 1e-9) * cells;
  const y = clamp(down, 0, 1 - 1e-9) * cells;
  const along = (corner: number): number => values[corner] + (x % 1) * (values[corner + 1] - values[corner]);
  const corner = Math.floor(y) * (cells + 1) + Math.floor(x);
  return along(corner) + (y % 1) * (along(corner + cells + 1) - along(corner));
}

/** The tiles of a zoom that meet the square around a place, across the date line too. */
export function tilesAround(at: LonLat, radiusM: number, zoom: number): TileId[] {
  const count = 2 ** zoom;
  const [x, y] = toMercator(at).map((share) => share * count);
  const reach = radiusM / tileWidthM(zoom, at[1]);
  const left = Math.floor(x - reach);
  const tiles: TileId[] = [];
  for (let row = Math.max(0, Math.floor(y - reach)); row <= y + reach && row < count; row++) {
    for (let column = left; column <= x + reach && column < left + count; column++) {
      tiles.push({ zoom, x: ((column % count) + count) % count, y: row });
    }
  }
  return tiles;
}

/** The world's tiles end here. They lie level, so a region's are the only ones with ground. */
export const WORLD_MAX_ZOOM = 5;

/**
 * Fetches the drawn ground around some spots, each from tiles about as wide as the spot. The function that
 * it gives answers in metres from the finest of them, and with nothing beyond the region or without its elevation, where the ground lies at 0.
 */
export async function loadGround(
  earth: Earth,
  spots: { at: LonLat; radiusM: number }[],
): Promise<(at: LonLat) => number | undefined> {
  const wanted = new Map<string, TileId>();
  for (const { at, radiusM } of spots) {
    const zoom = clamp(Math.round(Math.log2(tileWidthM(0, at[1]) / (2 * radiusM))), 0, 20);
    for (const tile of tilesAround(at, radiusM, zoom).map(earth.nearest)) {
      if (tile.zoom > WORLD_MAX_ZOOM) wanted.set(tileKey(tile), tile);
    }
  }
  const grids = new Map(
    await Promise.all(
      [...wanted].map(async ([key, tile]) => [key, (await earth.read(tile)).grids.ground] as const),
    ),
  );
  if (![...grids.values()].some(Boolean)) return () => undefined;
  const finest = [...wanted.values()].reduce((zoom, tile) => Math.max(zoom, tile.zoom), 0);
  return (at) => {
    const [x, y] = toMercator(at).map((share) => (share * 2 ** finest) % 2 ** finest);
    for (let zoom = finest; zoom > WORLD_MAX_ZOOM; zoom--) {
      const tile = ancestorOf({ zoom: finest, x, y }, zoom);
      const key = tileKey(tile);
      const scale = 2 ** (finest - zoom);
      if (grids.has(key)) return gridValue(grids.get(key), x / scale - tile.x, y / scale - tile.y);
    }
    return undefined;
  };
}
