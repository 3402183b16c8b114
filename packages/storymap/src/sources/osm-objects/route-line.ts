// The course of a `type=route` relation, whose members are ways in the order of travel, drawn either way round.
import type { LonLat } from '../../geo/types.ts';
import { joinLines } from './convert.ts';

export interface RouteWay {
  line: LonLat[];
  /** `forward` and `backward` mark a way that is travelled in one direction only. */
  role: string;
}

/** The route's unbroken pieces, in the order and direction of travel. */
export function routeLines(ways: RouteWay[]): LonLat[][] {
  const lines = throughRoundabouts(withoutReturnLanes(ways));
  // The first and the last member that each position lies on.
  const visits = new Map<string, { first: number; last: number }>();
  lines.forEach((line, i) =>
    line.forEach((at) => visits.set(`${at}`, { first: visits.get(`${at}`)?.first ?? i, last: i })),
  );
  const rankOf = (at: LonLat): number => visits.get(`${at}`)!.first + visits.get(`${at}`)!.last;
  const meanRank = (line: LonLat[]): number => line.reduce((sum, at) => sum + rankOf(at), 0) / line.length;
  const pieces = (inTravelOrder(lines) ?? joinLines(lines)).sort((a, b) => meanRank(a) - meanRank(b));
  return pieces.map((piece, i) => {
    const half = Math.floor(piece.length / 2);
    const rise = meanRank(piece.slice(-half)) - meanRank(piece.slice(0, half));
    // A piece of one way has no order of its own, and so runs away from the piece before, or to the next.
    const towards = (other: LonLat[]): number => gapDeg(piece[0], other) - gapDeg(piece.at(-1)!, other);
    const lead = rise || (i ? -towards(pieces[i - 1]) : pieces[1] ? towards(pieces[1]) : 0);
    return lead < 0 ? piece.toReversed() : piece;
  });
}

/** The one line of ways that each start where the last ends. Joining by ends alone would tangle a figure of eight. */
function inTravelOrder(lines: LonLat[][]): LonLat[][] | undefined {
  for (const first of [lines[0], lines[0].toReversed()]) {
    const course = [...first];
    const isWhole = lines.slice(1).every((line) => {
      const onward = [line, line.toReversed()].find(([start]) => `${start}` === `${course.at(-1)}`);
      for (const at of onward?.slice(1) ?? []) course.push(at);
      return onward;
    });
    if (isWhole) return [course];
  }
  return undefined;
}

/** Where a route parts into a lane for each direction, only the lane that leads from its first way to its last. */
function withoutReturnLanes(ways: RouteWay[]): LonLat[][] {
  const isLane = ({ role }: RouteWay): boolean => role === 'forward' || role === 'backward';
  const all = ways.map(({ line }) => line);
  if (!ways.some(isLane)) return all;
  const leaving = new Map<string, { way: RouteWay; to: string }[]>();
  for (const way of ways) {
    const ends = [`${way.line[0]}`, `${way.line.at(-1)}`];
    for (const [from, to] of [
      way.role === 'backward' ? [] : [ends],
      way.role === 'forward' ? [] : [ends.toReversed()],
    ].flat()) {
      leaving.set(from, [...(leaving.get(from) ?? []), { way, to }]);
    }
  }
  const reached = new Map<string, RouteWay[]>(
    [ways[0].line[0], ways[0].line.at(-1)].map((at) => [`${at}`, []]),
  );
  for (const [from, lanes] of reached) {
    for (const { way, to } of leaving.get(from) ?? []) {
      if (way === ways.at(-1)) {
        const kept = ways.filter(
          (each) => !isLane(each) || each === way || each === ways[0] || lanes.includes(each),
        );
        // A loop, or a route tagged one-way throughout, reaches its last way at once and would lose the rest.
        return kept.length * 2 > ways.length ? kept.map(({ line }) => line) : all;
      }
      if (!reached.has(to)) reached.set(to, isLane(way) ? [...lanes, way] : lanes);
    }
  }
  return all;
}

/** A roundabout is a member as a whole ring, of which the route takes the arc from its entry to its exit. */
function throughRoundabouts(lines: LonLat[][]): LonLat[][] {
  return lines.map((line, i) => {
    if (`${line[0]}` !== `${line.at(-1)}`) return line;
    const ring = line.slice(1);
    const [entry, exit] = [lines[i - 1], lines[i + 1]].map((other = []) =>
      ring.findIndex((at) => [`${other[0]}`, `${other.at(-1)}`].includes(`${at}`)),
    );
    if (entry < 0 || exit < 0) return line;
    return [...ring, ...ring].slice(entry, exit + 1 + (exit > entry ? 0 : ring.length));
  });
}

function gapDeg([lon, lat]: LonLat, line: LonLat[]): number {
  return Math.min(...[line[0], line.at(-1)!].map((end) => Math.hypot(end[0] - lon, end[1] - lat)));
}
