import { padRect } from '../../geo/clip.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import type { BuildingRow } from '../../tiles/format.ts';
import type { BuildingMesh } from '../types.ts';
import { isCapHidden, isWallHidden, wallCovers } from './hidden.ts';
import { triangulate } from './triangulate.ts';
import type { Building, Volume } from './types.ts';

export interface MeshOptions {
  /** Faces are left out where a neighbour stands within this of them. Without it, every volume is closed. */
  gapM?: number;
}

interface Output {
  positions: number[];
  indices: number[];
}

/** Merges volumes into one mesh. `owners` has the building of each row. */
export function meshVolumes(
  volumes: Volume[],
  { gapM }: MeshOptions = {},
): BuildingMesh & { owners: Building[] } {
  const out: Output = { positions: [], indices: [] };
  const rows = new Map<BuildingRow, number>();
  const owners: Building[] = [];
  const ends: number[] = [];
  const index = gapM ? new RectIndex(volumes, ({ rect }) => padRect(rect, gapM)) : undefined;
  for (const volume of volumes) {
    if (!rows.has(volume.row)) rows.set(volume.row, owners.push(volume.building) - 1);
    if (volume.solid) addSolid(out, volume);
    else addVolume(out, volume, index?.within(volume.rect), gapM ?? 0);
    ends.push(out.positions.length / 3);
  }
  const featureIds = new Uint32Array(out.positions.length / 3);
  volumes.forEach(({ row }, i) => featureIds.fill(rows.get(row)!, i > 0 ? ends[i - 1] : 0, ends[i]));
  return {
    positions: new Float32Array(out.positions),
    indices: new Uint32Array(out.indices),
    featureIds,
    rows: [...rows.keys()],
    owners,
  };
}

function addSolid({ positions, indices }: Output, { solid }: Volume): void {
  const first = positions.length / 3;
  for (const value of solid!.positions) positions.push(value);
  for (const index of solid!.indices) indices.push(first + index);
}

/** Vertices are the corners at the bottom, the corners at the top, then the rest of the roof. */
function addVolume(out: Output, volume: Volume, neighbours: Volume[] | undefined, gapM: number): void {
  const { positions, indices } = out;
  const { polygon, roof, bottomM, eavesM, topM } = volume;
  const bottom = positions.length / 3;
  addCorners(positions, volume, bottomM);
  const top = positions.length / 3;
  if (!roof) addCorners(positions, volume, topM);
  else {
    const { points } = roof;
    for (let i = 0; i < points.length; i += 3) {
      positions.push(points[i], points[i + 1], eavesM + points[i + 2] * (topM - eavesM));
    }
  }
  const crowded = neighbours !== undefined && neighbours.length > 1;
  if (roof || !crowded || !isCapHidden(volume, neighbours, 'above')) {
    for (const corner of roof?.triangles ?? triangulate(polygon)) indices.push(top + corner);
  }
  if (roof?.rims.length === 0) return;

  const covers = crowded ? wallCovers(volume, neighbours, gapM / 2) : [];
  let first = 0;
  for (const ring of polygon) {
    const count = ring.length / 2;
    for (let i = 0; i < count; i++) {
      const j = (i + 1) % count;
      const hidden =
        covers.length > 0 &&
        isWallHidden(ring[i * 2], ring[i * 2 + 1], ring[j * 2], ring[j * 2 + 1], covers, gapM);
      const [from, to] = [first + i, first + j];
      const rim = roof?.rims[from];
      if (!hidden && !rim)
        indices.push(top + to, top + from, bottom + from, top + to, bottom + from, bottom + to);
      if (!rim) continue;
      const chain = [from, ...rim, to].map((vertex) => top + vertex);
      if (hidden) addGable(out, chain, eavesM);
      else addWall(out, bottom + from, bottom + to, chain);
    }
    first += count;
  }
  if (neighbours && (volume.grounded || (crowded && isCapHidden(volume, neighbours, 'below')))) return;
  for (const corner of triangulate(polygon).reverse()) indices.push(bottom + corner);
}

function addCorners(positions: number[], { polygon }: Volume, heightM: number): void {
  for (const ring of polygon)
    for (let i = 0; i < ring.length; i += 2) positions.push(ring[i], ring[i + 1], heightM);
}

/** A wall under a rim that never sags, so a fan fills it. */
function addWall({ indices }: Output, bottomFrom: number, bottomTo: number, chain: number[]): void {
  for (let i = 1; i < chain.length; i++) indices.push(chain[i], chain[i - 1], bottomFrom);
  indices.push(chain.at(-1)!, bottomFrom, bottomTo);
}

/** The part of a wall above the eaves. */
function addGable(out: Output, chain: number[], eavesM: number): void {
  const { positions } = out;
  const isRaised = (vertex: number): boolean => positions[vertex * 3 + 2] > eavesM + 0.05;
  if (!chain.some(isRaised)) return;
  const [from, to] = [chain[0], chain.at(-1)!].map((vertex) =>
    isRaised(vertex)
      ? positions.push(positions[vertex * 3], positions[vertex * 3 + 1], eavesM) / 3 - 1
      : vertex,
  );
  addWall(out, from, to, chain);
}
