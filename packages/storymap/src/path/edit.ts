// Every edit returns a new story, or the same one when there is nothing to change. None drops a chapter.
import { StorymapError } from '../base/errors.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Chapter, Story, TravelMode, Waypoint } from '../story/schema.ts';
import { followsStreets } from './access.ts';
import type { StreetGraph } from './graph.ts';
import {
  bendsBefore,
  hasOwnLine,
  indexOf,
  joinLegs,
  legOf,
  refitLeg,
  rerouteLeg,
  routeLeg,
  settle,
  withLeg,
  withWaypoints,
  type Leg,
} from './legs.ts';
import { MeasuredLine, samePosition, withoutRepeats } from './line.ts';
import { canBend, isBendable, modeForLeg } from './modes.ts';

/** How far a waypoint can be dragged from its stop's own position, and still serve that. */
const MAX_STRAY_M = 100;

export interface EditOptions {
  /** Without one, legs by foot, bike and car go straight and are marked `unrouted`. */
  graph?: StreetGraph;
}

/** A stop this close to a waypoint, along the line, uses that waypoint. */
const SAME_STOP_M = 5;

/**
 * Adds a waypoint at the end, snapped to the streets. `by` defaults to the last leg's, if that suits the distance.
 *
 * ```ts
 * const longer = appendWaypoint(story, [3.2248, 51.2082], { graph, by: 'bike' });
 * ```
 */
export function appendWaypoint(
  story: Story,
  at: LonLat,
  options: EditOptions & { by?: TravelMode } = {},
): Story {
  const { waypoints } = story.path;
  const last = waypoints.at(-1);
  const { graph, by = modeForLeg(last?.at ?? at, at, last?.by) } = options;
  const added: Waypoint = { id: freeId(story), at: settle(at, by, graph) };
  if (!last) return withWaypoints(story, [added]);
  if (samePosition(last.at, added.at)) return story;
  return withWaypoints(story, [...waypoints, withLeg(added, routeLeg(last.at, added.at, by, graph))]);
}

/** The two ends of a loop move together. `by` says how to snap a waypoint that has no legs. */
export function moveWaypoint(
  story: Story,
  id: string,
  at: LonLat,
  { graph, by }: EditOptions & { by?: TravelMode } = {},
): Story {
  const { waypoints } = story.path;
  const index = indexOf(story, id);
  const last = waypoints.length - 1;
  const moving = isLoop(story) && (index === 0 || index === last) ? [0, last] : [index];
  const modes = last === 0 ? [by] : [index > 0 ? waypoints[index].by : undefined, waypoints[index + 1]?.by];
  const landed = settle(at, modes.find(followsStreets), graph);
  if (samePosition(landed, waypoints[index].at)) return story;
  const moved = waypoints.map((each, i) => (moving.includes(i) ? { ...each, at: landed } : each));
  const chapters = story.chapters.map((chapter) =>
    moving.some((i) => waypoints[i].id === chapter.waypoint)
      ? following(chapter, waypoints[index].at, landed)
      : chapter,
  );
  return withWaypoints(
    { ...story, chapters },
    moved.map((to, i) => {
      const affected = i > 0 && (moving.includes(i) || moving.includes(i - 1));
      return affected ? withLeg(to, refitLeg(to, moved[i - 1].at, to.at, graph)) : to;
    }),
  );
}

/** A stop keeps its own position while its waypoint moves around it, and gives it up when that is taken away. */
function following(chapter: Chapter, from: LonLat, to: LonLat): Chapter {
  const { at, ...rest } = chapter;
  return at && greatCircleM(at, to) > Math.max(MAX_STRAY_M, greatCircleM(at, from)) ? rest : chapter;
}

/** Leads the leg that ends at `beforeId` through a new waypoint, as if pulled there from `grabbed`. */
export function insertWaypoint(
  story: Story,
  beforeId: string,
  at: LonLat,
  { graph, grabbed = at }: EditOptions & { grabbed?: LonLat } = {},
): Story {
  const { waypoints } = story.path;
  const index = indexOf(story, beforeId);
  if (index === 0) throw new StorymapError('The first waypoint has no leg to insert into.');
  const line = new MeasuredLine(legLine(waypoints[index - 1], waypoints[index]));
  const split = splitLeg(story, index, line.nearest(grabbed).alongM);
  return moveWaypoint(split, split.path.waypoints[index].id, at, { graph });
}

