// An extract is a box. Its roads and land cover end on a wavy, rounded line within it, as a town's would.
import type { Local, Rect } from '../../geo/types.ts';

const MAX_FRINGE_M = 3000;
const OUTLINE_POINTS = 240;
/** Each wave's count round the outline, and its height as a share of the fringe. */
const WAVES = [
  [3, 0.07],
  [7, 0.08],
  [12, 0.06],
  [23, 0.04],
  [41, 0.02],
];

/** How far a place lies beyond the outline of a box around the origin, as a share of the fringe. Negative within it. */
export function beyondOutline({ east, north }: Local, box: Rect): number {
  const into = (offsetM: number, halfM: number): number =>
    Math.max(0, (Math.abs(offsetM) - halfM) / Math.min(MAX_FRINGE_M, halfM) + 1);
  const angle = Math.atan2(north / box.maxNorth, east / box.maxEast);
  const edge = WAVES.reduce((sum, [count, height]) => sum + height * Math.sin(count * (angle + 1)), 0.8);
  return Math.hypot(into(east, box.maxEast), into(north, box.maxNorth)) - edge;
}

export function outlineOf(box: Rect): Local[] {
  return Array.from({ length: OUTLINE_POINTS }, (_, i) => {
    const angle = (2 * Math.PI * i) / OUTLINE_POINTS;
    const at = (share: number): Local => ({
      east: share * box.maxEast * Math.cos(angle),
      north: share * box.maxNorth * Math.sin(angle),
    });
    let share = 0;
    for (let step = 1; step > 1e-4; step /= 2) if (beyondOutline(at(share + step), box) < 0) share += step;
    return at(share);
  });
}
