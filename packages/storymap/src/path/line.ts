import Flatbush from 'flatbush';
import { clamp, floorIndex, lerp } from '../base/maths.ts';
import { LocalFrame } from '../geo/frame.ts';
import { EARTH_RADIUS_M, alongGreatCircle, greatCircleM, toUnit } from '../geo/great-circle.ts';
import { dot, type Vec3 } from '../geo/lens.ts';
import { rounded } from '../geo/rounded.ts';
import type { Local, Local3, LonLat } from '../geo/types.ts';

export function samePosition(a: LonLat, b: LonLat): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Drops each point that repeats the one before, but leaves a line its two ends. */
export function withoutRepeats(line: readonly LonLat[]): LonLat[] {
  const kept = line.filter((point, i) => i === 0 || !samePosition(point, line[i - 1]));
  return kept.length === 1 ? [kept[0], kept[0]] : kept;
}

export function gapM(a: Local, b: Local): number {
  return Math.hypot(a.east - b.east, a.north - b.north);
}

export interface LinePoint {
  alongM: number;
  offM: number;
}

/** A line of two or more points, anywhere on Earth, that can be addressed by distance. */
export class MeasuredLine {
  readonly lengthM: number;
  /** How far along each point lies. */
  readonly alongM: Float64Array;
  readonly #line: readonly LonLat[];
  readonly #frame: LocalFrame;
  readonly #vertical: Vec3;
  readonly #points: Local3[];
  #index?: Flatbush;

  constructor(line: readonly LonLat[]) {
    this.#line = line;
    this.#frame = new LocalFrame(line[0]);
    this.#vertical = toUnit(line[0]);
    this.#points = line.map((position) => this.#inSpace(position));
    this.alongM = new Float64Array(line.length);
    for (let i = 1; i < line.length; i++) {
      this.alongM[i] = this.alongM[i - 1] + chordM(this.#points[i - 1], this.#points[i]);
    }
    this.lengthM = this.alongM[line.length - 1];
  }

  at(alongM: number): LonLat {
    const i = this.#segmentAt(alongM);
    const [a, b] = [this.#line[i], this.#line[i + 1]];
    const fraction = (alongM - this.alongM[i]) / (this.alongM[i + 1] - this.alongM[i]);
    if (!(fraction > 0)) return a;
    if (fraction >= 1) return b;
    return rounded(alongGreatCircle(a, b, fraction));
  }

  slice(fromM: number, toM: number): LonLat[] {
    const inner = this.#line.slice(this.#segmentAt(fromM) + 1, this.#segmentAt(toM) + 1);
    return withoutRepeats([this.at(fromM), ...inner, this.at(toM)]);
  }

  /** A quick test that errs towards yes. */
  comesNear(position: LonLat, reachM: number): boolean {
    const { east, north } = this.#frame.toLocal(position);
    this.#index ??= this.#indexSegments();
    return this.#index.collides(east - reachM, north - reachM, east + reachM, north + reachM);
  }

  /** Where the line comes closest. Of passes within `slackM` of that, the first from `fromM` on. */
  nearest(position: LonLat, { fromM = 0, slackM = 0 } = {}): LinePoint {
    const point = this.#inSpace(position);
    const index = (this.#index ??= this.#indexSegments());
    // The index knows only boxes seen from above, which are never further than their segments.
    const boundM = this.#project(index.neighbors(point.east, point.north, 1)[0], point).offM + slackM + 1e-6;
    const found = index
      .search(point.east - boundM, point.north - boundM, point.east + boundM, point.north + boundM)
      .sort((a, b) => a - b)
      .map((segment) => this.#project(segment, point));
    const closest = found.reduce((best, each) => (each.offM < best.offM ? each : best));
    const close = found.filter((each) => each.offM <= closest.offM + slackM && each.alongM >= fromM);
    const firstPass = close.filter((each) => each.alongM <= close[0].alongM + 2 * (closest.offM + slackM));
    return firstPass.reduce((best, each) => (each.offM < best.offM ? each : best), firstPass[0] ?? closest);
  }

  /** With its drop below the frame's plane, without which the far side of the Earth would fold back. */
  #inSpace(position: LonLat): Local3 {
    const { east, north } = this.#frame.toLocal(position);
    return { east, north, up: EARTH_RADIUS_M * (dot(this.#vertical, toUnit(position)) - 1) };
  }

  #project(segment: number, point: Local3): LinePoint {
    const [a, b] = [this.#points[segment], this.#points[segment + 1]];
    const [lengthM, fromM, toM] = [chordM(a, b), chordM(a, point), chordM(b, point)];
    const inM = clamp((fromM ** 2 - toM ** 2 + lengthM ** 2) / (2 * lengthM) || 0, 0, lengthM);
    const axis = (key: keyof Local3): number => lerp(a[key], b[key], inM / lengthM || 0);
    const foot = { east: axis('east'), north: axis('north'), up: axis('up') };
    return { alongM: this.alongM[segment] + inM, offM: chordM(foot, point) };
  }

  #segmentAt(alongM: number): number {
    return floorIndex(this.#line.length - 1, (i) => this.alongM[i], alongM);
  }

  #indexSegments(): Flatbush {
    const index = new Flatbush(this.#points.length - 1);
    for (let i = 1; i < this.#points.length; i++) {
      const [a, b] = [this.#points[i - 1], this.#points[i]];
      index.add(
        Math.min(a.east, b.east),
        Math.min(a.north, b.north),
        Math.max(a.east, b.east),
        Math.max(a.north, b.north),
      );
    }
    index.finish();
    return index;
  }
}

function chordM(a: Local3, b: Local3): number {
  return Math.sqrt((a.east - b.east) ** 2 + (a.north - b.north) ** 2 + (a.up - b.up) ** 2);
}

/** Whether a frame's plane has a place for the position: the far side of the Earth folds back onto it. */
export function isOnPlane({ origin }: LocalFrame, position: LonLat): boolean {
  return greatCircleM(origin, position) < EARTH_RADIUS_M;
}

export function projectOnSegment(point: Local, a: Local, b: Local): { fraction: number; offM: number } {
  const [eastM, northM] = [b.east - a.east, b.north - a.north];
  const along = (point.east - a.east) * eastM + (point.north - a.north) * northM;
  const fraction = Math.min(1, Math.max(0, along / (eastM ** 2 + northM ** 2) || 0));
  const offM = Math.hypot(a.east + fraction * eastM - point.east, a.north + fraction * northM - point.north);
  return { fraction, offM };
}
