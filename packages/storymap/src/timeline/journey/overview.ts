import { clamp, floorIndex } from '../../base/maths.ts';
import { FIELD_OF_VIEW_DEG } from '../../geo/camera.ts';
import { destination, earthCameraOf, toEcef, type EarthPose } from '../../geo/earth.ts';
import {
  EARTH_RADIUS_M,
  alongGreatCircle,
  fromUnit,
  greatCircleM,
  mixVectors,
  toUnit,
} from '../../geo/great-circle.ts';
import { RAD, along, dot } from '../../geo/lens.ts';
import type { LonLat } from '../../geo/types.ts';
import { naturalPitchDeg } from './tilt.ts';

/** The whole globe, with a margin for its atmosphere. */
const GLOBE_DISTANCE_M = 14_500_000;
/** The share of the view's half-width that framed places may reach: the rest is for their names. */
const FILL = 0.72;
const DEGREE_M = RAD * EARTH_RADIUS_M;
/** From the middle of the globe's disc, a place further than this would lie on its edge. */
const MAX_REACH_M = 72 * DEGREE_M;
const PARTIAL_REACH_M = 60 * DEGREE_M;
/** Places that reach further are shown on the whole globe. */
const WIDE_REACH_M = 43 * DEGREE_M;

interface Framing {
  leastM: number;
  headingDeg?: number;
  pitchDeg?: number;
}

/** The closest view that shows all the places, or else as many of the first as one side of the globe holds. */
export function frameOnEarth(places: LonLat[], { leastM, headingDeg = 0, pitchDeg }: Framing): EarthPose {
  const { at, reachM } = sideFor(places);
  const slope = FILL * Math.tan((FIELD_OF_VIEW_DEG / 2) * RAD);
  const roughM = clamp(reachM / slope, leastM, GLOBE_DISTANCE_M);
  const pose = {
    at,
    heightM: 0,
    headingDeg,
    pitchDeg: pitchDeg ?? naturalPitchDeg(roughM),
    distanceM: roughM,
  };
  if (reachM > WIDE_REACH_M) {
    // From further away, more of the globe's side shows.
    const horizonM = EARTH_RADIUS_M / Math.cos(reachM / EARTH_RADIUS_M + 4 * RAD) - EARTH_RADIUS_M;
    return { ...pose, distanceM: Math.max(GLOBE_DISTANCE_M, reachM > MAX_REACH_M ? 0 : horizonM) };
  }

  // Each side of the view is a plane. Slide all four in until they touch a place, then centre between them.
  const points = places.map((place) => toEcef(place));
  for (let round = 0; round < 4; round++) {
    const { right, up, forward } = earthCameraOf(pose);
    const target = toEcef(pose.at);
    const offsets = points.map((point) => along(point, target, -1));
    const [[left, rightmost], [bottom, top]] = [right, up].map((axis) =>
      [-1, 1].map((side) =>
        offsets.reduce(
          (most, each) => Math.max(most, side * dot(each, axis) - slope * dot(each, forward)),
          -Infinity,
        ),
      ),
    );
    pose.distanceM = clamp(Math.max(left, rightmost, bottom, top) / slope, leastM, GLOBE_DISTANCE_M);
    if (round === 3) break;
    const [acrossM, aheadM] = [(rightmost - left) / 2, (top - bottom) / 2];
    pose.at = destination(
      pose.at,
      headingDeg + Math.atan2(acrossM, aheadM) / RAD,
      Math.hypot(acrossM, aheadM),
    );
  }
  return pose;
}

interface Circle {
  at: LonLat;
  reachM: number;
}

/** The side of the globe to show, and how far from its middle the places reach. */
function sideFor(places: LonLat[]): Circle {
  const all = circleAround(places);
  if (all.reachM <= WIDE_REACH_M || places.length === 0) return all;
  if (all.reachM > MAX_REACH_M) {
    const reachOf = (last: number): number => circleAround(places.slice(0, last + 1)).reachM;
    const { at } = circleAround(places.slice(0, 1 + floorIndex(places.length, reachOf, PARTIAL_REACH_M)));
    return { ...all, at };
  }
  // Two outliers set the circle. The globe can often turn far towards all the others at little cost to them.
  const mean = fromUnit(places.map(toUnit).reduce((sum, unit) => mixVectors(sum, 1, unit, 1)));
  const mostM = Math.min(all.reachM + 8 * DEGREE_M, MAX_REACH_M - 2 * DEGREE_M);
  const turned = Array.from({ length: 10 }, (_, step) =>
    circleAt(alongGreatCircle(all.at, mean, 1 - step / 10), places),
  );
  return turned.find(({ reachM }) => reachM <= mostM) ?? all;
}

function circleAt(at: LonLat, places: LonLat[]): Circle {
  return { at, reachM: places.reduce((most, place) => Math.max(most, greatCircleM(at, place)), 0) };
}

/** The smallest circle around the places, found by stepping towards the farthest (Bădoiu and Clarkson). */
function circleAround(places: LonLat[]): Circle {
  if (places.length === 0) return { at: [10, 25], reachM: Infinity };
  const units = places.map(toUnit);
  let middle = units[0];
  for (let round = 2; round < 200; round++) {
    const farthest = units.reduce((a, b) => (dot(b, middle) < dot(a, middle) ? b : a));
    middle = mixVectors(middle, 1 - 1 / round, farthest, 1 / round);
  }
  return circleAt(fromUnit(middle), places);
}
