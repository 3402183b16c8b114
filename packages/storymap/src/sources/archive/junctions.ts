import { padRect } from '../../geo/clip.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { Line } from '../../geo/polyline.ts';
import { RectIndex } from '../../geo/rect-index.ts';

export interface Way {
  line: Line;
  /** Ways cross without meeting unless this is the same. */
  level: string;
}

interface Segment {
  way: Way;
  /** The offset of its first point. */
  at: number;
  /** Points to add, with how far along they lie. */
  added: [along: number, x: number, y: number][];
}

/** In tile units: rounding and simplifying each move a line by up to one. */
const SNAP = 2;

/**
 * Gives ways a shared point wherever they meet. Vector tiles have no nodes: they drop the point of a
 * junction where a street runs straight on, and cut each street at every tile's edge.
 */
export function withJunctions(loose: Way[]): Line[] {
  const ways = withSharedEnds(loose);
  const segments = ways.map((way) =>
    Array.from({ length: way.line.length / 2 - 1 }, (_, i): Segment => ({ way, at: 2 * i, added: [] })),
  );
  const rectOfSegment = ({ way, at }: Segment): ReturnType<typeof rectOf> =>
    rectOf([way.line.slice(at, at + 4)]);
  const index = new RectIndex(segments.flat(), rectOfSegment);
  for (const segment of index.items) {
    for (const other of index.within(padRect(rectOfSegment(segment), SNAP))) {
      if (other.way !== segment.way || Math.abs(other.at - segment.at) > 2) meet(segment, other);
    }
  }
  return ways.map(({ line }, i) => [
    ...segments[i].flatMap(({ at, added }) => [
      line[at],
      line[at + 1],
      ...added
        .sort((a, b) => a[0] - b[0])
        .flatMap((each, k) => (each[0] === added[k - 1]?.[0] ? [] : each.slice(1))),
    ]),
    ...line.slice(-2),
  ]);
}

/** Moves ends that nearly touch onto one point. */
function withSharedEnds(ways: Way[]): Way[] {
  const ends = ways.flatMap(({ line }) => [line.slice(0, 2), line.slice(-2)]);
  const index = new RectIndex(ends, (end) => rectOf([end]));
  const first = ([x, y]: number[]): number[] => index.near(x, y, SNAP)[0];
  return ways.map(({ line, level }, i) => ({
    level,
    line: [...first(ends[2 * i]), ...line.slice(2, -2), ...first(ends[2 * i + 1])],
  }));
}

/** Adds to a segment the points at which another touches or crosses it. */
function meet({ way, at, added }: Segment, other: Segment): void {
  const [x, y, toX, toY] = way.line.slice(at, at + 4);
  const [runX, runY] = [toX - x, toY - y];
  const { line, level } = other.way;
  const alongOf = (pointX: number, pointY: number): number =>
    ((pointX - x) * runX + (pointY - y) * runY) / (runX ** 2 + runY ** 2 || 1);
  let touches = false;
  for (const i of [other.at, other.at + 2]) {
    const isEnd = i === 0 || i === line.length - 2;
    if (!isEnd && level !== way.level) continue;
    const along = Math.min(1, Math.max(0, alongOf(line[i], line[i + 1])));
    if (Math.hypot(x + along * runX - line[i], y + along * runY - line[i + 1]) > SNAP) continue;
    touches = true;
    const isShared = (line[i] === x && line[i + 1] === y) || (line[i] === toX && line[i + 1] === toY);
    if (!isShared && (isEnd || (along > 0 && along < 1))) added.push([along, line[i], line[i + 1]]);
  }
  if (touches || level !== way.level) return;
  const crossing = crossingOf(way.line.slice(at, at + 4), line.slice(other.at, other.at + 4));
  if (crossing) added.push([alongOf(crossing[0], crossing[1]), crossing[0], crossing[1]]);
}

/** The same point whichever segment comes first. */
function crossingOf(first: number[], second: number[]): number[] | undefined {
  const [a, b] = first.join() < second.join() ? [first, second] : [second, first];
  const [runX, runY, stepX, stepY] = [a[2] - a[0], a[3] - a[1], b[2] - b[0], b[3] - b[1]];
  const cross = runX * stepY - runY * stepX;
  const along = ((b[0] - a[0]) * stepY - (b[1] - a[1]) * stepX) / cross;
  const across = ((b[0] - a[0]) * runY - (b[1] - a[1]) * runX) / cross;
  return along > 0 && along < 1 && across > 0 && across < 1
    ? [a[0] + along * runX, a[1] + along * runY]
    : undefined;
}
