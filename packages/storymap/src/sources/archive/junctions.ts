import { clamp } from '../../base/maths.ts';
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
  /** The offset of its first point in the way's line. */
  at: number;
  ends: Line;
}

/** In tile units: rounding and simplifying each move a line by up to one. */
const SNAP = 2;
/** The archive leaves out ways that are shorter than 8 units, about 2 m, such as the kerb of a crossing. */
const MAX_GAP = 9;

/**
 * Gives ways a shared point wherever they meet. Vector tiles have no nodes: they drop the point of a
 * junction where a street runs straight on, and cut each street at every tile's edge.
 */
export function withJunctions(loose: Way[]): Line[] {
  const ways = withSharedEnds(withGapsClosed(loose));
  const index = indexSegments(ways);
  const lines = new Map(ways.map((way) => [way, way.line.slice(0, 2)]));
  for (const segment of index.items) {
    const { way, at, ends } = segment;
    const added = index
      .within(padRect(rectOf([ends]), SNAP))
      .filter((other) => other.way !== way || Math.abs(other.at - at) > 2)
      .flatMap((other) => meetings(segment, other))
      .sort((a, b) => nearestOn(ends, a).along - nearestOn(ends, b).along);
    const line = lines.get(way)!;
    for (const [x, y] of [...added, ends.slice(2)])
      if (x !== line.at(-2) || y !== line.at(-1)) line.push(x, y);
  }
  return [...lines.values()];
}

function indexSegments(ways: Way[]): RectIndex<Segment> {
  const segments = ways.flatMap((way) =>
    Array.from({ length: way.line.length / 2 - 1 }, (_, i) => ({
      way,
      at: 2 * i,
      ends: way.line.slice(2 * i, 2 * i + 4),
    })),
  );
  return new RectIndex(segments, ({ ends }) => rectOf([ends]));
}

function nearestOn([x, y, toX, toY]: Line, point: number[]): { along: number; at: number[]; away: number } {
  const [runX, runY] = [toX - x, toY - y];
  const along = clamp(((point[0] - x) * runX + (point[1] - y) * runY) / (runX ** 2 + runY ** 2 || 1), 0, 1);
  const at = [x + along * runX, y + along * runY];
  return { along, at, away: Math.hypot(at[0] - point[0], at[1] - point[1]) };
}

/** Draws an end that touches nothing on to the nearest way. */
function withGapsClosed(ways: Way[]): Way[] {
  const index = indexSegments(ways);
  return ways.map((way) => {
    const onward = (end: number[]): number[] => {
      const [nearest] = index
        .near(end[0], end[1], MAX_GAP)
        .filter((other) => other.way !== way)
        .map((other) => ({ ...nearestOn(other.ends, end), level: other.way.level }))
        .sort((a, b) => a.away - b.away);
      return nearest?.level === way.level && nearest.away > SNAP && nearest.away <= MAX_GAP ? nearest.at : [];
    };
    return { ...way, line: [...onward(way.line.slice(0, 2)), ...way.line, ...onward(way.line.slice(-2))] };
  });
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

/** The points at which another segment touches or crosses one. A way's end meets any level, as a bridge's does. */
function meetings({ way, ends }: Segment, other: Segment): number[][] {
  const { line, level } = other.way;
  const touching = [other.at, other.at + 2]
    .map((i) => ({ point: line.slice(i, i + 2), isEnd: i === 0 || i === line.length - 2 }))
    .filter(({ point, isEnd }) => (isEnd || level === way.level) && nearestOn(ends, point).away <= SNAP);
  if (touching.length === 0) return level === way.level ? crossingOf(ends, other.ends) : [];
  return touching
    .filter(({ point, isEnd }) => isEnd || nearestOn(ends, point).along % 1 > 0)
    .map(({ point }) => point);
}

/** The same point whichever segment comes first; or none. */
function crossingOf(first: Line, second: Line): number[][] {
  const [a, b] =
    (first.map((value, i) => value - second[i]).find(Boolean) ?? 0) < 0 ? [first, second] : [second, first];
  const [runX, runY, stepX, stepY] = [a[2] - a[0], a[3] - a[1], b[2] - b[0], b[3] - b[1]];
  const cross = runX * stepY - runY * stepX;
  const along = ((b[0] - a[0]) * stepY - (b[1] - a[1]) * stepX) / cross;
  const across = ((b[0] - a[0]) * runY - (b[1] - a[1]) * runX) / cross;
  return along > 0 && along < 1 && across > 0 && across < 1
    ? [[a[0] + along * runX, a[1] + along * runY]]
    : [];
}
