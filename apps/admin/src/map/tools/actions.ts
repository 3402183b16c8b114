// What pointing at the map means, whether by mouse, finger or keyboard.
import type { Story } from 'storymap';
import { appendWaypoint, measurePath, type Waypoint } from 'storymap/path';
import { formatDistance } from '../../ui/format.ts';
import { notify } from '../../ui/notify.tsx';
import { MODES } from '../modes.ts';
import { groundUnder } from './aim.ts';
import type { Desk, Point, Preview } from './types.ts';

export function clickAt(desk: Desk, point: Point): void {
  const { view, story, graph, by, picking } = desk;
  if (picking) {
    view.pick(point.x, point.y).then((hit) => hit && picking.onPick(hit), desk.onError);
    return;
  }
  desk.select(undefined);
  if (!desk.drawing) return;
  const at = groundUnder(view, point);
  if (at) desk.commit(appendWaypoint(story, at, { graph, by }), 'Waypoint added');
  else notify('That is outside the map. Enlarge the area to draw there.');
}

/** The marker and the rubber band: exactly what a click here would add. */
export function previewClick({ view, story, graph, by }: Desk, point: Point): Preview {
  const at = groundUnder(view, point);
  if (!at) return {};
  const next = appendWaypoint(story, at, { graph, by });
  if (next === story) return {};
  const stretch = next.path.waypoints.slice(-2);
  const end = stretch.at(-1)!;
  const street =
    by === 'foot' || by === 'bike' || by === 'car' ? graph?.snap(at, by)?.street.tags.name : undefined;
  const length =
    stretch.length > 1 && `+${formatDistance(measurePath({ path: { waypoints: stretch } }).lengthM)}`;
  return {
    marker: end.at,
    stretches: [stretch],
    label: [problemWith(stretch) ?? street, length].filter(Boolean).join(' · '),
  };
}

/** The legs that differ between a story and its draft, around the waypoint that is on the move. */
export function previewMove(story: Story, draft: Story, moving: string): Preview {
  const known = new Set(story.path.waypoints);
  const { waypoints } = draft.path;
  const stretches = waypoints.flatMap((to, i) => (i > 0 && !known.has(to) ? [[waypoints[i - 1], to]] : []));
  return {
    marker: waypoints.find(({ id }) => id === moving)?.at,
    moving,
    stretches,
    label: stretches.map(problemWith).find(Boolean),
  };
}

function problemWith(stretch: Waypoint[]): string | undefined {
  const { unrouted, by = 'foot' } = stretch.at(-1)!;
  return stretch.length > 1 && unrouted ? `No route ${MODES[by].phrase}` : undefined;
}
