import type { LocalFrame } from '../geo/frame.ts';
import type { Local } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { Place } from '../tiles/format.ts';
import { nameIn } from '../tiles/name-in.ts';
import { gapM } from '../timeline/route.ts';
import type { Stop } from '../timeline/types.ts';
import { lengthFormatter, localeOf } from './locale.ts';
import { fill, stringsOf } from './strings.ts';

const NEAR_M = 300;
const MAX_NAMES = 3;

/** The view in words at the cover, each chapter and the closing overview: the editor's, else made up here. */
export function describeViews(
  story: Story,
  { route, stops }: { route: { lengthM: number }; stops: Stop[] },
  viewAt: (chapter: number) => { names: string[]; spanM?: number },
): string[] {
  const strings = stringsOf(story);
  const length = lengthFormatter(story.lang);
  const list = new Intl.ListFormat(localeOf(story.lang));
  const whole = route.lengthM
    ? fill(strings.viewOfRoute, { length: length(route.lengthM) })
    : strings.viewOfArea;

  const chapters = story.chapters.map(({ description, waypoint, camera }, index) => {
    if (description?.trim()) return description;
    const { distanceM } = stops[index];
    const along = distanceM ? fill(strings.viewAlong, { distance: length(distanceM) }) : strings.viewAtStart;
    const where = waypoint && route.lengthM ? along : camera?.target ? strings.viewOfArea : whole;
    const { names, spanM } = viewAt(index);
    const scale = spanM && fill(strings.viewSpan, { width: length(Number(spanM.toPrecision(1))) });
    const nearby = names.length && fill(strings.viewNear, { names: list.format(names) });
    return [where, scale, nearby].filter(Boolean).join(' ');
  });
  return [whole, ...chapters, whole];
}

/** Looks only in the grid cells around a point, so a thousand chapters in a large city stay cheap. */
export function placeFinder(places: Place[], frame: LocalFrame, locale: string): (point: Local) => string[] {
  const cells = new Map<string, (Local & { place: Place })[]>();
  const keyOf = (east: number, north: number): string =>
    `${Math.floor(east / NEAR_M)},${Math.floor(north / NEAR_M)}`;
  for (const place of places) {
    const point = frame.toLocal(place.at);
    const key = keyOf(point.east, point.north);
    if (!cells.has(key)) cells.set(key, []);
    cells.get(key)!.push({ ...point, place });
  }
  const steps = [-NEAR_M, 0, NEAR_M];
  return (point) => {
    const names = steps
      .flatMap((east) =>
        steps.flatMap((north) => cells.get(keyOf(point.east + east, point.north + north)) ?? []),
      )
      .filter((each) => gapM(each, point) <= NEAR_M)
      .map((each) => ({ place: each.place, score: each.place.importance - gapM(each, point) / NEAR_M }))
      .sort((a, b) => b.score - a.score)
      .map(({ place }) => nameIn(place, locale));
    return [...new Set(names)].slice(0, MAX_NAMES);
  };
}
