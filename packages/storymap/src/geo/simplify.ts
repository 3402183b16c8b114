import type { Ring } from './polygon.ts';
import type { Line } from './polyline.ts';

/** Douglas-Peucker: keeps both ends, and strays at most `toleranceM` from the line. */
export function simplifyLine(line: Line, toleranceM: number): Line {
  if (line.length <= 4 || toleranceM <= 0) return line;
  const kept = [line[0], line[1]];
  const ends = [line.length - 2];
  let start = 0;
  while (ends.length > 0) {
    const end = ends[ends.length - 1];
    const furthest = furthestBetween(line, start, end, toleranceM);
    if (furthest >= 0) ends.push(furthest);
    else {
      kept.push(line[end], line[end + 1]);
      start = ends.pop()!;
    }
  }
  return kept;
}

/** The offset of the point that strays most from the segment between two others, or -1 if all are within the tolerance. */
function furthestBetween(line: Line, start: number, end: number, toleranceM: number): number {
  // `distanceToSegmentSq`, with what holds for the whole segment worked out once.
  const runEast = line[end] - line[start];
  const runNorth = line[end + 1] - line[start + 1];
  const lengthSq = runEast * runEast + runNorth * runNorth || 1;
  let furthest = -1;
  let furthestSq = toleranceM * toleranceM;
  for (let i = start + 2; i < end; i += 2) {
    const offEast = line[i] - line[start];
    const offNorth = line[i + 1] - line[start + 1];
    const along = (offEast * runEast + offNorth * runNorth) / lengthSq;
    const held = along < 0 ? 0 : along > 1 ? 1 : along;
    const awaySq = (offEast - held * runEast) ** 2 + (offNorth - held * runNorth) ** 2;
    if (awaySq <= furthestSq) continue;
    furthest = i;
    furthestSq = awaySq;
  }
  return furthest;
}

/** The same for a ring, which may be left with fewer than three points. */
export function simplifyRing(ring: Ring, toleranceM: number): Ring {
  return toleranceM > 0 ? simplifyLine([...ring, ring[0], ring[1]], toleranceM).slice(0, -2) : ring;
}
