import type { BuildingRow } from '../../../tiles/format.ts';
import type { BuildingMesh } from '../../types.ts';
import { isCapHidden, isWallHidden, wallCovers } from './hidden.ts';
import { MeshBuilder } from './mesh-builder.ts';
import { neighboursOf } from './neighbours.ts';
import { triangulate } from './triangulate.ts';
import type { Building, Volume } from './types.ts';

export interface MeshOptions {
  /** Faces are left out where a neighbour stands within this of them. Without it, every volume is closed. */
  gapM?: number;
  /** One to use again, which has grown to size already. */
  builder?: MeshBuilder;
}

/** Merges volumes into one mesh. `owners` has the building of each row. */
export function meshVolumes(
  volumes: Volume[],
  { gapM = 0, builder: mesh = new MeshBuilder() }: MeshOptions = {},
): BuildingMesh & { owners: Building[] } {
  const rows: BuildingRow[] = [];
  const owners: Building[] = [];
  const { first, next, other } = neighboursOf(gapM > 0 ? volumes : [], gapM);
  for (let i = 0; i < volumes.length; i++) {
    const volume = volumes[i];
    // A building's volumes follow each other, so its rows are the last ones.
    let row = rows.length - 1;
    while (row >= 0 && owners[row] === volume.building && rows[row] !== volume.row) row--;
    if (row < 0 || rows[row] !== volume.row) {
      row = rows.push(volume.row) - 1;
      owners.push(volume.building);
    }
    mesh.featureId = row;
    const neighbours: Volume[] = [];
    for (let link = first[i] ?? -1; link >= 0; link = next[link]) {
      // Only what is about as high as its walls, or is of the same building, can hide a face.
      const neighbour = volumes[other[link]];
      const matters = neighbour.eavesM >= volume.eavesM - gapM || neighbour.building === volume.building;
      if (matters && !neighbour.solid) neighbours.push(neighbour);
    }
    if (volume.solid) mesh.addMesh(volume.solid);
    else addVolume(mesh, volume, gapM > 0 ? neighbours : undefined, gapM);
  }
  const { positions, indices, featureIds } = mesh.take();
  return { positions, indices, featureIds, rows, owners };
}

function addVolume(mesh: MeshBuilder, volume: Volume, neighbours: Volume[] | undefined, gapM: number): void {
  const { polygon, roof, bottomM, eavesM, topM } = volume;
  const bottom = addCorners(mesh, volume, bottomM);
  const top = roof ? mesh.vertexCount : addCorners(mesh, volume, topM);
  for (let i = 0; roof && i < roof.points.length; i += 3) {
    mesh.addVertex(roof.points[i], roof.points[i + 1], eavesM + roof.points[i + 2] * (topM - eavesM));
  }
  const walled = roof?.rims.length !== 0;
  if (walled)
    addWalls(mesh, volume, bottom, top, neighbours ? wallCovers(volume, neighbours, gapM / 2) : [], gapM);
  if (roof) mesh.addTriangles(roof.triangles, top);
  else if (!neighbours || !isCapHidden(volume, neighbours, 'above'))
    mesh.addTriangles(triangulate(polygon), top);
  const floored = walled && !(neighbours && (volume.grounded || isCapHidden(volume, neighbours, 'below')));
  if (floored) mesh.addTriangles(triangulate(polygon).toReversed(), bottom);
}

function addCorners(mesh: MeshBuilder, { polygon }: Volume, heightM: number): number {
  const first = mesh.vertexCount;
  for (const ring of polygon) mesh.addRing(ring, heightM);
  return first;
}

/** `bottom` and `top` are the vertices of the first corner. */
function addWalls(
  mesh: MeshBuilder,
  volume: Volume,
  bottom: number,
  top: number,
  covers: Volume[],
  gapM: number,
): void {
  // A wall that a taller part has too would flicker through it. Walked backwards, it is tested from inside.
  const taller = covers.filter((other) => other.building === volume.building && other.eavesM > volume.eavesM);
  let first = 0;
  for (const ring of volume.polygon) {
    const count = ring.length / 2;
    for (let i = 0; i < count; i++) {
      const j = i + 1 < count ? i + 1 : 0;
      const hidden =
        (covers.length > 0 && isWallHidden(ring, i * 2, j * 2, covers, gapM)) ||
        (taller.length > 0 && isWallHidden(ring, j * 2, i * 2, taller, gapM));
      const from = first + i;
      const to = first + j;
      const rim = volume.roof?.rims[from];
      let footFrom = bottom + from;
      let footTo = bottom + to;
      if (hidden) {
        if (!rim) continue;
        // What is left is the gable, if there is one.
        footFrom = mesh.vertexUnder(top + from, volume.eavesM);
        footTo = mesh.vertexUnder(top + to, volume.eavesM);
      }
      // A rim never sags, so a fan fills the wall. In this order each corner's two vertices are first
      // used one after the other, and the second then takes almost no bytes.
      mesh.addTriangle(top + from, footFrom, footTo);
      let previous = top + from;
      for (let k = 0; rim && k < rim.length; k++) {
        mesh.addTriangle(previous, footTo, top + rim[k]);
        previous = top + rim[k];
      }
      mesh.addTriangle(previous, footTo, top + to);
    }
    first += count;
  }
}
