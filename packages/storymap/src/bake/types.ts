import type { FileMap } from '../base/files.ts';
import type { Tags } from '../base/tags.ts';
import type { LocalFrame } from '../geo/frame.ts';
import type { Bbox, Rect } from '../geo/types.ts';
import type { Elevation, MapGeometry, Skipped } from '../sources/types.ts';
import type { BakeSettings } from '../story/bake-settings.ts';
import type { BuildingCorrection } from '../story/correction-schema.ts';
import type { BuildingRow } from '../tiles/format.ts';

/** What every step of one bake shares. */
export interface BakeContext {
  frame: LocalFrame;
  bbox: Bbox;
  extent: Rect;
  elevation?: Elevation;
  settings?: BakeSettings;
  corrected?: Corrected;
  /** Objects left out. */
  skipped: Skipped[];
  /** Objects drawn otherwise than tagged. */
  warnings: Skipped[];
}

/** The story's corrections, matched to this map data. */
export interface Corrected {
  /** By the id that each building has here. */
  buildings: Map<string, BuildingCorrection>;
  /** The keys of the corrections that found their object. */
  applied: string[];
}

export type Counts = Record<
  'buildings' | 'parts' | 'roads' | 'rails' | 'waters' | 'greens' | 'trees' | 'areas',
  number
>;

/** What comes of a bake, or of a part of one. */
export interface BakedFiles extends Pick<BakeContext, 'skipped' | 'warnings'> {
  files: FileMap;
  counts: Counts;
}

/** Positions are east, north, up in metres; triangles wind anticlockwise seen from outside. */
export interface Mesh {
  positions: Float32Array;
  indices: Uint32Array;
}

export interface SurfaceMesh extends Mesh {
  /** For each vertex, an index into `SURFACES`. */
  surfaces: Uint8Array;
  /** On terrain: four numbers a vertex, as `_EDGE_NORMAL` of a tile has them. */
  edgeNormals?: Int8Array;
}

export interface BuildingMesh extends Mesh {
  /** For each vertex, an index into `rows`. */
  featureIds: Uint32Array;
  rows: BuildingRow[];
}

export interface GroundTile {
  ground: SurfaceMesh;
  structures: SurfaceMesh;
  /** East, north, up, height and crown width of each tree, in metres. */
  trees: Float32Array;
}

/** An object as it was understood: one feature of `--format geojson`. */
export interface CityObject {
  id: string;
  layer: 'building' | 'part' | 'road' | 'rail' | 'water' | 'green' | 'tree' | 'area';
  geometry: MapGeometry;
  tags: Tags;
  heightM?: number;
  minHeightM?: number;
  heightEstimated?: boolean;
  /** The shape of a pitched roof that no tag tells of. */
  estimatedRoof?: string;
}

export interface Ground {
  heightM(east: number, north: number): number;
  /** Everything in `rect`, cut at its edges, less the detail under `toleranceM`; 0 keeps all. */
  tile(rect: Rect, toleranceM: number): GroundTile;
  objects(): CityObject[];
}

/** A building or part as the relief, the labels and the trees need to know it. */
export interface Footprint {
  /** The building's id, for a part too. */
  id: string;
  /** One polygon: rings of east, north pairs, the outer one first, not closed. */
  rings: ArrayLike<number>[];
  /** Local height of its highest point. */
  topM: number;
}
