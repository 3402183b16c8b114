import { rayThrough, toScreen, type Lens, type Vec3 } from '../geo/lens.ts';
import { clamp, smoothstep } from '../timeline/easing.ts';
import type { BuildingGeometry } from './building-geometry.ts';
import { featuresAlong, meetsBox } from './rays.ts';
import type { Tile } from './tile.ts';

/** A building turns see-through as it comes between these distances of the head, on the screen. */
const NEAR_PX = 3;
const FAR_PX = 14;

/** The radius of the window that opens around the head. */
export function veilRadiusPx(lens: Lens): number {
  return Math.max(70, lens.spanPx * 0.24);
}

/** How see-through each of a tile's features must be for the head (x, y and depth) to show. */
export function findVeiled(
  { buildings, box }: Tile,
  lens: Lens,
  head: Vec3 | undefined,
): Map<number, number> {
  const strengths = new Map<number, number>();
  if (!head || !buildings) return strengths;
  const ray = rayThrough(lens, head[0], head[1]);
  const marginM = (FAR_PX * head[2]) / lens.focalPx;
  if (!meetsBox(lens.eye, ray, head[2], box, 0, marginM)) return strengths;
  const { shape } = buildings;
  for (const id of featuresAlong(shape, lens.eye, ray, head[2], marginM)) {
    if (!buildings.isShown(id)) continue;
    // Only what is tall enough on the screen to hide the head: from afar, the marker outgrows houses.
    const heightPx = ((shape.boxes[id * 6 + 4] - shape.columns.base[id]) * lens.focalPx) / head[2];
    const strength =
      smoothstep(2, 6, heightPx) * (1 - smoothstep(NEAR_PX, FAR_PX, gapPx(shape, id, lens, head)));
    if (strength > 0) strengths.set(id, strength);
  }
  return strengths;
}

/** The distance on the screen from the head to the parts of a feature that are nearer than it. */
function gapPx(
  { positions, indices, starts, ends }: BuildingGeometry,
  id: number,
  lens: Lens,
  head: Vec3,
): number {
  let least = Infinity;
  const cornerAt = (i: number): Vec3 =>
    toScreen(lens, positions[indices[i] * 3], positions[indices[i] * 3 + 1], positions[indices[i] * 3 + 2]);
  for (let i = starts[id]; i < ends[id] && least > NEAR_PX; i += 3) {
    const corners = [cornerAt(i), cornerAt(i + 1), cornerAt(i + 2)];
    if (corners.every((corner) => corner[2] > head[2] || corner[2] < 1)) continue;
    // It reaches behind the eye, where projection fails, and its box is on the line of sight.
    if (corners.some((corner) => corner[2] < 1)) return 0;
    let area = 0;
    let inverseDepth = 0;
    let inside = true;
    for (let side = 0; side < 3; side++) {
      const [a, b, opposite] = [corners[side], corners[(side + 1) % 3], corners[(side + 2) % 3]];
      const [runX, runY, toX, toY] = [b[0] - a[0], b[1] - a[1], head[0] - a[0], head[1] - a[1]];
      const weight = runY * toX - runX * toY;
      inside &&= weight >= 0;
      area += weight;
      inverseDepth += weight / opposite[2];
      const share = clamp((toX * runX + toY * runY) / (runX * runX + runY * runY || 1), 0, 1);
      const behindM = 1 / ((1 - share) / a[2] + share / b[2]) - head[2];
      least = Math.min(
        least,
        Math.hypot(toX - runX * share, toY - runY * share) + clamp(behindM / 4 + 1, 0, 1) * FAR_PX,
      );
    }
    if (inside && area / inverseDepth < head[2]) return 0;
  }
  return least;
}
