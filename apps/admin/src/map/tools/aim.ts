import type { LonLat } from 'storymap/city';
import { earthPointAt, type EarthView } from 'storymap/internal';
import { screenLine } from '../screen-line.ts';
import type { Desk, Point } from './types.ts';

export interface LineHit {
  /** The waypoint at which the leg ends. */
  legTo: string;
  at: LonLat;
  distanceM: number;
}

export function pointOf({ clientX, clientY }: PointerEvent): Point {
  return { x: clientX, y: clientY };
}

export function middleOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** A press that has not strayed is a click. A finger strays more than a mouse without meaning to. */
export function hasStrayed(press: PointerEvent, now: PointerEvent): boolean {
  return (
    Math.hypot(now.clientX - press.clientX, now.clientY - press.clientY) >
    (press.pointerType === 'mouse' ? 4 : 9)
  );
}

/** The button of a waypoint or of a bend. */
export function handleOf(target: EventTarget | null): HTMLElement | undefined {
  return (
    (target instanceof Element && target.closest<HTMLElement>('[data-waypoint], [data-bend]')) || undefined
  );
}

export function groundUnder(view: EarthView, { x, y }: Point): LonLat | undefined {
  return view.groundAt(x, y)?.at;
}

/** Where the path is drawn at a point of the screen, within a few pixels. */
export function lineUnder({ view, route, story }: Desk, point: Point, reachPx: number): LineHit | undefined {
  const corner = view.canvas.getBoundingClientRect();
  const [x, y] = [point.x - corner.left, point.y - corner.top];
  let [nearestPx, distanceM] = [reachPx, -1];
  for (const run of screenLine(view, route)) {
    for (let i = 1; i < run.length; i++) {
      const [a, b] = [run[i - 1], run[i]];
      const along =
        ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
      const share = Math.min(1, Math.max(0, along || 0));
      const offPx = Math.hypot(a.x + share * (b.x - a.x) - x, a.y + share * (b.y - a.y) - y);
      if (offPx < nearestPx)
        [nearestPx, distanceM] = [offPx, a.distanceM + share * (b.distanceM - a.distanceM)];
    }
  }
  if (distanceM < 0) return undefined;
  const leg = route.waypointsM.findIndex((endM, i) => i > 0 && endM >= distanceM);
  return {
    legTo: story.path.waypoints.at(leg)!.id,
    at: earthPointAt(route, distanceM).at,
    distanceM,
  };
}
