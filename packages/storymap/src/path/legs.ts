import { StorymapError } from '../base/errors.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import { rounded } from '../geo/rounded.ts';
import type { LonLat } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Story, TravelMode, Waypoint } from '../story/schema.ts';
import { followsStreets } from './access.ts';
import type { StreetGraph } from './graph.ts';
import { MeasuredLine, withoutRepeats } from './line.ts';
import { canBend, isBendable } from './modes.ts';
import { withoutJogs } from './routing/jogs.ts';

/** A routed line this long may have come from a server or an extract, which an edit cannot ask again. */
const LONG_ROAD_M = 5000;
/** Such a line is kept while its ends move by less than this share of its length. */
const MAX_REFIT_SHARE = 0.1;

/** What a waypoint holds about the leg that reaches it. */
export type Leg = Pick<Waypoint, 'by' | 'leg' | 'bends' | 'unrouted' | 'recorded'>;

/** The whole path as one line, and the index of each waypoint in it. */
export function joinLegs(waypoints: readonly Waypoint[]): { line: LonLat[]; indices: number[] } {
  const line = waypoints.slice(0, 1).map(({ at }) => at);
  const indices = waypoints.map((to, i) => {
    if (i > 0) for (const point of legLine(waypoints[i - 1], to).slice(1)) line.push(point);
    return line.length - 1;
  });
  return { line, indices };
}

/** A line that no router made and none could make again: a track, or one written by hand. */
export function hasOwnLine({ by, leg, recorded }: Leg): boolean {
  if (!leg || leg.length < 2) return false;
  return !!recorded || (leg.length > 2 && (!by || by === 'air' || isBendable(by)));
}

export function isLongRoad({ by, leg = [], unrouted }: Leg): boolean {
  return followsStreets(by) && !unrouted && leg.length > 2 && greatCircleM(leg[0], leg.at(-1)!) > LONG_ROAD_M;
}

/** Where a waypoint lands: on the nearest street if `by` follows streets and one is near. */
export function settle(at: LonLat, by: TravelMode | undefined, graph?: StreetGraph): LonLat {
  return (followsStreets(by) && graph?.snap(at, by)?.at) || rounded(at);
}

export function routeLeg(from: LonLat, to: LonLat, by: TravelMode = 'straight', graph?: StreetGraph): Leg {
  if (by === 'air' || isBendable(by)) return { by };
  if (!followsStreets(by)) return { by, leg: [from, to] };
  const leg = graph?.route(from, to, by);
  if (!leg) return { by, leg: [from, to], unrouted: true };
  return { by, leg: by === 'car' ? leg : withoutRepeats(withoutJogs(leg)) };
}

/** A leg routed afresh, with what is worth keeping of the `old` one between the same ends. */
export function rerouteLeg(old: Leg, from: LonLat, to: LonLat, by: TravelMode, graph?: StreetGraph): Leg {
  if (isBendable(by) && canBend(old)) return legOf({ by, bends: old.bends });
  const fresh = routeLeg(from, to, by, graph);
  return fresh.unrouted && by === old.by && isLongRoad(old) ? legOf(old) : fresh;
}

/** The same leg between ends that have moved. A line of its own changes only near those ends. */
export function refitLeg(old: Leg, from: LonLat, to: LonLat, graph?: StreetGraph): Leg {
  if (hasOwnLine(old)) return withNewEnds(old, from, to, 1, graph) ?? routeLeg(from, to, old.by, graph);
  if (canBend(old)) return legOf({ by: old.by, bends: old.bends });
  const fresh = routeLeg(from, to, old.by, graph);
  return (fresh.unrouted && isLongRoad(old) && withNewEnds(old, from, to, MAX_REFIT_SHARE, graph)) || fresh;
}

function withNewEnds(
  old: Leg,
  from: LonLat,
  to: LonLat,
  maxShare: number,
  graph?: StreetGraph,
): Leg | undefined {
  const line = new MeasuredLine(old.leg!);
  const [headM, tailM] = [greatCircleM(from, line.at(0)), greatCircleM(to, line.at(line.lengthM))];
  if (headM + tailM >= maxShare * line.lengthM) return undefined;
  const kept = line.slice(headM, line.lengthM - tailM);
  const join = (a: LonLat, b: LonLat): LonLat[] => routeLeg(a, b, old.by, graph).leg ?? [a, b];
  const before = headM > 0 ? join(from, kept[0]) : [];
  const after = tailM > 0 ? join(kept.at(-1)!, to) : [];
  return { ...legOf(old), leg: withoutRepeats([...before, ...kept, ...after]) };
}

/** How many of a leg's bends its line has passed at `alongM`. */
export function bendsBefore(line: MeasuredLine, bends: readonly LonLat[] = [], alongM: number): number {
  let fromM = 0;
  return bends.filter((bend) => (fromM = line.nearest(bend, { fromM, slackM: 1 }).alongM) < alongM).length;
}

export function legOf({ by, leg, bends, unrouted, recorded }: Leg): Leg {
  return {
    ...(by && { by }),
    ...(leg && { leg }),
    ...(bends?.length && { bends }),
    ...(unrouted && { unrouted }),
    ...(recorded && { recorded }),
  };
}

/** Replaces the leg, and keeps any other field that the waypoint has. */
export function withLeg(waypoint: Waypoint, leg: Leg): Waypoint {
  const { by: _by, leg: _leg, bends: _bends, unrouted: _unrouted, recorded: _recorded, ...rest } = waypoint;
  return { ...rest, ...leg };
}

export function indexOf(story: Story, id: string): number {
  const index = story.path.waypoints.findIndex((each) => each.id === id);
  if (index < 0) throw new StorymapError(`The path has no waypoint "${id}".`);
  return index;
}

export function withWaypoints(story: Story, waypoints: Waypoint[]): Story {
  return { ...story, path: { ...story.path, waypoints } };
}
