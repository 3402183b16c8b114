import { clamp, lerp, smoothstep } from '../../base/maths.ts';
import { fromMercator, tileWidthM, toMercator } from '../../geo/mercator.ts';
import type { LonLat, Rect } from '../../geo/types.ts';
import type { Elevation } from '../../sources/types.ts';
import type { TileGrid, TileId } from '../../tiles/earth/format.ts';
import { groundWidthM } from '../world/drawing.ts';

/** Heights over one tile and its children, at shares of the Mercator square. */
export interface Heights {
  /** Changes when the heights do, other than with the world. Absent where there is no telling. */
  identity?: string;
  resolutionM: number;
  hasSeaFloor?: boolean;
  heightM(x: number, y: number, cellM: number): number;
  /** For shading, where that is not the height itself. */
  reliefM?(x: number, y: number, cellM: number): number;
  /** The share of that height at which the ground is drawn. */
  lift(x: number, y: number): number;
}

/** Beyond a file's edge its heights turn into the coarser ones, and then sink to the level world. */
const BLEND_M = 4000;
export const SINK_M = 60_000;
/** Shading loses a file's detail over this many cells before its edge, or this share of its width, so that no box shows. */
const FADE_CELLS = 48;
const MAX_FADE_SHARE = 0.35;

/** The world's relief, which is shaded but not raised. A spline, since its cells are enlarged up to 500 times. */
export function worldHeights(tile: TileId, grid: TileGrid | undefined): Heights {
  if (!grid) return { identity: 'world', resolutionM: Infinity, heightM: () => 0, lift: () => 0 };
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
    identity: 'world',
    resolutionM: groundWidthM(tile) / cells,
    heightM: (x, y) =>
      spline(y * count - tile.y, (row) =>
        spline(x * count - tile.x, (column) => values[row * (cells + 1) + column]),
      ),
    lift: () => 0,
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
    rects.length === 1
      ? rects[0]
      : rects.reduce((a, b) => (distanceTo(b, x, y) < distanceTo(a, x, y) ? b : a));
  // Grids are sampled row by row, and a latitude is costly.
  const latitudes = new Map<number, number>();
  const pointM = (x: number, y: number): number => {
    if (!latitudes.has(y)) latitudes.set(y, fromMercator([x, y])[1]);
    return elevation.heightM(x * 360 - 180, latitudes.get(y)!);
  };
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
  let steepened = { cellM: 0, by: 1 };
  return {
    resolutionM: elevation.resolutionM,
    hasSeaFloor: beyond.hasSeaFloor,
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
    reliefM(x, y, cellM) {
      const { minEast, maxEast, minNorth, maxNorth } = nearestTo(x, y);
      const fadeM = FADE_CELLS * cellM;
      const detail =
        inside(x, minEast, maxEast, fadeM / worldM) * inside(y, minNorth, maxNorth, fadeM / worldM);
      if (steepened.cellM !== cellM) steepened = { cellM, by: steepening(beyond.resolutionM, cellM) };
      const coarseM = beyond.heightM(x, y, cellM);
      return coarseM * steepened.by + (detail > 0 ? detail * (meanM(x, y, cellM) - coarseM || 0) : 0);
    },
    lift: (x, y) =>
      Math.max(
        beyond.lift(x, y),
        1 - smoothstep(BLEND_M, SINK_M, distanceTo(nearestTo(x, y), x, y) * worldM),
      ),
  };
}

function inside(value: number, from: number, to: number, fade: number): number {
  return smoothstep(0, Math.min(fade, (to - from) * MAX_FADE_SHARE), Math.min(value - from, to - value));
}

/** Wide cells are shaded as if steeper, so coarse relief in fine cells needs the same to match the tiles beside it. */
function steepening(resolutionM: number, cellM: number): number {
  return resolutionM < Infinity
    ? lerp(1, Math.max(1, resolutionM / cellM) ** 0.42, smoothstep(100, 400, cellM))
    : 1;
}
