// Where a journey's camera comes to rest, and which of those places a city's own timeline serves.
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import { citiesOf, cityAt, type AnyCity } from '../../story/cities.ts';
import type { Chapter, Story } from '../../story/schema.ts';
import { MIN_LONG_MOVE_M } from '../long-move.ts';
import type { Rest } from '../schedule.ts';
import { isAirborne, outlineOf } from './route.ts';
import type { EarthRoute } from './types.ts';

/** A part of a journey within one city, as a story of its own. */
export interface Stretch {
  city: AnyCity;
  story: Story;
}

/** The cover, a chapter, the closing overview, or a place between them where the way changes its scale. */
export interface Halt {
  /** 0 for the cover, then the chapters and the closing overview. Absent between them. */
  step?: number;
  chapter?: Chapter;
  /** Index of the waypoint that the head is at. */
  waypoint: number;
  overview: boolean;
  /** It keeps that step's view, as that is at `t`, while the head travels. */
  holds?: { step: number; t: number };
  /** The stretch whose timeline gives the view, and the halt's step in that. */
  inCity?: { stretch: Stretch; step: number };
}

/** From further away a city is a part of its region. */
const MAX_CITY_VIEW_M = 30_000;
const MAX_CITY_REACH_M = 75_000;

/** `home` is the whole story as one stretch, if it plays in one city. */
export function planHalts(story: Story, route: EarthRoute, rests: Rest[]): { halts: Halt[]; home?: Stretch } {
  const steps = rests.map(({ waypoint, overview }, step): Halt => {
    return { step, chapter: story.chapters[step - 1], waypoint, overview };
  });
  const city = homeCityOf(story, route);
  const home = city && { city, story };
  const runs = home ? [] : cityRuns(story, route);
  const halts = steps.flatMap((to, step) => [
    ...(step > 0 ? haltsBetween(steps[step - 1], to, story, route, home ? undefined : runs) : []),
    to,
  ]);

  if (home) {
    for (const halt of steps) if (isCloseView(halt, story)) halt.inCity = { stretch: home, step: halt.step! };
  } else assignStretches(halts, story, runs);
  return { halts, home };
}

/** What a halt looks at, unless that is the whole path. */
export function placeOf({ chapter, overview, waypoint }: Halt, story: Story): LonLat | undefined {
  return chapter?.camera?.target ?? (overview ? undefined : story.path.waypoints[waypoint].at);
}

/** The city that the whole story plays in. */
function homeCityOf(story: Story, route: EarthRoute): AnyCity | undefined {
  const cities = citiesOf(story);
  if (!story.cities) return cities[0];
  const places = [
    ...story.path.waypoints.map(({ at }) => at),
    ...story.chapters.flatMap(({ camera }) => (camera?.target ? [camera.target] : [])),
  ];
  if (places.length === 0) return cities.length === 1 ? cities[0] : undefined;
  const city = cityAt(story, places[0]);
  const staysNear = outlineOf(route).every((at) => greatCircleM(at, places[0]) < MAX_CITY_REACH_M);
  return staysNear && places.every((at) => cityAt(story, at) === city) ? city : undefined;
}

function isCloseView({ chapter }: Halt, story: Story): boolean {
  const { distance = 0, target } = chapter?.camera ?? {};
  const start = story.cities ? undefined : story.path.waypoints[0]?.at;
  return distance <= MAX_CITY_VIEW_M && !(target && start && greatCircleM(target, start) > MAX_CITY_REACH_M);
}

/** Neighbouring waypoints in one city that short legs join. */
interface Run {
  city: AnyCity;
  first: number;
  last: number;
}

/** The run of each waypoint. */
function cityRuns(story: Story, { waypointsM }: EarthRoute): (Run | undefined)[] {
  let run: Run | undefined;
  return story.path.waypoints.map(({ at }, index) => {
    const city = cityAt(story, at);
    if (run && run.city === city && waypointsM[index] - waypointsM[index - 1] < MIN_LONG_MOVE_M)
      run.last = index;
    else run = city && { city, first: index, last: index };
    return run;
  });
}

/** Without these, a flight would swallow the walk to its start. `runs` is absent for a story within one city. */
function haltsBetween(
  from: Halt,
  to: Halt,
  story: Story,
  route: EarthRoute,
  runs?: (Run | undefined)[],
): Halt[] {
  const lengthM = Math.abs(route.waypointsM[to.waypoint] - route.waypointsM[from.waypoint]);
  if (from.waypoint === to.waypoint || (!runs && lengthM < MIN_LONG_MOVE_M)) return [];
  const at = (waypoint: number): Halt => ({ waypoint, overview: false });

  const direction = Math.sign(to.waypoint - from.waypoint);
  const passed = Array.from(
    { length: Math.abs(to.waypoint - from.waypoint) - 1 },
    (_, index) => from.waypoint + direction * (index + 1),
  );
  const kindOfLegTo = (waypoint: number): Run | boolean =>
    (runs![waypoint] === runs![waypoint - 1] && runs![waypoint]) || isAirborne(route.modes[waypoint]);
  const changes = passed.filter((waypoint) => {
    if (!runs) return false;
    const [before, after] = [kindOfLegTo(waypoint), kindOfLegTo(waypoint + 1)];
    return before !== after || (story.pacing === 'waypoint' && typeof before === 'boolean');
  });

  if (!from.overview && !to.overview) return changes.map(at);
  // A story with no stops is about its path, so the camera goes down to follow it.
  if (!story.chapters.some(({ waypoint }) => waypoint))
    return [from.waypoint, ...changes, to.waypoint].map(at);
  // Otherwise the head makes its way while an overview shows it.
  const showsPath = ({ overview, chapter }: Halt): boolean => overview && !chapter?.camera?.target;
  if (showsPath(from)) return [{ waypoint: to.waypoint, overview: true, holds: { step: from.step!, t: 1 } }];
  return showsPath(to) ? [{ waypoint: from.waypoint, overview: true, holds: { step: to.step!, t: 0 } }] : [];
}

function assignStretches(halts: Halt[], story: Story, runs: (Run | undefined)[]): void {
  const stretches = new Map<Run | AnyCity, Stretch>();
  for (const [index, halt] of halts.entries()) {
    const place = placeOf(halt, story);
    const city = place && isCloseView(halt, story) && cityAt(story, place);
    if (!city) continue;
    // A chapter may look at a city that the head is not in.
    const run = runs[halt.waypoint]?.city === city ? runs[halt.waypoint] : undefined;
    const waypoints = run ? story.path.waypoints.slice(run.first, run.last + 1) : [];
    const stretch = stretches.get(run ?? city) ?? {
      city,
      story: { ...story, path: { waypoints }, chapters: [] },
    };
    stretches.set(run ?? city, stretch);
    const { id } = story.path.waypoints[halt.waypoint] ?? {};
    const chapter = halt.chapter ?? {
      id: `halt ${index}`,
      waypoint: id,
      title: '',
      text: '',
      subject: false,
    };
    const step = stretch.story.chapters.push(run ? chapter : { ...chapter, waypoint: undefined });
    halt.inCity = { stretch, step };
  }
}
