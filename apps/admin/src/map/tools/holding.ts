import { addStop } from 'storymap/path';
import { clickAt, previewMove } from './actions.ts';
import { groundUnder, hasStrayed, middleOf, pointOf, type LineHit } from './aim.ts';
import { moveOfHandle, moveOfLine, type Dropped, type Move } from './moves.ts';
import type { Desk, Point, ToolState } from './types.ts';

/** From further away, the path is seen as legs and no longer as streets. */
export const FAR_M = 30_000;

interface Held {
  /** Where the thing is on screen, which is seldom exactly where it was pressed. */
  middle: Point;
  click(desk: Desk): void;
  drop: Move;
}

export function holdingHandle(handle: HTMLElement, press: PointerEvent): ToolState {
  return holding(press, {
    middle: middleOf(handle),
    click: (desk) => desk.select(handle.dataset.waypoint),
    drop: moveOfHandle(handle),
  });
}

export function holdingLine(hit: LineHit, press: PointerEvent): ToolState {
  return holding(press, {
    middle: pointOf(press),
    click(desk) {
      // While drawing, a click on the line leads the path back along itself.
      if (desk.drawing) return clickAt(desk, pointOf(press));
      // A long leg is clicked to change how it travels, which the card of its end does.
      if (desk.view.pose.distanceM > FAR_M) return desk.select(hit.legTo);
      const { story, waypoint } = addStop(desk.story, hit.at);
      desk.commit(story, 'Waypoint inserted');
      desk.select(waypoint);
    },
    drop: moveOfLine(hit),
  });
}

/** A handle or the line is pressed, and then perhaps dragged. The story changes only at the drop. */
function holding(press: PointerEvent, held: Held): ToolState {
  let dragged = false;
  let dropped: Dropped | undefined;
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
      dropped = held.drop(desk, at);
      const hint = event.pointerType === 'mouse' ? 'Let go to drop it here. Esc puts it back.' : undefined;
      desk.show({ ...previewMove(desk.story, dropped), hint });
    },
    up(desk) {
      if (!dragged) held.click(desk);
      else if (dropped) desk.commit(dropped.draft, dropped.label);
      return 'rest';
    },
  };
}
