// Each loop has a function of its own. This code runs cold for the first view, and a browser optimises
// a small function once, where it would optimise and discard a large one at each of its loops.
import type { BufferGeometry } from 'three';
import type { Box } from '../../../tiles/select.ts';
import type { BuildingColumns, TileContent, TileMesh } from '../../../tiles/tile-read.ts';
import { toFacets, type Facets } from '../../meshes/facets.ts';
import { geometryOf, narrowed } from '../../meshes/geometry.ts';
import {
  SECTOR_COUNT,
  emptyBoxes,
  growBox,
  sectorOf,
  sortTriangles,
  type Sectors,
} from '../../meshes/sectors.ts';
import { WINDOWS } from '../../shading/windows.ts';
import { fitBays } from './bays.ts';

/** A tile's buildings. A feature is a building or a part of one. */
export interface BuildingGeometry {
  /** Draws the welded triangles, `roofs` first: shadows need no normals, and a plan no walls. */
  geometry: BufferGeometry;
  positions: Float32Array;
  /** Three numbers a vertex: window bays along its wall, metres above the foot, and its feature. */
  local: Float32Array;
  /** By sector, and within each by feature. */
  indices: Uint32Array;
  /** The same triangles, with one vertex for each corner of a building. */
  welded: Uint32Array;
  /** Those of them that face up. */
  roofs: Uint32Array;
  count: number;
  columns: BuildingColumns;
  /** Each feature's triangles are the indices from its start to its end. */
  starts: Uint32Array;
  ends: Uint32Array;
  /** Six numbers a feature: a `Box`. */
  boxes: Float32Array;
  /** Above 0 where more of a feature's roof slopes than lies flat. */
  slopes: Float32Array;
  /** With the features of each, tallest first. */
  sectors: Sectors & { features: number[][] };
}

export function buildBuildings(mesh: NonNullable<TileContent['buildings']>, tile: Box): BuildingGeometry {
  const { columns } = mesh;
  const count = columns.kind.length;
  const boxes = boxesOf(mesh, count);
  const sizes = new Uint32Array(count);
  const owners = ownersOf(mesh, sizes);
  const { sectors, starts } = arrange(boxes, sizes, tile);
  const ends = starts.slice();
  const ordered = sortTriangles(mesh.indices, owners, ends);

  const facets = toFacets(mesh.positions, ordered);
  const [positions, local] = [0, 1].map(() => new Float32Array(facets.sources.length * 3));
  copyVertices(mesh, facets, boxes, positions, local);
  if (columns.walls) fitBays(facets, positions, local, columns.walls);
  const welded = weld(ordered, facets.copies);
  const casting = new Uint32Array(welded.length);
  const roofs = casting.subarray(0, moveRoofsForward(welded, facets.plans, casting));
  const geometry = geometryOf(
    { position: [positions, 3], local: [local, 3], facing: [facets.normals, 4] },
    narrowed(casting, facets.sources.length),
  );
  const slopes = slopesOf(facets.plans, starts, ends);
  const { indices } = facets;
  return {
    geometry,
    positions,
    local,
    indices,
    welded,
    roofs,
    count,
    columns,
    starts,
    ends,
    boxes,
    slopes,
    sectors,
  };
}

function boxesOf({ positions, ids }: TileMesh, count: number): Float32Array {
  const boxes = emptyBoxes(count);
  for (let vertex = 0; vertex < ids.length; vertex++) growBox(boxes, ids[vertex] | 0, positions, vertex * 3);
  return boxes;
}

/** Each triangle's feature. Counts each feature's indices into `sizes`. */
function ownersOf({ indices, ids }: TileMesh, sizes: Uint32Array): Uint32Array {
  const owners = new Uint32Array(indices.length / 3);
  for (let triangle = 0; triangle < owners.length; triangle++) {
    owners[triangle] = ids[indices[triangle * 3]];
    sizes[owners[triangle]] += 3;
  }
  return owners;
}

/** Deals the features out to sectors, and gives each its place among the indices. */
function arrange(
  boxes: Float32Array,
  sizes: Uint32Array,
  tile: Box,
): Pick<BuildingGeometry, 'sectors' | 'starts'> {
  const sectors = {
    starts: new Uint32Array(SECTOR_COUNT + 1),
    boxes: emptyBoxes(SECTOR_COUNT),
    features: Array.from({ length: SECTOR_COUNT }, (): number[] => []),
  };
  sizes.forEach((size, id) => {
    if (!size) return;
    const at = id * 6;
    const sector = sectorOf(tile, boxes[at], boxes[at + 2], boxes[at + 3], boxes[at + 5]);
    sectors.features[sector].push(id);
    growBox(sectors.boxes, sector, boxes, at);
    growBox(sectors.boxes, sector, boxes, at + 3);
  });
  const starts = new Uint32Array(sizes.length);
  let total = 0;
  sectors.features.forEach((features, sector) => {
    for (const id of features.sort((a, b) => boxes[b * 6 + 4] - boxes[a * 6 + 4])) {
      starts[id] = total;
      total += sizes[id];
    }
    sectors.starts[sector + 1] = total;
  });
  return { sectors, starts };
}

function copyVertices(
  { positions: shared, ids, columns: { base, height } }: NonNullable<TileContent['buildings']>,
  { sources, normals }: Facets,
  boxes: Float32Array,
  positions: Float32Array,
  local: Float32Array,
): void {
  for (let vertex = 0, at = 0; vertex < sources.length; vertex++, at += 3) {
    const source = sources[vertex];
    const id = ids[source] | 0;
    const x = (positions[at] = shared[source * 3]) - boxes[id * 6];
    const z = (positions[at + 2] = shared[source * 3 + 2]) - boxes[id * 6 + 2];
    local[at] = (x * normals[vertex * 4 + 2] - z * normals[vertex * 4]) / 127 / WINDOWS[0][0];
    local[at + 1] = (positions[at + 1] = shared[source * 3 + 1]) - base[id];
    local[at + 2] = id;
    // Marks a level roof below the building's top.
    if (normals[vertex * 4 + 1] > 125 && local[at + 1] < height[id] - 1) normals[vertex * 4 + 3] = 1;
  }
}

function weld(indices: Uint32Array, copies: Int32Array): Uint32Array {
  const welded = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) welded[i] = copies[indices[i]];
  return welded;
}

/** Copies the triangles that face up to the start of `target` and the rest to its end. Returns where they meet. */
function moveRoofsForward(indices: Uint32Array, plans: Float32Array, target: Uint32Array): number {
  let front = 0;
  for (let i = 0, back = indices.length; i < indices.length; i += 3) {
    const to = plans[i / 3] === 0 ? (back -= 3) : (front += 3) - 3;
    target[to] = indices[i];
    target[to + 1] = indices[i + 1];
    target[to + 2] = indices[i + 2];
  }
  return front;
}

function slopesOf(plans: Float32Array, starts: Uint32Array, ends: Uint32Array): Float32Array {
  const slopes = new Float32Array(starts.length);
  for (let id = 0; id < slopes.length; id++) {
    for (let i = starts[id]; i < ends[id]; i += 3) slopes[id] += plans[i / 3];
  }
  return slopes;
}
