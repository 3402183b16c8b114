// What walls and roofs are made of. The theme turns that into colours and windows.
import { ROOF_COVERS, WALL_STYLES } from '../../../tiles/format.ts';
import type { BakeContext } from '../../types.ts';
import { customsAt } from './estimates/customs.ts';
import { isSlender, typeOf, type WallStyle } from './kinds.ts';
import { isCentred } from './roofs/roof.ts';
import type { Building, Shape } from './types.ts';

/** Taller ones get the even grid of an office. */
const MAX_HOUSE_M = 27;
/** Above this, a tower is of concrete or steel, unless it is known to be old. */
const MAX_STONE_TOWER_M = 80;
const MAX_COVERED_M = 40;
const MIN_HALL_M2 = 1500;
const MAX_HALL_M = 11;

/** An index into `WALL_STYLES`, for an outline or a part of a building that is `heightM` high in all. */
export function wallsOf({ outline }: Building, shape: Shape, heightM: number, isLandmark: boolean): number {
  return WALL_STYLES.indexOf(wallStyleOf(outline, shape, heightM, isLandmark));
}

function wallStyleOf(outline: Shape, shape: Shape, heightM: number, isLandmark: boolean): WallStyle {
  const { tags } = outline.feature;
  const own = typeOf(shape.feature.tags).walls;
  const type = typeOf(tags);
  // A shop or an office with storeys under a pitched roof is a town house.
  const isTownHouse =
    type.kind === 'work' && outline.roof.shape !== 'flat' && heightM > 7 && outline.areaM2 < MIN_HALL_M2;
  const style = isTownHouse ? 'house' : (own ?? type.walls);
  if (style === 'church' && shape !== outline && shape.heightM > 2.5 * Math.sqrt(shape.areaM2))
    return 'tower';
  if (style === 'tower' || (!style && isSlender(outline) && !tags['building:levels'])) {
    const isOld = tags.historic || /bell|defensive|minaret/.test(`${tags['tower:type']} ${tags.building}`);
    const isMast = /communication|cooling|lighting|radar|bridge/.test(tags['tower:type'] ?? '');
    return isOld || (heightM <= MAX_STONE_TOWER_M && !isMast) ? 'tower' : 'blank';
  }
  if (style && style !== 'house')
    return style === 'hall' && (heightM > 40 || Number(tags['building:levels']) > 2) ? 'office' : style;
  // An arch, a column or a great tent has no storeys.
  const hasStoreys =
    tags['building:levels'] || (outline.roof.shape !== 'flat' && !isCentred(outline.roof.shape));
  if (isLandmark && !style && (!hasStoreys || isCentred(outline.roof.shape))) return 'office';
  if (!style && outline.areaM2 > MIN_HALL_M2 && heightM <= MAX_HALL_M && !tags['building:levels'])
    return 'hall';
  if (!style && outline.areaM2 < 25 && heightM < 4.5) return 'blank';
  return heightM - outline.roofHeightM <= MAX_HOUSE_M ? 'house' : 'office';
}

/** An index into `ROOF_COVERS`, for a roof with no tagged colour. */
export function coverOf(
  { outline }: Building,
  shape: Shape,
  isLandmark: boolean,
  context: BakeContext,
): number {
  const { roof, heightM } = shape;
  if (roof.shape === 'flat') return 0;
  const { walls } = typeOf(outline.feature.tags);
  const isOld = walls === 'church' || walls === 'castle';
  const isPointed = roof.shape === 'pyramidal' || roof.shape === 'cone';
  const isOrdinary = heightM < MAX_COVERED_M && !(isLandmark && isCentred(roof.shape));
  if (!roof.estimated && !(isOld ? isPointed || !isCentred(roof.shape) : isOrdinary)) return 0;
  const chosen = context.settings?.roofs?.cover;
  if (chosen) return ROOF_COVERS.indexOf(chosen);
  if (walls === 'hall' && outline.areaM2 > 400) return ROOF_COVERS.indexOf('plain');
  // Where slate is used at all, it is on the churches first.
  const slateShare = customsAt(context.frame.origin).slateShare * (isOld ? 5 : 1);
  return ROOF_COVERS.indexOf(lotOf(outline.feature.id) < slateShare ? 'slate' : 'tile');
}

/** From 0 to 1, and the same whenever the city is baked again. */
function lotOf(id: string): number {
  let hash = 0;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x9e3779b1) ^ (hash >>> 15);
  return (Math.imul(hash, 0x85ebca6b) >>> 0) / 2 ** 32;
}
