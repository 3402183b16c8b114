import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { greatCircleM, modeForLeg } from 'storymap/internal';
import {
  addStop,
  appendWaypoint,
  insertWaypoint,
  placesNearPath,
  setLegMode,
  type Place,
  type StreetGraph,
} from 'storymap/path';

/** A stop further than this from the path lengthens the path. */
export const BESIDE_PATH_M = 150;
/** A waypoint this near, which has no chapter yet, was most likely drawn for this stop. */
const SAME_STOP_M = 60;
const SAME_TOWN_M = 10_000;
const OTHER_TOWN_M = 50_000;

interface Stopped {
  story: Story;
  waypoint: string;
}

/** A waypoint for a stop: on the path where that passes near, else after the stops in the same town, else at the end. */
export function stopAt(story: Story, at: LonLat, graph: StreetGraph | undefined): Stopped {
  const { waypoints } = story.path;
  const spot: Place = { id: '', name: 'spot', kind: 'poi', importance: 1, at };
  if (placesNearPath(story, [spot], { withinM: BESIDE_PATH_M }).length > 0) return onPath(story, at, graph);

  const inTown = waypoints.findLastIndex((each) => greatCircleM(each.at, at) < SAME_TOWN_M);
  const [from, onward] = [waypoints[inTown], waypoints[inTown + 1]];
  if (from && onward && greatCircleM(from.at, onward.at) > OTHER_TOWN_M && !onward.recorded) {
    const split = insertWaypoint(story, onward.id, at, { graph, grabbed: from.at });
    const { id } = split.path.waypoints[inTown + 1];
    return { story: setLegMode(split, id, modeForLeg(from.at, at, from.by), { graph }), waypoint: id };
  }
  const longer = appendWaypoint(story, at, { graph });
  return { story: longer, waypoint: longer.path.waypoints.at(-1)!.id };
}

function onPath(story: Story, at: LonLat, graph: StreetGraph | undefined): Stopped {
  const split = addStop(story, at, { graph });
  const { waypoints } = split.story.path;
  if (waypoints.length === story.path.waypoints.length) return split;
  const index = waypoints.findIndex(({ id }) => id === split.waypoint);
  const awayM = ({ at: other }: { at: LonLat }): number => greatCircleM(other, waypoints[index].at);
  const [drawn] = [waypoints[index - 1], waypoints[index + 1]]
    .filter(
      (each) =>
        each && awayM(each) < SAME_STOP_M && !story.chapters.some(({ waypoint }) => waypoint === each.id),
    )
    .toSorted((a, b) => awayM(a) - awayM(b));
  return drawn ? { story, waypoint: drawn.id } : split;
}
