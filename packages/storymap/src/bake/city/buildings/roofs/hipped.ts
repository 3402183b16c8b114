import earcut from 'earcut';
import { polygonAreaM2, type Polygon } from '../../../../geo/polygon.ts';
import { skeletonFaces } from './skeleton.ts';
import { addBetween, emptySheet, inThrees, normalize, twiceAreaM2, type Sheet } from './surface.ts';

/** The skeleton costs the cube of this at worst. */
const MAX_CORNERS = 400;
const ATTEMPTS = 6;
/** Skeleton vertices this close are one junction. */
const JUNCTION_M = 0.12;

export type WingEnds = 'hip' | 'half-hip' | 'gable';

/** A roof that rises from every wall, valued from 0 at the eaves to 1 at the highest ridge. */
export function hippedSheet(polygon: Polygon, ends: WingEnds): Sheet | undefined {
  if (polygon.reduce((sum, ring) => sum + ring.length / 2, 0) > MAX_CORNERS) return undefined;
  const areaM2 = polygonAreaM2(polygon);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const sheet = emptySheet(polygon);
    let faces = skeletonFaces(sheet, attempt);
    if (!faces) continue;
    faces = joinJunctions(sheet, faces, JUNCTION_M / 20 ** attempt);
    if (ends !== 'hip') raiseGables(sheet, faces, ends === 'half-hip');
    for (const face of faces) sheet.faces.push(...trianglesOf(sheet, face));
    // Faces that overlap or fold over would add to the area.
    const coveredM2 = sheet.faces.reduce(
      (sum, [a, b, c]) => sum + Math.abs(twiceAreaM2(sheet, a, b, c)) / 2,
      0,
    );
    if (!(Math.abs(coveredM2 - areaM2) < 1e-6 * areaM2) || !isSeamless(sheet)) continue;
    normalize(sheet);
    return sheet;
  }
  return undefined;
}

function joinJunctions(sheet: Sheet, faces: number[][], withinM: number): number[][] {
  const corners = sheet.rims.length;
  const parents = sheet.values.map((_, vertex) => vertex);
  const rootOf = (vertex: number): number => (parents[vertex] === vertex ? vertex : rootOf(parents[vertex]));
  for (const face of faces) {
    for (let i = 3; i < face.length; i++) {
      const a = rootOf(face[i - 1]);
      const b = rootOf(face[i]);
      const awayM = Math.hypot(sheet.east[a] - sheet.east[b], sheet.north[a] - sheet.north[b]);
      if (awayM < withinM && Math.min(a, b) >= corners) parents[Math.min(a, b)] = Math.max(a, b);
    }
  }
  return faces.map((face) => face.map(rootOf).filter((vertex, i, all) => vertex !== all[i - 1]));
}

/** Turns the triangular hip at the end of each wing into a gable, by drawing the ridge out to the wall. */
function raiseGables(sheet: Sheet, faces: number[][], half: boolean): void {
  const wallBefore: number[] = [];
  sheet.rims.forEach(([from, to]) => (wallBefore[to] = from));
  const gabled = new Set<number>();
  const lengthsM = faces.map((_, wall) => Math.hypot(...directionOf(sheet, wall)));
  const walls = faces.map((_, wall) => wall).sort((a, b) => lengthsM[a] - lengthsM[b]);

  for (const wall of walls) {
    if (faces[wall].length !== 3) continue;
    const [from, to, apex] = faces[wall];
    const left = wallBefore[from];
    const right = to;
    const a = directionOf(sheet, left);
    const b = directionOf(sheet, right);
    const opposed = (a[0] * b[0] + a[1] * b[1]) / (lengthsM[left] * lengthsM[right]) < -0.85;
    if (!opposed || gabled.has(left) || gabled.has(right)) continue;
    gabled.add(wall);

    const peak = addBetween(sheet, from, to, 0.5);
    sheet.values[peak] = sheet.values[apex];
    const rim = half ? [addBetween(sheet, from, peak, 0.55), addBetween(sheet, to, peak, 0.55)] : [peak];
    const tip = half ? addBetween(sheet, apex, peak, 0.55) : peak;
    sheet.rims[wall] = [from, ...rim, to];
    faces[wall] = half ? [...rim, tip] : [];
    faces[left].splice(2, 0, ...(half ? [rim[0], tip] : [peak]));
    faces[right].push(...(half ? [tip, rim[1]] : [peak]));
  }
}

function directionOf({ rims, east, north }: Sheet, wall: number): [number, number] {
  const from = rims[wall][0];
  const to = rims[wall].at(-1)!;
  return [east[to] - east[from], north[to] - north[from]];
}

function trianglesOf(sheet: Sheet, face: number[]): number[][] {
  if (face.length <= 3) return face.length === 3 ? [face] : [];
  const flat: number[] = [];
  for (const vertex of face) flat.push(sheet.east[vertex], sheet.north[vertex]);
  return inThrees(earcut(flat).map((corner) => face[corner]));
}

/** Every edge has a face on its other side, or a wall. */
function isSeamless({ faces, rims, values }: Sheet): boolean {
  const edges = new Set<number>();
  const walk = (from: number, to: number): unknown =>
    edges.delete(to * values.length + from) || edges.add(from * values.length + to);
  for (const face of faces) face.forEach((from, i) => walk(from, face[(i + 1) % face.length]));
  for (const rim of rims) rim.slice(1).forEach((to, i) => walk(to, rim[i]));
  return edges.size === 0;
}
