import type { LonLat } from '../geo/types.ts';
import type { TravelMode, Waypoint } from '../story/schema.ts';
import { followsStreets } from './access.ts';
import type { StreetGraph } from './graph.ts';
import { MeasuredLine, distanceM, rounded, withoutRepeats } from './line.ts';

/** What a waypoint holds about the leg that reaches it. */
export type Leg = Pick<Waypoint, 'by' | 'leg' | 'unrouted' | 'recorded'>;

export function lineOf(from: Waypoint, to: Waypoint): LonLat[] {
  return to.leg && to.leg.length >= 2 ? to.leg : [from.at, to.at];
}

/** The whole path as one line, and the index of each waypoint in it. */
export function joinLegs(waypoints: readonly Waypoint[]): { line: LonLat[]; indices: number[] } {
  const line = waypoints.slice(0, 1).map(({ at }) => at);
  const indices = waypoints.map((to, i) => {
    if (i > 0) for (const point of lineOf(waypoints[i - 1], to).slice(1)) line.push(point);
    return line.length - 1;
  });
  return { line, indices };
}

/** A line that no router made and none could make again: a track, or one written by hand. */
export function hasOwnLine({ by, leg, recorded }: Leg): boolean {
  return !!leg && leg.length >= 2 && (!!recorded || (!by && leg.length > 2));
}

/** Where a waypoint lands: on the nearest street if `by` follows streets and one is near. */
export function settle(at: LonLat, by: TravelMode | undefined, graph?: StreetGraph): LonLat {
  return (followsStreets(by) && graph?.snap(at, by)?.at) || rounded(at);
}

export function routeLeg(from: LonLat, to: LonLat, by: TravelMode = 'straight', graph?: StreetGraph): Leg {
  if (!followsStreets(by)) return { by, leg: [from, to] };
  const leg = graph?.route(from, to, by);
  return leg ? { by, leg } : { by, leg: [from, to], unrouted: true };
}

/** The same leg between ends that have moved. A line of its own changes only near those ends. */
export function refitLeg(old: Leg, from: LonLat, to: LonLat, graph?: StreetGraph): Leg {
  if (!hasOwnLine(old)) return routeLeg(from, to, old.by, graph);
  const line = new MeasuredLine(old.leg!);
  const keptFromM = distanceM(from, line.at(0));
  const keptToM = line.lengthM - distanceM(to, line.at(line.lengthM));
  if (keptFromM >= keptToM) return routeLeg(from, to, old.by, graph);
  const kept = line.slice(keptFromM, keptToM);
  const before = keptFromM > 0 ? routeLeg(from, kept[0], old.by, graph).leg! : [];
  const after = keptToM < line.lengthM ? routeLeg(kept.at(-1)!, to, old.by, graph).leg! : [];
  return { ...legOf(old), leg: withoutRepeats([...before, ...kept, ...after]) };
}

export function legOf({ by, leg, unrouted, recorded }: Leg): Leg {
  return {
    ...(by && { by }),
    ...(leg && { leg }),
    ...(unrouted && { unrouted }),
    ...(recorded && { recorded }),
  };
}

/** Replaces the leg, and keeps any other field that the waypoint has. */
export function withLeg(waypoint: Waypoint, leg: Leg): Waypoint {
  const { by: _by, leg: _leg, unrouted: _unrouted, recorded: _recorded, ...rest } = waypoint;
  return { ...rest, ...leg };
}
