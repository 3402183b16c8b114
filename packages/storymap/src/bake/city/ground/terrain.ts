import type { Rect } from '../../../geo/types.ts';
import type { HeightGrid } from './height-grid.ts';
import { cutFace, type Drape, type Face } from './surface-builder.ts';

/** A bump in water shows far more than one in a hill. */
const WATER_WEIGHT = 4;

/** A corner's reach, in hypotenuses, that holds the reach of every corner below it: (1 + √2) / 2. */
const REACH = 1.21;

export type TerrainData = [grid: HeightGrid, errorsM: Float32Array];

/**
 * The ground as right triangles, each halved across its hypotenuse until it fits the grid.
 * Along a tile's edge they are always the finest, so tiles of any detail meet without cracks or skirts.
 */
export class Terrain {
  readonly #grid: HeightGrid;
  /** For each corner, the most that leaving it out would cost it or any corner that depends on it. */
  readonly #errorsM: Float32Array;

  constructor(grid: HeightGrid, errorsM = nestedErrors(grid)) {
    this.#grid = grid;
    this.#errorsM = errorsM;
  }

  /** What makes the same terrain again, on any thread. */
  get data(): TerrainData {
    return [this.#grid, this.#errorsM];
  }

  /** The height of the finest mesh. */
  heightM(east: number, north: number): number {
    const { extent, cellM, cells, finestM } = this.#grid;
    const x = Math.min(cells, Math.max(0, (east - extent.minEast) / cellM));
    const y = Math.min(cells, Math.max(0, (north - extent.minNorth) / cellM));
    let [ax, ay, bx, by, cx, cy] = x > y ? [cells, cells, 0, 0, cells, 0] : [0, 0, cells, cells, 0, cells];
    for (;;) {
      const mx = (ax + bx) / 2;
      const my = (ay + by) / 2;
      if (mx % 1 !== 0 || this.#errorsM[my * (cells + 1) + mx] <= finestM) {
        return this.#interpolate(ax, ay, bx, by, cx, cy, x, y);
      }
      if ((x - mx) * (ax - mx) + (y - my) * (ay - my) >= 0) {
        bx = ax;
        by = ay;
        ax = cx;
        ay = cy;
      } else {
        ax = bx;
        ay = by;
        bx = cx;
        by = cy;
      }
      cx = mx;
      cy = my;
    }
  }

  /** What lays shapes on the mesh of one tile. */
  drape(rect: Rect, toleranceM: number): Drape {
    const { extent, cellM, cells, finestM } = this.#grid;
    // An edge of the extent has no neighbour to meet.
    const west = rect.minEast > extent.minEast ? rect.minEast : -Infinity;
    const south = rect.minNorth > extent.minNorth ? rect.minNorth : -Infinity;
    const east = rect.maxEast < extent.maxEast ? rect.maxEast : Infinity;
    const north = rect.maxNorth < extent.maxNorth ? rect.maxNorth : Infinity;

    return (whole, emit) => {
      // The hypotenuse runs from a to b, and c is the right angle.
      const descend = (
        face: Face,
        ax: number,
        ay: number,
        bx: number,
        by: number,
        cx: number,
        cy: number,
      ): void => {
        if (face.length < 9) return;
        const mx = (ax + bx) / 2;
        const my = (ay + by) / 2;
        const midEast = extent.minEast + mx * cellM;
        const midNorth = extent.minNorth + my * cellM;
        const errorM = mx % 1 === 0 ? this.#errorsM[my * (cells + 1) + mx] : 0;
        const edgeM = Math.min(midEast - west, east - midEast, midNorth - south, north - midNorth);
        if (
          errorM > finestM &&
          (errorM > toleranceM || edgeM < REACH * cellM * Math.hypot(ax - bx, ay - by))
        ) {
          const [towardsX, towardsY] = [Math.sign(ax - mx), Math.sign(ay - my)];
          const offset = towardsX * midEast + towardsY * midNorth;
          const nearA = cutFace(face, towardsX, towardsY, -offset);
          descend(nearA, cx, cy, ax, ay, mx, my);
          if (nearA !== face) descend(cutFace(face, -towardsX, -towardsY, offset), bx, by, cx, cy, mx, my);
          return;
        }
        for (let i = 0; i < face.length; i += 3) {
          const [x, y] = [(face[i] - extent.minEast) / cellM, (face[i + 1] - extent.minNorth) / cellM];
          face[i + 2] = this.#interpolate(ax, ay, bx, by, cx, cy, x, y);
        }
        emit(face);
      };
      const offset = extent.minEast - extent.minNorth;
      const southEast = cutFace(whole, 1, -1, -offset);
      descend(southEast, cells, cells, 0, 0, cells, 0);
      if (southEast !== whole) descend(cutFace(whole, -1, 1, offset), 0, 0, cells, cells, 0, cells);
    };
  }

  /**
   * Normals for the vertices on a tile's edge. A reader works out the rest from the tile itself, but here
   * it cannot see the hill on the other side, and the two tiles would differ in shade.
   */
  edgeNormals(positions: Float32Array, tile: Rect): Int8Array {
    const normals = new Int8Array((positions.length / 3) * 4);
    const reachM = this.#grid.cellM * 2;
    const { extent } = this.#grid;
    for (let from = 0, to = 0; from < positions.length; from += 3, to += 4) {
      const east = positions[from];
      const north = positions[from + 1];
      const insideM = (rect: Rect): number =>
        Math.min(east - rect.minEast, rect.maxEast - east, north - rect.minNorth, rect.maxNorth - north);
      if (insideM(tile) > 0.05 || insideM(extent) < reachM) continue;
      const x = this.heightM(east - reachM, north) - this.heightM(east + reachM, north);
      const z = this.heightM(east, north + reachM) - this.heightM(east, north - reachM);
      const scale = 127 / Math.hypot(x, 2 * reachM, z);
      normals.set(
        [x, 2 * reachM, z].map((value) => Math.round(value * scale)),
        to,
      );
    }
    return normals;
  }

  #interpolate(
    ax: number,
    ay: number,
    bx: number,
    by: number,
    cx: number,
    cy: number,
    x: number,
    y: number,
  ): number {
    const { heights, cells } = this.#grid;
    const legSq = (ax - cx) ** 2 + (ay - cy) ** 2;
    const cornerM = heights[cy * (cells + 1) + cx];
    const towardsA = ((x - cx) * (ax - cx) + (y - cy) * (ay - cy)) / legSq;
    const towardsB = ((x - cx) * (bx - cx) + (y - cy) * (by - cy)) / legSq;
    return (
      cornerM +
      towardsA * (heights[ay * (cells + 1) + ax] - cornerM) +
      towardsB * (heights[by * (cells + 1) + bx] - cornerM)
    );
  }
}

