import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { addStop, insertWaypoint, moveWaypoint } from 'storymap/path';
import { clickAt, previewMove } from './actions.ts';
import { groundUnder, hasStrayed, middleOf, pointOf, type LineHit } from './aim.ts';
import type { Desk, Point, ToolState } from './types.ts';

interface Held {
  /** Where the thing is on screen, which is seldom exactly where it was pressed. */
  middle: Point;
  label: string;
  click(desk: Desk): void;
  /** The story with the thing dropped at a position, and the waypoint that stands there. */
  drop(desk: Desk, at: LonLat): [draft: Story, waypoint: string];
}

export function holdingWaypoint(handle: HTMLElement, press: PointerEvent): ToolState {
  const id = handle.dataset.waypoint!;
  return holding(press, {
    middle: middleOf(handle),
    label: 'Waypoint moved',
    click: (desk) => desk.select(id),
    drop: ({ story, graph, by }, at) => [moveWaypoint(story, id, at, { graph, by }), id],
  });
}

export function holdingLine(hit: LineHit, press: PointerEvent): ToolState {
  return holding(press, {
    middle: pointOf(press),
    label: 'Waypoint inserted',
    click(desk) {
      // While drawing, a click on the line leads the path back along itself.
      if (desk.drawing) return clickAt(desk, pointOf(press));
      const { story, waypoint } = addStop(desk.story, hit.at);
      desk.commit(story, 'Waypoint inserted');
      desk.select(waypoint);
    },
    drop({ story, graph }, at) {
      const draft = insertWaypoint(story, hit.legTo, at, { graph, grabbed: hit.at });
      const { waypoints } = draft.path;
      return [draft, waypoints[waypoints.findIndex(({ id }) => id === hit.legTo) - 1].id];
    },
  });
}

/** A waypoint or the line is pressed, and then perhaps dragged. The story changes only at the drop. */
function holding(press: PointerEvent, held: Held): ToolState {
  let dragged = false;
  let draft: Story | undefined;
  return {
    holdsPointer: true,
    down: () => 'rest',
    move(desk, event) {
      dragged ||= hasStrayed(press, event);
      if (!dragged) return;
      const point = {
        x: held.middle.x + event.clientX - press.clientX,
        y: held.middle.y + event.clientY - press.clientY,
      };
      const at = groundUnder(desk.view, point);
      if (!at) return;
      const [dropped, waypoint] = held.drop(desk, at);
      draft = dropped;
      const hint = event.pointerType === 'mouse' ? 'Let go to drop it here. Esc puts it back.' : undefined;
      desk.show({ ...previewMove(desk.story, draft, waypoint), hint });
    },
    up(desk) {
      if (!dragged) held.click(desk);
      else if (draft) desk.commit(draft, held.label);
      return 'rest';
    },
  };
}
