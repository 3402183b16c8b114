import type { FileMap } from '../base/files.ts';
import { slug } from '../base/slug.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import { rounded } from '../geo/rounded.ts';
import type { LonLat } from '../geo/types.ts';
import { isChapter } from '../sources/routes/draft.ts';
import type { ImportedRoute, RouteStop } from '../sources/routes/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Chapter, TravelMode, Waypoint } from '../story/schema.ts';
import { followsStreets } from './access.ts';
import type { StreetGraph } from './graph.ts';
import { legOf, routeLeg, settle, type Leg } from './legs.ts';
import { MeasuredLine, samePosition, withoutRepeats } from './line.ts';
import { modeForLeg, modesThrough } from './modes.ts';

export interface ImportOptions {
  /** Without one, nothing is routed or matched. */
  graph?: StreetGraph;
  /** Lay the file's lines onto the streets. */
  match?: boolean;
  /** For the legs that name no mode. Without it, each goes on foot, by car or by air, as its length suggests. */
  by?: TravelMode;
}

export interface ImportedStory {
  title?: string;
  waypoints: Waypoint[];
  chapters: Chapter[];
  /** The chapters' pictures, by their path in the story folder. */
  files: FileMap;
  warnings: string[];
}

/** A waypoint that has no id yet, with the stops that belong to it. */
interface Halt extends Leg {
  at: LonLat;
  stops: RouteStop[];
}

/** Passes of a line that come within this of the nearest are as good a place for a stop. */
const BESIDE_M = 15;
const FAR_M = 300;
/** Stops this close along a line share a waypoint. */
const SAME_HALT_M = 3;
/** More bare points than anyone sets by hand: a track, saved as a list. */
const MAX_BARE_STOPS = 200;
/** A longer track may have been driven, sailed or flown, and is given no mode. */
const MAX_WALKED_TRACK_M = 100_000;

/**
 * A line keeps its course and gains a waypoint at each stop. Stops with no line are joined along the streets.
 *
 * ```ts
 * const { waypoints, chapters } = routeToStory(await readRoute(file), { graph });
 * const story = newStory({ path: { waypoints }, chapters });
 * ```
 */
export function routeToStory(route: ImportedRoute, options: ImportOptions = {}): ImportedStory {
  const placed = route.stops.filter(({ at }) => at);
  const isTrack = placed.filter((stop) => !isChapter(stop)).length > MAX_BARE_STOPS;
  const lines = route.lines.length === 0 && isTrack ? [placed.map(({ at }) => at!)] : route.lines;
  const halts =
    lines.length > 0
      ? alongLines(lines, placed.filter(isChapter), { ...options, drawn: route.drawn })
      : throughStops(placed, options);
  const waypoints = halts.map(({ stops: _stops, ...rest }, i): Waypoint => ({ id: `w${i + 1}`, ...rest }));

  const warnings = [...route.warnings];
  const visits = halts.flatMap(({ stops }, i) => stops.map((stop) => ({ stop, waypoint: waypoints[i] })));
  const far = visits.filter(({ stop, waypoint }) => greatCircleM(stop.at!, waypoint.at) > FAR_M);
  if (far.length > 0) {
    const names = far.slice(0, 5).map(({ stop }) => `"${stop.title}"`);
    warnings.push(
      `${route.name}: stops more than ${FAR_M} m from the line: ${far.length}, such as ${names.join(', ')}.`,
    );
  }
  const unrouted = waypoints.filter((each) => each.unrouted).length;
  if (unrouted > 0) {
    warnings.push(
      `${route.name}: the streets offer no route for ${unrouted} of the legs, which go straight.`,
    );
  }

  // Overviews keep their places in the list; the other places fill up in the path's order.
  const freeId = idMaker();
  let next = 0;
  const chapters = route.stops.filter(isChapter).map((listed): Chapter => {
    const { stop, waypoint } = listed.at ? visits[next++] : { stop: listed, waypoint: undefined };
    return {
      id: freeId(stop.title),
      ...(waypoint && { waypoint: waypoint.id }),
      ...(waypoint && !samePosition(rounded(stop.at!), waypoint.at) && { at: rounded(stop.at!) }),
      title: stop.title,
      text: stop.text,
      ...(stop.media.length > 0 && { media: stop.media }),
      ...(stop.camera && { camera: stop.camera }),
    };
  });
  return { ...(route.title && { title: route.title }), waypoints, chapters, files: route.images, warnings };
}

function throughStops(stops: RouteStop[], { graph, by: chosen }: ImportOptions): Halt[] {
  const likely = modesThrough(stops.map(({ at }) => at!));
  const modes = stops.map(({ by }, i) => (i > 0 ? (by ?? chosen ?? likely[i - 1]) : undefined));
  const halts: Halt[] = [];
  for (const [i, stop] of stops.entries()) {
    const by = modes[i];
    const around = stops.length > 1 ? [by, modes[i + 1]] : [chosen ?? 'foot'];
    const at = settle(stop.at!, around.find(followsStreets), graph);
    const last = halts.at(-1);
    if (!last || !samePosition(last.at, at))
      halts.push({ at, stops: [], ...(last && routeLeg(last.at, at, by, graph)) });
    if (isChapter(stop)) halts.at(-1)!.stops.push(stop);
  }
  return halts;
}

