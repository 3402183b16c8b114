import { polygonContains, rectOf, type Polygon } from '../../../geo/polygon.ts';
import { distanceToSegmentSq, lineLengthM, pointAlong, type Line } from '../../../geo/polyline.ts';
import type { Local } from '../../../geo/types.ts';

export interface Spot extends Local {
  headingDeg?: number;
}

/** Says where a label would be hidden or mistaken for another thing's. */
export type IsCovered = (spot: Local) => boolean;

const SHORTEST_LINE_M = 70;
const SAMPLES = 12;

/** Evenly spaced places where a line runs straight and in the open, from its middle outwards. */
export function spotsAlong(line: Line, apartM: number, isCovered: IsCovered): Spot[] {
  const lengthM = lineLengthM(line);
  if (lengthM < SHORTEST_LINE_M) return [];
  const count = Math.max(1, Math.round(lengthM / apartM));
  return Array.from({ length: count }, (_, i) => (i + 0.5) / count)
    .sort((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5))
    .map((share) =>
      [0, -0.12, 0.12, -0.24, 0.24]
        .map((shift) => {
          const middleM = (share + shift / count) * lengthM;
          const [from, at, to] = [-40, 0, 40].map((aheadM) => pointAlong(line, middleM + aheadM));
          const [runEast, runNorth] = [to.east - from.east, to.north - from.north];
          const headingDeg = Math.round((Math.atan2(runEast, runNorth) * 180) / Math.PI + 360) % 360;
          return {
            east: at.east,
            north: at.north,
            headingDeg,
            score: isCovered(at) ? 0 : Math.hypot(runEast, runNorth),
          };
        })
        .reduce((a, b) => (b.score > a.score + 1 ? b : a)),
    );
}

/** A point far from the edges of a polygon: `middle`, unless another has clearly more room. */
export function roomiestSpot(polygon: Polygon, middle: Local, isCovered: IsCovered): Spot {
  const roomM = (spot: Local): number => {
    if (!polygonContains(polygon, spot.east, spot.north) || isCovered(spot)) return 0;
    let nearestSq = Infinity;
    for (const ring of polygon) {
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        nearestSq = Math.min(nearestSq, distanceToSegmentSq(ring, j, i, spot.east, spot.north));
      }
    }
    return Math.sqrt(nearestSq);
  };
  const { minEast, minNorth, maxEast, maxNorth } = rectOf([polygon[0]]);
  let best = { spot: middle, roomM: roomM(middle) * 1.5 };
  for (let i = 0; i < SAMPLES * SAMPLES; i++) {
    const spot = {
      east: minEast + (((i % SAMPLES) + 0.5) / SAMPLES) * (maxEast - minEast),
      north: minNorth + ((Math.floor(i / SAMPLES) + 0.5) / SAMPLES) * (maxNorth - minNorth),
    };
    const hereM = roomM(spot);
    if (hereM > best.roomM) best = { spot, roomM: hereM };
  }
  return best.spot;
}
