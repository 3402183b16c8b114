import { WINDOWS, EAVES_STEPS } from '../../shading/windows.ts';

/** Of two normals that are each 127 long: about 14°. */
const SAME_WALL = 0.97 * 127 ** 2;

/**
 * Fits a whole number of bays to each wall, and notes its eaves, so that no corner or roof cuts a
 * window. Offices keep their even grid. The vertices of one wall follow each other.
 */
export function fitBays(
  positions: Float32Array,
  local: Float32Array,
  normals: Int8Array,
  walls: Uint8Array,
): void {
  const count = positions.length / 3;
  for (let first = 0, end = 1; first < count; first = end++) {
    const id = local[first * 3 + 2];
    if (!walls[id] || Math.abs(normals[first * 4 + 1]) > 10) continue;
    while (end < count && local[end * 3 + 2] === id && isSameWall(normals, end * 4)) end++;
    // A gable above a neighbour's roof has three corners, and stays blank.
    const bayM = end - first > 3 ? (WINDOWS[walls[id]] ?? WINDOWS[0])[0] : Infinity;
    fitWall(positions, local, normals, first, end, bayM);
  }
}

function isSameWall(normals: Int8Array, at: number): boolean {
  return normals[at] * normals[at - 4] + normals[at + 2] * normals[at - 2] > SAME_WALL;
}

function fitWall(
  positions: Float32Array,
  local: Float32Array,
  normals: Int8Array,
  first: number,
  end: number,
  bayM: number,
): void {
  let [fromM, toM, footM, eavesM] = [Infinity, -Infinity, Infinity, Infinity];
  for (let at = first * 3; at < end * 3; at += 3) {
    local[at] = (positions[at] * normals[first * 4 + 2] - positions[at + 2] * normals[first * 4]) / 127;
    fromM = Math.min(fromM, local[at]);
    toM = Math.max(toM, local[at]);
    footM = Math.min(footM, local[at + 1]);
  }
  for (let at = first * 3 + 1; at < end * 3; at += 3)
    if (local[at] > footM + 1) eavesM = Math.min(eavesM, local[at]);
  const bays = Math.floor((toM - fromM) / bayM + 0.35);
  const eaves = Math.min(127, Math.log2(Math.max(2, eavesM)) * EAVES_STEPS);
  for (let vertex = first; vertex < end; vertex++) {
    local[vertex * 3] = bays && ((local[vertex * 3] - fromM) / (toM - fromM)) * bays;
    normals[vertex * 4 + 3] = eaves;
  }
}
