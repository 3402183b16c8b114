import { clamp, smoothstep } from '../../../base/maths.ts';
import { rayThrough, toScreen, type Lens, type Vec3 } from '../../../geo/lens.ts';
import type { Focus } from '../../../timeline/subject/types.ts';
import { featuresAlong, meetsBox } from '../rays.ts';
import type { Tile } from '../tiles/tile.ts';
import type { BuildingGeometry } from './geometry.ts';

/** A building turns see-through as it comes between these distances of the head, on the screen. */
const NEAR_PX = 3;
const FAR_PX = 14;

/** By this share the window closes while the camera is on a subject, which it would otherwise rival. */
const CLOSED_IN_FOCUS = 0.55;

/** The radius of the window that opens around the head. */
export function veilRadiusPx(lens: Lens): number {
  return Math.max(70, lens.spanPx * 0.24);
}

/** The line of sight to the head, whose x, y and depth on the screen are `head`. */
export interface Sightline {
  lens: Lens;
  head: Vec3;
  ray: Vec3;
  /** The share of its radius that the window opens to. */
  opening: number;
}

export function sightlineTo(lens: Lens, head: Vec3, focus: Focus[]): Sightline {
  const focused = focus.reduce((sum, { weight }) => sum + weight, 0);
  return { lens, head, ray: rayThrough(lens, head[0], head[1]), opening: 1 - CLOSED_IN_FOCUS * focused };
}

/** How wide a window, from 0 to 1, some of a tile's features must open for the head to show. It closes in those `held`. */
export function findVeiled(
  { buildings, box }: Tile,
  { lens, head, ray, opening }: Sightline,
  held?: Map<number, number>,
): Map<number, number> | undefined {
  const marginM = (FAR_PX * head[2]) / lens.focalPx;
  if (!buildings || !meetsBox(lens.eye, ray, head[2], box, 0, marginM)) return undefined;
  const strengths = new Map<number, number>();
  const { shape } = buildings;
  for (const id of featuresAlong(shape, lens.eye, ray, head[2], marginM)) {
    if (!buildings.isShown(id)) continue;
    // Only what is tall enough on the screen to hide the head: from afar, the marker outgrows houses.
    const heightPx = ((shape.boxes[id * 6 + 4] - shape.columns.base[id]) * lens.focalPx) / head[2];
    const strength =
      opening *
      Math.sqrt(1 - (held?.get(id) ?? 0)) *
      smoothstep(2, 6, heightPx) *
      (1 - smoothstep(NEAR_PX, FAR_PX, gapPx(shape, id, lens, head)));
    if (strength > 0) strengths.set(id, strength);
  }
  return strengths.size ? strengths : undefined;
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
    least = Math.min(least, triangleGapPx([cornerAt(i), cornerAt(i + 1), cornerAt(i + 2)], head));
  }
  return least;
}

function triangleGapPx(corners: Vec3[], head: Vec3): number {
  let inFront = false;
  for (const corner of corners) inFront ||= corner[2] <= head[2] && corner[2] >= 1;
  if (!inFront) return Infinity;
  let least = Infinity;
  let area = 0;
  let inverseDepth = 0;
  let inside = true;
  for (let side = 0; side < 3; side++) {
    const a = corners[side],
      b = corners[(side + 1) % 3];
    // It reaches behind the eye, where projection fails, and its box is on the line of sight.
    if (a[2] < 1) return 0;
    const runX = b[0] - a[0],
      runY = b[1] - a[1],
      toX = head[0] - a[0],
      toY = head[1] - a[1];
    const weight = runY * toX - runX * toY;
    inside &&= weight >= 0;
    area += weight;
    inverseDepth += weight / corners[(side + 2) % 3][2];
    const share = clamp((toX * runX + toY * runY) / (runX * runX + runY * runY || 1), 0, 1);
    const behindM = 1 / ((1 - share) / a[2] + share / b[2]) - head[2];
    const offPx = Math.sqrt((toX - runX * share) ** 2 + (toY - runY * share) ** 2);
    least = Math.min(least, offPx + clamp(behindM / 4 + 1, 0, 1) * FAR_PX);
  }
  return inside && area / inverseDepth < head[2] ? 0 : least;
}
