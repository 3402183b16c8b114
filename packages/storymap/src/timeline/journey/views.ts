// Where the camera stands at a halt that no city's timeline serves.
import { clamp, smoothstep } from '../../base/maths.ts';
import type { EarthPose } from '../../geo/earth.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Chapter, Story } from '../../story/schema.ts';
import { placeOf, type Halt } from './halts.ts';
import type { Itinerary } from './itinerary.ts';
import { frameOnEarth } from './overview.ts';
import { outlineOf } from './route.ts';
import { EYE, SIGHT, clearPitchDeg, naturalPitchDeg } from './tilt.ts';
import type { EarthRoute, Ground } from './types.ts';

/** The pose at `t`, from 0 to 1, of a halt. */
export type EarthView = (t: number) => EarthPose;

/** Closer than these, a region and the world alone have too little to show. */
const MIN_DISTANCE_M = { city: 1500, region: 9000, world: 450_000 };
/** A stop far from all others shows about a thousand kilometres: a country, or its part of a large one. */
const MAX_STOP_DISTANCE_M = 1_500_000;
/** At this many times their gap, a stop's nearest neighbour lies just outside the view. */
const NEIGHBOUR_GAPS = 1.8;
/** The world's tiles end short of the poles, so a stop there shows the coasts around it. */
const POLE = { latDeg: 85, distanceM: 6_000_000 };
const MAX_FRAMED_PLACES = 100;

/** The pose that the story alone gives a halt: a chapter's own camera, with whatever it leaves out chosen. */
export function plainPose(
  halt: Halt,
  { story, route, places: stops }: Pick<Itinerary, 'story' | 'route' | 'places'>,
): EarthPose {
  const { heading, pitch, distance, targetHeight = 0 } = halt.chapter?.camera ?? {};
  const leastM = MIN_DISTANCE_M[story.region ? 'region' : story.cities ? 'world' : 'city'];
  const place = placeOf(halt, story);
  const { at, distanceM } = place
    ? {
        at: place,
        distanceM: clamp(NEIGHBOUR_GAPS * gapToNeighbourM(place, stops, route), leastM, MAX_STOP_DISTANCE_M),
      }
    : frameOnEarth(
        [
          ...marksOf(story, halt.chapter),
          ...waypointsFrom(story, halt),
          ...outlineOf(route),
          ...thinned(stops),
        ],
        {
          leastM: Math.min(leastM, MIN_DISTANCE_M.region),
          headingDeg: heading,
          pitchDeg: pitch,
        },
      );
  const chosenM = distance ?? (place && Math.abs(place[1]) > POLE.latDeg ? POLE.distanceM : distanceM);
  const pitchDeg = pitch ?? naturalPitchDeg(chosenM);
  return { at, heightM: targetHeight, headingDeg: heading ?? 0, pitchDeg, distanceM: chosenM };
}

/** Stands a plain pose on the ground, and tilts it until no slope is in the way. */
export function viewOnGround(plain: EarthPose, chapter?: Chapter, ground?: Ground): EarthView {
  const { orbit = 0, pitch } = chapter?.camera ?? {};
  const pose = { ...plain, heightM: plain.heightM + (ground?.(plain.at) ?? 0) };
  const turned = (share: number): EarthPose => ({ ...pose, headingDeg: pose.headingDeg + orbit * share });
  const checks = Math.ceil(Math.abs(orbit) / 3) + 1;
  for (let check = 0; check <= checks; check++) {
    pose.pitchDeg = clearPitchDeg(turned(check / checks), pitch === undefined ? SIGHT : EYE, ground);
  }
  return (t) => turned(smoothstep(0, 1, t));
}

/** The nearest to the head first, as those matter most where not all can be shown. */
function waypointsFrom({ path: { waypoints } }: Story, { waypoint }: Halt): LonLat[] {
  return thinned(
    [...waypoints.keys()]
      .sort((a, b) => Math.abs(a - waypoint) - Math.abs(b - waypoint))
      .map((index) => waypoints[index].at),
  );
}

function thinned(places: LonLat[]): LonLat[] {
  const every = Math.ceil(places.length / MAX_FRAMED_PLACES);
  return places.filter((_, index) => index % every === 0);
}

/** A stop with no neighbour is seen at the scale of the path, and with no path at the widest. */
function gapToNeighbourM(place: LonLat, stops: LonLat[], { lengthM }: EarthRoute): number {
  let leastM = Math.min(lengthM / 2 || Infinity, MAX_STOP_DISTANCE_M);
  for (const stop of stops) {
    // A story may have two thousand stops, and most are ruled out by their latitude alone.
    if (Math.abs(stop[1] - place[1]) * 111_000 < leastM)
      leastM = Math.min(leastM, greatCircleM(place, stop) || leastM);
  }
  return leastM;
}

/** The pins and arcs that a chapter shows, which its overview must not cut off. */
function marksOf({ layers = [] }: Story, chapter?: Chapter): LonLat[] {
  return layers
    .filter(({ id }) => chapter?.layers?.includes(id))
    .flatMap((layer) => {
      if (layer.type === 'pins') return layer.pins.map(({ at }) => at);
      return layer.type === 'arcs' ? layer.arcs.flatMap(({ from, to }) => [from, to]) : [];
    });
}
