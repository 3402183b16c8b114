import { clipLine } from '../../../geo/clip.ts';
import { rectOf, reverseRing } from '../../../geo/polygon.ts';
import { isClosed, joinLines, lineLengthM, pointAlong, type Line } from '../../../geo/polyline.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { Rect } from '../../../geo/types.ts';

/** A guessed shore goes this much further to avoid crossing one street, or one known shore. */
const STREET_DETOUR_M = 150;
const SHORE_DETOUR_M = 100_000;

/** A shore more often carries on as it ran over its last stretch than turns for the nearest edge. */
const HEADING_M = 150;
const STRAIGHT_ON_DISCOUNT = 0.5;

/** How many of the nearest loose starts each loose end considers. */
const NEIGHBOURS = 6;

type Point = [east: number, north: number];

interface LooseEnd {
  at: Point;
  /** The cheapest way to the edge. */
  exit: Point;
  exitCostM: number;
  joined: boolean;
}

/**
 * Mends shores that stop inside `rect`, where an extract cut them or lacks a way, so that each is closed or
 * runs from edge to edge. An end is joined to a start where that costs less than taking both to the edge,
 * times `eagerness`.
 */
export function closeGaps(shores: Line[], rect: Rect, streets: Line[], eagerness = 1): Line[] {
  const open = shores.filter((line) => !isClosed(line));
  const inside = (point: Point): boolean => exitsFrom(point, rect).every((exit) => spanM(point, exit) > 1e-4);
  const starts = open.map(reverseRing).filter((line) => inside(lastOf(line)));
  const ends = open.filter((line) => inside(lastOf(line)));
  if (starts.length + ends.length === 0) return shores;

  const streetIndex = new RectIndex(streets, (line) => rectOf([line]));
  const shoreIndex = new RectIndex(shores, (line) => rectOf([line]));
  const costM = (from: Point, to: Point): number =>
    spanM(from, to) +
    STREET_DETOUR_M * crossings(from, to, streetIndex) +
    SHORE_DETOUR_M * crossings(from, to, shoreIndex);
  const loosen = (line: Line): LooseEnd => {
    const at = lastOf(line);
    const exits = exitsFrom(at, rect).map((exit) => ({ exit, exitCostM: costM(at, exit) }));
    const ahead = exitAhead(line, rect);
    if (ahead)
      exits.push({ exit: ahead, exitCostM: costM(at, ahead) - spanM(at, ahead) * STRAIGHT_ON_DISCOUNT });
    return { at, joined: false, ...exits.reduce((a, b) => (b.exitCostM < a.exitCostM ? b : a)) };
  };
  const looseStarts = starts.map(loosen);
  const looseEnds = ends.map(loosen);

  const pairs = looseEnds.flatMap((end) =>
    looseStarts
      .toSorted((a, b) => spanM(end.at, a.at) - spanM(end.at, b.at))
      .slice(0, NEIGHBOURS)
      .map((start) => ({ end, start, costM: costM(end.at, start.at) })),
  );
  const links: Line[] = [];
  for (const { end, start, costM: gapM } of pairs.sort((a, b) => a.costM - b.costM)) {
    if (end.joined || start.joined || gapM > eagerness * (end.exitCostM + start.exitCostM)) continue;
    // Closing a scrap of coast on itself would make an island of no width.
    const own = open.find((line) => line[0] === start.at[0] && line.at(-2) === end.at[0]);
    if (own && !curlsRound(own)) continue;
    end.joined = start.joined = true;
    links.push([...end.at, ...start.at]);
  }
  for (const { at, exit, joined } of looseStarts) if (!joined) links.push([...exit, ...at]);
  for (const { at, exit, joined } of looseEnds) if (!joined) links.push([...at, ...exit]);
  return joinLines(shores.concat(links), true);
}

/** Whether the gap between a line's ends is small beside the line itself. */
function curlsRound(line: Line): boolean {
  const box = rectOf([line]);
  const gapM = Math.hypot(line[0] - line[line.length - 2], line[1] - line[line.length - 1]);
  return line.length >= 6 && gapM < 0.8 * Math.hypot(box.maxEast - box.minEast, box.maxNorth - box.minNorth);
}

function exitsFrom([east, north]: Point, rect: Rect): Point[] {
  return [
    [rect.minEast, north],
    [rect.maxEast, north],
    [east, rect.minNorth],
    [east, rect.maxNorth],
  ];
}

/** Where a line would meet the edge if it went straight on. */
function exitAhead(line: Line, rect: Rect): Point | undefined {
  const [east, north] = lastOf(line);
  const back = pointAlong(line, lineLengthM(line) - HEADING_M);
  const [onward] = clipLine(
    [east, north, east + (east - back.east) * 1e5, north + (north - back.north) * 1e5],
    rect,
  );
  return onward && lastOf(onward);
}

function lastOf(line: Line): Point {
  return [line[line.length - 2], line[line.length - 1]];
}

function spanM(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** Lines that only touch `from` or `to` do not count. */
function crossings(from: Point, to: Point, index: RectIndex<Line>): number {
  const [runEast, runNorth] = [to[0] - from[0], to[1] - from[1]];
  let count = 0;
  for (const line of index.within(rectOf([from, to]))) {
    for (let i = 2; i < line.length; i += 2) {
      const [stepEast, stepNorth] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const [offEast, offNorth] = [line[i - 2] - from[0], line[i - 1] - from[1]];
      const cross = runEast * stepNorth - runNorth * stepEast;
      const along = (offEast * stepNorth - offNorth * stepEast) / cross;
      const across = (offEast * runNorth - offNorth * runEast) / cross;
      if (along > 1e-6 && along < 1 - 1e-6 && across >= 0 && across < 1) count++;
    }
  }
  return count;
}
