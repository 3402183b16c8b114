import { previewMove } from './actions.ts';
import { groundUnder, middleOf } from './aim.ts';
import { moveOfHandle, type Dropped } from './moves.ts';
import type { Desk, ToolState } from './types.ts';

export const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Arrow keys move the focused waypoint or bend, until Enter or leaving it drops it. */
export function nudging(handle: HTMLElement): ToolState {
  const move = moveOfHandle(handle);
  // Kept apart from the snapped position, so that enough presses get from one street to the next.
  let point = middleOf(handle);
  let dropped: Dropped | undefined;
  const drop = (desk: Desk): 'rest' => {
    if (dropped) desk.commit(dropped.draft, dropped.label);
    return 'rest';
  };
  return {
    down: drop,
    blur: drop,
    key(desk, event) {
      if (event.key !== 'Enter' && event.key !== ' ' && !(event.key in ARROWS)) return undefined;
      event.preventDefault();
      if (!(event.key in ARROWS)) return drop(desk);
      const [x, y] = ARROWS[event.key];
      const stepPx = event.shiftKey ? 50 : 10;
      const next = { x: point.x + x * stepPx, y: point.y + y * stepPx };
      const at = groundUnder(desk.view, next);
      if (!at) return undefined;
      point = next;
      dropped = move(desk, at);
      const hint = 'Arrow keys move it. Enter drops it, Esc puts it back.';
      return desk.show({ ...previewMove(desk.story, dropped), hint });
    },
  };
}
