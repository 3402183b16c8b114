import { dot, type Vec3 } from '../../../geo/lens.ts';
import type { Theme } from '../../../themes/themes.ts';
import {
  BUILDING_KINDS,
  CHOSEN_COLOR,
  ROOF_COVERS,
  WALL_STYLES,
  coarseHeightM,
  type TileFacts,
} from '../../../tiles/format.ts';
import { hash, mix, rgb } from '../../meshes/maths.ts';
import { FIRST_HIGH_RISE } from '../../shading/windows.ts';
import type { BuildingPaint } from '../../types.ts';
import type { BuildingGeometry } from './geometry.ts';

/** A feature's three texels, as the building shader reads them. */
export const FEATURE_BYTES = 12;
export const BYTE = { wall: 0, shown: 3, roof: 4, veil: 7, windows: 8, seed: 9, style: 10, ghost: 11 };

const LUMA: Vec3 = [0.3, 0.59, 0.11];
const TILED_ROOF_BELOW_M = 40;

/** The theme's look for each feature. Parts of one building share their tone. */
export function themeColors(
  { count, columns, slopes, boxes }: BuildingGeometry,
  { buildings: style }: Theme,
): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(count * FEATURE_BYTES);
  const walls = BUILDING_KINDS.map((kind) => rgb(style.walls[kind]));
  const [flatRoof, pitchedRoof] = [rgb(style.roof), rgb(style.pitchedRoof)];
  const slateRoof = rgb(style.slateRoof ?? style.pitchedRoof);
  // How much of its wall's colour a spire or a landmark's roof takes. Floodlights hardly reach roofs.
  const ownRoof = Math.max(0.3, 0.8 - style.litShare * 2);
  for (let id = 0, at = 0; id < count; id++, at += FEATURE_BYTES) {
    const kind = BUILDING_KINDS[columns.kind[id]] ?? 'other';
    const heightM = columns.height[id];
    // Coarsely placed, so that a building keeps its tone from one level of detail to the next.
    const place =
      heightM > 30 ? 0 : Math.round(boxes[id * 6] / 16) * 997 + Math.round(boxes[id * 6 + 2] / 16);
    const seed = hash(coarseHeightM(heightM) * 10, place);
    const tone = 1 + (seed - 0.65) * 0.12 * style.variety;
    // A landmark is known by its colours, and keeps more of them.
    const vivid = kind === 'landmark' ? 1 : 0;
    const wallStyle = WALL_STYLES[columns.walls?.[id] ?? 0] ?? 'office';
    const cover = ROOF_COVERS[columns.cover?.[id] ?? 0] ?? 'unknown';
    // Under a pitched roof, plaster comes in warmer shades.
    const warmth =
      wallStyle === 'house' && cover !== 'unknown' ? ((seed * 7) % 1) ** 2 * style.variety * 0.6 : 0;
    const themeWall = mix(
      walls[columns.kind[id]] ?? walls[0],
      mix(walls[3], pitchedRoof, (seed * 29) % 1),
      warmth,
    );
    const wall = tamed(columns.wallColor[id], themeWall, themeWall, style.tagged, vivid);
    const tiled =
      cover === 'unknown'
        ? slopes[id] > 0 && heightM < TILED_ROOF_BELOW_M && kind !== 'landmark'
        : cover !== 'plain';
    const themeRoof = tiled
      ? mix(
          cover === 'slate' ? slateRoof : pitchedRoof,
          slateRoof,
          ((seed * 53) % 1) ** 2 * style.variety * 0.5,
        )
      : mix(flatRoof, wall, slopes[id] > 0 || kind === 'landmark' ? ownRoof : 0.3);
    const roof = tamed(columns.roofColor[id], themeRoof, flatRoof, style.tagged, vivid);
    for (let channel = 0; channel < 3; channel++) {
      bytes[at + BYTE.wall + channel] = wall[channel] * tone * 255;
      bytes[at + BYTE.roof + channel] = roof[channel] * (tiled ? tone * tone : tone) * 255;
    }
    // An older city does not say which of its landmarks have storeys.
    const monument = !columns.walls && kind === 'landmark' && (heightM < 120 || slopes[id] > 0);
    const narrow = Math.min(boxes[id * 6 + 3] - boxes[id * 6], boxes[id * 6 + 5] - boxes[id * 6 + 2]) < 5;
    bytes[at + BYTE.shown] = 255;
    const noOffice = monument || narrow || (kind === 'utility' && heightM < 40) || heightM < 5;
    bytes[at + BYTE.windows] = wallStyle === 'blank' || (wallStyle === 'office' && noOffice) ? 0 : 255;
    bytes[at + BYTE.seed] = seed * 255;
    bytes[at + BYTE.style] =
      wallStyle === 'office' && heightM > 45
        ? FIRST_HIGH_RISE + Math.floor((seed * 39) % 3)
        : WALL_STYLES.indexOf(wallStyle);
  }
  return bytes;
}

/** Mappers write `red` and `black`: keep the hue, and bring the rest into the theme's range. */
function tamed(tag: number, own: Vec3, white: Vec3, share: number, vivid: number): Vec3 {
  if (!tag) return own;
  const color = rgb(tag);
  const luma = dot(color, LUMA);
  const chroma = Math.max(...color) - Math.min(...color);
  const level = dot(white, LUMA);
  // An editor's own colour stays, and only darkens with the theme.
  if (tag >= CHOSEN_COLOR) return mix([0, 0, 0], color, Math.min(1, level * 1.2));
  const calm = color.map(
    (value) =>
      (0.56 + 0.46 * luma - 0.12 * vivid * (1 - luma) + (value - luma) / (1.1 + chroma * (1.9 - vivid))) *
      level,
  ) as Vec3;
  return mix(own, calm, Math.min(1, share * (1.25 + vivid * 0.25)));
}

/** The theme's look with a paint laid over it. */
export function paintColors(
  themed: Uint8ClampedArray,
  facts: TileFacts,
  paint: BuildingPaint,
  theme: Theme,
): Uint8ClampedArray {
  const bytes = themed.slice();
  const paints = facts.buildings.map((building) => paint(building));
  const dimmed = rgb(theme.buildings.dimmed);
  facts.rows.forEach((row, id) => {
    const at = id * FEATURE_BYTES;
    const wanted = paints[row];
    if (!wanted) return;
    if (wanted === 'hide') {
      bytes[at + BYTE.shown] = 0;
      return;
    }
    const color = wanted === 'dim' ? dimmed : rgb(wanted);
    for (let channel = 0; channel < 3; channel++) {
      bytes[at + BYTE.wall + channel] = bytes[at + BYTE.roof + channel] = color[channel] * 255;
    }
    bytes[at + BYTE.windows] *= wanted === 'dim' ? 0.15 : 0.4;
  });
  return bytes;
}
