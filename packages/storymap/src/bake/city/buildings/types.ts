import type { Polygon } from '../../../geo/polygon.ts';
import type { Local, Rect } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BuildingRow } from '../../../tiles/format.ts';
import type { Mesh } from '../../types.ts';
import type { Span } from './plan.ts';

export const ROOF_SHAPES = [
  'flat',
  'gabled',
  'hipped',
  'half-hipped',
  'skillion',
  'pyramidal',
  'cone',
  'dome',
  'onion',
  'round',
  'gambrel',
  'mansard',
  'saltbox',
] as const;

/** `sphere` and `tent` are no roofs but whole bodies, which have no walls. */
export type RoofShape = (typeof ROOF_SHAPES)[number] | 'sphere' | 'tent';

/** Heights, each 0 to 1, at distances from the eaves, each 0 to 1. */
export type Profile = readonly (readonly [distance: number, height: number])[];

export interface Roof {
  shape: RoofShape;
  /** The compass direction that its main slope faces. */
  directionDeg?: number;
  /** The ridge runs across the footprint, not along it. */
  across?: boolean;
  /** For a tent: where its top is, and its own slope. */
  apex?: Local;
  profile?: Profile;
  /** No tag tells of it. */
  estimated?: boolean;
  /** In a terrace: the stretch of the plot that it covers. The rest is wings. */
  body?: Span;
}

/** Metres above the building's base. */
export interface Heights {
  heightM: number;
  minHeightM: number;
  /** The share of `heightM` above the eaves. */
  roofHeightM: number;
  estimated: boolean;
}

/** An outline or a part in the local frame. */
export interface Shape extends Heights {
  feature: MapFeature;
  layer: 'building' | 'part';
  polygons: Polygon[];
  areaM2: number;
  /** Inside its largest polygon. */
  centre: Local;
  rect: Rect;
  roof: Roof;
}

/** What a click picks: an outline with its parts, or a part that belongs to no outline. */
export interface Building {
  outline: Shape;
  parts: Shape[];
}

/** A roof's faces. Its first vertices are the footprint's corners, ring by ring. */
export interface RoofSurface {
  /** East, north, and height from 0 at the eaves to 1 at the top. */
  points: number[];
  triangles: number[];
  /** For each corner, the vertices along the top of the wall between it and the next. */
  rims: number[][];
}

/** One polygon with walls and a roof. Heights are in the local frame. */
export interface Volume {
  building: Building;
  row: BuildingRow;
  polygon: Polygon;
  areaM2: number;
  rect: Rect;
  bottomM: number;
  eavesM: number;
  topM: number;
  /** It stands on the ground, so its underside is never seen. */
  grounded: boolean;
  /** Its building has a name. */
  named: boolean;
  /** Absent when flat. */
  roof?: RoofSurface;
  /** A modelled shape, drawn in place of walls and roof. */
  solid?: Mesh;
}
