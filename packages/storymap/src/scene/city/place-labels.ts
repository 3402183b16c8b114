import { toScene, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Label, PlaceKind } from '../../tiles/format.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { hasStem, layOutLabels, type LabelBox } from '../labels/layout.ts';
import type { LabelStyle, Lettering, Typesetter } from '../labels/typeset.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { Insets } from '../types.ts';
import { meetsBox } from './rays.ts';
import type { Tile } from './tiles/tile.ts';

const STYLES: Record<PlaceKind, LabelStyle> = {
  landmark: { font: '600', sizePx: 13, spacingPx: 0, color: 'text' },
  building: { font: '500', sizePx: 12, spacingPx: 0, color: 'text' },
  poi: { font: '500', sizePx: 12, spacingPx: 0, color: 'text' },
  district: { font: '600', sizePx: 14, spacingPx: 1.2, color: 'street' },
  street: { font: '500', sizePx: 12, spacingPx: 0.3, color: 'street' },
  water: { font: 'italic 500', sizePx: 14, spacingPx: 0.8, color: 'water' },
  park: { font: 'italic 500', sizePx: 12.5, spacingPx: 0.2, color: 'park' },
};

/** The names in these tiles that fit on the screen, and that nothing hides. */
export function placeLabels(
  tiles: Tile[],
  typesetter: Typesetter,
  room: { lens: Lens; insets: Insets; taken: LabelBox[] },
): PlacedLabel[] {
  const placed = layOutLabels(
    tiles.flatMap((tile) => tile.labels),
    {
      ...room,
      density: typesetter.style.density,
      sizeOf: (label) => typesetter.set(label, letteringOf),
      isHidden: (label) => isHidden(label, tiles, room.lens.eye),
    },
  );
  return [...placed].map(([label, box]) => [typesetter.set(label, letteringOf), box]);
}

function letteringOf(label: Label): Lettering {
  return {
    ...label,
    key: [label.text, label.at.east, label.at.north].join(),
    style: STYLES[label.kind] ?? STYLES.poi,
    wraps: label.headingDeg === undefined,
    stem: hasStem(label),
  };
}

/** Walks from the label towards the eye, over the roofs, until it is above them all. */
function isHidden(label: Label, tiles: Tile[], eye: Vec3): boolean {
  const start = toScene(label.at);
  start[1] += 4;
  const toEye: Vec3 = [eye[0] - start[0], eye[1] - start[1], eye[2] - start[2]];
  const lengthM = lengthOf(toEye);
  // A place is not hidden by its own building.
  const skipM = label.kind === 'street' ? 6 : 30;
  return tiles.some((tile) => {
    const { box } = tile;
    if (!meetsBox(start, toEye, 1, box)) return false;
    const { tops } = tile;
    for (let share = skipM / lengthM; share < 1; share += Math.max(tops.cellX, 1) / lengthM) {
      const x = start[0] + toEye[0] * share,
        y = start[1] + toEye[1] * share,
        z = start[2] + toEye[2] * share;
      if (y > box[4] && toEye[1] > 0) return false;
      if (x > box[0] && x < box[3] && z > box[2] && z < box[5] && tops.nearest(x, z) > y) return true;
    }
    return false;
  });
}
