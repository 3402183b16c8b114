/** Degrees on WGS 84. */
export type LonLat = [lon: number, lat: number];

/** Degrees. West is greater than east in a box that crosses the antimeridian. */
export type Bbox = [west: number, south: number, east: number, north: number];

/** Metres in a city's local frame. An object, so that it can never pass for a `LonLat`. */
export interface Local {
  east: number;
  north: number;
}

export interface Local3 extends Local {
  up: number;
}

/** Metres in a city's local frame. */
export interface Rect {
  minEast: number;
  minNorth: number;
  maxEast: number;
  maxNorth: number;
}
