import type { BufferGeometry } from 'three';
import type { Vec3 } from '../geo/lens.ts';
import type { Box } from '../tiles/select.ts';
import type { BuildingColumns, TileContent } from '../tiles/tile-read.ts';
import { toFacets } from './facets.ts';
import { geometryOf, indexArray } from './geometry.ts';
import { faceNormal, lengthOf } from './maths.ts';
import type { Runs } from './partial-geometry.ts';
import { sectorsOf, type Sector } from './sectors.ts';

/** A tile's buildings. A feature is a building or a part of one. */
export interface BuildingGeometry {
  geometry: BufferGeometry;
  positions: Float32Array;
  indices: Uint16Array | Uint32Array;
  /** The same triangles, with one vertex for each corner of a building. */
  welded: Uint16Array | Uint32Array;
  count: number;
  columns: BuildingColumns;
  /** Each feature's triangles are the indices from its start to its end. */
  starts: Uint32Array;
  ends: Uint32Array;
  /** Six numbers a feature: a `Box`. */
  boxes: Float32Array;
  /** Above 0 where more of a feature's roof slopes than lies flat. */
  slopes: Float32Array;
  /** The indices are in their order. */
  sectors: Sector[];
}

export function buildBuildings(
  { positions, indices: shared, ids, columns }: NonNullable<TileContent['buildings']>,
  tile: Box,
): BuildingGeometry {
  let count = 0;
  for (const id of ids) count = Math.max(count, id + 1);
  const boxes = new Float32Array(count * 6);
  for (let i = 0; i < boxes.length; i++) boxes[i] = i % 6 < 3 ? Infinity : -Infinity;
  for (let vertex = 0; vertex < ids.length; vertex++) {
    for (let axis = 0, at = ids[vertex] * 6; axis < 3; axis++, at++) {
      const value = positions[vertex * 3 + axis];
      if (value < boxes[at]) boxes[at] = value;
      if (value > boxes[at + 3]) boxes[at + 3] = value;
    }
  }

  const sectors = sectorsOf(boxes, tile);
  const sizes = new Uint32Array(count);
  for (let i = 0; i < shared.length; i += 3) sizes[ids[shared[i]]] += 3;
  const starts = new Uint32Array(count);
  let total = 0;
  for (const id of sectors.flatMap((sector) => sector.features)) {
    starts[id] = total;
    total += sizes[id];
  }
  const ends = starts.slice();
  const ordered = new Uint32Array(total);
  const slopes = new Float32Array(count);
  const normal: Vec3 = [0, 0, 0];
  for (let i = 0; i < shared.length; i += 3) {
    const id = ids[shared[i]];
    for (let corner = 0; corner < 3; corner++) ordered[ends[id]++] = shared[i + corner];
    const plan = faceNormal(positions, shared, i, normal)[1];
    if (plan > 0) slopes[id] += plan < lengthOf(normal) * 0.985 ? plan : -plan;
  }

  const { indices: faceted, sources, normals } = toFacets(positions, ordered);
  const points = new Float32Array(sources.length * 3);
  const local = new Float32Array(sources.length * 3);
  const copyOf = new Uint32Array(ids.length);
  for (let vertex = 0, at = 0; vertex < sources.length; vertex++, at += 3) {
    const source = sources[vertex];
    const id = ids[source];
    copyOf[source] = vertex;
    for (let axis = 0; axis < 3; axis++) points[at + axis] = positions[source * 3 + axis];
    const x = points[at] - boxes[id * 6],
      z = points[at + 2] - boxes[id * 6 + 2];
    local[at] = (x * normals[vertex * 4 + 2] - z * normals[vertex * 4]) / 127;
    local[at + 1] = points[at + 1] - columns.base[id];
    local[at + 2] = id;
  }
  const [indices, welded] = [indexArray(total, sources.length), indexArray(total, sources.length)];
  indices.set(faceted);
  for (let i = 0; i < total; i++) welded[i] = copyOf[ordered[i]];
  // Shadows need no normals, so they are cast by the welded triangles, which share more vertices.
  const geometry = geometryOf({ position: [points, 3], local: [local, 3], facing: [normals, 4] }, welded);
  return {
    geometry,
    positions: points,
    indices,
    welded,
    count,
    columns,
    starts,
    ends,
    boxes,
    slopes,
    sectors,
  };
}

/** Faces that meet at less than about 28° count as one curved surface. */
const SMOOTH_COSINE = 0.88;

/** Pairs of vertices, a run for each sector: creases and open borders, less those along the ground. */
export function findEdges({
  positions,
  welded: indices,
  sectors,
  starts,
  ends,
  columns,
}: BuildingGeometry): Runs {
  const vertexCount = positions.length / 3;
  const normals = new Float32Array(indices.length);
  const normal: Vec3 = [0, 0, 0];
  // For each vertex, a linked list of the triangle sides that start at it.
  const firstSide = new Int32Array(vertexCount).fill(-1);
  const nextSide = new Int32Array(indices.length);
  for (let side = 0; side < indices.length; side++) {
    if (side % 3 === 0) faceNormal(positions, indices, side, normal);
    normals[side] = normal[side % 3] / lengthOf(normal);
    nextSide[side] = firstSide[indices[side]];
    firstSide[indices[side]] = side;
  }
  const endOf = (side: number): number => indices[side % 3 === 2 ? side - 2 : side + 1];
  const lines = indexArray(indices.length * 2, vertexCount);
  let written = 0;
  function addEdges(id: number): void {
    const groundM = columns.base[id] + 0.5;
    for (let side = starts[id]; side < ends[id]; side++) {
      const from = indices[side],
        to = endOf(side);
      if (positions[from * 3 + 1] < groundM && positions[to * 3 + 1] < groundM) continue;
      let twin = firstSide[to];
      while (twin >= 0 && endOf(twin) !== from) twin = nextSide[twin];
      if (twin > side) continue;
      if (twin >= 0) {
        const a = side - (side % 3),
          b = twin - (twin % 3);
        const cosine =
          normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
        // A triangle without area has no normal, and draws no edge.
        if (!(cosine < SMOOTH_COSINE)) continue;
      }
      lines[written++] = from;
      lines[written++] = to;
    }
  }
  const bounds = [0];
  for (const { features } of sectors) {
    features.forEach(addEdges);
    bounds.push(written);
  }
  return { indices: lines.slice(0, written), starts: bounds, ends: bounds.slice(1) };
}
