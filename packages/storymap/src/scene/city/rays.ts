import type { Vec3 } from '../../geo/lens.ts';
import type { Box } from '../../tiles/select.ts';
import type { BuildingGeometry } from './buildings/geometry.ts';

/** Whether a ray meets the box at `at` in `boxes`, grown by `marginM`, within `reach` steps. */
export function meetsBox(
  origin: Vec3,
  direction: Vec3,
  reach: number,
  boxes: Box,
  at = 0,
  marginM = 0,
): boolean {
  let enter = 0;
  let leave = reach;
  for (let axis = 0; axis < 3; axis++) {
    const step = direction[axis] || 1e-12;
    const low = (boxes[at + axis] - marginM - origin[axis]) / step;
    const high = (boxes[at + axis + 3] + marginM - origin[axis]) / step;
    enter = Math.max(enter, step > 0 ? low : high);
    leave = Math.min(leave, step > 0 ? high : low);
    if (enter > leave) return false;
  }
  return true;
}

/** The features whose boxes a ray meets. */
export function featuresAlong(
  { sectors, boxes }: BuildingGeometry,
  origin: Vec3,
  direction: Vec3,
  reach: number,
  marginM = 0,
): number[] {
  const met: number[] = [];
  for (let sector = 0; sector < sectors.features.length; sector++) {
    const features = sectors.features[sector];
    if (!features.length || !meetsBox(origin, direction, reach, sectors.boxes, sector * 6, marginM)) continue;
    for (const id of features) if (meetsBox(origin, direction, reach, boxes, id * 6, marginM)) met.push(id);
  }
  return met;
}

/** Steps along a ray to the nearest triangle that faces it, or Infinity (Möller and Trumbore). */
export function stepsToMesh(
  [ox, oy, oz]: Vec3,
  [dx, dy, dz]: Vec3,
  { positions, indices }: { positions: Float32Array; indices: Uint32Array },
  start = 0,
  end = indices.length,
): number {
  let nearest = Infinity;
  for (let i = start; i < end; i += 3) {
    const a = indices[i] * 3,
      b = indices[i + 1] * 3,
      c = indices[i + 2] * 3;
    const ux = positions[b] - positions[a],
      uy = positions[b + 1] - positions[a + 1],
      uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a],
      vy = positions[c + 1] - positions[a + 1],
      vz = positions[c + 2] - positions[a + 2];
    const px = dy * vz - dz * vy,
      py = dz * vx - dx * vz,
      pz = dx * vy - dy * vx;
    const facing = ux * px + uy * py + uz * pz;
    const tx = ox - positions[a],
      ty = oy - positions[a + 1],
      tz = oz - positions[a + 2];
    const u = tx * px + ty * py + tz * pz;
    if (facing <= 0 || u < 0 || u > facing) continue;
    const qx = ty * uz - tz * uy,
      qy = tz * ux - tx * uz,
      qz = tx * uy - ty * ux;
    const v = dx * qx + dy * qy + dz * qz;
    const steps = (vx * qx + vy * qy + vz * qz) / facing;
    if (v >= 0 && u + v <= facing && steps > 0 && steps < nearest) nearest = steps;
  }
  return nearest;
}
