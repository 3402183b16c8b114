import { rayThrough, type Lens, type Vec3 } from '../../geo/lens.ts';
import { veilRadiusPx } from './buildings/veil.ts';
import { featuresAlong, meetsBox, stepsToMesh } from './rays.ts';
import type { Tile } from './tiles/tile.ts';

/** The depth of the drawn ground along a ray from the eye, or `depthM` if none is nearer. */
export function groundDepthM(tiles: Tile[], eye: Vec3, ray: Vec3, depthM = Infinity): number {
  for (const tile of tiles) {
    if (meetsBox(eye, ray, depthM, tile.box, 0, 1))
      depthM = Math.min(depthM, stepsToMesh(eye, ray, tile.ground));
  }
  return depthM;
}

/** The nearest building or ground at a pixel, past what is hidden or has faded for the head or a subject. */
export function pickAt(
  tiles: Tile[],
  lens: Lens,
  x: number,
  y: number,
  head: Vec3 | undefined,
  reachM = Infinity,
): { depthM: number; tile?: Tile; id?: number } {
  const ray = rayThrough(lens, x, y);
  const offHeadPx = head ? Math.hypot(x - head[0], y - head[1]) : Infinity;
  let nearest: ReturnType<typeof pickAt> = { depthM: groundDepthM(tiles, lens.eye, ray, reachM) };
  for (const tile of tiles) {
    const { buildings } = tile;
    if (!buildings || !meetsBox(lens.eye, ray, nearest.depthM, tile.box, 0, 1)) continue;
    const { shape } = buildings;
    for (const id of featuresAlong(shape, lens.eye, ray, nearest.depthM)) {
      if (!buildings.isShown(id)) continue;
      const depthM = stepsToMesh(lens.eye, ray, shape, shape.starts[id], shape.ends[id]);
      const inWindow =
        head && depthM < head[2] && offHeadPx < veilRadiusPx(lens) * buildings.veilOf(id) * 0.55;
      const faded = inWindow || buildings.ghostOf(id) > 0.5;
      if (depthM < nearest.depthM && !faded) nearest = { depthM, tile, id };
    }
  }
  return nearest;
}
