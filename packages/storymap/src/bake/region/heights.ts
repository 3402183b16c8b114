import { clamp, lerp, smoothstep } from '../../base/maths.ts';
import { fromMercator, tileWidthM, toMercator } from '../../geo/mercator.ts';
import type { LonLat, Rect } from '../../geo/types.ts';
import { decodeTile } from '../../sources/elevation/terrarium.ts';
import type { Elevation } from '../../sources/types.ts';
import { ancestorOf, tileKey, type TileGrid, type TileId } from '../../tiles/earth/format.ts';
import { WORLD_MAX_ZOOM } from '../../tiles/earth/ground.ts';
import { groundWidthM } from '../world/drawing.ts';

/** Heights over one tile and its children, at shares of the Mercator square. */
export interface Heights {
  resolutionM: number;
  heightM(x: number, y: number, cellM: number): number;
  /** The share of that height at which the ground is drawn. */
  lift(x: number, y: number): number;
}

/** Beyond a file's edge its heights turn into the coarser ones, and then sink to the level world. */
const BLEND_M = 4000;
export const SINK_M = 60_000;
const MAX_DECODED_TILES = 64;

/** The world's relief, which is shaded but not raised. A spline, since its cells are enlarged up to 500 times. */
export function worldHeights(tile: TileId, grid: TileGrid | undefined): Heights {
  if (!grid) return { resolutionM: Infinity, heightM: () => 0, lift: () => 0 };
  const { cells, values } = grid;
  const spline = (share: number, valueAt: (index: number) => number): number => {
    const middle = Math.round(clamp(share, 0, 1) * cells);
    const off = clamp(share, 0, 1) * cells - middle;
    if (middle === 0 || middle === cells)
      return lerp(valueAt(middle), valueAt(middle + (middle ? -1 : 1)), Math.abs(off));
    return (
      (valueAt(middle - 1) * (0.5 - off) ** 2 + valueAt(middle + 1) * (0.5 + off) ** 2) / 2 +
      valueAt(middle) * (0.75 - off ** 2)
    );
  };
  const count = 2 ** tile.zoom;
  return {
    resolutionM: groundWidthM(tile) / cells,
    heightM: (x, y) =>
      spline(y * count - tile.y, (row) =>
        spline(x * count - tile.x, (column) => values[row * (cells + 1) + column]),
      ),
    lift: () => 0,
  };
}

/** Gives a tile's heights from the finest Terrarium tile that covers it, if any does. */
export function terrariumHeights(tiles: Map<string, Uint8Array>): (tile: TileId) => Heights | undefined {
  const decoded = new Map<string, Float32Array>();
  function pixelsOf(tile: TileId): Float32Array | undefined {
    const key = tileKey(tile);
    const bytes = tiles.get(key);
    if (!bytes?.length) return undefined;
    if (decoded.size > MAX_DECODED_TILES) decoded.clear();
    if (!decoded.has(key)) decoded.set(key, decodeTile({ name: `The elevation tile ${key}`, bytes }));
    return decoded.get(key);
  }

  return (wanted) => {
    let tile = wanted;
    while (!pixelsOf(tile)) {
      if (tile.zoom <= WORLD_MAX_ZOOM) return undefined;
      tile = ancestorOf(tile, tile.zoom - 1);
    }
    const own = pixelsOf(tile)!;
    const [side, count] = [Math.sqrt(own.length), 2 ** tile.zoom];
    // A tile's edge lies between its last pixels and its neighbour's first.
    const around = Array.from({ length: 9 }, (_, i) =>
      pixelsOf({
        zoom: tile.zoom,
        x: (tile.x + count + (i % 3) - 1) % count,
        y: tile.y + Math.floor(i / 3) - 1,
      }),
    );
    const pixelAt = (column: number, row: number): number => {
      const pixels = around[Math.floor(row / side + 1) * 3 + Math.floor(column / side + 1)];
      return pixels?.length === own.length
        ? pixels[((row + side) % side) * side + ((column + side) % side)] || 0
        : own[clamp(row, 0, side - 1) * side + clamp(column, 0, side - 1)] || 0;
    };
    return {
      resolutionM: groundWidthM(tile) / side,
      heightM(x, y) {
        const [across, down] = [(x * count - tile.x) * side - 0.5, (y * count - tile.y) * side - 0.5];
        const [column, row] = [Math.floor(across), Math.floor(down)];
        const along = (at: number): number =>
          lerp(pixelAt(column, at), pixelAt(column + 1, at), across - column);
        return lerp(along(row), along(row + 1), down - row);
      },
      lift: () => 1,
    };
  };
}

