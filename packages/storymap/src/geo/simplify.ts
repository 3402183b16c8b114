import type { Ring } from './polygon.ts';
import { distanceToSegmentSq, type Line } from './polyline.ts';

/** Douglas-Peucker: keeps both ends, and strays at most `toleranceM` from the line. */
export function simplifyLine(line: Line, toleranceM: number): Line {
  if (line.length <= 4 || toleranceM <= 0) return line;
  const kept = [line[0], line[1]];
  const ends = [line.length - 2];
  let start = 0;
  while (ends.length > 0) {
    const end = ends[ends.length - 1];
    let furthest = -1;
    let furthestSq = toleranceM * toleranceM;
    for (let i = start + 2; i < end; i += 2) {
      const awaySq = distanceToSegmentSq(line, start, end, line[i], line[i + 1]);
      if (awaySq <= furthestSq) continue;
      furthest = i;
      furthestSq = awaySq;
    }
    if (furthest >= 0) ends.push(furthest);
    else {
      kept.push(line[end], line[end + 1]);
      start = ends.pop()!;
    }
  }
  return kept;
}

/** The same for a ring, which may be left with fewer than three points. */
export function simplifyRing(ring: Ring, toleranceM: number): Ring {
  return toleranceM > 0 ? simplifyLine([...ring, ring[0], ring[1]], toleranceM).slice(0, -2) : ring;
}
