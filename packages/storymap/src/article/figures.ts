import { greatCircleM } from '../geo/great-circle.ts';
import { legLine } from '../story/leg-line.ts';
import type { Story, TravelMode } from '../story/schema.ts';
import { stopNumbers } from '../story/stop-numbers.ts';
import { travelTimeS } from '../story/travel-time.ts';
import { safe, type Html } from './html.ts';
import { lengthFormatter, localeOf } from './locale.ts';
import { stringsOf, type Strings } from './strings.ts';

export interface RouteFigures {
  lengthM?: number;
  /** Absent where the heights are not known. */
  climbM?: number;
}

/** Naismith's rule: on foot, an hour more for each 600 m of ascent. */
const CLIMB_S_PER_M = 6;
/** A longer line that names no mode was probably not walked. */
const MAX_UNNAMED_WALK_M = 30_000;
const TIME_NAMES: Partial<Record<TravelMode, keyof Strings>> = {
  foot: 'walkingTime',
  bike: 'cyclingTime',
  car: 'drivingTime',
};

/** The figures of the closing overview, as the items of a `<dl>`. */
export function renderFigures(story: Story, { lengthM, climbM }: RouteFigures): Html {
  const strings = stringsOf(story);
  const locale = localeOf(story.lang);
  const hasPath = story.path.waypoints.length > 1;
  const time = timeOf(story, climbM);
  const stops = stopNumbers(story.chapters).filter(Boolean).length;
  const count = stops || story.chapters.length;
  const figures = [
    hasPath && !!lengthM && [strings.length, lengthFormatter(story.lang)(lengthM)],
    time && [strings[time.name], formatDuration(time.durationS, story.lang)],
    !!climbM && [strings.climb, climbM.toLocaleString(locale, { style: 'unit', unit: 'meter' })],
    count > 1 && [stops ? strings.stops : strings.chapters, count.toLocaleString(locale)],
  ];
  return safe`${figures.map((figure) => figure && safe`<div><dt>${figure[0]}</dt><dd dir="auto">${figure[1]}</dd></div>`)}`;
}

/** The whole time of a trip along streets. Timetables are unknown, so with flights, ships or trains only the walking. */
function timeOf(
  { path: { waypoints } }: Story,
  climbM = 0,
): { name: keyof Strings; durationS: number } | undefined {
  const legs = waypoints.slice(1).flatMap((to, i) => {
    const line = legLine(waypoints[i], to);
    const lengthM = line.reduce((sum, at, k) => sum + (k && greatCircleM(line[k - 1], at)), 0);
    const isWalked = (to.by ?? 'straight') === 'straight' && lengthM < MAX_UNNAMED_WALK_M;
    return to.by === 'arc' ? [] : [{ by: isWalked ? 'foot' : (to.by ?? 'straight'), lengthM }];
  });
  const timed = legs.every(({ by }) => TIME_NAMES[by]) ? legs : legs.filter(({ by }) => by === 'foot');
  const [by, other] = new Set(timed.map((leg) => leg.by));
  const climbS = legs.every((leg) => leg.by === 'foot') ? climbM * CLIMB_S_PER_M : 0;
  const durationS = timed.reduce((sum, leg) => sum + travelTimeS(leg.lengthM, leg.by), climbS);
  return durationS > 0 ? { name: other ? 'travelTime' : TIME_NAMES[by]!, durationS } : undefined;
}

/** An estimate, so to five minutes once it is past a quarter of an hour, and to the hour past ten. */
function formatDuration(durationS: number, lang: string): string {
  const stepMin = durationS > 36_000 ? 60 : durationS > 900 ? 5 : 1;
  const minutes = Math.max(1, Math.round(durationS / 60 / stepMin) * stepMin);
  return Object.entries({ hour: Math.floor(minutes / 60), minute: minutes % 60 })
    .flatMap(([unit, count]) => (count ? count.toLocaleString(localeOf(lang), { style: 'unit', unit }) : []))
    .join(' ');
}
