import { clamp, floorIndex, lerp } from '../base/maths.ts';
import type { LocalFrame } from '../geo/frame.ts';
import type { Local, Local3 } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Waypoint } from '../story/schema.ts';
import type { Relief } from '../tiles/format.ts';
import type { Route } from './types.ts';

/** Small enough that a rounded corner stays inside a street. */
const CORNER_M = 6;
const DRAPE_STEP_M = 5;
const MAX_DRAPE_STEPS = 4000;
const ARC_STEPS = 48;

/**
 * Lays a story's path into the local frame. It passes exactly through every waypoint.
 *
 * ```ts
 * view.setRoute(buildRoute(story.path.waypoints, city.frame));
 * ```
 */
export function buildRoute(waypoints: Waypoint[], frame: LocalFrame, relief?: Relief): Route {
  const points: number[] = [];
  const distancesM: number[] = [];
  const waypointsM: number[] = [];
  let last: Local3 | undefined;
  let lengthM = 0;
  const add = (point: Local3): void => {
    const stepM = last ? gapM(last, point) : 0;
    if (last && stepM < 1e-6) return;
    lengthM += stepM;
    points.push(point.east, point.north, point.up);
    distancesM.push(lengthM);
    last = point;
  };

  for (const [index, waypoint] of waypoints.entries()) {
    if (index > 0) {
      const line = legLine(waypoints[index - 1], waypoint).map((at) => frame.toLocal(at));
      const flies = waypoint.by === 'arc' || (waypoint.by === 'air' && line.length === 2);
      const leg = flies ? arc(line[0], line.at(-1)!, relief) : drape(roundCorners(line), relief);
      leg.forEach(add);
    }
    waypointsM.push(lengthM);
  }
  if (!last && waypoints.length > 0) add(onGround(frame.toLocal(waypoints[0].at), relief));
  return {
    points: Float64Array.from(points),
    distancesM: Float64Array.from(distancesM),
    waypointsM,
    lengthM,
  };
}

/** The point that far along a route; the origin if the route is empty. */
export function pointAt({ points, distancesM }: Route, distanceM: number): Local3 {
  if (distancesM.length === 0) return { east: 0, north: 0, up: 0 };
  const i = floorIndex(distancesM.length, (k) => distancesM[k], distanceM);
  const next = Math.min(i + 1, distancesM.length - 1);
  const t = next === i ? 0 : clamp((distanceM - distancesM[i]) / (distancesM[next] - distancesM[i]), 0, 1);
  const axis = (k: number): number => lerp(points[3 * i + k], points[3 * next + k], t);
  return { east: axis(0), north: axis(1), up: axis(2) };
}

/** The compass direction of travel over `reachM` to either side of a point on the route. */
export function courseDeg(route: Route, distanceM: number, reachM: number): number {
  return bearingDeg(pointAt(route, distanceM - reachM), pointAt(route, distanceM + reachM));
}

export function bearingDeg(from: Local, to: Local): number {
  return (Math.atan2(to.east - from.east, to.north - from.north) * 180) / Math.PI;
}

export function gapM(from: Local, to: Local): number {
  return Math.hypot(to.east - from.east, to.north - from.north);
}

export function onGround({ east, north }: Local, relief?: Relief): Local3 {
  return { east, north, up: relief?.groundM(east, north) ?? 0 };
}

function between(from: Local, to: Local, t: number): Local {
  return { east: lerp(from.east, to.east, t), north: lerp(from.north, to.north, t) };
}

function roundCorners(line: Local[]): Local[] {
  const corners = line.filter((point, i) => i === 0 || gapM(line[i - 1], point) > 1e-6);
  return corners.flatMap((corner, i) => {
    const [before, after] = [corners[i - 1], corners[i + 1]];
    if (!before || !after) return [corner];
    const [inM, outM] = [gapM(before, corner), gapM(corner, after)];
    const cutM = Math.min(CORNER_M, inM / 2, outM / 2);
    const start = between(corner, before, cutM / inM);
    const end = between(corner, after, cutM / outM);
    const bulgeM = gapM(between(start, end, 0.5), corner);
    if (bulgeM < 0.4) return [corner];
    const shares = bulgeM < 1.5 ? [0, 0.5, 1] : [0, 0.2, 0.4, 0.6, 0.8, 1];
    return shares.map((t) => between(between(start, corner, t), between(corner, end, t), t));
  });
}

/** Adds a point wherever the ground or a bridge changes slope under the line. */
function drape(line: Local[], relief?: Relief): Local3[] {
  if (!relief) return line.map((point) => onGround(point));
  const draped: Local3[] = [];
  for (let i = 1; i < line.length; i++) {
    const headingDeg = bearingDeg(line[i - 1], line[i]);
    const steps = clamp(Math.ceil(gapM(line[i - 1], line[i]) / DRAPE_STEP_M), 1, MAX_DRAPE_STEPS);
    const samples = Array.from({ length: steps + 1 }, (_, step) => {
      const { east, north } = between(line[i - 1], line[i], step / steps);
      return { east, north, up: relief.pathM(east, north, headingDeg) };
    });
    for (const [k, sample] of samples.entries()) {
      const bends =
        k === 0 || k === steps || Math.abs(samples[k - 1].up + samples[k + 1].up - 2 * sample.up) > 0.005;
      if (bends) draped.push(sample);
    }
  }
  return draped;
}

/** A parabola, raised where it can be to clear the roofs under its middle. */
function arc(from: Local, to: Local, relief?: Relief): Local3[] {
  const [startM, endM] = [onGround(from, relief).up, onGround(to, relief).up];
  const spanM = gapM(from, to);
  const chord = Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const t = step / ARC_STEPS;
    return { ...between(from, to, t), up: lerp(startM, endM, t), lift: 4 * t * (1 - t) };
  });
  const clearingM = chord
    .filter(({ lift }) => lift > 0.5)
    .map(({ east, north, up, lift }) => ((relief?.topM(east, north) ?? up) - up + 10) / lift);
  const riseM = clamp(Math.max(...clearingM), spanM * 0.2, spanM * 0.6);
  return chord.map(({ east, north, up, lift }) => ({ east, north, up: up + riseM * lift }));
}
