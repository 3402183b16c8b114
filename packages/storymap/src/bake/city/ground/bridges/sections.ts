// A site seen as one straight-running body, which its piers, arches and cables are built along.
import { clamp } from '../../../../base/maths.ts';
import type { Local } from '../../../../geo/types.ts';
import type { Deck, DeckPoint } from './decks.ts';
import type { HeightAt } from './ramps.ts';
import type { Site } from './sites.ts';

export type Point = [east: number, north: number, up: number];

const SPACING_M = 4;

/** A cut across all the decks of a site. Its edges are in metres to the left of the axis. */
export interface Section {
  leftM: number;
  rightM: number;
  /** The top of the lowest deck. */
  upM: number;
}

export class Sections {
  /** Along the axis: where the decks start and end. */
  readonly fromM: number;
  readonly toM: number;
  readonly #east: number;
  readonly #north: number;
  readonly #sections: Section[];
  readonly #groundAt: HeightAt;

  constructor(site: Site, decks: Deck[], groundAt: HeightAt) {
    this.#groundAt = groundAt;
    const steps = decks.flatMap(({ points }) =>
      points
        .slice(1)
        .flatMap((to, i) => (to.site === site && points[i].site === site ? [[points[i], to]] : [])),
    );
    // The mean of doubled angles, since ways run both ways.
    let [cos, sin] = [0, 0];
    for (const [from, to] of steps) {
      const [east, north] = [to.east - from.east, to.north - from.north];
      cos += east * east - north * north;
      sin += 2 * east * north;
    }
    this.#east = Math.cos(Math.atan2(sin, cos) / 2);
    this.#north = Math.sin(Math.atan2(sin, cos) / 2);

    const cuts = new Map<number, Section>();
    for (const [from, to] of steps) this.#cut(from, to, cuts);
    // The skewed ends, where only some of the ways have begun, are left out.
    const widthsM = [...cuts.values()].map(({ leftM, rightM }) => leftM - rightM).sort((a, b) => a - b);
    const whole = [...cuts.keys()]
      .filter((key) => cuts.get(key)!.leftM - cuts.get(key)!.rightM >= 0.75 * widthsM[widthsM.length >> 1])
      .sort((a, b) => a - b);
    this.fromM = (whole[0] ?? 0) * SPACING_M;
    this.toM = (whole.at(-1) ?? 0) * SPACING_M;
    this.#sections = [];
    for (let key = whole[0]; key <= whole.at(-1)!; key++)
      this.#sections.push(cuts.get(key) ?? this.#sections.at(-1)!);
  }

  alongM({ east, north }: Local): number {
    return east * this.#east + north * this.#north;
  }

  acrossM({ east, north }: Local): number {
    return north * this.#east - east * this.#north;
  }

  /** Past the ends, the last section runs straight on. */
  at(alongM: number): Section {
    const place = clamp((alongM - this.fromM) / SPACING_M, 0, this.#sections.length - 1);
    const [a, b] = [this.#sections[Math.floor(place)], this.#sections[Math.ceil(place)]];
    const mix = (field: keyof Section): number => a[field] + (b[field] - a[field]) * (place % 1);
    return { leftM: mix('leftM'), rightM: mix('rightM'), upM: mix('upM') };
  }

  /** `side` runs from -1 on the right edge to 1 on the left, and `outM` goes on past that edge. */
  point(alongM: number, side: number, upM: number, outM = 0): Point {
    const { leftM, rightM } = this.at(alongM);
    const acrossM = (leftM + rightM + side * (leftM - rightM)) / 2 + side * outM;
    return [alongM * this.#east - acrossM * this.#north, alongM * this.#north + acrossM * this.#east, upM];
  }

  groundM(alongM: number): number {
    const [east, north] = this.point(alongM, 0, 0);
    return this.#groundAt(east, north);
  }

  #cut(from: DeckPoint, to: DeckPoint, cuts: Map<number, Section>): void {
    const [fromM, toM] = [this.alongM(from), this.alongM(to)];
    // Stairs and slip roads that leave the bridge are no part of its body.
    if (Math.abs(toM - fromM) < Math.abs(this.acrossM(to) - this.acrossM(from)) * 1.5) return;
    const [left, right] = toM > fromM ? [0, 1] : [1, 0];
    for (
      let key = Math.ceil(Math.min(fromM, toM) / SPACING_M);
      key * SPACING_M <= Math.max(fromM, toM);
      key++
    ) {
      const share = (key * SPACING_M - fromM) / (toM - fromM);
      const mix = (of: (point: DeckPoint) => number): number => of(from) + (of(to) - of(from)) * share;
      const known = cuts.get(key) ?? { leftM: -Infinity, rightM: Infinity, upM: Infinity };
      cuts.set(key, {
        leftM: Math.max(
          known.leftM,
          mix((point) => this.acrossM(point) + point.reachM[left]),
        ),
        rightM: Math.min(
          known.rightM,
          mix((point) => this.acrossM(point) - point.reachM[right]),
        ),
        upM: Math.min(
          known.upM,
          mix(({ up }) => up),
        ),
      });
    }
  }
}
