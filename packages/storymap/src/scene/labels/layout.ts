import { RAD, toScreen, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Label } from '../../tiles/format.ts';
import type { Insets } from '../types.ts';

/** A rectangle on the screen, turned about its centre. */
export interface LabelBox {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  angle: number;
  /** What is written there, which no label need say again. */
  text?: string;
}

export interface LayoutOptions {
  lens: Lens;
  insets: Insets;
  /** 0 to 1, as in the theme. */
  density: number;
  /** Places to keep clear. */
  taken: LabelBox[];
  sizeOf(label: Label): { width: number; height: number; text?: string };
  isHidden(label: Label): boolean;
}

const GAP_PX = 9;
const SAME_NAME_PX = 420;

/** Places as many labels as fit without touching, the most important first. */
export function layOutLabels(labels: Label[], options: LayoutOptions): Map<Label, LabelBox> {
  const { lens, insets, density } = options;
  const [right, bottom] = [lens.width - insets.right, lens.height - insets.bottom];
  const most = Math.ceil(density * (6 + ((right - insets.left) * (bottom - insets.top)) / 55_000));
  const candidates: { label: Label; point: Vec3; rank: number }[] = [];
  for (const label of labels) {
    const point = toScreen(lens, label.at.east, label.at.up, -label.at.north);
    const onScreen = point[0] > insets.left && point[0] < right && point[1] > insets.top && point[1] < bottom;
    if (onScreen && point[2] > 0 && point[2] < reachOf(label, lens, density))
      candidates.push({ label, point, rank: label.importance });
  }
  // Ranked by nothing that moves with the camera, so that labels keep their places as it travels.
  candidates.sort((a, b) => b.rank - a.rank || a.label.at.east - b.label.at.east);

  const placed = new Map<Label, LabelBox>();
  const taken = [...options.taken];
  for (const { label, point } of candidates) {
    if (placed.size >= most) break;
    const { width, height, text = label.text } = options.sizeOf(label);
    const name = text.replace('\n', ' ');

    const box = {
      x: point[0],
      y: point[1] - (hasStem(label) ? height / 2 + 2 : 0),
      halfWidth: width / 2,
      halfHeight: height / 2,
      angle: angleOf(label, lens, point),
    };
    const reachX = reachAlong(box, 0) + 4;
    const reachY = reachAlong(box, Math.PI / 2) + 4;
    if (
      box.x - reachX < insets.left ||
      box.x + reachX > right ||
      box.y - reachY < insets.top ||
      box.y + reachY > bottom
    )
      continue;
    if (taken.some((other) => other.text === name || touch(box, other))) continue;
    if (repeats(label, box, placed) || options.isHidden(label)) continue;
    placed.set(label, box);
    taken.push(box);
  }
  return placed;
}

/** The name of a building stands on a short line that points at it. */
export function hasStem({ kind }: Label): boolean {
  return kind === 'landmark' || kind === 'building';
}

/** Lesser names show only from close by, and only the greatest far behind what the camera is on. */
function reachOf({ importance, kind }: Label, lens: Lens, density: number): number {
  const fame = importance ** 3 * (kind === 'building' || kind === 'poi' ? 0.4 : 1);
  return Math.min(
    lens.farM * 0.6,
    (350 + 14_000 * fame) * (0.4 + density),
    lens.pose.distanceM * 1.5 + 1200 * fame ** 2,
  );
}

function repeats({ text }: Label, { x, y }: LabelBox, placed: Map<Label, LabelBox>): boolean {
  for (const other of placed.keys()) {
    if (other.text !== text) continue;
    const at = placed.get(other)!;
    if (Math.hypot(at.x - x, at.y - y) < SAME_NAME_PX) return true;
  }
  return false;
}

/** Along its street or river, and never upside down. */
function angleOf({ headingDeg, at }: Label, lens: Lens, [x, y]: Vec3): number {
  if (headingDeg === undefined) return 0;
  const ahead = toScreen(
    lens,
    at.east + Math.sin(headingDeg * RAD),
    at.up,
    -at.north - Math.cos(headingDeg * RAD),
  );
  const angle = Math.atan((ahead[1] - y) / (ahead[0] - x)) || 0;
  // Upright text reads from the bottom, and flips over only well past the vertical.
  return angle > 80 * RAD ? angle - Math.PI : angle;
}

function reachAlong(box: LabelBox, angle: number): number {
  return (
    box.halfWidth * Math.abs(Math.cos(box.angle - angle)) +
    box.halfHeight * Math.abs(Math.sin(box.angle - angle))
  );
}

/** Two rectangles touch unless a side of one of them separates them. */
export function touch(a: LabelBox, b: LabelBox): boolean {
  const longestPx = a.halfWidth + a.halfHeight + b.halfWidth + b.halfHeight + GAP_PX * 2;
  if (Math.abs(a.x - b.x) > longestPx || Math.abs(a.y - b.y) > longestPx) return false;
  return [a.angle, a.angle + Math.PI / 2, b.angle, b.angle + Math.PI / 2].every(
    (angle) =>
      Math.abs((a.x - b.x) * Math.cos(angle) + (a.y - b.y) * Math.sin(angle)) <
      reachAlong(a, angle) + reachAlong(b, angle) + GAP_PX,
  );
}
