import { pointKey } from '../../../../geo/polyline.ts';
// A bridge that must be higher than its own length allows lifts the ways that lead to it.
import type { RectIndex } from '../../../../geo/rect-index.ts';
import type { Local } from '../../../../geo/types.ts';
import type { Way } from '../plan.ts';
import { buildSpans, isHeavy, stepM, upOf, type Joint, type Span } from './graph.ts';

export type HeightAt = (east: number, north: number) => number;

/** How steeply a way may climb out of an underpass to meet a ramp, and how far that is followed. */
const ESCAPE_GRADE = 0.2;
const MAX_ESCAPE_M = 9;
const MIN_LIFT_M = 0.05;
const MAX_WAYS_ABREAST = 10;

/** One height for the joints of all ways that meet at a place. */
interface Knot {
  joints: Joint[];
  groundM: number;
  upM: number;
  /** The most that it may rise above the ground, since it is near an underpass. */
  ceilingM: number;
  isHeavy: boolean;
  isLifted: boolean;
  isExplored: boolean;
  ties: { to: Knot; way: Way; lengthM: number }[];
}

/** The bridges, and as much of the ways on the ground as they come to lift. */
export class Ramps {
  readonly #knots = new Map<Joint | number, Knot>();
  readonly #approaches = new Map<Way, Span | undefined>();
  readonly #onGround: RectIndex<Way>;
  readonly #groundAt: HeightAt;

  constructor(bridges: Span[], onGround: RectIndex<Way>, groundAt: HeightAt) {
    this.#onGround = onGround;
    this.#groundAt = groundAt;
    for (const span of bridges) this.#add(span);
  }

  /** Keeps a way on the ground within `reachM` of where it passes under a bridge. Call it before `lift`. */
  holdDown(way: Way, at: Local, reachM: number): void {
    const under = (this.#approach(way)?.stations ?? []).filter(({ joint }) => stepM(joint, at) < reachM);
    const pending = new Set(under.map(({ joint }) => this.#knotOf(joint)));
    for (const knot of pending) knot.ceilingM = 0;
    this.#spread(pending, (from, { to, way: along, lengthM }) => {
      const ceilingM = from.ceilingM + lengthM * Math.max(ESCAPE_GRADE, gradeOf(along));
      if (along.level === 'bridge' || ceilingM >= Math.min(to.ceilingM, MAX_ESCAPE_M)) return false;
      to.ceilingM = ceilingM;
      return true;
    });
  }

  /** Raises joints to at least these heights, and all that leads to them as far as it must. */
  lift(floors: [Joint, upM: number][]): void {
    const raise = (knot: Knot, wantedM: number): boolean => {
      const upM = Math.min(wantedM, knot.groundM + knot.ceilingM);
      if (upM < knot.upM + MIN_LIFT_M) return false;
      knot.upM = upM;
      knot.isLifted = true;
      for (const joint of knot.joints) joint.riseM = upM - joint.baseM;
      return true;
    };
    const pending = new Set<Knot>();
    for (const [joint, upM] of floors) {
      const knot = this.#knotOf(joint);
      this.#explore(knot);
      if ((joint.ways.some(isHeavy) || !knot.isHeavy) && raise(knot, upM)) pending.add(knot);
    }
    this.#spread(pending, (from, { to, way, lengthM }) => {
      // A ramp follows the hill that it lies on, or it might never come down.
      const hillM = way.level === 'bridge' ? 0 : to.groundM - from.groundM;
      return raise(to, from.upM + hillM - gradeOf(way) * lengthM);
    });
  }

  /** Raises each way to the one beside it, so that they make one surface. */
  level(spans: Span[]): void {
    for (let round = 0; round < MAX_WAYS_ABREAST; round++) {
      const floors: [Joint, number][] = [];
      for (const { way, stations } of spans) {
        for (const { joint, beside } of stations) {
          for (const lead of beside) {
            if (!lead || (isHeavy(way) && !isHeavy(lead.way))) continue;
            const upM = upOf(lead.from) + lead.along * (upOf(lead.to) - upOf(lead.from));
            const isLifted = this.#knotOf(lead.from).isLifted || this.#knotOf(lead.to).isLifted;
            if (isLifted && upM > upOf(joint) + MIN_LIFT_M) floors.push([joint, upM]);
          }
        }
      }
      if (floors.length === 0) return;
      this.lift(floors);
    }
  }

  /** The stretches of ways on the ground that were lifted. */
  get spans(): Span[] {
    const spans: Span[] = [];
    for (const { way, stations } of [...this.#approaches.values()].flatMap((span) => span ?? [])) {
      const isLifted = stations.map(({ joint }) => joint.riseM > 0);
      let open: Span | undefined;
      for (let i = 1; i < stations.length; i++) {
        if (!isLifted[i - 1] && !isLifted[i]) open = undefined;
        else if (open) open.stations.push(stations[i]);
        else spans.push((open = { way, stations: stations.slice(i - 1, i + 1) }));
      }
    }
    return spans;
  }

  #spread(pending: Set<Knot>, changes: (from: Knot, tie: Knot['ties'][number]) => boolean): void {
    for (const from of pending) {
      pending.delete(from);
      this.#explore(from);
      for (const tie of from.ties) {
        this.#explore(tie.to);
        // A path or a stair moves no road.
        if ((isHeavy(tie.way) || !tie.to.isHeavy) && changes(from, tie)) pending.add(tie.to);
      }
    }
  }

  #explore(knot: Knot): void {
    const [{ east, north, key }] = knot.joints;
    if (knot.isExplored || key === undefined) return;
    knot.isExplored = true;
    for (const way of this.#onGround.near(east, north)) {
      if (way.line.some((_, i) => i % 2 === 0 && pointKey(way.line, i) === key)) this.#approach(way);
    }
  }

  #approach(way: Way): Span | undefined {
    if (this.#approaches.has(way)) return this.#approaches.get(way);
    const [span] = buildSpans([way]);
    this.#approaches.set(way, span);
    for (const { joint } of span?.stations ?? []) joint.baseM = this.#groundAt(joint.east, joint.north);
    if (span) this.#add(span);
    return span;
  }

  #add({ way, stations }: Span): void {
    let before: Knot | undefined;
    for (const { joint } of stations) {
      let knot = this.#knots.get(joint.key ?? joint);
      if (!knot) {
        const groundM = this.#groundAt(joint.east, joint.north);
        const upM = Math.max(groundM, upOf(joint));
        knot = {
          joints: [],
          groundM,
          upM,
          ceilingM: Infinity,
          isHeavy: false,
          isLifted: false,
          isExplored: false,
          ties: [],
        };
        this.#knots.set(joint.key ?? joint, knot);
      }
      knot.joints.push(joint);
      knot.isHeavy ||= isHeavy(way);
      if (before) {
        const lengthM = stepM(joint, before.joints[0]);
        before.ties.push({ to: knot, way, lengthM });
        knot.ties.push({ to: before, way, lengthM });
      }
      before = knot;
    }
  }

  #knotOf(joint: Joint): Knot {
    return this.#knots.get(joint.key ?? joint)!;
  }
}

/** Steeper than real ones, so that a ramp ends before it has lifted half a quarter. */
function gradeOf({ surface, tags, level }: Way): number {
  if (tags.highway === 'steps') return 0.6;
  if (tags.highway === 'motorway' || tags.railway === 'rail') return 0.05;
  return surface === 'footway' && level !== 'bridge' ? 0.2 : 0.1;
}
