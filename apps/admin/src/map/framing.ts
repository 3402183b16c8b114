import type { Bbox, LonLat } from 'storymap/city';
import {
  bboxCentre,
  bboxOf,
  bboxSizeM,
  earthPointAt,
  frameOnEarth,
  longestSideM,
  naturalPitchDeg,
  outlineOfRoute,
  type EarthPose,
  type EarthRoute,
} from 'storymap/internal';
import type { OpenedCity } from '../cities/use-cities.ts';
import { cityNear } from '../cities/where.ts';

export const TILTED_DEG = 32;
/** Near enough to tell one street from the next. */
const DRAWING_DISTANCE_M = 1600;
const NEAREST_M = 450;
/** A lone stop in open country. */
const COUNTRY_DISTANCE_M = 400_000;
const HALF_GLOBE_M = 15_000_000;

/** A view, facing north, of the whole route; or of the cities if there is none yet; or else of the globe. */
export function framePath(route: EarthRoute, cities: OpenedCity[]): EarthPose {
  const boxes = cities.flatMap(({ bbox }) => (bbox ? [bbox] : []));
  const outline = outlineOfRoute(route);
  if (outline.length === 0) {
    const leastM = boxes.length === 1 ? Math.min(1.1 * longestSideM(boxes[0]), DRAWING_DISTANCE_M) : 0;
    return frame(boxes.map(bboxCentre), cities, Math.max(leastM, NEAREST_M));
  }
  // No side of the globe shows all of a long journey, so it is the stops that count.
  const stops = route.waypointsM.map((alongM) => earthPointAt(route, alongM).at);
  if (route.lengthM > HALF_GLOBE_M) return frameOnEarth(stops, { leastM: COUNTRY_DISTANCE_M });
  const isLone = route.lengthM === 0 && !cityNear(cities, outline[0]);
  return frame(outline, cities, isLone ? COUNTRY_DISTANCE_M : NEAREST_M);
}

export function frameBox([west, south, east, north]: Bbox, cities: OpenedCity[] = []): EarthPose {
  const corners = [west, east].flatMap((lon) => [south, north].map((lat): LonLat => [lon, lat]));
  return frame(corners, cities, NEAREST_M);
}

function frame(places: LonLat[], cities: OpenedCity[], leastM: number): EarthPose {
  const pitchDeg = Math.min(TILTED_DEG, naturalPitchDeg(frameOnEarth(places, { leastM }).distanceM));
  const pose = frameOnEarth(places, { leastM, pitchDeg });
  const index = cityNear(cities, pose.at)?.city?.index;
  // The toolbar and the hints lie over the map's top and bottom, so a tall path needs more room than a wide one.
  const box = bboxOf(places);
  const tallness = box ? bboxSizeM(box).heightM / (longestSideM(box) || 1) : 1;
  const distanceM = pose.distanceM > leastM ? pose.distanceM * (0.85 + 0.3 * tallness) : leastM;
  return { ...pose, distanceM, heightM: index?.terrain ? index.minUpM : 0 };
}
