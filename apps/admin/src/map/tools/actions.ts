// What pointing at the map means, whether by mouse, finger or keyboard.
import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { modeForLeg } from 'storymap/internal';
import { appendWaypoint, measurePath, type Waypoint } from 'storymap/path';
import { formatDistance } from '../../ui/format.ts';
import { MODES, isStreetMode } from '../modes.ts';
import { groundUnder } from './aim.ts';
import type { Dropped } from './moves.ts';
import type { Desk, Point, Preview } from './types.ts';

export function clickAt(desk: Desk, point: Point): void {
  const { view, picking } = desk;
  if (picking) {
    view.pick(point.x, point.y).then((hit) => hit && picking.onPick(hit), desk.onError);
    return;
  }
  if (!desk.drawing) return desk.inspect(point);
  desk.select(undefined);
  const at = groundUnder(view, point);
  if (at) desk.commit(extended(desk, at), 'Waypoint added');
}

/** Nobody walks to another continent: a leg too long for the chosen way goes by car or by air. */
function extended({ story, graph, by }: Desk, at: LonLat): Story {
  const from = story.path.waypoints.at(-1)?.at ?? at;
  return appendWaypoint(story, at, { graph, by: isStreetMode(by) ? modeForLeg(from, at, by) : by });
}

/** The marker and the rubber band: exactly what a click here would add. */
export function previewClick(desk: Desk, point: Point): Preview {
  const { view, story, graph } = desk;
  const at = groundUnder(view, point);
  if (!at) return {};
  const next = extended(desk, at);
  if (next === story) return {};
  const stretch = next.path.waypoints.slice(-2);
  const end = stretch.at(-1)!;
  const { by = desk.by } = end;
  const street = isStreetMode(by) ? graph?.snap(at, by)?.street.tags.name : undefined;
  const otherWay = by === desk.by ? undefined : MODES[by].label;
  const length =
    stretch.length > 1 && `+${formatDistance(measurePath({ path: { waypoints: stretch } }).lengthM)}`;
  return {
    marker: end.at,
    stretches: [stretch],
    label: [otherWay ?? problemWith(stretch) ?? street, length].filter(Boolean).join(' · '),
  };
}

/** The legs that differ between a story and its draft, around what is on the move. */
export function previewMove(story: Story, { draft, moving, marker }: Dropped): Preview {
  const known = new Set(story.path.waypoints);
  const { waypoints } = draft.path;
  const stretches = waypoints.flatMap((to, i) => (i > 0 && !known.has(to) ? [[waypoints[i - 1], to]] : []));
  return {
    marker,
    moving,
    stretches,
    label: stretches.map(problemWith).find(Boolean),
  };
}

function problemWith(stretch: Waypoint[]): string | undefined {
  const { unrouted, by = 'foot' } = stretch.at(-1)!;
  return stretch.length > 1 && unrouted ? `No route ${MODES[by].phrase}` : undefined;
}
