import { IconAlertTriangleFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWorkspace } from '../editor/workspace.ts';
import { counted } from '../ui/format.ts';
import { bringIntoView } from './Handles.tsx';
import { MapStatus } from './MapStatus.tsx';
import { MODES } from './modes.ts';
import classes from './Panels.module.css';
import type { Desk } from './tools/types.ts';

interface Props {
  desk: Desk;
  selected?: string;
  /** What a gesture under way has to say. */
  hint?: string;
  /** Present while the travel mode has just been changed. */
  onApplyMode?: () => void;
}

/** The lines at the foot of the map: what is wrong with the path, and what to do next. */
export function Messages({ desk, selected, hint, onApplyMode }: Props): ReactNode {
  const { view, story, route, by, picking } = desk;
  const { setDrawing, openDialog } = useWorkspace();
  const { waypoints } = story.path;
  const unrouted = waypoints.flatMap((each, i) => (i > 0 && each.unrouted ? [i] : []));
  const offersMode = onApplyMode && waypoints.slice(1).some((each) => each.by !== by);
  const advice = hint ?? (offersMode ? `New legs go ${MODES[by].phrase}.` : adviceFor(desk));

  function showUnrouted(): void {
    const after = waypoints.findIndex(({ id }) => id === selected);
    const index = unrouted.find((each) => each > after) ?? unrouted[0];
    desk.select(waypoints[index].id);
    bringIntoView(view, route, index);
  }

  return (
    <div role="status" data-part="messages" className={classes.messages}>
      <MapStatus />
      {unrouted.length > 0 && !picking && (
        <p className={classes.problem}>
          <IconAlertTriangleFilled size={15} aria-hidden />
          The streets offer no route for {counted(unrouted.length, 'leg')}, so{' '}
          {unrouted.length > 1 ? 'they go' : 'it goes'} straight.
          <button type="button" onClick={showUnrouted}>
            Show
          </button>
          {(story.cities || story.region) && (
            <button type="button" onClick={() => openDialog({ name: 'roads' })}>
              Find roads
            </button>
          )}
        </p>
      )}
      {advice && !picking && (
        <p className={classes.hint}>
          {advice}
          {desk.drawing && !offersMode && !hint && (
            <button type="button" onClick={() => setDrawing(false)}>
              Done
            </button>
          )}
          {offersMode && !hint && (
            <button type="button" onClick={onApplyMode}>
              Change the whole path
            </button>
          )}
        </p>
      )}
    </div>
  );
}

function adviceFor({ story, drawing }: Desk): string | undefined {
  const count = story.path.waypoints.length;
  const click = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
  if (drawing && count === 0)
    return `${click} ${story.cities ? 'the map' : 'a street'} to set the start. Drag to move the map.`;
  if (drawing && count === 1) return `${click} where the path goes next.`;
  if (drawing) return `${click} to go on. Drag a waypoint or the line to change the route.`;
  if (count === 0 && story.cities) return 'Search under “Places” for the first stop, or choose “Draw path”.';
  if (count === 0) return 'Choose “Draw path” to begin, or drop a GPX track on the map.';
  return story.chapters.some(({ waypoint }) => waypoint)
    ? undefined
    : `${click} a waypoint or the line to add a chapter there.`;
}
