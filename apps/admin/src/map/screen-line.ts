import { earthPointAt, type EarthRoute, type EarthView } from 'storymap/internal';

export interface ScreenPoint {
  x: number;
  y: number;
  distanceM: number;
}

const MAX_POINTS = 3000;
/** Long segments are cut up, so that one end behind the camera does not hide the whole. */
const LONGEST_STEP_M = 40;

/** Where a route is drawn at that distance, in the air for a flight. */
export function screenPoint(
  view: EarthView,
  route: EarthRoute,
  distanceM: number,
): { x: number; y: number } | undefined {
  const { at, liftM } = earthPointAt(route, distanceM);
  return view.project(at, view.groundM(at) + liftM);
}

/** A route in CSS pixels from the map's corner, as the runs that lie in front of the camera. */
export function screenLine(view: EarthView, route: EarthRoute): ScreenPoint[][] {
  const runs: ScreenPoint[][] = [[]];
  const add = (distanceM: number): void => {
    const point = screenPoint(view, route, distanceM);
    if (point) runs.at(-1)!.push({ x: point.x, y: point.y, distanceM });
    else if (runs.at(-1)!.length > 0) runs.push([]);
  };
  const { distancesM, lengthM } = route;
  const stride = Math.ceil(distancesM.length / MAX_POINTS);
  const stepM = Math.max(LONGEST_STEP_M, lengthM / MAX_POINTS);
  for (let i = 0; i < distancesM.length - 1; i += stride) {
    const toM = distancesM[Math.min(i + stride, distancesM.length - 1)];
    for (let alongM = distancesM[i]; alongM < toM; alongM += stepM) add(alongM);
  }
  if (distancesM.length > 0) add(lengthM);
  return runs;
}
