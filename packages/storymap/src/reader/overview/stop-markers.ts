import { localeOf } from '../../article/locale.ts';
import { BADGE_PX, layOutStops, type Point } from '../../article/stop-layout.ts';
import { stringsOf } from '../../article/strings.ts';
import { adoptStyles, create } from '../../dom/elements.ts';
import { splitNearMiddle } from '../../dom/two-lines.ts';
import type { CityView, Insets } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import type { Stop } from '../../timeline/types.ts';

export interface StopMarkerOptions {
  story: Story;
  timeline: { stops: readonly Stop[]; route: { lengthM: number } };
  view: Pick<CityView, 'overlay' | 'onDraw' | 'keepClear' | 'invalidate'>;
  /** Where the route is drawn at a distance along it; nothing if that is out of sight. */
  project(distanceM: number): Point | undefined;
  /** Points on what the stops are about, which their names had better not hide. */
  subjectSpots?(): Point[];
  insets(): Insets;
  /** The name for a crowd of stops that starts with this chapter, such as their city's. */
  crowdName?(chapter: string): string | undefined;
  goTo(chapter: string): void;
  signal: AbortSignal;
}

/** The rail and Explore lie here. */
const BAR_PX = 64;
const EDGE_PX = 6;
const ROUTE_SAMPLES = 150;
const MAX_LINE_LETTERS = 16;

const STYLES = `
.sm-stop-markers { position: absolute; inset: 0; overflow: clip; will-change: opacity; }
.sm-stop { all: initial; position: absolute; left: 0; top: 0; box-sizing: border-box; height: ${BADGE_PX}px; border: 2px solid var(--sm-casing); border-radius: ${BADGE_PX}px; background: var(--sm-text); color: var(--sm-background); font: 700 12px/${BADGE_PX - 4}px var(--sm-sans); text-align: center; white-space: nowrap; visibility: inherit; pointer-events: auto; cursor: pointer; }
.sm-stop::before { content: ''; position: absolute; inset: -4px; }
.sm-stop span { position: absolute; left: -2px; top: -2px; box-sizing: border-box; max-width: 180px; padding: 3px 6px; border-radius: 5px; background: var(--sm-card); color: var(--sm-text); box-shadow: var(--sm-lifted); font: 600 12px/14px var(--sm-sans); white-space: pre; overflow: hidden; text-overflow: ellipsis; }
.sm-stop span:empty { display: none; }
.sm-stop:is(:hover, :focus-visible) { z-index: 1; }
.sm-stop:hover span { text-decoration: underline; }
.sm-stop.sm-stop:focus-visible { outline: 2px solid var(--sm-text); outline-offset: 1px; }
.sm-stop.sm-unnamed:not(:hover, :focus-visible) span { opacity: 0; pointer-events: none; }
`;

/** An overview's stops, as numbered buttons on the route. Returns what sets their opacity. */
export function createStopMarkers(options: StopMarkerOptions): (opacity: number) => void {
  const { story, timeline, view, project, signal } = options;
  const { format } = new Intl.NumberFormat(localeOf(story.lang));
  const home = create('div', {
    class: 'sm-stop-markers',
    role: 'group',
    'aria-label': stringsOf(story).stops,
    hidden: '',
  });
  const stops = story.chapters
    .flatMap(({ id, title, waypoint }, i) => (waypoint ? [{ id, title, ...timeline.stops[i] }] : []))
    .map((stop) => {
      const [number, name] = [new Text(), create('span', { dir: 'auto' }, inLines(stop.title))];
      const button = create('button', { class: 'sm-stop', part: 'stop', type: 'button' }, number, name);
      button.onclick = () => options.goTo(stop.id);
      return { ...stop, city: options.crowdName?.(stop.id), button, number, name };
    });
  home.append(...stops.map(({ button }) => button));
  adoptStyles(view.overlay, STYLES, signal);
  view.overlay.append(home);

  function place(): void {
    // All sizes are read before any style is written, to spare layouts.
    const { top, right, bottom, left } = options.insets();
    const [x, y] = [left + EDGE_PX, Math.max(top, BAR_PX)];
    const room = {
      x,
      y,
      width: home.offsetWidth - right - EDGE_PX - x,
      height: home.offsetHeight - bottom - EDGE_PX - y,
    };
    const wanted = stops.map(({ distanceM, city, name: { offsetWidth: width, offsetHeight: height } }) => ({
      at: project(distanceM),
      city,
      name: width ? { width, height } : undefined,
    }));
    const line = Array.from(
      { length: ROUTE_SAMPLES },
      (_, i) => project((timeline.route.lengthM * i) / ROUTE_SAMPLES) ?? [],
    ).flat();
    const placed = new Map(
      layOutStops(wanted, room, [...line, ...(options.subjectSpots?.() ?? [])]).map((stop) => [
        stop.first,
        stop,
      ]),
    );
    for (const point of line) view.keepClear({ ...point, width: 0, height: 0 });

    stops.forEach(({ city, title, button, number, name }, index) => {
      const spot = placed.get(index);
      button.style.visibility = spot ? '' : 'hidden';
      if (!spot) return;
      const { last, badge, name: tag = { x: badge.x, y: badge.y + BADGE_PX + 3 } } = spot;
      const numbers = format(index + 1) + (last > index ? `–${format(last + 1)}` : '');
      const text = last > index ? (city ?? `${title} …`) : title;
      if (number.data !== numbers) {
        number.data = numbers;
        // Another name has another size, and so another place.
        if (name.textContent !== inLines(text)) view.invalidate();
        name.textContent = inLines(text);
      }
      button.style.width = `${badge.width}px`;
      button.style.translate = `${badge.x.toFixed(1)}px ${badge.y.toFixed(1)}px`;
      button.classList.toggle('sm-unnamed', !spot.name);
      name.style.translate = `${Math.round(tag.x - badge.x)}px ${Math.round(tag.y - badge.y)}px`;
      view.keepClear(badge);
      if (spot.name) view.keepClear({ ...spot.name, text });
    });
  }

  for (const { button } of stops) button.style.visibility = 'hidden';
  const stopPlacing = view.onDraw(() => home.hidden || place());
  signal.addEventListener('abort', () => {
    stopPlacing();
    home.remove();
  });
  return (opacity) => {
    home.style.opacity = String(opacity);
    const hidden = opacity === 0 || stops.length === 0;
    if (home.hidden !== hidden) view.invalidate();
    home.hidden = hidden;
  };
}

/** Broken here, as a box that the browser wraps stays as wide as it may be. */
function inLines(name: string): string {
  return name.length > MAX_LINE_LETTERS ? splitNearMiddle(name).join('\n') : name;
}
