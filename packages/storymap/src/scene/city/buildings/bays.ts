import type { Facets } from '../../meshes/facets.ts';
import { EAVES_STEPS, WINDOWS } from '../../shading/windows.ts';

/**
 * Fits a whole number of bays to each wall, and notes its eaves in the normals' spare byte, so that no
 * corner or roof cuts a window. Offices keep their even grid.
 */
export function fitBays(
  { indices, normals }: Facets,
  positions: Float32Array,
  local: Float32Array,
  styles: Uint8Array,
): void {
  const count = local.length / 3;
  const walls = joinWalls(indices, count);
  const fitted = walls
    .map((_, vertex) => vertex)
    .filter((vertex) => styles[local[vertex * 3 + 2]] > 0 && Math.abs(normals[walls[vertex] * 4 + 1]) <= 10);
  // Each is kept at the index of the wall's first vertex.
  const [fromM, toM, footM, eavesM] = [1, -1, 1, 1].map((sign) =>
    new Float32Array(count).fill(sign * Infinity),
  );
  const corners = new Uint16Array(count);
  fitted.forEach((vertex) => {
    const wall = walls[vertex];
    const at = vertex * 3;
    local[at] = (positions[at] * normals[wall * 4 + 2] - positions[at + 2] * normals[wall * 4]) / 127;
    fromM[wall] = Math.min(fromM[wall], local[at]);
    toM[wall] = Math.max(toM[wall], local[at]);
    footM[wall] = Math.min(footM[wall], local[at + 1]);
    corners[wall]++;
  });
  fitted.forEach((vertex) => {
    const wall = walls[vertex];
    const upM = local[vertex * 3 + 1];
    if (upM > footM[wall] + 1) eavesM[wall] = Math.min(eavesM[wall], upM);
  });
  fitted.forEach((vertex) => {
    const wall = walls[vertex];
    const lengthM = toM[wall] - fromM[wall];
    const bayM = (WINDOWS[styles[local[vertex * 3 + 2]]] ?? WINDOWS[0])[0];
    // A gable above a neighbour's roof has three corners, and stays blank.
    const bays = corners[wall] > 3 ? Math.floor(lengthM / bayM + 0.35) : 0;
    local[vertex * 3] = bays && ((local[vertex * 3] - fromM[wall]) / lengthM) * bays;
    normals[vertex * 4 + 3] = Math.min(127, Math.log2(Math.max(2, eavesM[wall])) * EAVES_STEPS);
  });
}

/** For each vertex, the first one of its face. */
function joinWalls(indices: Uint32Array, count: number): Uint32Array {
  const firsts = new Uint32Array(count).map((_, vertex) => vertex);
  function firstOf(vertex: number): number {
    while (firsts[vertex] !== vertex) vertex = firsts[vertex];
    return vertex;
  }
  for (let i = 0; i < indices.length; i += 3) {
    const a = firstOf(indices[i]),
      b = firstOf(indices[i + 1]),
      c = firstOf(indices[i + 2]);
    firsts[a] = firsts[b] = firsts[c] = Math.min(a, b, c);
  }
  return firsts.map(firstOf);
}
