import type { Vec3 } from '../../geo/lens.ts';
import type { Box, BoxTest } from '../../tiles/select.ts';

/** A tile's triangles, dealt out to a grid so that the tile need not draw its part that is off the screen. */
export interface Sectors {
  /** Sector `i` is the indices from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
  /** Six numbers a sector: a `Box`. */
  boxes: Float32Array;
}

const ACROSS = 8;
/** The sector after the grid's. It takes what is too large for a cell, and would have that drawn from far off. */
const OVERSIZED = ACROSS * ACROSS;
export const SECTOR_COUNT = OVERSIZED + 1;

/** The sectors from near to far, for a camera that looks west, east, north or south. */
const ORDERS = [1, ACROSS].flatMap((stride) => {
  const cells = Array.from({ length: OVERSIZED }, (_, cell) => cell);
  cells.sort((a, b) => (Math.floor(a / stride) % ACROSS) - (Math.floor(b / stride) % ACROSS));
  return [cells.toReversed(), cells].map((order) => Uint8Array.of(...order, OVERSIZED));
});

export function emptyBoxes(count: number): Float32Array {
  const boxes = new Float32Array(count * 6).fill(Infinity);
  for (let at = 3; at < boxes.length; at += 6) boxes[at] = boxes[at + 1] = boxes[at + 2] = -Infinity;
  return boxes;
}

/** Grows box number `box` to hold the point at `at` in `points`. */
export function growBox(boxes: Float32Array, box: number, points: Float32Array, at: number): void {
  for (let axis = 0, low = box * 6; axis < 3; axis++, low++) {
    const value = points[at + axis];
    if (value < boxes[low]) boxes[low] = value;
    if (value > boxes[low + 3]) boxes[low + 3] = value;
  }
}

/** The sector for something that spans these x and z. */
export function sectorOf(tile: Box, minX: number, minZ: number, maxX: number, maxZ: number): number {
  const scaleX = ACROSS / (tile[3] - tile[0]);
  const scaleZ = ACROSS / (tile[5] - tile[2]);
  if (!((maxX - minX) * scaleX < 3 && (maxZ - minZ) * scaleZ < 3)) return OVERSIZED;
  const column = Math.floor(((minX + maxX) / 2 - tile[0]) * scaleX);
  const row = Math.floor(((minZ + maxZ) / 2 - tile[2]) * scaleZ);
  return Math.max(0, Math.min(ACROSS - 1, row)) * ACROSS + Math.max(0, Math.min(ACROSS - 1, column));
}

/** Sorts a mesh's triangles into sectors, within which they keep their order. */
export function sectorTriangles(
  positions: Float32Array,
  indices: Uint32Array,
  tile: Box,
): Sectors & { indices: Uint32Array } {
  const homes = homesOf(positions, indices, tile);
  const starts = new Uint32Array(SECTOR_COUNT + 1);
  for (const home of homes) starts[home + 1] += 3;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  const sorted = sortTriangles(indices, homes, starts.slice());
  return { indices: sorted, starts, boxes: boxesOf(positions, indices, homes) };
}

/** Puts each triangle at the next place of its group, and advances that place. */
export function sortTriangles(indices: Uint32Array, groups: Uint32Array, places: Uint32Array): Uint32Array {
  const sorted = new Uint32Array(indices.length);
  for (let triangle = 0, from = 0; triangle < groups.length; triangle++, from += 3) {
    const to = places[groups[triangle]];
    places[groups[triangle]] += 3;
    sorted[to] = indices[from];
    sorted[to + 1] = indices[from + 1];
    sorted[to + 2] = indices[from + 2];
  }
  return sorted;
}

/** The sectors that pass a test, from near to far: a graphics card then skips what the first ones hide. */
export function visibleSectors({ starts, boxes }: Sectors, forward: Vec3, passes: BoxTest): number[] {
  const alongX = Math.abs(forward[0]) > Math.abs(forward[2]);
  const order = ORDERS[alongX ? (forward[0] < 0 ? 0 : 1) : forward[2] < 0 ? 2 : 3];
  const visible: number[] = [];
  for (let step = 0; step < SECTOR_COUNT; step++) {
    const sector = order[step];
    if (starts[sector] < starts[sector + 1] && passes(boxes, sector * 6)) visible.push(sector);
  }
  return visible;
}

function homesOf(positions: Float32Array, indices: Uint32Array, tile: Box): Uint32Array {
  const homes = new Uint32Array(indices.length / 3);
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i] * 3,
      b = indices[i + 1] * 3,
      c = indices[i + 2] * 3;
    homes[i / 3] = sectorOf(
      tile,
      Math.min(positions[a], positions[b], positions[c]),
      Math.min(positions[a + 2], positions[b + 2], positions[c + 2]),
      Math.max(positions[a], positions[b], positions[c]),
      Math.max(positions[a + 2], positions[b + 2], positions[c + 2]),
    );
  }
  return homes;
}

function boxesOf(positions: Float32Array, indices: Uint32Array, homes: Uint32Array): Float32Array {
  const boxes = emptyBoxes(SECTOR_COUNT);
  for (let i = 0; i < indices.length; i++) growBox(boxes, homes[(i / 3) | 0], positions, indices[i] * 3);
  return boxes;
}
