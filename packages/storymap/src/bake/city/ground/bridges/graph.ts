import { rectOf } from '../../../../geo/polygon.ts';
import { lineLengthM, pointKey, segmentLengthM } from '../../../../geo/polyline.ts';
import { RectIndex } from '../../../../geo/rect-index.ts';
import type { Local } from '../../../../geo/types.ts';
import type { Way } from '../plan.ts';
import type { Site } from './sites.ts';

const SPACING_M = 8;
/** From the top of a deck to its underside. */
export const GIRDER_M = 1.3;

/** Ways that run side by side with less than this between their edges are on one deck. */
const SHARED_GAP_M = 5;
/** The same within one outline. */
const OUTLINED_GAP_M = 25;
/** Ramps that differ by more are not one surface. */
const MAX_RAMP_STEP_M = 3;

/** A point of the bridge network. Ways that meet share one. */
export interface Joint {
  east: number;
  north: number;
  /** Its `pointKey`, if it is a mapped point, where other ways can meet it. */
  key?: number;
  links: { to: Joint; lengthM: number }[];
  /** Those next to it on the other ways of its deck. */
  abreast: Joint[];
  site?: Site;
  /** The ways that pass through or end here. */
  ways: Way[];
  /** The part of the height that carries the deck from bank to bank, and the rise above that. */
  baseM: number;
  riseM: number;
}

/** A way's cross-section at a joint. */
export interface Station {
  joint: Joint;
  /** The unit vector along the way. */
  aheadEast: number;
  aheadNorth: number;
  /** The nearest way that shares the deck, on the left and on the right. */
  beside: [Beside | undefined, Beside | undefined];
}

/** A point between two joints of a neighbouring way. */
export interface Beside {
  way: Way;
  from: Joint;
  to: Joint;
  along: number;
  awayM: number;
}

export interface Span {
  way: Way;
  stations: Station[];
}

export interface Step {
  way: Way;
  from: Joint;
  to: Joint;
}

/** Cuts ways into short steps. */
export function buildSpans(ways: readonly Way[]): Span[] {
  const joints = new Map<number, Joint>();
  return ways
    .map((way) => ({ way, stations: stationsOf(way, joints) }))
    .filter(({ stations }) => stations.length > 1);
}

export function indexSteps(spans: Span[]): RectIndex<Step> {
  const steps = spans.flatMap(({ way, stations }) =>
    stations.slice(1).map(({ joint }, i) => ({ way, from: stations[i].joint, to: joint })),
  );
  return new RectIndex(steps, ({ from, to }) => rectOf([[from.east, from.north, to.east, to.north]]));
}

/** Finds the bridges and ramps that are mapped as several ways side by side. */
export function findNeighbours(spans: Span[], index: RectIndex<Step>): void {
  const widestM = spans.reduce((most, { way }) => Math.max(most, way.widthM), 0);
  for (const { way, stations } of spans) {
    for (const { joint, aheadEast, aheadNorth, beside } of stations) {
      const reachM = (way.widthM + widestM) / 2 + (joint.site ? OUTLINED_GAP_M : SHARED_GAP_M);
      for (const step of index.near(joint.east, joint.north, reachM)) {
        if (joint.ways.includes(step.way) || layerOf(step.way) !== layerOf(way)) continue;
        if (way.level !== 'bridge' && Math.abs(upOf(step.from) - upOf(joint)) > MAX_RAMP_STEP_M) continue;
        const runEast = step.to.east - step.from.east;
        const runNorth = step.to.north - step.from.north;
        const runM = runEast * aheadEast + runNorth * aheadNorth;
        if (Math.abs(runM) < 0.94 * Math.hypot(runEast, runNorth)) continue;
        const offEast = step.from.east - joint.east;
        const offNorth = step.from.north - joint.north;
        const along = -(offEast * aheadEast + offNorth * aheadNorth) / runM;
        if (along < -0.3 || along > 1.3) continue;
        const held = Math.min(1, Math.max(0, along));
        const leftM = (offNorth + held * runNorth) * aheadEast - (offEast + held * runEast) * aheadNorth;
        const awayM = Math.abs(leftM);
        const side = leftM > 0 ? 0 : 1;
        const known = beside[side];
        const other = step.from.site ?? step.to.site;
        if (joint.site && other && other !== joint.site) continue;
        const gapM = joint.site && other ? OUTLINED_GAP_M : SHARED_GAP_M;
        if (awayM > (way.widthM + step.way.widthM) / 2 + gapM || awayM < 0.5) continue;
        if (known && (known.way === step.way ? along !== held : known.awayM <= awayM)) continue;
        beside[side] = { way: step.way, from: step.from, to: step.to, along: held, awayM };
      }
      for (const each of beside) {
        const nearer = each && (each.along < 0.5 ? each.from : each.to);
        if (nearer) nearer.abreast.push(joint);
        if (nearer) joint.abreast.push(nearer);
      }
    }
  }
}