function nestedErrors({ heights, wet, cells, finestM }: HeightGrid): Float32Array {
  const side = cells + 1;
  const errorsM = new Float32Array(side * side);
  const errorAt = (x: number, y: number): number =>
    x < 0 || y < 0 || x > cells || y > cells ? 0 : errorsM[y * side + x];
  const measure = (corner: number, toEnd: number, below: number): void => {
    const ownM = Math.abs(heights[corner] - (heights[corner - toEnd] + heights[corner + toEnd]) / 2);
    // The finest mesh keeps every corner that still water needs to lie level.
    const bendsWater = ownM > 0.01 && (wet[corner] || wet[corner - toEnd] || wet[corner + toEnd]);
    const inRiver = wet[corner] && wet[corner - toEnd] && wet[corner + toEnd];
    errorsM[corner] = Math.max(
      below,
      bendsWater && !inRiver ? Math.max(finestM * 1.01, ownM * WATER_WEIGHT) : ownM,
    );
  };
  for (let step = 1; step < cells; step *= 2) {
    const half = step / 2;
    for (let y = 0; y <= cells; y += step) {
      const alongRow = y % (2 * step) === 0;
      for (let x = alongRow ? step : 0; x <= cells; x += 2 * step) {
        const below =
          step === 1
            ? 0
            : Math.max(
                errorAt(x - half, y - half),
                errorAt(x + half, y - half),
                errorAt(x - half, y + half),
                errorAt(x + half, y + half),
              );
        measure(y * side + x, alongRow ? step : step * side, below);
      }
    }
    for (let y = step; y < cells; y += 2 * step) {
      for (let x = step; x < cells; x += 2 * step) {
        const below = Math.max(
          errorAt(x - step, y),
          errorAt(x + step, y),
          errorAt(x, y - step),
          errorAt(x, y + step),
        );
        measure(y * side + x, (x - y) % (4 * step) === 0 ? step * (side + 1) : step * (side - 1), below);
      }
    }
  }
  return errorsM;
}
