import { polygonAreaM2 } from '../../geo/polygon.ts';
import { mergeBlocks } from './blocks.ts';
import { simplifyPlan } from './plan.ts';
import type { Volume } from './types.ts';

/** From this tolerance on, a house is only a few pixels wide. */
const MERGE_FROM_M = 4;

/** The volumes of a coarser tile: without what is smaller than `toleranceM`. */
export function coarsen(volumes: Volume[], toleranceM: number): Volume[] {
  const simpler = volumes.map((volume) => simplified(volume, toleranceM));
  return (toleranceM >= MERGE_FROM_M ? mergeBlocks(simpler, toleranceM) : simpler).filter((volume) =>
    shows(volume, toleranceM),
  );
}

function simplified(volume: Volume, toleranceM: number): Volume {
  const { roof, solid, eavesM, topM } = volume;
  if (solid ? toleranceM < MERGE_FROM_M : roof && topM - eavesM > 1.5 * toleranceM) return volume;
  const polygon = simplifyPlan(volume.polygon, toleranceM * 0.6);
  if (!roof && !solid && polygon === volume.polygon) return volume;
  const flatM = (eavesM + 2 * topM) / 3;
  return { ...volume, polygon, roof: undefined, solid: undefined, eavesM: flatM, topM: flatM };
}

/** By its plan or, as a spire does, by its height. */
function shows({ polygon, topM, bottomM, row, solid, building }: Volume, toleranceM: number): boolean {
  const widthM = Math.sqrt(polygonAreaM2(polygon));
  const heightM = topM - Math.max(bottomM, row.base);
  const isSummit = building.parts.length > 0 && topM - row.base > row.height - 1 && heightM > 3 * toleranceM;
  return solid !== undefined || isSummit || widthM * Math.max(widthM, heightM) >= 4 * toleranceM ** 2;
}
