import { clamp } from '../../base/maths.ts';
import { toScene, toScreen, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Label, PlaceKind } from '../../tiles/format.ts';
import type { Subject } from '../../timeline/subject/types.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { hasStem, layOutLabels, touch, type LabelBox } from '../labels/layout.ts';
import type { LabelStyle, Lettering, Typesetter } from '../labels/typeset.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { Insets } from '../types.ts';
import { screenBoxOf } from './buildings/giving-way.ts';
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

const SUBJECT_STYLE = { font: '700', sizePx: 15, spacingPx: 0 };
/** Other names keep off this share of a subject's width and height. */
const KEPT_CLEAR = 0.75;

type Room = { lens: Lens; insets: Insets; taken: LabelBox[] };

/** The subject's name, and those in these tiles that fit on the screen, and that nothing hides. */
export function placeLabels(
  tiles: Tile[],
  typesetter: Typesetter,
  room: Room,
  subject?: Subject,
): PlacedLabel[] {
  // A theme may ask for a map with no names at all.
  const own = subject && typesetter.style.density > 0 ? placeSubject(subject, typesetter, room) : [];
  const taken = [...room.taken, ...own.map(([, box]) => box)];
  if (subject?.form === 'solid') {
    const [x, y, ...halves] = screenBoxOf(subject, room.lens);
    taken.push({ x, y, halfWidth: halves[0] * KEPT_CLEAR, halfHeight: halves[1] * KEPT_CLEAR, angle: 0 });
  }
  const placed = layOutLabels(
    tiles
      .flatMap((tile) => tile.labels)
      .filter(({ text }) => !subject?.labels.some((label) => label.text === text)),
    {
      ...room,
      taken,
      density: typesetter.style.density,
      sizeOf: (label) => typesetter.set(label, letteringOf),
      isHidden: (label) => isHidden(label, tiles, room.lens.eye),
    },
  );
  return [
    ...own,
    ...[...placed].map(([label, box]): PlacedLabel => [typesetter.set(label, letteringOf), box]),
  ];
}

/** Whatever stands in front, and moved in from the map's edge or above the head if need be. */
function placeSubject(
  { labels }: Subject,
  typesetter: Typesetter,
  { lens, insets, taken }: Room,
): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  for (const label of labels) {
    const typeset = typesetter.set(label, subjectLetteringOf);
    const [halfWidth, halfHeight] = [typeset.width / 2, typeset.height / 2];
    const [footX, footY, depthM] = toScreen(lens, ...toScene(label.at));
    const x = clamp(footX, insets.left + halfWidth + 4, lens.width - insets.right - halfWidth - 4);
    const wantedY = footY - halfHeight - 2;
    const y = clamp(wantedY, insets.top + halfHeight, lens.height - insets.bottom - halfHeight);
    const box = { x, y, halfWidth, halfHeight, angle: 0 };
    const head = taken.find((other) => touch(box, other));
    if (head) box.y = Math.max(insets.top + halfHeight, Math.min(y, head.y - head.halfHeight - halfHeight));
    const isNear = depthM > 0 && Math.abs(x - footX) < halfWidth && Math.abs(y - wantedY) < typeset.height;
    if (isNear && !placed.some(([, other]) => touch(box, other))) placed.push([typeset, box]);
  }
  return placed;
}

function subjectLetteringOf(label: Label): Lettering {
  const { key, style, ...rest } = letteringOf(label);
  return { ...rest, key: `subject ${key}`, kind: 'subject', style: { ...style, ...SUBJECT_STYLE } };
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