/** Its chapters pass to the nearer neighbour, or become overviews if it was the only waypoint. */
export function deleteWaypoint(story: Story, id: string, { graph }: EditOptions = {}): Story {
  const { waypoints } = story.path;
  const index = indexOf(story, id);
  const gone = waypoints[index];
  const before: Waypoint | undefined = waypoints[index - 1];
  const after: Waypoint | undefined = waypoints[index + 1];
  const rest = waypoints.toSpliced(index, 1);
  let heir = before ?? after;
  if (before && after) {
    const [lineIn, lineOut] = [legLine(before, gone), legLine(gone, after)];
    if (new MeasuredLine(lineOut).lengthM < new MeasuredLine(lineIn).lengthM) heir = after;
    const own = [after, gone].some(({ by }) => by === 'air') ? undefined : [after, gone].find(hasOwnLine);
    rest[index] = withLeg(
      after,
      own
        ? { ...legOf(own), leg: withoutRepeats([...lineIn, ...lineOut]) }
        : bypass(before, gone, after, heir === after ? gone : after, graph),
    );
  } else if (after) rest[0] = withLeg(after, {});
  const chapters = story.chapters.map((each) => (each.waypoint === id ? attach(each, heir?.id) : each));
  return { ...withWaypoints(story, rest), chapters };
}

