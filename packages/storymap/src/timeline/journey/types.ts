import type { EarthPose } from '../../geo/earth.ts';
import type { LonLat } from '../../geo/types.ts';
import type { TravelMode } from '../../story/schema.ts';
import type { Frame, Stop } from '../types.ts';
import type { Itinerary } from './itinerary.ts';

/** A story's whole path. Neighbouring points are close enough to be joined by straight lines. */
export interface EarthRoute {
  /** Longitude, latitude, and metres above the ground (0 but in the air) of each point. */
  points: Float64Array;
  /** How far along the route each point lies, measured on the ground. */
  distancesM: Float64Array;
  /** How far along the route each waypoint lies. */
  waypointsM: number[];
  /** How the leg that reaches each waypoint travels. */
  modes: (TravelMode | undefined)[];
  lengthM: number;
}

/** Metres above sea level, or nothing where they are not known. */
export type Ground = (at: LonLat, withRoofs?: boolean) => number | undefined;

export interface JourneyFrame extends Frame {
  pose: EarthPose;
  origin: LonLat;
}

/** A story's timeline over the whole Earth. */
export interface Journey {
  itinerary: Itinerary;
  route: EarthRoute;
  /** One for each chapter. They follow from the story alone, whatever has been loaded. */
  stops: Stop[];
  frameAt(progress: number, options?: { cuts?: boolean }): JourneyFrame;
}
