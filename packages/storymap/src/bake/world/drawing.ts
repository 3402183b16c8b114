import { clipLine, rectContains, rectRing } from '../../geo/clip.ts';
import { fromMercator, tileWidthM, toMercator } from '../../geo/mercator.ts';
import { rectOf, ringAreaM2, type Ring } from '../../geo/polygon.ts';
import type { Line } from '../../geo/polyline.ts';
import { simplifyLine, simplifyRing } from '../../geo/simplify.ts';
import type { Rect } from '../../geo/types.ts';
import {
  TILE_BUFFER,
  TILE_EXTENT,
  type AreaKind,
  type EarthLabel,
  type EarthTile,
  type LineKind,
  type TileId,
} from '../../tiles/earth/format.ts';

/** A tile's shapes and labels while it is made: in tile units, not yet rounded. Outer rings have a positive area. */
export interface Drawing {
  areas: Partial<Record<AreaKind, Ring[]>>;
  lines: Partial<Record<LineKind, Line[]>>;
  labels: NamedLabel[];
}

export interface NamedLabel extends EarthLabel {
  /** By language. */
  names?: Record<string, string>;
}

export const ROOT_TILE: TileId = { zoom: 0, x: 0, y: 0 };

/** A tile with its buffer. "North" is a tile's y here, which runs south. */
export const TILE_RECT: Rect = {
  minEast: -TILE_BUFFER,
  minNorth: -TILE_BUFFER,
  maxEast: TILE_EXTENT + TILE_BUFFER,
  maxNorth: TILE_EXTENT + TILE_BUFFER,
};

export function emptyDrawing(): Drawing {
  return { areas: {}, lines: {}, labels: [] };
}

export function drawingOf({ areas, lines, labels }: EarthTile): Drawing {
  const plain = (paths: Int16Array[]): number[][] => paths.map((path) => Array.from(path));
  return { areas: mapKinds(areas, plain), lines: mapKinds(lines, plain), labels };
}

/** Positions as a flat list in a tile's units. */
export function toTileUnits(positions: readonly (readonly number[])[], { zoom, x, y }: TileId): number[] {
  const path: number[] = [];
  for (const position of positions) {
    const [across, down] = toMercator(position);
    path.push((across * 2 ** zoom - x) * TILE_EXTENT, (down * 2 ** zoom - y) * TILE_EXTENT);
  }
  return path;
}

/** Carries paths from one tile's units into another's. */
export function moverOf(from: TileId, to: TileId): (path: number[]) => number[] {
  const scale = 2 ** (to.zoom - from.zoom);
  const shift = [(from.x * scale - to.x) * TILE_EXTENT, (from.y * scale - to.y) * TILE_EXTENT];
  return (path) => path.map((value, i) => value * scale + shift[i & 1]);
}

/** A tile with its buffer, in the root tile's units. */
export function rectInRoot(tile: TileId): Rect {
  return rectOf([moverOf(tile, ROOT_TILE)(rectRing(TILE_RECT))]);
}

/** Across a tile's middle. */
export function groundWidthM({ zoom, y }: TileId): number {
  return tileWidthM(zoom, fromMercator([0, (y + 0.5) / 2 ** zoom])[1]);
}

/** What the drawing of one tile shows in another, which mostly lies within it. */
export function redrawn(drawing: Drawing, from: TileId, to: TileId): Drawing {
  const moved = moverOf(from, to);
  return {
    areas: mapKinds(drawing.areas, (rings) => clipRings(rings.map(moved))),
    lines: mapKinds(drawing.lines, (lines) => lines.flatMap((line) => clipLine(moved(line), TILE_RECT))),
    labels: drawing.labels.filter(({ at }) =>
      toTileUnits([at], to).every((value) => value >= 0 && value < TILE_EXTENT),
    ),
  };
}

/** Without the detail, islands and patches that are finer than a tolerance in tile units. */
export function simplified({ areas, lines, labels }: Drawing, tolerance: number): Drawing {
  const isSeen = (ring: Ring): boolean => Math.abs(ringAreaM2(ring)) > 4 * tolerance ** 2;
  return {
    areas: mapKinds(areas, (rings) =>
      rings
        .filter(isSeen)
        .map((ring) => simplifyRing(ring, tolerance))
        .filter((ring) => ring.length >= 6),
    ),
    lines: mapKinds(lines, (each) => each.map((line) => simplifyLine(line, tolerance))),
    labels,
  };
}

export function mapKinds<Kind extends string, From, To>(
  byKind: Partial<Record<Kind, From>>,
  change: (value: From, kind: Kind) => To,
): Partial<Record<Kind, To>> {
  const entries = Object.entries(byKind) as [Kind, From][];
  const changed: Partial<Record<Kind, To>> = {};
  for (const [kind, value] of entries) changed[kind] = change(value, kind);
  return changed;
}

/**
 * Sutherland and Hodgman's clipping, ring by ring. It asks nothing of the rings, and the slivers that
 * it leaves lie along the buffer's edge, where nobody sees them.
 */
export function clipRings(rings: Ring[]): Ring[] {
  return rings.flatMap((whole) => {
    if (rectContains(TILE_RECT, rectOf([whole]))) return [whole];
    let ring = whole;
    for (const axis of [0, 1]) {
      ring = clipToSide(clipToSide(ring, axis, TILE_RECT.minEast, 1), axis, TILE_RECT.maxEast, -1);
    }
    return Math.abs(ringAreaM2(ring)) > 1e-6 ? [ring] : [];
  });
}

function clipToSide(ring: Ring, axis: number, limit: number, inward: number): Ring {
  const kept: Ring = [];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const before = (ring[j + axis] - limit) * inward;
    const here = (ring[i + axis] - limit) * inward;
    if (before < 0 !== here < 0) {
      const other =
        ring[j + 1 - axis] + (before / (before - here)) * (ring[i + 1 - axis] - ring[j + 1 - axis]);
      kept.push(axis ? other : limit, axis ? limit : other);
    }
    if (here >= 0) kept.push(ring[i], ring[i + 1]);
  }
  return kept;
}