/** Where elevation files have heights around some places, as shares of the Mercator square. Files do not all say. */
export function surveyedRects(elevation: Elevation, places: LonLat[]): Rect[] {
  const isKnown = (x: number, y: number): boolean =>
    !Number.isNaN(elevation.heightM(...fromMercator([x, y])));
  const rects: Rect[] = [];
  for (const [x, y] of places.map(toMercator)) {
    if (!isKnown(x, y) || rects.some((rect) => distanceTo(rect, x, y) === 0)) continue;
    const reach = (east: number, south: number): number => {
      let [known, step] = [0, 1e-6];
      for (; known < 0.1 && isKnown(x + east * (known + step), y + south * (known + step)); step *= 1.2)
        known += step;
      for (; step > 1e-8; step /= 2)
        if (isKnown(x + east * (known + step), y + south * (known + step))) known += step;
      return known;
    };
    rects.push({
      minEast: x - reach(-1, 0),
      maxEast: x + reach(1, 0),
      minNorth: y - reach(0, -1),
      maxNorth: y + reach(0, 1),
    });
  }
  return rects;
}

function distanceTo(rect: Rect, x: number, y: number): number {
  return Math.sqrt(
    (x - clamp(x, rect.minEast, rect.maxEast)) ** 2 + (y - clamp(y, rect.minNorth, rect.maxNorth)) ** 2,
  );
}

/** The files' heights within `rects`, running out into coarser ones beyond. */
export function surveyedHeights(elevation: Elevation, rects: Rect[], beyond: Heights): Heights {
  const worldM = tileWidthM(0, fromMercator([0, rects[0].minNorth])[1]);
  const nearestTo = (x: number, y: number): Rect =>
    rects.reduce((a, b) => (distanceTo(b, x, y) < distanceTo(a, x, y) ? b : a));
  const pointM = (x: number, y: number): number => elevation.heightM(...fromMercator([x, y]));
  /** A large cell takes the mean of four points, or its shading would be speckled. */
  const meanM = (x: number, y: number, cellM: number): number => {
    const off = cellM / worldM / 4;
    if (cellM < 2 * elevation.resolutionM) return pointM(x, y);
    return (
      (pointM(x - off, y - off) +
        pointM(x + off, y - off) +
        pointM(x - off, y + off) +
        pointM(x + off, y + off)) /
      4
    );
  };
  return {
    resolutionM: elevation.resolutionM,
    heightM(x, y, cellM) {
      const knownM = meanM(x, y, cellM);
      if (!Number.isNaN(knownM)) return knownM;
      const rect = nearestTo(x, y);
      const share = smoothstep(0, BLEND_M, distanceTo(rect, x, y) * worldM);
      const edgeM =
        share < 1
          ? pointM(clamp(x, rect.minEast, rect.maxEast), clamp(y, rect.minNorth, rect.maxNorth))
          : NaN;
      const coarseM = beyond.heightM(x, y, cellM);
      return Number.isNaN(edgeM) ? coarseM : lerp(edgeM, coarseM, share);
    },
    lift: (x, y) =>
      Math.max(
        beyond.lift(x, y),
        1 - smoothstep(BLEND_M, SINK_M, distanceTo(nearestTo(x, y), x, y) * worldM),
      ),
  };
}
