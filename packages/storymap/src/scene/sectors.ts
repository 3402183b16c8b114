import type { Vec3 } from '../geo/lens.ts';
import type { Box } from '../tiles/select.ts';

/** Neighbouring features of a tile, tallest first, and the box around them. */
export interface Sector {
  features: number[];
  box: number[];
}

const ACROSS = 6;

/** Deals features out to a grid, so that a tile need not draw its part that is off the screen. */
export function sectorsOf(boxes: Float32Array, tile: Box): Sector[] {
  const sectors = new Map<number, Sector>();
  for (let id = 0, at = 0; at < boxes.length; id++, at += 6) {
    if (boxes[at] === Infinity) continue;
    const cell = (axis: number): number =>
      Math.floor(
        (((boxes[at + axis] + boxes[at + axis + 3]) / 2 - tile[axis]) / (tile[axis + 3] - tile[axis])) *
          ACROSS,
      );
    const key = cell(2) * ACROSS + cell(0);
    if (!sectors.has(key)) sectors.set(key, { features: [], box: [...boxes.subarray(at, at + 6)] });
    const { features, box } = sectors.get(key)!;
    features.push(id);
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], boxes[at + axis]);
      box[axis + 3] = Math.max(box[axis + 3], boxes[at + axis + 3]);
    }
  }
  for (const { features } of sectors.values()) features.sort((a, b) => boxes[b * 6 + 4] - boxes[a * 6 + 4]);
  return [...sectors.values()];
}

/** The sectors that pass a test, nearest first: what they hide of the rest is then never shaded. */
export function visibleSectors(sectors: Sector[], eye: Vec3, passes: (box: Box) => boolean): number[] {
  // Seen from a rounded position, their order holds for many frames.
  const [x, z] = [Math.round(eye[0] / 64) * 128, Math.round(eye[2] / 64) * 128];
  const away = ({ box }: Sector): number => (box[0] + box[3] - x) ** 2 + (box[2] + box[5] - z) ** 2;
  const visible: number[] = [];
  for (let i = 0; i < sectors.length; i++) if (passes(sectors[i].box)) visible.push(i);
  return visible.sort((a, b) => away(sectors[a]) - away(sectors[b]));
}
