// What walls and roofs are made of. The theme turns that into colours and windows.
import type { Tags } from '../../../base/tags.ts';
import { ROOF_COVERS, WALL_STYLES } from '../../../tiles/format.ts';
import type { BakeContext } from '../../types.ts';
import { customsAt } from './estimates/customs.ts';
import { isSlender, typeOf, type WallStyle } from './kinds.ts';
import { isCentred } from './roofs/roof.ts';
import type { Building, Shape } from './types.ts';

/** Taller ones get the even grid of an office. */
const MAX_HOUSE_M = 27;
/** Above this, a building is of concrete or steel, unless it is known to be old. */
const MAX_STONE_M = 95;
const MAX_COVERED_M = 40;
const MIN_HALL_M2 = 1500;
const MAX_HALL_M = 11;
const MONUMENT = /monument|memorial|tomb|artwork/;

/** An index into `WALL_STYLES`, for an outline or a part of a building that is `heightM` high in all. */
export function wallsOf({ outline }: Building, shape: Shape, heightM: number, isLandmark: boolean): number {
  return WALL_STYLES.indexOf(wallStyleOf(outline, shape, heightM, isLandmark));
}

function wallStyleOf(outline: Shape, shape: Shape, heightM: number, isLandmark: boolean): WallStyle {
  const { tags } = outline.feature;
  const type = typeOf(tags);
  const style = typeOf(shape.feature.tags).walls ?? type.walls;
  const levels = Number(tags['building:levels']);
  // A column or a great tent has no storeys.
  if (MONUMENT.test(`${tags.historic} ${tags.tourism}`) && !style) return 'blank';
  if (shape.roof.shape === 'sphere' || (isLandmark && !style && isCentred(outline.roof.shape)))
    return 'blank';
  if (style === 'tower' && (type.walls === 'church' || type.walls === 'castle')) return style;
  if (style === 'tower' || (!style && isSlender(outline) && !levels)) return towerWallsOf(tags, heightM);
  const isSteeple = shape !== outline && shape.heightM > 2.5 * Math.sqrt(shape.areaM2);
  if (
    isSteeple &&
    (style === 'church' || (isLandmark && heightM < MAX_STONE_M && shape.areaM2 < outline.areaM2 / 10))
  )
    return 'tower';
  if (style === 'church' || style === 'castle' || style === 'blank') return style;
  // A famous station or market hall has a church's tall windows.
  if (style === 'hall' && isLandmark && type.kind === 'civic') return 'church';

  const isLarge = outline.areaM2 > MIN_HALL_M2;
  // A shop or an office with storeys under a pitched roof is a town house.
  if (type.kind === 'work' && outline.roof.shape !== 'flat' && heightM > 7 && !isLarge) return 'house';
  if (style === 'hall') return heightM > MAX_COVERED_M || levels > 2 ? 'office' : 'hall';
  if (!style && !isLandmark && isLarge && heightM <= MAX_HALL_M && !levels) return 'hall';
  if (!style && outline.areaM2 < 25 && heightM < 4.5) return 'blank';
  const isLow = heightM - outline.roofHeightM <= MAX_HOUSE_M;
  return (isLandmark ? heightM < MAX_STONE_M : style !== 'office' && isLow) ? 'house' : 'office';
}

function towerWallsOf(tags: Tags, heightM: number): WallStyle {
  const isOld = tags.historic || /bell|defensive|minaret/.test(`${tags['tower:type']} ${tags.building}`);
  const isMast =
    /communication|cooling|lighting|radar/.test(tags['tower:type'] ?? '') || tags['bridge:support'];
  return isOld || (heightM <= MAX_STONE_M && !isMast) ? 'tower' : 'blank';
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
