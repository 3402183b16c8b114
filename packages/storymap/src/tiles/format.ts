import type { Tags } from '../base/tags.ts';
// The baked city: what the baker writes and the scene, the reader and the editor read.
import type { Bbox, Local3, LonLat, Rect } from '../geo/types.ts';

export const CITY_VERSION = 1;

/** `extras.storymap` of `tileset.json`. Paths are relative to that file. */
export interface CityIndex {
  version: number;
  origin: LonLat;
  bbox: Bbox;
  /** The ground covers exactly this. */
  extent: Rect;
  /** The lowest ground and the highest point of anything. */
  minUpM: number;
  maxUpM: number;
  terrain: boolean;
  attribution: string[];
  relief: ReliefIndex;
  /** A `Street[]`. */
  streets: string;
  /** A `Place[]`. */
  places: string;
  /** A `FlatMap`. */
  flatMap: string;
  /** An `Area[]`. Earlier cities have none. */
  areas?: string;
  /** In a built site: the `Shot` of each chapter, so that readers need not work it out. */
  shots?: Record<string, unknown>;
  /** The keys of the story's corrections that found their object. Absent if it was baked with none. */
  corrected?: string[];
  /** In a built site: small JSON files that the first view needs, by path, which saves a request each. */
  bundled?: Record<string, unknown>;
}

/** Heights in square chunks, so that a story fetches only those near its path. */
export interface ReliefIndex {
  chunkM: number;
  /** File by "column,row", counted from the extent's south-west corner. */
  chunks: Record<string, string>;
}

/** Heights in local metres, known without loading a tile. */
export interface Relief {
  /** The drawn ground. */
  groundM(east: number, north: number): number;
  /** The highest roof near a point, erring high; the ground where nothing stands. */
  topM(east: number, north: number): number;
  /** Where a path runs: on a bridge's deck if it heads along the bridge, else on the ground. */
  pathM(east: number, north: number, headingDeg: number): number;
}

/**
 * Values of the `_SURFACE` vertex attribute, by index; stored in baked cities, so only append.
 * Ground surfaces overlap in one plane, and the later one is on top.
 */
export const SURFACES = [
  'land',
  'builtUp',
  'farmland',
  'park',
  'parking',
  'square',
  'grass',
  'wood',
  'sand',
  'pitch',
  'shore',
  'water',
  'pier',
  'footway',
  'casing',
  'street',
  'mainRoad',
  'rail',
  'structure',
] as const;
export type Surface = (typeof SURFACES)[number];

/**
 * A tile is a glb with up to four nodes of these names, of one primitive each and without normals.
 * Its axes, after each node's scale, turn about y and translation, are the scene's: x east, y up, z south.
 * - `buildings`: POSITION and `_FEATURE_ID_0`, a row of the property table.
 * - `ground`: POSITION, `_SURFACE` and, for other viewers, COLOR_0; it covers the tile's square.
 *   On terrain, `_EDGE_NORMAL` is the normal times 127 along the square's edge, and zero within.
 * - `structures`: the same, for what rises from the ground, such as bridges.
 * - `trees`: one tree, 1 m high, with EXT_mesh_gpu_instancing (TRANSLATION, SCALE).
 * Refinement is REPLACE. The glb's `extras` is a `TileExtras`.
 */
export type TileLayer = 'buildings' | 'ground' | 'structures' | 'trees';

export interface TileExtras {
  labels: Label[];
  /** A `TileFacts` file, relative to `tileset.json`; absent when the tile has no buildings. */
  facts?: string;
}

/** A tile's property table has a row for each building, and more, with its id, for parts of other colours. */
export interface BuildingRow {
  /** Stored in leaves only: it would be an eighth of a coarse tile, and the facts file has it. */
  id: string;
  /** The whole building's, in metres; its `coarseHeightM` in a tile that is no leaf. */
  height: number;
  /** The ground's height at the building. */
  base: number;
  /** Tagged colours as 0x01RRGGBB, a correction's as 0x02RRGGBB, else 0. */
  wallColor: number;
  roofColor: number;
  /** Index into `BUILDING_KINDS`. */
  kind: number;
  /** Indices into `WALL_STYLES` and `ROOF_COVERS`. Older cities lack them, which counts as 0. */
  walls: number;
  cover: number;
}

export const CHOSEN_COLOR = 0x2000000;

export function coarseHeightM(heightM: number): number {
  return Math.round(heightM * 2) / 2;
}

export const BUILDING_KINDS = ['other', 'home', 'work', 'civic', 'landmark', 'utility'] as const;

/** These two lists are stored in baked cities, so only append. */
export const WALL_STYLES = ['office', 'house', 'church', 'castle', 'tower', 'hall', 'blank'] as const;
export const ROOF_COVERS = ['unknown', 'tile', 'slate', 'plain'] as const;

export interface BuildingFacts {
  id: string;
  /** A point inside the footprint. */
  at: LonLat;
  /** Kept tags, with `height` and `minHeight` as numbers. Guesses add `heightEstimated`, `roofEstimated`. */
  properties: Record<string, string | number | boolean>;
  /** In leaves only: the outer rings, as flat lists of east, north in metres. */
  outline?: number[][];
}

/** Fetched only for picking and styling. `rows[featureId]` is an index into `buildings`. */
export interface TileFacts {
  buildings: BuildingFacts[];
  rows: number[];
}

export type PlaceKind = 'landmark' | 'building' | 'water' | 'park' | 'street' | 'district' | 'poi';

export interface Label {
  text: string;
  kind: PlaceKind;
  /** 0 to 1: higher ones win collisions and show from further away. */
  importance: number;
  at: Local3;
  /** The direction that a street or river runs in. */
  headingDeg?: number;
  /** `name:xx` tags by language. */
  names?: Record<string, string>;
}

export interface Place {
  id: string;
  name: string;
  names?: Record<string, string>;
  kind: PlaceKind;
  /** What it is, as tagged: "museum". */
  category?: string;
  importance: number;
  at: LonLat;
}

export interface Street {
  id: string;
  /** The tags that matter for routing and naming. */
  tags: Tags;
  line: LonLat[];
  /** One for each point of `line`: streets join where they share one. */
  nodes: number[];
  /** Only where `line` is the outline of a square that may be crossed: the polygons that stand in the way. */
  obstacles?: LonLat[][][];
}

/** A simplified plan for maps without WebGL: flat lists of east, north in whole metres. */
export interface FlatMap {
  /** Rings, filled even-odd within each polygon. */
  water: number[][][];
  green: number[][][];
  mainRoads: number[][];
  streets: number[][];
}
