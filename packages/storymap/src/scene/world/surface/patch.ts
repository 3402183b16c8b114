import type { BufferGeometry } from 'three';
import { lerp, smoothstep } from '../../../base/maths.ts';
import { toEcef, toUnit } from '../../../geo/earth.ts';
import type { Vec3 } from '../../../geo/lens.ts';
import { EQUATOR_M, fromMercator } from '../../../geo/mercator.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { TileId } from '../../../tiles/earth/format.ts';
import { geometryOf } from '../../meshes/geometry.ts';
import type { Source } from '../data/earth-data.ts';
import { heightAt, outsideM, type Footprint } from '../data/terrain.ts';

/** A piece of the Earth's surface. Its vertices count from `centre`, so that single floats hold them. */
export interface Patch {
  geometry: BufferGeometry;
  centre: Vec3;
}

/** What a tile's patch is made from. */
export interface PatchInput {
  source?: Source;
  parentSource?: Source;
  cities: Footprint[];
  hillCells: number;
}

interface Corner {
  at: LonLat;
  heightM: number;
  /** How much higher the parent's patch lies there. */
  parentM: number;
  /** Its place on the tile's picture, and how deep under a city it lies, from 0 to 1. */
  plan: Vec3;
}

/** Where Web Mercator ends, less an overlap. */
const CAP_LAT = 85.03;

export function buildPatch(id: TileId, { source, parentSource, cities, hillCells }: PatchInput): Patch {
  const cellsOf = (zoom: number, from?: Source): number =>
    from?.grids.ground ? hillCells : zoom < 2 ? 32 : zoom < 5 || cities.length ? 16 : 8;
  const side = 2 ** -id.zoom;
  const cells = cellsOf(id.zoom, source);
  const parentStep = (2 * side) / cellsOf(id.zoom - 1, parentSource);
  const parentAt = (column: number, row: number): number =>
    heightAt(parentSource, cities, column * parentStep, row * parentStep);

  /** On the parent's own triangles, so that a tile takes over from it without a jump. */
  function parentHeightM(x: number, y: number): number {
    const [column, row] = [Math.floor(x / parentStep), Math.floor(y / parentStep)];
    const [across, down] = [x / parentStep - column, y / parentStep - row];
    const first = parentAt(column, row);
    if (!across && !down) return first;
    const middle = across > down ? parentAt(column + 1, row) : parentAt(column, row + 1);
    const last = parentAt(column + 1, row + 1);
    return first + (middle - first) * Math.max(across, down) + (last - middle) * Math.min(across, down);
  }

  return gridPatch(cells, (EQUATOR_M * side) / (source?.grids.ground ? 40 : 300), (across, down) => {
    const [x, y] = [(id.x + across) * side, (id.y + down) * side];
    const heightM = heightAt(source, cities, x, y);
    let under = 0;
    for (const city of cities) {
      const beyondM = outsideM(city, x, y);
      const cellM = (side * city.scaleM) / cells;
      const depth = beyondM < cellM * 1.5 ? lerp(0.2, 1, smoothstep(city.rimM, 2 * city.rimM, -beyondM)) : 0;
      under = Math.max(under, depth);
    }
    const parentM = parentHeightM(x, y) - heightM;
    return { at: fromMercator([x, y]), heightM, parentM, plan: [across, down, under] };
  });
}

/** Closes the north (1) or the south (-1), in the colour of the first or last row of the world's picture. */
export function buildCap(pole: number): Patch {
  return gridPatch(32, 20_000, (across, down) => ({
    at: [across * 360 - 180, pole > 0 ? lerp(90, CAP_LAT - 0.1, down) : -lerp(CAP_LAT - 0.1, 90, down)],
    heightM: -2,
    parentM: 0,
    plan: [0.6, pole > 0 ? 0 : 1, 0],
  }));
}

/** A grid from the north-west, with a skirt that hides the cracks between unlike neighbours. */
function gridPatch(cells: number, skirtM: number, cornerAt: (across: number, down: number) => Corner): Patch {
  const side = cells + 1;
  const count = side * side + 4 * cells;
  const [positions, verticals, plans] = [3, 4, 3].map((size) => new Float32Array(count * size));
  const centre = toEcef(cornerAt(0.5, 0.5).at);
  function set(vertex: number, column: number, row: number, dropM: number): void {
    const { at, heightM, parentM, plan } = cornerAt(column / cells, row / cells);
    const [point, vertical] = [toEcef(at, heightM - dropM), toUnit(at)];
    for (let axis = 0; axis < 3; axis++) {
      positions[vertex * 3 + axis] = point[axis] - centre[axis];
      verticals[vertex * 4 + axis] = vertical[axis];
      plans[vertex * 3 + axis] = plan[axis];
    }
    verticals[vertex * 4 + 3] = parentM;
  }

  const indices: number[] = [];
  for (let vertex = 0; vertex < side * side; vertex++) {
    const [column, row] = [vertex % side, Math.floor(vertex / side)];
    set(vertex, column, row, 0);
    if (column < cells && row < cells)
      indices.push(vertex, vertex + side + 1, vertex + 1, vertex, vertex + side, vertex + side + 1);
  }
  const rim = [1, side, -1, -side].flatMap((stride, edge) =>
    Array.from(
      { length: cells },
      (_, step) => [0, cells, side * side - 1, side * cells][edge] + step * stride,
    ),
  );
  rim.forEach((top, step) => {
    const next = (step + 1) % rim.length;
    set(side * side + step, top % side, Math.floor(top / side), skirtM);
    indices.push(top, rim[next], side * side + step, rim[next], side * side + next, side * side + step);
  });
  return {
    centre,
    geometry: geometryOf(
      { position: [positions, 3], vertical: [verticals, 4], plan: [plans, 3] },
      new Uint16Array(indices),
    ),
  };
}
