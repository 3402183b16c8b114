import { rectOf } from '../../../geo/polygon.ts';
import { lineLengthM, pointKey, segmentLengthM } from '../../../geo/polyline.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { Way } from './plan.ts';

const SPACING_M = 8;

/** Ways that run side by side with less than this between their edges are on one deck. */
const SHARED_GAP_M = 5;

/** A point of the bridge network. Ways that meet share one. */
export interface Joint {
  east: number;
  north: number;
  links: { to: Joint; lengthM: number }[];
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

/** Cuts bridges into short steps, and finds those that are mapped as several ways side by side. */
export function buildSpans(bridges: readonly Way[]): Span[] {
  const joints = new Map<number, Joint>();
  const spans = bridges.map((way) => ({ way, stations: stationsOf(way, joints) }));
  const steps = spans.flatMap(({ way, stations }) =>
    stations.slice(1).map(({ joint }, i) => ({ way, from: stations[i].joint, to: joint })),
  );
  const index = new RectIndex(steps, ({ from, to }) => rectOf([[from.east, from.north, to.east, to.north]]));
  const widestM = bridges.reduce((most, { widthM }) => Math.max(most, widthM), 0);
  for (const { way, stations } of spans) {
    for (const { joint, aheadEast, aheadNorth, beside } of stations) {
      for (const step of index.near(joint.east, joint.north, (way.widthM + widestM) / 2 + SHARED_GAP_M)) {
        if (joint.ways.includes(step.way) || layerOf(step.way) !== layerOf(way)) continue;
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
        if (awayM > (way.widthM + step.way.widthM) / 2 + SHARED_GAP_M || awayM < 0.5) continue;
        if (known && (known.way === step.way ? along !== held : known.awayM <= awayM)) continue;
        beside[side] = { way: step.way, from: step.from, to: step.to, along: held, awayM };
      }
    }
  }
  return spans;
}

export function layerOf({ tags }: Way): number {
  return Math.min(4, Math.max(1, Math.round(Number(tags.layer)) || 1));
}

function stationsOf(way: Way, known: Map<number, Joint>): Station[] {
  const { line } = way;
  const spacingM = Math.max(1.5, Math.min(SPACING_M, lineLengthM(line) / 6));
  const joints: Joint[] = [];
  const add = (east: number, north: number, mapped: boolean): void => {
    // Ways meet only at mapped points: one that merely crosses another passes over it.
    const key = mapped ? pointKey([east, north], 0) : known.size + 0.5;
    if (!known.has(key)) known.set(key, { east, north, links: [], ways: [], baseM: 0, riseM: 0 });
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
