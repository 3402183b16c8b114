import type { CameraPose } from '../geo/camera.ts';
import type { EarthPose } from '../geo/earth.ts';
import type { Local3, LonLat } from '../geo/types.ts';
import type { TravelMode } from '../story/schema.ts';
import type { Focus, Subject } from './subject/types.ts';

/** A story's path in local metres, with its corners rounded, laid on the ground. */
export interface Route {
  /** East, north, up of each point. */
  points: Float64Array;
  /** How far along the route each point lies. */
  distancesM: Float64Array;
  /** How far along the route each waypoint lies. */
  waypointsM: number[];
  lengthM: number;
}

/** The stretch of progress over which the head rests at a chapter. */
export interface Stop {
  chapter: string;
  arrive: number;
  leave: number;
  distanceM: number;
}

/** Everything on screen at one scroll position. */
export interface Frame {
  progress: number;
  /** How much of the route is drawn. */
  distanceM: number;
  /** Absent in a story with no path. */
  head?: Local3 & { at: LonLat };
  camera: CameraPose;
  /** Absent on the cover and the closing overview. */
  chapter?: string;
  /** The chapters whose highlights and layers are blending, and how far: 0 is all `from`. */
  blend: { from?: string; to?: string; mix: number };
  /** Opacity by layer id, for those above 0. */
  layers: Record<string, number>;
  /** The subjects that the camera is on, or is leaving or reaching. */
  focus?: Focus[];
  /** Only on the Earth, like those below: the same camera as `camera`, in degrees. */
  pose?: EarthPose;
  /** Where the local metres of `camera` and `head` count from. */
  origin?: LonLat;
  /** The id of the city whose origin that is. */
  city?: string;
  /** How the head is travelling. Absent while it rests. */
  by?: TravelMode;
}

export interface Timeline {
  route: Route;
  /** One for each chapter, in order. Progress 0 is the cover and 1 the closing overview. */
  stops: Stop[];
  /** What the chapters are about, by chapter id. */
  subjects?: Map<string, Subject>;
  /** With `cuts`, the camera jumps from view to view and never flies. */
  frameAt(progress: number, options?: { cuts?: boolean }): Frame;
}
