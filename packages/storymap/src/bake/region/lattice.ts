import { clamp } from '../../base/maths.ts';
import type { Ring } from '../../geo/polygon.ts';
import { joinLines, type Line } from '../../geo/polyline.ts';
import { TILE_EXTENT } from '../../tiles/earth/format.ts';

/** Points in rows over a tile and a margin around it, for working with shapes as pictures. Distances are in cells. */
export class Lattice {
  readonly side: number;
  readonly #margin: number;
  readonly #cellUnits: number;

  constructor(cells: number, marginCells: number) {
    this.side = cells + 1 + 2 * marginCells;
    this.#margin = marginCells;
    this.#cellUnits = TILE_EXTENT / cells;
  }

  /** A column's or row's place in tile units. */
  unitsOf(index: number): number {
    return (index - this.#margin) * this.#cellUnits;
  }

  #indexOf(units: number): number {
    return units / this.#cellUnits + this.#margin;
  }

  /** The point nearest to a place. */
  pointAt(x: number, y: number): number {
    const [column, row] = [x, y].map((units) => clamp(Math.round(this.#indexOf(units)), 0, this.side - 1));
    return row * this.side + column;
  }

  /** 1 at the points inside some rings, by the nonzero rule. */
  fill(rings: Ring[]): Uint8Array {
    const { side } = this;
    const turns = new Int16Array(side * side);
    for (const ring of rings) {
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        const [fromY, toY] = [this.#indexOf(ring[j + 1]), this.#indexOf(ring[i + 1])];
        for (
          let row = Math.max(0, Math.ceil(Math.min(fromY, toY)));
          row < Math.min(side, Math.max(fromY, toY));
          row++
        ) {
          const column = Math.ceil(
            this.#indexOf(ring[j] + ((row - fromY) / (toY - fromY)) * (ring[i] - ring[j])),
          );
          if (column < side) turns[row * side + Math.max(0, column)] += toY > fromY ? 1 : -1;
        }
      }
    }
    const mask = new Uint8Array(turns.length);
    for (let i = 0, sum = 0; i < mask.length; i++) {
      sum = turns[i] + (i % side ? sum : 0);
      mask[i] = sum ? 1 : 0;
    }
    return mask;
  }

  /** 1 at the points along some lines. */
  trace(lines: Line[]): Uint8Array {
    const mask = new Uint8Array(this.side ** 2);
    for (const line of lines) {
      for (let i = 2; i < line.length; i += 2) {
        const [runX, runY] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
        const steps = Math.ceil(Math.hypot(runX, runY) / this.#cellUnits) || 1;
        for (let step = 0; step <= steps; step++) {
          const column = Math.round(this.#indexOf(line[i - 2] + (runX * step) / steps));
          const row = Math.round(this.#indexOf(line[i - 1] + (runY * step) / steps));
          if (column >= 0 && column < this.side && row >= 0) mask[row * this.side + column] = 1;
        }
      }
    }
    return mask;
  }

  /** From each point to the nearest at which the mask has `value`, to within 8 %: two sweeps of a chamfer. */
  distances(mask: Uint8Array, value = 1): Float32Array {
    const { side } = this;
    const away = new Float32Array(mask.length);
    if (!mask.includes(value)) return away.fill(2 * side);
    for (let i = 0; i < away.length; i++) away[i] = mask[i] === value ? 0 : 2 * side;
    for (const step of [1, -1]) {
      let i = step > 0 ? 0 : away.length - 1;
      for (let row = 0; row < side; row++) {
        for (let column = 0; column < side; column++, i += step) {
          let least = away[i];
          if (least === 0) continue;
          const before = i - step * side;
          if (column > 0) least = Math.min(least, away[i - step] + 1);
          if (row > 0) least = Math.min(least, away[before] + 1);
          if (row > 0 && column > 0) least = Math.min(least, away[before - step] + Math.SQRT2);
          if (row > 0 && column < side - 1) least = Math.min(least, away[before + step] + Math.SQRT2);
          away[i] = least;
        }
      }
    }
    return away;
  }

  /** How deep inside the mask each point lies, negative outside it, up to a limit. */
  depths(mask: Uint8Array, limit: number): Float32Array {
    const [outside, inside] = [this.distances(mask, 1), this.distances(mask, 0)];
    return inside.map((depth, i) => clamp(mask[i] ? depth - 0.5 : 0.5 - outside[i], -limit, limit));
  }

  /** Evens out the steps that a mask leaves, a little more with each pass. */
  blur(values: Float32Array, passes: number): Float32Array {
    for (let pass = 0; pass < 2 * passes; pass++) {
      const [from, step] = [values, pass & 1 ? this.side : 1];
      values = from.slice();
      for (let i = step; i < from.length - step; i++)
        values[i] = (from[i - step] + 2 * from[i] + from[i + step]) / 4;
    }
    return values;
  }

  /** Marching squares: the rings around the positive values, in tile units. The outermost points count as negative. */
  outline(values: Float32Array): Ring[] {
    const { side } = this;
    values = values.slice().fill(-1, 0, side).fill(-1, -side);
    for (let i = side; i < values.length; i += side) values[i - 1] = values[i] = -1;
    const valueAt = (column: number, row: number): number => values[row * side + column];
    const segments: Line[] = [];
    for (let row = 0; row < side - 1; row++) {
      for (let column = 0; column < side - 1; column++) {
        const at = row * side + column;
        const isInside = values[at] > 0;
        const isEven =
          values[at + 1] > 0 === isInside &&
          values[at + side] > 0 === isInside &&
          values[at + side + 1] > 0 === isInside;
        if (isEven) continue;
        const corners = [
          [column, row],
          [column + 1, row],
          [column + 1, row + 1],
          [column, row + 1],
        ];
        const crossings = corners.flatMap((from, i) => {
          const to = corners[(i + 1) % 4];
          const leaves = valueAt(from[0], from[1]) > 0;
          if (valueAt(to[0], to[1]) > 0 === leaves) return [];
          // Always from the inner corner, so that the square next door finds the very same point.
          const [inner, outer] = leaves ? [from, to] : [to, from];
          const depth = valueAt(inner[0], inner[1]);
          const share = clamp(depth / (depth - valueAt(outer[0], outer[1])), 0.01, 0.99);
          return [
            { leaves, at: inner.map((index, axis) => this.unitsOf(index + share * (outer[axis] - index))) },
          ];
        });
        for (const [i, { leaves, at }] of crossings.entries()) {
          if (leaves) segments.push([...at, ...crossings[(i + 1) % crossings.length].at]);
        }
      }
    }
    return joinLines(segments, true).map((ring) => ring.slice(2));
  }
}
