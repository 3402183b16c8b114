import type { BufferGeometry } from 'three';
import { clamp, lerp, smoothstep } from '../../../base/maths.ts';
import { aboveSea } from '../../../geo/earth.ts';
import { toUnit } from '../../../geo/great-circle.ts';
import type { Vec3 } from '../../../geo/lens.ts';
import { EQUATOR_M } from '../../../geo/mercator.ts';
import type { TileGrid, TileId } from '../../../tiles/earth/format.ts';
import { geometryOf } from '../../meshes/geometry.ts';
import type { Source } from '../data/earth-data.ts';
import { heightAt, isCovered, outsideM, type Footprint } from '../data/terrain.ts';
import { verticalAt } from '../earth-lens.ts';

/** A piece of the Earth's surface. Its vertices count from `centre`, so that single floats hold them. */
export interface Patch {
  geometry: BufferGeometry;
  centre: Vec3;
  /** How many indices come before those that lie under a city. */
  openCount: number;
}

/** What a tile's patch is made from. */
export interface PatchInput {
  source?: Source;
  parentSource?: Source;
  cities: Footprint[];
  hillCells: number;
}

interface Corner {
  vertical: Vec3;
  heightM: number;
  /** How much higher the parent's patch lies there. */
  parentM: number;
  /** Its place on the tile's picture, and how deep under a city it lies, from 0 to 1. */
  plan: Vec3;
  isUnder?: boolean;
}

/** Where Web Mercator ends, less an overlap. */
const CAP_LAT = 84.93;

export function buildPatch(id: TileId, { source, parentSource, cities, hillCells }: PatchInput): Patch {
  function cellsOf(zoom: number, from?: Source): number {
    const ground = from?.grids.ground;
    if (!ground) return zoom < 2 ? 32 : zoom < 5 || cities.length ? 16 : 8;
    // Two to each of the grid's own are enough, and fewer where the land is nearly level.
    const enough = 2 ** (from.zoom - zoom + 1) * ground.cells;
    const steepness = (roughnessM(ground) * ground.cells * 2 ** from.zoom) / EQUATOR_M;
    return clamp(Math.min(enough, steepness > 0.04 ? 64 : steepness > 0.01 ? 32 : 16), 16, hillCells);
  }
  const side = 2 ** -id.zoom;
  const cells = cellsOf(id.zoom, source);
  const parentStep = (2 * side) / cellsOf(id.zoom - 1, parentSource);
  const parentAt = (column: number, row: number): number =>
    heightAt(parentSource, cities, column * parentStep, row * parentStep);

  /** On the parent's own triangles, so that a tile takes over from it without a jump. */
  function parentHeightM(x: number, y: number): number {
    const column = Math.floor(x / parentStep);
    const row = Math.floor(y / parentStep);
    const across = x / parentStep - column;
    const down = y / parentStep - row;
    const first = parentAt(column, row);
    if (!across && !down) return first;
    const middle = across > down ? parentAt(column + 1, row) : parentAt(column, row + 1);
    const last = parentAt(column + 1, row + 1);
    return first + (middle - first) * Math.max(across, down) + (last - middle) * Math.min(across, down);
  }

  return gridPatch(cells, (EQUATOR_M * side) / (source?.grids.ground ? 40 : 300), (across, down) => {
    const x = (id.x + across) * side;
    const y = (id.y + down) * side;
    const heightM = heightAt(source, cities, x, y);
    let under = 0;
    for (const city of cities) {
      const beyondM = outsideM(city, x, y);
      const cellM = (side * city.scaleM) / cells;
      const depth = beyondM < cellM * 1.5 ? lerp(0.2, 1, smoothstep(city.rimM, 2 * city.rimM, -beyondM)) : 0;
      under = Math.max(under, depth);
    }
    const parentM = parentHeightM(x, y) - heightM;
    return {
      vertical: verticalAt(x, y),
      heightM,
      parentM,
      plan: [across, down, under],
      isUnder: cities.some((city) => isCovered(city, x, y)),
    };
  });
}

/** How far a grid's corners stand out from their neighbours, as a mean that leans to the largest. */
function roughnessM({ cells, values }: TileGrid): number {
  let sum = 0;
  for (let i = cells + 1; i < values.length - cells - 1; i++)
    sum += (2 * values[i] - values[i - cells - 1] - values[i + cells + 1]) ** 4;
  return (sum / values.length) ** 0.25;
}

/** Closes the north (1) or the south (-1), in the colour of the first or last row of the world's picture. */
export function buildCap(pole: number): Patch {
  return gridPatch(32, 20_000, (across, down) => ({
    vertical: toUnit([across * 360 - 180, pole > 0 ? lerp(90, CAP_LAT, down) : -lerp(CAP_LAT, 90, down)]),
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
  const under = new Uint8Array(count);
  const centre = aboveSea(cornerAt(0.5, 0.5).vertical, 0);
  function set(vertex: number, column: number, row: number, dropM: number): void {
    const { vertical, heightM, parentM, plan, isUnder } = cornerAt(column / cells, row / cells);
    under[vertex] = isUnder ? 1 : 0;
    const point = aboveSea(vertical, heightM - dropM);
    for (let axis = 0; axis < 3; axis++) {
      positions[vertex * 3 + axis] = point[axis] - centre[axis];
      verticals[vertex * 4 + axis] = vertical[axis];
      plans[vertex * 3 + axis] = plan[axis];
    }
    verticals[vertex * 4 + 3] = parentM;
  }

  const [open, hidden]: number[][] = [[], []];
  const addQuad = (a: number, b: number, c: number, d: number): number =>
    (under[a] & under[b] & under[c] & under[d] ? hidden : open).push(a, b, c, a, c, d);
  for (let vertex = 0; vertex < side * side; vertex++)
    set(vertex, vertex % side, Math.floor(vertex / side), 0);
  for (let vertex = 0; vertex < side * cells; vertex++)
    if (vertex % side < cells) addQuad(vertex, vertex + side, vertex + side + 1, vertex + 1);
  const rim = [1, side, -1, -side].flatMap((stride, edge) =>
    Array.from(
      { length: cells },
      (_, step) => [0, cells, side * side - 1, side * cells][edge] + step * stride,
    ),
  );
  rim.forEach((top, step) => set(side * side + step, top % side, Math.floor(top / side), skirtM));
  rim.forEach((top, step) => {
    const next = (step + 1) % rim.length;
    addQuad(top, rim[next], side * side + next, side * side + step);
  });
  return {
    centre,
    openCount: open.length,
    geometry: geometryOf(
      { position: [positions, 3], vertical: [verticals, 4], plan: [plans, 3] },
      new Uint16Array(open.concat(hidden)),
    ),
  };
}
