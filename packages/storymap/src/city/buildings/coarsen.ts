import { polygonAreaM2 } from '../../geo/polygon.ts';
import { simplifyPlan } from './plan.ts';
import type { Volume } from './types.ts';

/** The volumes of a coarser tile: without what is smaller than `toleranceM`. */
export function coarsen(volumes: Volume[], toleranceM: number): Volume[] {
  const coarse: Volume[] = [];
  for (const volume of volumes) {
    const { roof, eavesM, topM } = volume;
    const widthM = Math.sqrt(polygonAreaM2(volume.polygon));
    const heightM = topM - Math.max(volume.bottomM, volume.row.base);
    if (widthM * Math.max(widthM, heightM) < 4 * toleranceM ** 2 && !volume.solid) continue;
    if (volume.solid || (roof && topM - eavesM > 2 * toleranceM)) {
      coarse.push(volume);
      continue;
    }
    const polygon = simplifyPlan(volume.polygon, toleranceM / 2);
    const flatM = roof ? (eavesM + 2 * topM) / 3 : topM;
    const same = !roof && polygon === volume.polygon;
    coarse.push(same ? volume : { ...volume, polygon, roof: undefined, eavesM: flatM, topM: flatM });
  }
  return coarse;
}
