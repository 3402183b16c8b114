import { clamp, smoothstep } from '../base/maths.ts';
// Where the camera stands while the head rests.
import type { CameraPose } from '../geo/camera.ts';
import type { LocalFrame } from '../geo/frame.ts';
import type { Local3, Rect } from '../geo/types.ts';
import type { Layer } from '../story/layer-schema.ts';
import type { Chapter } from '../story/schema.ts';
import type { Relief } from '../tiles/format.ts';
import { framePoints } from './framing.ts';
import { bearingDeg, courseDeg, gapM, onGround, pointAt } from './route.ts';
import { HEADING_STEP_DEG, PITCHES_DEG, lifted, neededLiftM, viewCost } from './sight.ts';
import { isCaptured } from './subject/brief.ts';
import type { Shot } from './subject/types.ts';
import type { Route } from './types.ts';

/** What a timeline knows of the city. With the frame alone, the city is flat and empty. */
export interface Surroundings {
  frame: LocalFrame;
  relief?: Relief;
  extent?: Rect;
  /** By chapter id. */
  shots?: Map<string, Shot>;
}

/** The pose at `t`, from 0 to 1, of a rest. */
export type View = (t: number) => CameraPose;

export const FOLLOW_DISTANCE_M = 440;
const OVERVIEW_PITCH_DEG = 52;
const MIN_OVERVIEW_M = 600;
/** From this many times their gap, a view of the target also shows the stop. */
const STOP_IN_VIEW = 3.6;

/** The whole path, running away from the reader on a diagonal; without a path, the city. */
export function overviewPose(route: Route, around: Surroundings, turnDeg = 0): CameraPose {
  const { extent, relief } = around;
  if (route.distancesM.length === 0) {
    const { minEast = 0, minNorth = 0, maxEast = 0, maxNorth = 0 } = extent ?? {};
    const centre = { east: (minEast + maxEast) / 2, north: (minNorth + maxNorth) / 2 };
    const distanceM = clamp(Math.max(maxEast - minEast, maxNorth - minNorth), MIN_OVERVIEW_M, 4000);
    return { target: onGround(centre, relief), headingDeg: turnDeg, pitchDeg: OVERVIEW_PITCH_DEG, distanceM };
  }
  const points = routeOutline(route);
  const farthest = points.reduce((a, b) => (gapM(points[0], b) > gapM(points[0], a) ? b : a));
  const pose = framePoints(
    overviewPoints(route, around),
    bearingDeg(points[0], farthest) - 28 + turnDeg,
    OVERVIEW_PITCH_DEG,
    MIN_OVERVIEW_M,
  );
  return lifted(pose, neededLiftM(pose, relief));
}

/** A chapter's own camera, with whatever it leaves out chosen. `stopM` is absent for an overview. */
export function chapterView(
  chapter: Chapter,
  layers: Layer[],
  stopM: number | undefined,
  route: Route,
  around: Surroundings,
): View {
  const { camera = {} } = chapter;
  const { relief } = around;
  const pose = around.shots?.get(chapter.id)?.pose ?? plainPose(chapter, layers, stopM, route, around);
  const orbitDeg = camera.orbit ?? 0;
  const turned = (t: number): CameraPose => ({ ...pose, headingDeg: pose.headingDeg + orbitDeg * t });
  // An editor who set a still view has seen it, which is better evidence than the coarse skyline.
  const seen = !orbitDeg && isCaptured(camera);
  let liftM = 0;
  const checks = Math.ceil(Math.abs(orbitDeg)) + 1;
  for (let check = 0; check <= checks && !seen; check++) {
    liftM = Math.max(liftM, neededLiftM(turned(check / checks), relief));
  }
  return (t) => lifted(turned(smoothstep(0, 1, t)), liftM);
}

/** For an overview, a captured view, and a chapter with no subject. */
function plainPose(
  chapter: Chapter,
  layers: Layer[],
  stopM: number | undefined,
  route: Route,
  around: Surroundings,
): CameraPose {
  const { camera = {} } = chapter;
  const { relief, frame } = around;
  let pose = stopM === undefined ? overviewPose(route, around) : stopPose(route, stopM, relief);
  pose = { ...pose, headingDeg: camera.heading ?? pose.headingDeg, pitchDeg: camera.pitch ?? pose.pitchDeg };
  if (stopM === undefined && route.lengthM > 0) {
    const points = [...overviewPoints(route, around), ...marksOf(chapter, layers, around)];
    pose = framePoints(points, pose.headingDeg, pose.pitchDeg, MIN_OVERVIEW_M);
  }
  const foot = camera.target ? onGround(frame.toLocal(camera.target), relief) : pose.target;
  const target = { ...foot, up: foot.up + (camera.targetHeight ?? 0) };
  const withStopM = STOP_IN_VIEW * Math.hypot(gapM(target, pose.target), target.up - pose.target.up);
  return { ...pose, target, distanceM: camera.distance ?? Math.max(pose.distanceM, withStopM) };
}

function stopPose(route: Route, stopM: number, relief?: Relief): CameraPose {
  const target = pointAt(route, stopM);
  const course = courseDeg(route, stopM, 120);
  let best: CameraPose = {
    target,
    headingDeg: course,
    pitchDeg: PITCHES_DEG[0],
    distanceM: FOLLOW_DISTANCE_M,
  };
  let bestCost = Infinity;
  for (const pitchDeg of PITCHES_DEG) {
    for (let turnDeg = -180; turnDeg < 180; turnDeg += HEADING_STEP_DEG) {
      const pose = { ...best, headingDeg: course + turnDeg, pitchDeg };
      const cost = viewCost(pose, course, relief);
      if (cost < bestCost) [best, bestCost] = [pose, cost];
    }
  }
  return best;
}

/** The path, and what its chapters are about from foot to spire. */
function overviewPoints(route: Route, { shots }: Surroundings): Local3[] {
  const solids = [...(shots?.values() ?? [])].filter(({ subject }) => subject.form === 'solid');
  return [...routeOutline(route), ...solids.flatMap(({ subject }) => subject.hull)];
}

function routeOutline(route: Route): Local3[] {
  return Array.from({ length: 201 }, (_, step) => pointAt(route, (route.lengthM * step) / 200));
}

/** The pins and arcs that a chapter shows, which its overview must not cut off. */
function marksOf(chapter: Chapter, layers: Layer[], { frame, relief }: Surroundings): Local3[] {
  return layers
    .filter(({ id }) => chapter.layers?.includes(id))
    .flatMap((layer) => {
      if (layer.type === 'pins') return layer.pins.map(({ at }) => at);
      return layer.type === 'arcs' ? layer.arcs.flatMap(({ from, to }) => [from, to]) : [];
    })
    .map((at) => frame.toLocal(at))
    .map(({ east, north }) => ({ east, north, up: relief?.topM(east, north) ?? 0 }));
}
