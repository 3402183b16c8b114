import type { Footprint } from '../../../types.ts';
import type { SurfaceBuilder } from '../surface-builder.ts';
import type { Framework, Member } from './frameworks.ts';
import type { Point } from './sections.ts';

/** Drawn while the bridge is this many tolerances long. */
const MIN_LENGTH = 40;

export function addFramework(
  builder: SurfaceBuilder,
  { lengthM, masonry, members }: Framework,
  toleranceM: number,
): void {
  if (lengthM < toleranceM * MIN_LENGTH) return;
  if (toleranceM <= 4) for (const face of masonry) builder.addFace('structure', face);
  for (const member of members) {
    if (member.role === 'thin' && member.widthM < toleranceM / 4) continue;
    // Any thinner, and the tile's lattice would flatten it.
    addBar(
      builder,
      member,
      Math.max(member.widthM, 0.22, toleranceM * (member.role === 'thin' ? 0.45 : 0.6)),
    );
  }
}

/** Its towers, so that a camera keeps clear of them and has their tops in view. */
export function towersOf({ members }: Framework): Footprint[] {
  return members
    .filter(({ role }) => role === 'tower')
    .map(({ to: [east, north, topM], widthM }) => ({
      id: '',
      rings: [[east - widthM, north - widthM, east + widthM, north - widthM, east, north + widthM]],
      topM,
    }));
}

/** Four-sided and closed at its top for a tower, and three-sided for the rest. */
function addBar(builder: SurfaceBuilder, { from, to, role }: Member, widthM: number): void {
  const ahead = unit(to.map((value, axis) => value - from[axis]) as Point);
  const aside = Math.abs(ahead[2]) > 0.999 ? ([1, 0, 0] as Point) : unit([-ahead[1], ahead[0], 0]);
  const over: Point = [
    ahead[1] * aside[2] - ahead[2] * aside[1],
    ahead[2] * aside[0] - ahead[0] * aside[2],
    ahead[0] * aside[1] - ahead[1] * aside[0],
  ];
  const isTower = role === 'tower';
  const corners = isTower
    ? [
        [1, 1],
        [-1, 1],
        [-1, -1],
        [1, -1],
      ]
    : [
        [0, 1.2],
        [-1, -0.6],
        [1, -0.6],
      ];
  const ringAt = (end: Point): number[][] =>
    corners.map(([x, y]) =>
      end.map((value, axis) => value + ((aside[axis] * x + over[axis] * y) * widthM) / 2),
    );
  const [start, end] = [ringAt(from), ringAt(to)];
  // Steel takes the colour of rails.
  const surface = isTower ? 'structure' : 'rail';
  corners.forEach((_, i) => {
    const j = (i + 1) % corners.length;
    builder.addFace(surface, [start[i], start[j], end[j], end[i]].flat());
  });
  if (isTower) builder.addFace(surface, end.flat());
}

function unit(vector: Point): Point {
  const length = Math.hypot(...vector) || 1;
  return vector.map((value) => value / length) as Point;
}
