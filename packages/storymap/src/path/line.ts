import Flatbush from 'flatbush';
import { LocalFrame, wrapDeg } from '../geo/frame.ts';
import type { Local, LonLat } from '../geo/types.ts';

/** To 7 decimals, about a centimetre, as OpenStreetMap stores positions. */
export function rounded([lon, lat]: readonly number[]): LonLat {
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return [Math.round(lon * 1e7) / 1e7 + 0, Math.round(lat * 1e7) / 1e7 + 0];
}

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

/** True at the scale of a city, and large for anything further. */
export function distanceM(a: LonLat, b: LonLat): number {
  const eastDeg = wrapDeg(b[0] - a[0]) * Math.cos(((a[1] + b[1]) * Math.PI) / 360);
  return Math.hypot(eastDeg, b[1] - a[1]) * 111_250;
}

export interface LinePoint {
  alongM: number;
  offM: number;
}

/** A line of two or more points that can be addressed by distance. True at the scale of a city. */
export class MeasuredLine {
  readonly lengthM: number;
  /** How far along each point lies. */
  readonly alongM: Float64Array;
  readonly #line: readonly LonLat[];
  readonly #frame: LocalFrame;
  readonly #points: Local[];
  #index?: Flatbush;

  constructor(line: readonly LonLat[]) {
    this.#line = line;
    this.#frame = new LocalFrame(line[0]);
    this.#points = line.map((position) => this.#frame.toLocal(position));
    this.alongM = new Float64Array(line.length);
    for (let i = 1; i < line.length; i++) {
      this.alongM[i] = this.alongM[i - 1] + gapM(this.#points[i - 1], this.#points[i]);
    }
    this.lengthM = this.alongM[line.length - 1];
  }

  at(alongM: number): LonLat {
    const i = this.#segmentAt(alongM);
    const [a, b] = [this.#line[i], this.#line[i + 1]];
    const fraction = (alongM - this.alongM[i]) / (this.alongM[i + 1] - this.alongM[i]);
    if (!(fraction > 0)) return a;
    if (fraction >= 1) return b;
    return rounded([wrapDeg(a[0] + fraction * wrapDeg(b[0] - a[0])), a[1] + fraction * (b[1] - a[1])]);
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
    const point = this.#frame.toLocal(position);
    const index = (this.#index ??= this.#indexSegments());
    // The index knows boxes only: the nearest box bounds the search for the nearest segment.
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

  #project(segment: number, point: Local): LinePoint {
    const [a, b] = [this.#points[segment], this.#points[segment + 1]];
    const { fraction, offM } = projectOnSegment(point, a, b);
    return { alongM: this.alongM[segment] + fraction * gapM(a, b), offM };
  }

  #segmentAt(alongM: number): number {
    let low = 0;
    for (let high = this.#line.length - 2; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.alongM[middle] <= alongM) low = middle;
      else high = middle - 1;
    }
    return low;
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

export function projectOnSegment(point: Local, a: Local, b: Local): { fraction: number; offM: number } {
  const [eastM, northM] = [b.east - a.east, b.north - a.north];
  const along = (point.east - a.east) * eastM + (point.north - a.north) * northM;
  const fraction = Math.min(1, Math.max(0, along / (eastM ** 2 + northM ** 2) || 0));
  const offM = Math.hypot(a.east + fraction * eastM - point.east, a.north + fraction * northM - point.north);
  return { fraction, offM };
}
