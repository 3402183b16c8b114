import { contentHash } from '../../base/content-hash.ts';
import { clamp } from '../../base/maths.ts';
import { decodeTile } from '../../sources/elevation/terrarium.ts';
import { ancestorOf, tileKey, type TileGrid, type TileId } from '../../tiles/earth/format.ts';
import { gridValue, WORLD_MAX_ZOOM } from '../../tiles/earth/ground.ts';
import { groundWidthM } from '../world/drawing.ts';
import type { Heights } from './heights.ts';

const MAX_DECODED_TILES = 160;

/** Gives a tile's heights from the finest Terrarium tile that covers it, if any does. */
export function terrariumHeights(tiles: Map<string, Uint8Array>): (tile: TileId) => Heights | undefined {
  const hashes = new Map([...tiles].map(([key, bytes]) => [key, bytes.length > 0 && contentHash([bytes])]));
  const decoded = new Map<string, Float32Array>();
  function pixelsOf(key: string): Float32Array | undefined {
    if (!hashes.get(key)) return undefined;
    const pixels =
      decoded.get(key) ?? decodeTile({ name: `The elevation tile ${key}`, bytes: tiles.get(key)! });
    decoded.delete(key);
    decoded.set(key, pixels);
    if (decoded.size > MAX_DECODED_TILES) decoded.delete([...decoded.keys()][0]);
    return pixels;
  }

  return (wanted) => {
    let tile = wanted;
    while (!hashes.get(tileKey(tile))) {
      if (tile.zoom <= WORLD_MAX_ZOOM) return undefined;
      tile = ancestorOf(tile, tile.zoom - 1);
    }
    const count = 2 ** tile.zoom;
    const around = Array.from({ length: 9 }, (_, i) =>
      tileKey({
        zoom: tile.zoom,
        x: (tile.x + count + (i % 3) - 1) % count,
        y: tile.y + Math.floor(i / 3) - 1,
      }),
    );
    const png = tiles.get(tileKey(tile))!;
    const side = new DataView(png.buffer, png.byteOffset).getUint32(16);
    let grid: TileGrid | undefined;
    return {
      identity: around.map((key) => `${key} ${hashes.get(key) || ''}`).join(),
      resolutionM: groundWidthM(tile) / side,
      hasSeaFloor: true,
      heightM(x, y) {
        grid ??= withRim(around.map(pixelsOf), side);
        return gridValue(
          grid,
          ((x * count - tile.x) * side + 0.5) / grid.cells,
          ((y * count - tile.y) * side + 0.5) / grid.cells,
        );
      },
      lift: () => 1,
    };
  };
}

/** The middle of nine tiles with one more pixel all round, since its edge lies between its pixels and its neighbours'. */
function withRim(nine: (Float32Array | undefined)[], side: number): TileGrid {
  const own = nine[4]!;
  const values = new Float32Array((side + 2) ** 2);
  for (let row = -1, i = 0; row <= side; row++) {
    for (let column = -1; column <= side; column++) {
      const pixels = nine[(row < 0 ? 0 : row < side ? 3 : 6) + (column < 0 ? 0 : column < side ? 1 : 2)];
      const heightM =
        pixels?.length === own.length
          ? pixels[((row + side) % side) * side + ((column + side) % side)]
          : own[clamp(row, 0, side - 1) * side + clamp(column, 0, side - 1)];
      values[i++] = heightM || 0;
    }
  }
  return { cells: side + 1, values };
}