/** Groups those of the joints that are linked or abreast. */
export function componentsOf(joints: Joint[]): Joint[][] {
  const left = new Set(joints);
  const components: Joint[][] = [];
  for (const start of left) {
    const component = [start];
    left.delete(start);
    for (const { links, abreast } of component)
      for (const joint of [...links.map(({ to }) => to), ...abreast])
        if (left.delete(joint)) component.push(joint);
    components.push(component);
  }
  return components;
}

export function isHeavy({ surface }: Way): boolean {
  return surface !== 'footway' && surface !== 'pier';
}

export function upOf({ baseM, riseM }: Joint): number {
  return baseM + riseM;
}

export function stepM(a: Local, b: Local): number {
  return Math.hypot(a.east - b.east, a.north - b.north);
}

export function layerOf({ tags }: Pick<Way, 'tags'>): number {
  return Math.min(4, Math.max(1, Math.round(Number(tags.layer)) || 1));
}

function stationsOf(way: Way, known: Map<number, Joint>): Station[] {
  const { line } = way;
  const spacingM = Math.max(1.5, Math.min(SPACING_M, lineLengthM(line) / 6));
  const joints: Joint[] = [];
  const add = (east: number, north: number, mapped: boolean): void => {
    // Ways meet only at mapped points: one that merely crosses another passes over it.
    const key = mapped ? pointKey([east, north], 0) : known.size + 0.5;
    if (!known.has(key))
      known.set(key, {
        east,
        north,
        key: mapped ? key : undefined,
        links: [],
        abreast: [],
        ways: [],
        baseM: 0,
        riseM: 0,
      });
    const joint = known.get(key)!;
    const before = joints.at(-1);
    if (joint === before) return;
    if (before) {
      const lengthM = Math.hypot(joint.east - before.east, joint.north - before.north);
      before.links.push({ to: joint, lengthM });
      joint.links.push({ to: before, lengthM });
    }
    joint.ways.push(way);
    joints.push(joint);
  };
  add(line[0], line[1], true);
  for (let i = 2; i < line.length; i += 2) {
    const steps = Math.ceil(segmentLengthM(line, i) / spacingM);
    for (let left = steps - 1; left >= 0; left--) {
      add(
        line[i] + ((line[i - 2] - line[i]) * left) / steps,
        line[i + 1] + ((line[i - 1] - line[i + 1]) * left) / steps,
        left === 0,
      );
    }
  }
  return joints.map((joint, i) => {
    const before = joints[i - 1] ?? joint;
    const after = joints[i + 1] ?? joint;
    const direction = (from: Joint, to: Joint): number[] => {
      const lengthM = Math.hypot(to.east - from.east, to.north - from.north) || 1;
      return [(to.east - from.east) / lengthM, (to.north - from.north) / lengthM];
    };
    const a = direction(before, joint);
    const b = direction(joint, after);
    const length = Math.hypot(a[0] + b[0], a[1] + b[1]) || 1;
    return {
      joint,
      aheadEast: (a[0] + b[0]) / length,
      aheadNorth: (a[1] + b[1]) / length,
      beside: [undefined, undefined],
    };
  });
}
