import { polygonContains, type Ring } from '../../../geo/polygon.ts';
import type { Volume } from './types.ts';

/**
 * Whether other volumes stand against the whole of the wall between two offsets of a ring, from its
 * bottom to its eaves. It is tested as a line `gapM` outside, since neighbours rarely share their
 * nodes exactly.
 */
export function isWallHidden(ring: Ring, from: number, to: number, covers: Volume[], gapM: number): boolean {
  const runEast = ring[to] - ring[from];
  const runNorth = ring[to + 1] - ring[from + 1];
  const lengthM = Math.sqrt(runEast ** 2 + runNorth ** 2);
  const east = runEast / lengthM;
  const north = runNorth / lengthM;
  const startEast = ring[from] + north * gapM;
  const startNorth = ring[from + 1] - east * gapM;
  const slackM = Math.min(gapM, lengthM / 2);
  for (let alongM = slackM; ;) {
    const atEast = startEast + east * alongM;
    const atNorth = startNorth + north * alongM;
    const cover = coverAt(covers, atEast, atNorth);
    if (!cover) return false;
    alongM += exitM(cover, atEast, atNorth, east, north) + slackM / 2;
    if (alongM >= lengthM - slackM / 2) return true;
  }
}

/** The neighbours that are solid over the whole height of `volume`'s walls. */
export function wallCovers(volume: Volume, neighbours: Volume[], toleranceM: number): Volume[] {
  return neighbours.filter(
    (other) =>
      other.eavesM >= volume.eavesM - toleranceM &&
      (other.bottomM <= volume.bottomM + toleranceM || (other.grounded && volume.grounded)),
  );
}

/** Whether the flat top or bottom of `volume` lies in or against another part of its building. */
export function isCapHidden(volume: Volume, neighbours: Volume[], side: 'above' | 'below'): boolean {
  if (volume.building.parts.length === 0) return false;
  const probeM = side === 'above' ? volume.topM + 0.05 : volume.bottomM - 0.05;
  const [ring] = volume.polygon;
  return neighbours.some((other) => {
    if (other.bottomM > probeM || other.eavesM < probeM) return false;
    if (other.building !== volume.building || other.polygon.length > 1) return false;
    // Walking each edge backwards puts the tested line just inside the footprint.
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (!isWallHidden(ring, i, j, [other], 0.1)) return false;
    }
    return true;
  });
}

function coverAt(covers: Volume[], east: number, north: number): Volume | undefined {
  for (const cover of covers) {
    const { minEast, minNorth, maxEast, maxNorth } = cover.rect;
    if (east < minEast || east > maxEast || north < minNorth || north > maxNorth) continue;
    if (polygonContains(cover.polygon, east, north)) return cover;
  }
  return undefined;
}

/** How far a ray from inside runs before it meets the volume's edge. */
function exitM({ polygon }: Volume, atEast: number, atNorth: number, east: number, north: number): number {
  let nearestM = Infinity;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const before = (ring[j] - atEast) * north - (ring[j + 1] - atNorth) * east;
      const after = (ring[i] - atEast) * north - (ring[i + 1] - atNorth) * east;
      if (before > 0 === after > 0) continue;
      const share = before / (before - after);
      const alongM =
        (ring[j] + (ring[i] - ring[j]) * share - atEast) * east +
        (ring[j + 1] + (ring[i + 1] - ring[j + 1]) * share - atNorth) * north;
      if (alongM >= 0 && alongM < nearestM) nearestM = alongM;
    }
  }
  return nearestM === Infinity ? 0 : nearestM;
}
