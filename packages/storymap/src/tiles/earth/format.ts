// Earth tiles: one quadtree in Web Mercator, of which the world is the top and a region a few deep branches.
import type { LonLat } from '../../geo/types.ts';

export const EARTH_VERSION = 1;
export const EARTH_INDEX_FILE = 'index.json';

/** Units along a tile's side, from its north-west corner. */
export const TILE_EXTENT = 4096;
/** Shapes run this many units past the edge, so that no stroke shows where they were cut. */
export const TILE_BUFFER = 64;

export interface TileId {
  zoom: number;
  x: number;
  y: number;
}

/** `index.json` of the world or of a region. */
export interface EarthIndex {
  version: number;
  attribution: string[];
  /**
   * A pack is one file with the four children of a tile, and `root` holds tile 0/0/0. By that tile's
   * `tileKey`: the hash in the file's name. A region's pack stands in for the world's.
   */
  packs: Record<string, string>;
  /** By language: the hash in the name of a file of translations, by label id. */
  names: Record<string, string>;
}

// The three lists of kinds are stored by index, so only append.

/** Painted in this order over plain land, by the nonzero rule. Relief is shaded before `water`, which includes the sea. */
export const AREA_KINDS = ['farmland', 'grass', 'wood', 'sand', 'ice', 'builtUp', 'park', 'water'] as const;
export type AreaKind = (typeof AREA_KINDS)[number];

export const LINE_KINDS = [
  'stream',
  'river',
  'street',
  'runway',
  'rail',
  'road',
  'mainRoad',
  'motorway',
  'province',
  'disputed',
  'border',
] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/**
 * - `relief`: metres above the sea, for shading alone. Absent where all is level.
 * - `ground`: metres above the sea at which the surface is drawn. Absent where that is 0, as in all the world's tiles.
 * - `wood`, `sand`, `ice`: how far, from 0 to 1, the climate tints plain land towards that area's colour.
 */
export const GRID_KINDS = ['relief', 'ground', 'wood', 'sand', 'ice'] as const;
export type GridKind = (typeof GRID_KINDS)[number];

/** Values at the corners of `cells` × `cells` squares, row by row from the north-west. Neighbours share an edge. */
export interface TileGrid {
  cells: number;
  values: Float32Array;
}

export type EarthLabelKind =
  | 'ocean'
  | 'sea'
  | 'lake'
  | 'country'
  | 'capital'
  | 'city'
  | 'town'
  | 'village'
  | 'district'
  | 'peak';

export interface EarthLabel {
  /** The same in every tile of the world, or of one region, that has the label. */
  id: number;
  text: string;
  kind: EarthLabelKind;
  at: LonLat;
  /** It is worth showing from this zoom on, at 512 pixels a tile. Lower ones win collisions. */
  minZoom: number;
  /** A country's ISO 3166 code, by which `Intl` names it. */
  code?: string;
  heightM?: number;
}

/** Rings and lines are flat lists of x, y in tile units; a ring does not repeat its first point. */
export interface EarthTile {
  areas: Partial<Record<AreaKind, Int16Array[]>>;
  lines: Partial<Record<LineKind, Int16Array[]>>;
  grids: Partial<Record<GridKind, TileGrid>>;
  labels: EarthLabel[];
}

export function tileKey({ zoom, x, y }: TileId): string {
  return `${zoom}-${x}-${y}`;
}

/** The key of the pack that holds a tile. */
export function packKey(tile: TileId): string {
  return tile.zoom > 0 ? tileKey(ancestorOf(tile, tile.zoom - 1)) : 'root';
}

export function ancestorOf(tile: TileId, zoom: number): TileId {
  return { zoom, x: tile.x >> (tile.zoom - zoom), y: tile.y >> (tile.zoom - zoom) };
}

/** In the order of a pack. */
export function childrenOf({ zoom, x, y }: TileId): TileId[] {
  return [0, 1, 2, 3].map((i) => ({ zoom: zoom + 1, x: 2 * x + (i & 1), y: 2 * y + (i >> 1) }));
}

/** The file of a pack, or of a language's names. */
export function earthFileName(key: string, hash: string): string {
  return `${key}.${hash}.bin`;
}