function alongLines(
  lines: LonLat[][],
  stops: RouteStop[],
  options: ImportOptions & { drawn?: boolean },
): Halt[] {
  const { graph, match, drawn } = options;
  const streetsBy = followsStreets(options.by) ? options.by : 'foot';
  const points: LonLat[] = [];
  /** The indices in `points` at which a waypoint stands whatever the stops. */
  const corners = [0];
  /** The indices at which the recording goes on a long way from where it paused. */
  const resumed: number[] = [];
  for (const line of chain(lines)) {
    const course = match && graph ? graph.match(line, streetsBy) : drawn ? line : filledIn(line);
    const paused = points.at(-1);
    if (paused && modeForLeg(paused, course[0], streetsBy) !== streetsBy) {
      corners.push(points.length - 1, points.length);
      resumed.push(points.length);
    } else if (paused) for (const point of bridge(paused, course[0], streetsBy, graph)) points.push(point);
    for (const point of course) {
      if (drawn && course === line) corners.push(points.length);
      points.push(point);
    }
  }
  const path = new MeasuredLine(points);
  const resumedM = new Set(resumed.map((index) => path.alongM[index]));
  const skippedM = resumed.reduce((sum, index) => sum + path.alongM[index] - path.alongM[index - 1], 0);
  const chosen = options.by === 'straight' || options.by === 'arc' ? undefined : options.by;
  const by = chosen ?? (path.lengthM - skippedM <= MAX_WALKED_TRACK_M ? 'foot' : undefined);
  const legTo = (leg: LonLat[], toM: number): Leg => {
    if (resumedM.has(toM)) return routeLeg(leg[0], leg.at(-1)!, modeForLeg(leg[0], leg.at(-1)!), graph);
    return drawn && leg.length === 2 ? { by: 'straight', leg } : legOf({ by, leg, recorded: true });
  };

  let fromM = 0;
  const marks: { alongM: number; stop?: RouteStop }[] = stops.map((stop) => {
    // A loop passes a place twice: stops in the file's order take the passes in turn.
    fromM = path.nearest(stop.at!, { fromM: fromM && fromM + 1e-6, slackM: BESIDE_M }).alongM;
    const alongM = [0, path.lengthM].find((endM) => Math.abs(endM - fromM) < SAME_HALT_M) ?? fromM;
    return { alongM, stop };
  });
  for (const corner of [...corners, points.length - 1]) marks.push({ alongM: path.alongM[corner] });

  const halts: Halt[] = [];
  let lastM = -Infinity;
  for (const { alongM, stop } of marks.sort((a, b) => a.alongM - b.alongM)) {
    if (alongM - lastM > (stop && alongM < path.lengthM ? SAME_HALT_M : 0)) {
      const leg = halts.length > 0 && legTo(path.slice(lastM, alongM), alongM);
      halts.push({ at: path.at(alongM), stops: [], ...leg });
      lastM = alongM;
    }
    if (stop) halts.at(-1)!.stops.push(stop);
  }
  return halts;
}

/** With points on the great circle across its long steps, so that stops beside those find it. */
function filledIn(line: LonLat[]): LonLat[] {
  return legLine({ at: line[0] }, { at: line.at(-1)!, leg: line }).map(rounded);
}

/** Rounds the lines, and joins those that meet, turning round one that was drawn backwards. */
function chain(lines: LonLat[][]): LonLat[][] {
  const chained: LonLat[][] = [];
  for (const each of lines) {
    const line = withoutRepeats(each.map(rounded));
    const last = chained.at(-1);
    const meets = (point: LonLat): boolean => !!last && samePosition(last.at(-1)!, point);
    if (!meets(line[0]) && meets(line.at(-1)!)) line.reverse();
    if (meets(line[0])) for (const point of line.slice(1)) last!.push(point);
    else chained.push(line);
  }
  return chained;
}

/** Across a pause in a recording: along the streets, unless that is far out of the way. */
function bridge(from: LonLat, to: LonLat, by: TravelMode, graph?: StreetGraph): LonLat[] {
  const directM = greatCircleM(from, to);
  if (directM < 50) return [];
  const leg = routeLeg(from, to, by, graph).leg!;
  return new MeasuredLine(leg).lengthM < 2 * directM ? leg : [];
}

export function idMaker(ids: string[] = []): (title: string) => string {
  const taken = new Set(ids);
  return (title) => {
    let id = slug(title) || `chapter-${taken.size + 1}`;
    while (taken.has(id)) id += `-${taken.size + 1}`;
    taken.add(id);
    return id;
  };
}
