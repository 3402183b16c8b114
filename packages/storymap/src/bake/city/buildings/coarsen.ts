import { mergeBlocks } from './blocks.ts';
import { simplifyPlan } from './plan.ts';
import { prismOf } from './prism.ts';
import type { Building, Volume } from './types.ts';

/** From this tolerance on, a house is only a few pixels wide. */
const MERGE_FROM_M = 4;
/** Until then, only what is smaller than this is merged. */
const SHED_M2 = 45;

/** The volumes of a coarser tile: without what is smaller than `toleranceM`. */
export function coarsen(volumes: Volume[], toleranceM: number): Volume[] {
  const simpler = volumes.map((volume) => simplified(volume, toleranceM));
  return mergeBlocks(simpler, toleranceM, toleranceM >= MERGE_FROM_M ? Infinity : SHED_M2).filter((volume) =>
    shows(volume, toleranceM),
  );
}

function simplified(volume: Volume, toleranceM: number): Volume {
  const { roof, solid, eavesM, topM } = volume;
  // A guessed roof is less worth its bytes. Its colour stays.
  const leastRiseM = (volume.building.outline.roof.estimated ? 3 : 1.5) * toleranceM;
  if (solid ? toleranceM < MERGE_FROM_M : roof && topM - eavesM > leastRiseM) return volume;
  const polygon = simplifyPlan(volume.polygon, toleranceM * 0.75);
  if (!roof && !solid && polygon === volume.polygon) return volume;
  return prismOf(volume, polygon, volume.rect, volume.bottomM, (eavesM + 2 * topM) / 3);
}

/** By its plan or, as a spire does, by its height. */
function shows({ areaM2, topM, bottomM, row, solid, building }: Volume, toleranceM: number): boolean {
  const widthM = Math.sqrt(areaM2);
  if (solid || widthM * widthM >= 8 * toleranceM ** 2) return true;
  // Tanks and lift shafts are mapped from the ground up, but show only above the roof.
  const { outline, parts } = building;
  const onRoof = parts.length > 0 && widthM ** 2 < outline.areaM2 / 8;
  const heightM = topM - Math.max(bottomM, row.base);
  const showingM = onRoof
    ? Math.min(heightM, topM - roofUnder(building, widthM ** 2, topM - row.base) - row.base)
    : heightM;
  const isSummit = onRoof && topM - row.base > row.height - 1 && showingM > 3 * toleranceM;
  return isSummit || widthM * Math.max(widthM, showingM) >= (onRoof ? 8 : 5) * toleranceM ** 2;
}

/** The highest roof below `heightM` that is much larger than `areaM2`. */
function roofUnder({ outline, parts }: Building, areaM2: number, heightM: number): number {
  let highestM = outline.heightM < heightM ? outline.heightM : 0;
  for (const part of parts) {
    if (part.areaM2 > 4 * areaM2 && part.heightM < heightM) highestM = Math.max(highestM, part.heightM);
  }
  return highestM;
}
