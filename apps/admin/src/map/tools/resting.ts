import { canBend } from 'storymap/internal';
import { clickAt, previewClick } from './actions.ts';
import { handleOf, lineUnder, middleOf, pointOf } from './aim.ts';
import { FAR_M, holdingHandle, holdingLine } from './holding.ts';
import { ARROWS, nudging } from './nudging.ts';
import { pressing } from './pressing.ts';
import type { Desk, Point, Preview, ToolState } from './types.ts';

const MOUSE_REACH_PX = 8;
const FINGER_REACH_PX = 14;

/** No gesture is under way. */
export const resting: ToolState = {
  down(desk, event) {
    if (event.button !== 0 || !event.isPrimary) return undefined;
    const handle = handleOf(event.target);
    if (handle) return holdingHandle(handle, event);
    if (event.target !== desk.view.canvas) return undefined;
    const reachPx = event.pointerType === 'mouse' ? MOUSE_REACH_PX : FINGER_REACH_PX;
    const turnsTheMap = event.ctrlKey || event.shiftKey || event.metaKey;
    const hit = !desk.picking && !turnsTheMap && lineUnder(desk, pointOf(event), reachPx);
    return hit ? holdingLine(hit, event) : pressing(event);
  },

  key(desk, event) {
    const handle = handleOf(event.target);
    if (handle && event.key in ARROWS) {
      const state = nudging(handle);
      state.key!(desk, event);
      return state;
    }
    if (event.target === desk.view.canvas && event.key === 'Enter' && !event.repeat) {
      event.preventDefault();
      clickAt(desk, middleOf(desk.view.canvas));
    }
    return undefined;
  },
};

/** What to show at rest for a pointer over the map, or for the keyboard. */
export function previewAtRest(desk: Desk, aim: Point | 'keyboard' | undefined): Preview {
  if (!aim) return {};
  if (aim === 'keyboard') {
    if (desk.picking) return { aiming: true };
    if (!desk.drawing) return {};
    const hint = 'Arrow keys move the map. Enter sets a waypoint at the cross.';
    return { ...previewClick(desk, middleOf(desk.view.canvas)), aiming: true, hint };
  }
  if (desk.picking) return {};
  if (desk.drawing) return previewClick(desk, aim);
  const hit = lineUnder(desk, aim, MOUSE_REACH_PX);
  if (!hit) return {};
  const bends = canBend(desk.story.path.waypoints.find(({ id }) => id === hit.legTo)!);
  const click = desk.view.pose.distanceM > FAR_M ? 'for this leg’s options' : 'to add a waypoint';
  return {
    onLineM: hit.distanceM,
    label: `Drag to ${bends ? 'bend the line' : 'change the route'}, or click ${click}`,
  };
}
