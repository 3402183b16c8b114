import type { Tags } from '../base/tags.ts';
import type { Bbox, LonLat } from '../geo/types.ts';

/** Rings are closed and valid: the outer one first and anticlockwise, holes clockwise. */
export type MapGeometry =
  | { type: 'Point'; coordinates: LonLat }
  /**
   * A way with missing nodes comes as its known stretches. Coastlines are always lines, and so are the
   * banks of a water area that the extract cuts.
   */
  | { type: 'MultiLineString'; coordinates: LonLat[][] }
  | { type: 'MultiPolygon'; coordinates: LonLat[][][] };

export type SolidPosition = [lon: number, lat: number, heightM: number];

export interface MapFeature {
  /** `way/123`. Unique within one `MapData`. */
  id: string;
  tags: Tags;
  geometry: MapGeometry;
  /** For streets, where the source has them: node ids in the shape of `coordinates`. */
  nodeIds?: number[][];
  /** For a building or part: the `type=building` relation that lists it. */
  group?: string;
  /** A modelled shape that stands for extrusion: faces of rings of [lon, lat, metres above its base]. */
  solid?: SolidPosition[][][];
}

export interface Skipped {
  id: string;
  reason: string;
}

/** A note on a whole file, and not on one of its objects. */
export function isAboutFile({ id }: Skipped): boolean {
  return id.startsWith('the file ');
}

/** What every map source is read into. */
export interface MapData {
  features: MapFeature[];
  /** The box that the files declare or that was asked for. Features may run far past it. */
  bbox?: Bbox;
  skipped: Skipped[];
  /** Objects that were read otherwise than they are written. */
  warnings?: Skipped[];
  /** Plain-text credits. */
  attribution: string[];
  /** The view that a qua-kit scenario opens with. */
  camera?: { eye: SolidPosition; target: SolidPosition };
}

export const OSM_CREDIT = '© OpenStreetMap contributors';

export interface Elevation {
  /** Metres above sea level, interpolated, with voids filled. NaN outside the data. */
  heightM(lon: number, lat: number): number;
  resolutionM: number;
  /** Plain-text credits, where the files tell whose they are. */
  attribution?: string[];
}
