import type { LocalFrame } from './frame.ts';
import type { Local } from './types.ts';

/** East, north pairs in metres. */
export type Line = number[];

/** Projects positions, less any that repeat the one before. */
export function toLine(positions: readonly (readonly number[])[], frame: Pick<LocalFrame, 'toLocal'>): Line {
  const line: Line = [];
  for (const position of positions) {
    const { east, north } = frame.toLocal(position);
    if (line.length === 0 || east !== line[line.length - 2] || north !== line[line.length - 1])
      line.push(east, north);
  }
  // A copy has no room to grow, which would double what a city holds.
  return line.slice();
}

/** The length of the segment that ends at offset `i`. */
export function segmentLengthM(line: Line, i: number): number {
  return Math.sqrt((line[i] - line[i - 2]) ** 2 + (line[i + 1] - line[i - 1]) ** 2);
}

export function lineLengthM(line: Line): number {
  let lengthM = 0;
  for (let i = 2; i < line.length; i += 2) lengthM += segmentLengthM(line, i);
  return lengthM;
}

/** The point at a distance along a line, held to its ends. */
export function pointAlong(line: Line, distanceM: number): Local {
  let leftM = Math.max(0, distanceM);
  for (let i = 2; i < line.length; i += 2) {
    const lengthM = segmentLengthM(line, i);
    if (leftM < lengthM) {
      const along = leftM / lengthM;
      return {
        east: line[i - 2] + along * (line[i] - line[i - 2]),
        north: line[i - 1] + along * (line[i + 1] - line[i - 1]),
      };
    }
    leftM -= lengthM;
  }
  return { east: line[line.length - 2], north: line[line.length - 1] };
}

/** From a point to the segment between offsets `from` and `to` of a line or ring. */
export function distanceToSegmentSq(
  line: ArrayLike<number>,
  from: number,
  to: number,
  east: number,
  north: number,
): number {
  const runEast = line[to] - line[from];
  const runNorth = line[to + 1] - line[from + 1];
  const offEast = east - line[from];
  const offNorth = north - line[from + 1];
  const along = (offEast * runEast + offNorth * runNorth) / (runEast ** 2 + runNorth ** 2 || 1);
  const held = along < 0 ? 0 : along > 1 ? 1 : along;
  return (offEast - held * runEast) ** 2 + (offNorth - held * runNorth) ** 2;
}

export function distanceToLineM(line: Line, east: number, north: number): number {
  let nearestSq = Infinity;
  for (let i = 2; i < line.length; i += 2) {
    nearestSq = Math.min(nearestSq, distanceToSegmentSq(line, i - 2, i, east, north));
  }
  return Math.sqrt(nearestSq);
}

/** One number for the point at offset `i`, to the centimetre, within 300 km of the origin. */
export function pointKey(line: Line, i: number): number {
  return Math.round(line[i] * 100) * 2 ** 26 + Math.round(line[i + 1] * 100);
}

/** Joins lines that end at one point. With `directed`, only an end to a start: none is turned round. */
export function joinLines(lines: readonly Line[], directed = false): Line[] {
  // An end is twice its line's index, plus one for the last point.
  const endsAt = new Map<number, number[]>();
  const keyOf = (end: number): number => pointKey(lines[end >> 1], end & 1 ? lines[end >> 1].length - 2 : 0);
  for (let end = 0; end < lines.length * 2; end++) {
    const others = endsAt.get(keyOf(end));
    if (others) others.push(end);
    else endsAt.set(keyOf(end), [end]);
  }
  const used = new Uint8Array(lines.length);
  /** The points that follow on from an end, leading away from it. */
  const beyond = (from: number): Line => {
    const points: Line = [];
    for (let end = from; ;) {
      const next = endsAt
        .get(keyOf(end))!
        .find((each) => !used[each >> 1] && (!directed || (each ^ end) & 1));
      if (next === undefined) return points;
      used[next >> 1] = 1;
      const line = lines[next >> 1];
      if (next & 1) for (let i = line.length - 4; i >= 0; i -= 2) points.push(line[i], line[i + 1]);
      else for (let i = 2; i < line.length; i += 2) points.push(line[i], line[i + 1]);
      end = next ^ 1;
    }
  };
  const results: Line[] = [];
  lines.forEach((line, index) => {
    if (used[index]) return;
    used[index] = 1;
    const after = beyond(index * 2 + 1);
    const before = beyond(index * 2);
    const joined: Line = [];
    for (let i = before.length - 2; i >= 0; i -= 2) joined.push(before[i], before[i + 1]);
    results.push(joined.concat(line, after));
  });
  return results;
}

export function isClosed(line: Line): boolean {
  return line.length >= 8 && pointKey(line, 0) === pointKey(line, line.length - 2);
}
