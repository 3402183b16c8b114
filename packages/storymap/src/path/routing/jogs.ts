import { lerp } from '../../base/maths.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { rounded } from '../../geo/rounded.ts';
import type { Local, LonLat } from '../../geo/types.ts';
import { gapM, projectOnSegment } from '../line.ts';

/** A longer step aside is a real corner or two. */
const MAX_JOG_M = 12;
/** A jog is spread over this many times its length, to each side. */
const SPREAD = 4;
const MIN_TURN = (35 * Math.PI) / 180;
/** A point that lies this near the line through its neighbours is no corner. */
const STRAIGHT_M = 0.4;

/**
 * Eases each jog, a short step aside after which the line goes on much as before, into a slant. Walks
 * are full of them, where one footway meets the next a little to the side. The line moves by half a jog at most.
 */
export function withoutJogs(line: readonly LonLat[]): LonLat[] {
  const frame = new LocalFrame(line[0]);
  const points = line.map((at) => frame.toLocal(at));
  const corners = [0];
  for (let i = 1; i < points.length - 1; i++) {
    const from = corners.at(-1)!;
    const strays = (point: Local): boolean =>
      projectOnSegment(point, points[from], points[i + 1]).offM > STRAIGHT_M;
    if (points.slice(Math.max(from + 1, i - 20), i + 1).some(strays)) corners.push(i);
  }
  corners.push(points.length - 1);

  const eased: LonLat[] = [];
  let next = 0;
  for (let k = 1; k < corners.length - 2; k++) {
    const [a, b, c, d] = corners.slice(k - 1, k + 3).map((i) => points[i]);
    const [first, second, jogM] = [turnAt(a, b, c), turnAt(b, c, d), gapM(b, c)];
    const isJog =
      first * second < 0 &&
      Math.min(Math.abs(first), Math.abs(second)) > Math.max(MIN_TURN, Math.abs(first + second));
    if (!isJog || jogM > MAX_JOG_M) continue;
    const towards = (from: Local, to: Local): Local => {
      const share = Math.min(0.5, (SPREAD * jogM) / gapM(from, to));
      return { east: lerp(from.east, to.east, share), north: lerp(from.north, to.north, share) };
    };
    const [start, end] = [towards(b, a), towards(c, d)];
    for (; next < corners[k]; next++) {
      if (next <= corners[k - 1] || gapM(points[next], b) > gapM(start, b)) eased.push(line[next]);
    }
    eased.push(rounded(frame.toLonLat(start)), rounded(frame.toLonLat(end)));
    for (next = corners[k + 1]; next < corners[k + 2] && gapM(points[next], c) <= gapM(end, c);) next++;
    k++;
  }
  return eased.concat(line.slice(next));
}

/** In radians, positive to the left. */
function turnAt(before: Local, at: Local, after: Local): number {
  const [inX, inY, outX, outY] = [
    at.east - before.east,
    at.north - before.north,
    after.east - at.east,
    after.north - at.north,
  ];
  return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
}
