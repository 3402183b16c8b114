import type { Polygon } from '../../../../geo/polygon.ts';
import { isConvex } from '../plan.ts';
import { triangulate } from '../triangulate.ts';
import type { Profile, RoofSurface } from '../types.ts';

/** A footprint divided into convex faces, with a value at each vertex that is linear on every face. */
export interface Sheet {
  east: number[];
  north: number[];
  values: number[];
  faces: number[][];
  /** For each wall, the vertices along it, both corners included. */
  rims: number[][];
}

/** The footprint's corners and walls, as yet without faces. */
export function emptySheet(polygon: Polygon): Sheet {
  const sheet: Sheet = { east: [], north: [], values: [], faces: [], rims: [] };
  for (const ring of polygon) {
    const first = sheet.east.length;
    const count = ring.length / 2;
    for (let i = 0; i < count; i++) {
      addVertex(sheet, ring[i * 2], ring[i * 2 + 1], 0);
      sheet.rims.push([first + i, first + ((i + 1) % count)]);
    }
  }
  return sheet;
}

export function flatSheet(polygon: Polygon): Sheet {
  const sheet = emptySheet(polygon);
  if (isConvex(polygon)) sheet.faces.push(sheet.east.map((_, i) => i));
  else sheet.faces = inThrees(triangulate(polygon));
  return sheet;
}

export function inThrees(corners: readonly number[]): number[][] {
  const faces: number[][] = [];
  for (let i = 0; i < corners.length; i += 3) faces.push([corners[i], corners[i + 1], corners[i + 2]]);
  return faces;
}

export function addVertex(sheet: Sheet, east: number, north: number, value: number): number {
  sheet.east.push(east);
  sheet.north.push(north);
  return sheet.values.push(value) - 1;
}

/** Adds the vertex that lies `share` of the way from `a` to `b`. */
export function addBetween(sheet: Sheet, a: number, b: number, share: number): number {
  const mix = (list: number[]): number => list[a] + (list[b] - list[a]) * share;
  return addVertex(sheet, mix(sheet.east), mix(sheet.north), mix(sheet.values));
}

/** Cuts every face along the line on which `measure` of a vertex is 0. */
export function slice(sheet: Sheet, measure: (vertex: number) => number): void {
  const sides = sheet.values
    .map((_, vertex) => measure(vertex))
    .map((side) => (Math.abs(side) < 1e-3 ? 0 : side));
  const count = sides.length;
  const cuts = new Map<number, number>();

  function withCuts(vertices: number[], closed: boolean): number[] {
    const result: number[] = [];
    vertices.forEach((a, i) => {
      result.push(a);
      const b = vertices[closed ? (i + 1) % vertices.length : i + 1];
      if (!(sides[a] * sides[b] < 0)) return;
      const key = Math.min(a, b) * count + Math.max(a, b);
      if (!cuts.has(key)) cuts.set(key, addBetween(sheet, a, b, sides[a] / (sides[a] - sides[b])));
      result.push(cuts.get(key)!);
    });
    return result;
  }

  const faces: number[][] = [];
  for (const face of sheet.faces) {
    if (face.some((v) => sides[v] < 0) && face.some((v) => sides[v] > 0)) {
      const cut = withCuts(face, true);
      faces.push(
        cut.filter((v) => !(sides[v] > 0)),
        cut.filter((v) => !(sides[v] < 0)),
      );
    } else faces.push(face);
  }
  sheet.faces = faces;
  sheet.rims = sheet.rims.map((rim) => withCuts(rim, false));
}

/** Replaces each value by the profile's height there, with a crease at each of its bends. */
export function applyProfile(sheet: Sheet, profile: Profile): void {
  for (const [distance] of profile.slice(1, -1)) slice(sheet, (vertex) => sheet.values[vertex] - distance);
  sheet.values = sheet.values.map((value) => {
    let i = 1;
    while (i < profile.length - 1 && profile[i][0] < value) i++;
    const from = profile[i - 1];
    const to = profile[i];
    return from[1] + ((value - from[0]) / (to[0] - from[0])) * (to[1] - from[1]);
  });
}

/** Scales the values so that the largest is 1. */
export function normalize(sheet: Sheet): void {
  const { faces, values } = sheet;
  let most = 0;
  for (const face of faces) for (const vertex of face) most = Math.max(most, values[vertex]);
  for (let i = 0; i < values.length; i++) values[i] /= most;
}

export function toSurface(sheet: Sheet): RoofSurface {
  const points: number[] = [];
  sheet.values.forEach((value, i) => points.push(sheet.east[i], sheet.north[i], value));
  const triangles: number[] = [];
  for (const face of sheet.faces)
    for (let i = 2; i < face.length; i++) triangles.push(face[0], face[i - 1], face[i]);
  return { points, triangles, rims: sheet.rims.map((rim) => rim.slice(1, -1)) };
}

/** Positive when the three vertices run anticlockwise. */
export function twiceAreaM2({ east, north }: Sheet, a: number, b: number, c: number): number {
  return (east[b] - east[a]) * (north[c] - north[a]) - (north[b] - north[a]) * (east[c] - east[a]);
}