/** Bike and car legs are routed again, for one-way streets. Chapters at waypoints follow the new order. */
export function reversePath(story: Story, { graph }: EditOptions = {}): Story {
  const backwards = story.path.waypoints.toReversed();
  if (backwards.length < 2) return story;
  const waypoints = backwards.map((to, i) => {
    if (i === 0) return withLeg(to, {});
    const from = backwards[i - 1];
    const back = legOf({ ...from, leg: from.leg?.toReversed(), bends: from.bends?.toReversed() });
    if (graph && (from.by === 'bike' || from.by === 'car') && !hasOwnLine(from)) {
      return withLeg(to, rerouteLeg(back, from.at, to.at, from.by, graph));
    }
    return withLeg(to, back);
  });
  const rankOf = ranking(waypoints);
  const attached = story.chapters.filter((each) => rankOf(each) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  let next = 0;
  const chapters = story.chapters.map((each) => (rankOf(each) >= 0 ? attached[next++] : each));
  return { ...withWaypoints(story, waypoints), chapters };
}

export function isLoop({ path: { waypoints } }: Story): boolean {
  return waypoints.length > 2 && samePosition(waypoints[0].at, waypoints.at(-1)!.at);
}

/** Adds a leg back to the start. */
export function closeLoop(story: Story, options: EditOptions & { by?: TravelMode } = {}): Story {
  const { waypoints } = story.path;
  if (waypoints.length < 2 || isLoop(story)) return story;
  const last = waypoints.at(-1)!;
  const { at } = waypoints[0];
  const leg = routeLeg(last.at, at, options.by ?? modeForLeg(last.at, at, last.by), options.graph);
  return withWaypoints(story, [...waypoints, { id: freeId(story), at, ...leg }]);
}

/** Routes the leg that ends at waypoint `id` afresh, a recorded one too. */
export function setLegMode(story: Story, id: string, by: TravelMode, { graph }: EditOptions = {}): Story {
  const { waypoints } = story.path;
  const index = indexOf(story, id);
  if (index === 0) return story;
  const to = waypoints[index];
  const leg = rerouteLeg(to, waypoints[index - 1].at, to.at, by, graph);
  return withWaypoints(story, waypoints.with(index, withLeg(to, leg)));
}

/** Gives every leg one mode. A recorded leg keeps its line, and takes only the mode's speed. */
export function setPathMode(story: Story, by: TravelMode, { graph }: EditOptions = {}): Story {
  const waypoints = story.path.waypoints.map((to, i, all) => {
    if (i === 0) return to;
    if (hasOwnLine(to)) return by === 'straight' || by === 'arc' ? to : { ...to, by, recorded: true };
    return withLeg(to, rerouteLeg(to, all[i - 1].at, to.at, by, graph));
  });
  return withWaypoints(story, waypoints);
}

/** Tries the `unrouted` legs again, for when the map has grown. */
export function reroutePath(story: Story, options: EditOptions): Story {
  return story.path.waypoints.reduce((soFar, { id, by, unrouted }, i) => {
    const next = unrouted && by ? setLegMode(soFar, id, by, options) : soFar;
    return next.path.waypoints[i].unrouted ? soFar : next;
  }, story);
}

/** Removes every waypoint. Their chapters become overviews. */
export function clearPath(story: Story): Story {
  if (story.path.waypoints.length === 0) return story;
  return { ...withWaypoints(story, []), chapters: story.chapters.map((each) => attach(each, undefined)) };
}

/**
 * A waypoint on the line where it passes closest to `at`. The line stays as it is, if there is one.
 *
 * ```ts
 * const { story: edited, waypoint } = addStop(story, [3.2248, 51.2082], { graph });
 * ```
 */
export function addStop(
  story: Story,
  at: LonLat,
  options: EditOptions = {},
): { story: Story; waypoint: string } {
  const { waypoints } = story.path;
  if (waypoints.length < 2) {
    const longer = appendWaypoint(story, at, options);
    return { story: longer, waypoint: longer.path.waypoints.at(-1)!.id };
  }
  const { line, indices } = joinLegs(waypoints);
  const path = new MeasuredLine(line);
  const { alongM } = path.nearest(at);
  const found = indices.findIndex((point, i) => i > 0 && path.alongM[point] >= alongM);
  const index = found < 0 ? waypoints.length - 1 : found;
  const [inM, leftM] = [alongM - path.alongM[indices[index - 1]], path.alongM[indices[index]] - alongM];
  // Splitting an arc or a flight would bring it down to the ground.
  const { by } = waypoints[index];
  if (Math.min(inM, leftM) < SAME_STOP_M || by === 'arc' || by === 'air') {
    return { story, waypoint: waypoints[inM < leftM ? index - 1 : index].id };
  }
  const split = splitLeg(story, index, inM);
  return { story: split, waypoint: split.path.waypoints[index].id };
}

/** Adds a chapter where the path passes its waypoint. An overview goes last, and a closing one stays there. */
export function insertChapter(story: Story, chapter: Chapter): Story {
  const rankOf = ranking(story.path.waypoints);
  const later = rankOf(chapter) < 0 ? -1 : story.chapters.findIndex((each) => rankOf(each) > rankOf(chapter));
  const lastStop = story.chapters.findLastIndex((each) => rankOf(each) >= 0);
  const end = rankOf(chapter) < 0 || lastStop < 0 ? story.chapters.length : lastStop + 1;
  return { ...story, chapters: story.chapters.toSpliced(later < 0 ? end : later, 0, chapter) };
}

function splitLeg(story: Story, index: number, alongM: number): Story {
  const { waypoints } = story.path;
  const to = waypoints[index];
  const line = new MeasuredLine(legLine(waypoints[index - 1], to));
  const passed = bendsBefore(line, to.bends, alongM);
  const part = (fromM: number, toM: number, bends?: LonLat[]): Leg => {
    const isStored = (to.leg?.length ?? 0) > 2;
    if (!isStored && (to.by === 'air' || isBendable(to.by))) return legOf({ by: to.by, bends });
    return { ...legOf(to), leg: isStored ? line.slice(fromM, toM) : [line.at(fromM), line.at(toM)] };
  };
  const added = { id: freeId(story), at: line.at(alongM), ...part(0, alongM, to.bends?.slice(0, passed)) };
  const rest = withLeg(to, part(alongM, line.lengthM, to.bends?.slice(passed)));
  return withWaypoints(story, waypoints.toSpliced(index, 1, added, rest));
}

/** One leg in place of the two through `gone`. A walk from the airport does not replace the flight. */
function bypass(
  before: Waypoint,
  gone: Waypoint,
  after: Waypoint,
  longer: Waypoint,
  graph?: StreetGraph,
): Leg {
  const suits = !after.by || modeForLeg(before.at, after.at, after.by) === after.by;
  const by = suits ? after.by : longer.by;
  if (!isBendable(by)) return routeLeg(before.at, after.at, by, graph);
  return legOf({ by, bends: [gone, after].filter(canBend).flatMap(({ bends = [] }) => bends) });
}

function ranking(waypoints: Waypoint[]): (chapter: Chapter) => number {
  const ranks = new Map<string | undefined, number>(waypoints.map(({ id }, i) => [id, i]));
  return (chapter) => ranks.get(chapter.waypoint) ?? -1;
}

function attach(chapter: Chapter, waypoint: string | undefined): Chapter {
  const { waypoint: _old, ...overview } = chapter;
  return waypoint ? { ...chapter, waypoint } : overview;
}

function freeId({ path, chapters }: Story): string {
  const taken = new Set([...path.waypoints.map(({ id }) => id), ...chapters.map(({ waypoint }) => waypoint)]);
  let number = path.waypoints.length + 1;
  while (taken.has(`w${number}`)) number++;
  return `w${number}`;
}
