import { polygonAreaM2, type Polygon } from '../../../geo/polygon.ts';
import type { Rect } from '../../../geo/types.ts';
import type { Volume } from './types.ts';

/**
 * A flat-topped stand-in for a volume. The fields are spelt out, in the order that `volumesOf` has
 * them: V8 gives spread copies ever new hidden classes, which slows every loop over them.
 */
export function prismOf(volume: Volume, polygon: Polygon, rect: Rect, bottomM: number, topM: number): Volume {
  return {
    building: volume.building,
    row: volume.row,
    polygon,
    areaM2: polygonAreaM2(polygon),
    rect,
    bottomM,
    eavesM: topM,
    topM,
    grounded: volume.grounded,
    named: volume.named,
    roof: undefined,
    solid: undefined,
  };
}
