import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { memo, useRef, type ReactNode } from 'react';
import type { Story } from 'storymap';
import { canBend, earthPointAt, stopNumbers, type EarthRoute, type EarthView } from 'storymap/internal';
import { isLoop } from 'storymap/path';
import classes from './Marks.module.css';
import { screenPoint } from './screen-line.ts';
import { FAR_M } from './tools/holding.ts';
import { bendKey, bendOf } from './tools/moves.ts';
import { useOnDraw } from './use-map-view.ts';

interface Props {
  view: EarthView;
  story: Story;
  route: EarthRoute;
  selected?: string;
  active?: string;
  moving?: string;
  /** Clicks belong to another panel. */
  inert: boolean;
  onSelect: (id: string) => void;
  onUnbend: (legTo: string, index: number) => void;
}

/** With more waypoints than this, Tab would take too long: the waypoint's card steps from one to the next. */
const MAX_TAB_STOPS = 30;
/** Of handles that share a square this wide, one shows. */
const CROWDED_PX = 14;

/** A button on the map for each waypoint, bearing the number of its stop. */
export const Handles = memo(function Handles({
  view,
  story,
  route,
  selected,
  active,
  moving,
  inert,
  onSelect,
  onUnbend,
}: Props): ReactNode {
  const { waypoints } = story.path;
  const layer = useRef<HTMLDivElement>(null);
  const told = new Map<string | undefined, { number: number; title: string }[]>();
  const numbers = stopNumbers(story.chapters);
  story.chapters.forEach(({ waypoint, title }, i) => {
    if (waypoint) told.set(waypoint, [...(told.get(waypoint) ?? []), { number: numbers[i]!, title }]);
  });
  const last = waypoints.length - 1;
  const loops = isLoop(story);

  useOnDraw(view, () => {
    const handles = layer.current!.querySelectorAll<HTMLElement>('[data-waypoint]');
    const taken = new Set<string>();
    handles.forEach((handle, i) => {
      const { x, y } = screenPoint(view, route, route.waypointsM[i]) ?? { x: -99, y: -99 };
      // The two ends of a loop stand side by side.
      const asidePx = loops && i === last ? 22 : 0;
      handle.style.translate = `${x + asidePx}px ${y}px`;
      const square = `${Math.round(x / CROWDED_PX)},${Math.round(y / CROWDED_PX)}`;
      const isCrowd = waypoints.length > MAX_TAB_STOPS ? i < last : view.pose.distanceM > FAR_M;
      const mayHide = isCrowd && ![selected, active].includes(waypoints[i].id);
      handle.hidden = mayHide && taken.has(square);
      taken.add(square);
      if (!handle.hidden) view.keepClear({ x: x - 8, y: y - 8, width: 16, height: 16 });
    });
    layer.current!.querySelectorAll<HTMLElement>('[data-bend]').forEach((handle) => {
      const [legTo, index] = bendOf(handle)!;
      const at = waypoints.find(({ id }) => id === legTo)?.bends?.[index];
      const { x = -99, y = -99 } = (at && view.project(at)) ?? {};
      handle.style.translate = `${x}px ${y}px`;
    });
    layer.current!.querySelectorAll<HTMLElement>('[data-leg]').forEach((sign) => {
      const i = Number(sign.dataset.leg);
      const middle = screenPoint(view, route, (route.waypointsM[i - 1] + route.waypointsM[i]) / 2);
      sign.style.translate = `${middle?.x ?? -99}px ${middle?.y ?? -99}px`;
    });
  });

  return (
    <div
      ref={layer}
      role="group"
      aria-label="Waypoints"
      className={classes.layer}
      inert={inert}
      onWheel={({ nativeEvent }) => view.canvas.dispatchEvent(new WheelEvent('wheel', nativeEvent))}
    >
      {waypoints.map(
        ({ id, unrouted }, i) =>
          i > 0 &&
          unrouted && (
            <span key={id} className={classes.warning} data-leg={i}>
              <IconAlertTriangleFilled size={13} aria-hidden />
            </span>
          ),
      )}
      {waypoints.map(({ id }, i) => {
        const chapters = told.get(id) ?? [];
        const titles = chapters.map(({ number, title }) => `stop ${number}${title && `, ${title}`}`);
        return (
          <button
            key={id}
            type="button"
            className={classes.handle}
            data-waypoint={id}
            data-kind={chapters.length > 0 ? 'chapter' : i === 0 ? 'start' : i === last ? 'end' : 'via'}
            data-active={id === active || id === selected || undefined}
            data-moving={id === moving || undefined}
            aria-label={[`Waypoint ${i + 1} of ${waypoints.length}`, ...titles].join('; ')}
            aria-expanded={id === selected}
            title={chapters.map(({ title }) => title).join('\n') || undefined}
            tabIndex={waypoints.length <= MAX_TAB_STOPS || i === 0 || id === selected ? 0 : -1}
            // A pointer's click comes through the tools, which tell it from a drag.
            onClick={({ detail }) => detail === 0 && onSelect(id)}
            onFocus={({ currentTarget }) =>
              currentTarget.matches(':focus-visible') && bringIntoView(view, route, i)
            }
          >
            <span>{chapters.length > 0 && `${chapters[0].number}${chapters.length > 1 ? '+' : ''}`}</span>
          </button>
        );
      })}
      {waypoints.flatMap((to, i) =>
        (canBend(to) ? (to.bends ?? []) : []).map((_, index) => (
          <button
            key={bendKey(to.id, index)}
            type="button"
            className={classes.handle}
            data-bend={bendKey(to.id, index)}
            data-kind="bend"
            data-moving={bendKey(to.id, index) === moving || undefined}
            aria-label={`Bend ${index + 1} on the way to waypoint ${i + 1}`}
            title="Drag to bend the line. Double-click or Delete removes it."
            onDoubleClick={() => onUnbend(to.id, index)}
          >
            <span />
          </button>
        )),
      )}
    </div>
  );
});

/** Glides to a waypoint that is off the screen or at its very edge. */
export function bringIntoView(view: EarthView, route: EarthRoute, index: number): void {
  const { at } = earthPointAt(route, route.waypointsM[index]);
  const { x = -1, y = -1 } = view.project(at) ?? {};
  const { clientWidth, clientHeight } = view.canvas;
  if (x < 12 || y < 60 || x > clientWidth - 12 || y > clientHeight - 12)
    void view.flyTo({ ...view.pose, at, heightM: view.groundM(at) });
}
