import { floorIndex, lerp } from '../base/maths.ts';
import type { Story } from '../story/schema.ts';
import type { Route } from './types.ts';

/** The cover, a chapter or the closing overview: where the head rests, and over what progress. */
export interface Rest {
  arrive: number;
  leave: number;
  /** Index of the waypoint that the head rests at. */
  waypoint: number;
  /** It shows the whole path, not its waypoint. */
  overview: boolean;
}

// Shares of progress, for callers whose scroll offset is the progress itself.
const REST_SHARE = 0.6;
const MIN_TRAVEL_SHARE = 0.5;

/** The cover, one rest for each chapter, and the closing overview. */
export function scheduleRests(story: Story, route: Route): Rest[] {
  const indexById = new Map(story.path.waypoints.map(({ id }, index) => [id, index]));
  const anchors = story.chapters.map(({ waypoint }) => (waypoint ? indexById.get(waypoint) : undefined));
  const end = Math.max(0, route.waypointsM.length - 1);
  const lastAnchored = anchors.findLastIndex((anchor) => anchor !== undefined);

  // An overview leaves the head where it is, until no stop is left: then the path is complete.
  let waypoint = 0;
  const rests = [undefined, ...anchors, undefined].map((anchor, index): Rest => {
    const finished = index > anchors.length || (lastAnchored >= 0 && index - 1 > lastAnchored);
    waypoint = anchor ?? (finished ? end : waypoint);
    return { arrive: 0, leave: 0, waypoint, overview: anchor === undefined };
  });

  const paced = (rest: Rest): number =>
    story.pacing === 'waypoint' ? rest.waypoint : (route.waypointsM[rest.waypoint] ?? 0);
  const travels = rests.map((rest, index) => Math.abs(paced(rest) - paced(rests[index - 1] ?? rest)));
  const meanTravel = travels.reduce((sum, travel) => sum + travel) / (rests.length - 1) || 1;
  let total = 0;
  for (let index = 1; index < rests.length; index++) {
    rests[index].arrive = total += Math.max(MIN_TRAVEL_SHARE, travels[index] / meanTravel);
    rests[index].leave = total += index < rests.length - 1 ? REST_SHARE : 0;
  }
  return rests.map((rest) => ({ ...rest, arrive: rest.arrive / total, leave: rest.leave / total }));
}

/** How far along the route the head is at `t`, from 0 to 1, of the way between two rests. */
export function paceBetween(
  story: Story,
  { waypointsM }: Route,
  from: Rest,
  to: Rest,
): (t: number) => number {
  if (waypointsM.length === 0) return () => 0;
  if (story.pacing !== 'waypoint') return (t) => lerp(waypointsM[from.waypoint], waypointsM[to.waypoint], t);
  return (t) => {
    const position = lerp(from.waypoint, to.waypoint, t);
    return lerp(waypointsM[Math.floor(position)], waypointsM[Math.ceil(position)], position % 1);
  };
}

/** The last rest that `progress` has arrived at. */
export function restIndexAt(rests: Rest[], progress: number): number {
  return floorIndex(rests.length, (index) => rests[index].arrive, progress);
}
