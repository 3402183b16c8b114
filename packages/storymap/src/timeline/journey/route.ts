import { clamp, floorIndex, lerp, smoothstep } from '../../base/maths.ts';
import { LocalFrame, wrapDeg } from '../../geo/frame.ts';
import { alongGreatCircle, greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import { legLine } from '../../story/leg-line.ts';
import type { TravelMode, Waypoint } from '../../story/schema.ts';
import { buildRoute } from '../route.ts';
import type { EarthRoute } from './types.ts';

/** A shorter leg is laid out as in a city, so that both agree on where the head is. */
export const MAX_LOCAL_LEG_M = 60_000;
const MIN_STEP_M = 250;
const STEPS_PER_LEG = 200;
/** Of a flight's length. */
const RISE_SHARE = 0.12;
const MAX_RISE_M = 500_000;

/** A position, its lift above the ground, and how far along its leg it lies. */
type LegPoint = [at: LonLat, liftM: number, alongM: number];

/** Lays a story's path over the Earth. It passes through every waypoint. */
export function buildEarthRoute(waypoints: Waypoint[]): EarthRoute {
  const points = waypoints.slice(0, 1).flatMap(({ at }) => [...at, 0]);
  const distancesM = waypoints.slice(0, 1).map(() => 0);
  let lengthM = 0;
  const waypointsM = waypoints.map((to, index) => {
    const startM = lengthM;
    for (const [at, liftM, alongM] of index > 0 ? legPoints(waypoints[index - 1], to) : []) {
      if (startM + alongM - lengthM < 1e-6) continue;
      points.push(at[0], at[1], liftM);
      distancesM.push((lengthM = startM + alongM));
    }
    return lengthM;
  });
  return {
    points: Float64Array.from(points),
    distancesM: Float64Array.from(distancesM),
    waypointsM,
    modes: waypoints.map(({ by }) => by),
    lengthM,
  };
}

/** The point that far along a route, which must not be empty. */
export function earthPointAt(
  { points, distancesM }: EarthRoute,
  distanceM: number,
): { at: LonLat; liftM: number } {
  const i = floorIndex(distancesM.length, (k) => distancesM[k], distanceM);
  const next = Math.min(i + 1, distancesM.length - 1);
  const t = next === i ? 0 : clamp((distanceM - distancesM[i]) / (distancesM[next] - distancesM[i]), 0, 1);
  const positionOf = (k: number): LonLat => [points[3 * k], points[3 * k + 1]];
  const [lon, lat] = alongGreatCircle(positionOf(i), positionOf(next), t);
  return { at: [wrapDeg(lon), lat], liftM: lerp(points[3 * i + 2], points[3 * next + 2], t) };
}

/** Positions at even steps along a route, or a part of it. */
export function outlineOf(route: EarthRoute, steps = 200, fromM = 0, toM = route.lengthM): LonLat[] {
  if (route.distancesM.length === 0) return [];
  return Array.from(
    { length: steps + 1 },
    (_, step) => earthPointAt(route, lerp(fromM, toM, step / steps)).at,
  );
}

/** How the leg that holds that distance travels. */
export function modeAt({ waypointsM, modes }: EarthRoute, distanceM: number): TravelMode | undefined {
  const before = floorIndex(waypointsM.length - 1, (index) => waypointsM[index], distanceM);
  return modes[before + 1];
}

export function isAirborne(by: TravelMode | undefined): boolean {
  return by === 'air' || by === 'arc';
}

function legPoints(from: Waypoint, to: Waypoint): LegPoint[] {
  const far = measured(legLine(from, to));
  const lengthM = far[far.length - 1][2];
  if (lengthM < MAX_LOCAL_LEG_M) return subdivided(localPoints(from, to), lengthM);
  if (!isAirborne(to.by)) return subdivided(far, lengthM);

  const riseM = Math.min(lengthM * RISE_SHARE, MAX_RISE_M);
  // Closer together at the ends, which are seen from near.
  return Array.from({ length: STEPS_PER_LEG + 1 }, (_, step) => {
    const share = smoothstep(0, STEPS_PER_LEG, step);
    const i = floorIndex(far.length - 1, (k) => far[k][2], share * lengthM);
    const [at, , alongM] = between(
      far[i],
      far[i + 1],
      (share * lengthM - far[i][2]) / (far[i + 1][2] - far[i][2] || 1),
    );
    return [at, 4 * share * (1 - share) * riseM, alongM];
  });
}

function measured(line: LonLat[]): LegPoint[] {
  let alongM = 0;
  return line.map((at, i) => [at, 0, (alongM += greatCircleM(line[i - 1] ?? at, at))]);
}

function localPoints(from: Waypoint, to: Waypoint): LegPoint[] {
  const frame = new LocalFrame(from.at);
  const { points, distancesM } = buildRoute([from, to], frame);
  return Array.from(distancesM, (alongM, i) => [
    i === distancesM.length - 1 ? to.at : frame.toLonLat({ east: points[3 * i], north: points[3 * i + 1] }),
    points[3 * i + 2],
    alongM,
  ]);
}

function subdivided(line: LegPoint[], lengthM: number): LegPoint[] {
  const stepM = Math.max(MIN_STEP_M, lengthM / STEPS_PER_LEG);
  return line.slice(1).flatMap((end, i) => {
    const steps = Math.ceil((end[2] - line[i][2]) / stepM);
    return Array.from({ length: steps }, (_, step) => between(line[i], end, (step + 1) / steps));
  });
}

function between(from: LegPoint, to: LegPoint, t: number): LegPoint {
  return [alongGreatCircle(from[0], to[0], t), lerp(from[1], to[1], t), lerp(from[2], to[2], t)];
}
