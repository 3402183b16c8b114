// All of a journey that follows from the story alone, and so is known before anything has loaded.
import { clamp, lerp } from '../../base/maths.ts';
import { earthBearingDeg, type EarthPose } from '../../geo/earth.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Story } from '../../story/schema.ts';
import { MIN_LONG_MOVE_M } from '../long-move.ts';
import { scheduleRests } from '../schedule.ts';
import type { Stop } from '../types.ts';
import { FOLLOW_DISTANCE_M } from '../views.ts';
import { planClimb } from './climb.ts';
import { placeOf, planHalts, type Halt, type Stretch } from './halts.ts';
import { FLYING_RISE, RAMP_SCREENS, directWay, type Way } from './move.ts';
import { buildEarthRoute, earthPointAt, isAirborne, outlineOf } from './route.ts';
import { naturalPitchDeg } from './tilt.ts';
import type { EarthRoute } from './types.ts';
import { plainPose } from './views.ts';

export interface TimedHalt extends Halt {
  arrive: number;
  leave: number;
  /** How far along the route the head is. */
  distanceM: number;
  /** Roughly the view. A city and the terrain refine it. */
  plain: EarthPose;
  /** Screens of scrolling that the way from the halt before deserves. */
  screens: number;
}

export interface Itinerary {
  story: Story;
  route: EarthRoute;
  /** What the chapters look at. */
  places: LonLat[];
  /** The whole story as one stretch, if it plays in one city. */
  home?: Stretch;
  halts: TimedHalt[];
  /** The halts that are the cover, the chapters and the closing overview. */
  steps: TimedHalt[];
  stops: Stop[];
  /** Screens of scrolling that the way to each step deserves. */
  screens: number[];
}

/** Low enough to show a valley, and high enough that it passes calmly. */
const FOLLOWING_RISE = 0.42;
/** A view that lies further from the head than this is of somewhere else, however high it is. */
const MAX_ASIDE_M = 1_000_000;
const REST_SCREENS = 0.4;
const MIN_SCREENS = 0.6;
const MAX_SCREENS = 8;
const TURN_PER_SCREEN_DEG = 300;
const HELD_VIEW_SCREENS = 1.2;

export function planItinerary(story: Story): Itinerary {
  const route = buildEarthRoute(story.path.waypoints);
  const rests = scheduleRests(story, route);
  const { halts: untimed, home } = planHalts(story, route, rests);
  const places = untimed
    .map((halt) => halt.chapter && placeOf(halt, story))
    .filter((place) => place !== undefined);
  const halts = untimed.map((halt): TimedHalt => {
    const shown = halt.holds ? untimed.find(({ step }) => step === halt.holds!.step)! : halt;
    const place = shown.inCity && placeOf(shown, story);
    const plain = place ? plainCityPose(shown, place) : plainPose(shown, { story, route, places });
    return {
      ...halt,
      plain,
      distanceM: route.waypointsM[halt.waypoint] ?? 0,
      arrive: 0,
      leave: 0,
      screens: 0,
    };
  });

  const steps = halts.filter((halt) => halt.step !== undefined);
  keepAloft(halts, steps);

  const screens = rests.map(() => 0);
  let step = 1;
  for (const [index, to] of halts.slice(1).entries()) {
    to.screens = screensBetween(halts[index], to, story, route);
    screens[step] += to.screens;
    if (to.step) step++;
  }

  // A one-city story keeps the progress that its stops have always had.
  if (story.cities) {
    let total = 0;
    const spans = screens.map((each, index) => {
      const arrive = (total += each);
      return { arrive, leave: (total += index > 0 && index < rests.length - 1 ? REST_SCREENS : 0) };
    });
    for (const [index, { arrive, leave }] of spans.entries())
      Object.assign(rests[index], { arrive: arrive / total, leave: leave / total });
  }
  let spent = 0;
  step = 0;
  for (const halt of halts) {
    if (halt.step === undefined) {
      spent += halt.screens;
      halt.arrive = halt.leave = lerp(rests[step].leave, rests[step + 1].arrive, spent / screens[step + 1]);
    } else
      [spent, step, halt.arrive, halt.leave] = [
        0,
        halt.step,
        rests[halt.step].arrive,
        rests[halt.step].leave,
      ];
  }

  const stops = steps
    .slice(1, -1)
    .map(({ chapter, arrive, leave, distanceM }) => ({ chapter: chapter!.id, arrive, leave, distanceM }));
  return { story, route, places, home, halts, steps, stops, screens };
}

/** Whether a city's own timeline leads from one halt to the next. */
export function isCityMove(from: TimedHalt, to: TimedHalt, story: Story): boolean {
  const stretch = from.inCity?.stretch;
  if (!stretch || stretch !== to.inCity?.stretch || to.inCity.step !== from.inCity!.step + 1) return false;
  // Only the whole story's timeline knows where the head is during an overview.
  const knowsHead =
    stretch.story === story || (!from.overview && !to.overview && stretch.story.path.waypoints.length > 0);
  return knowsHead && Math.abs(to.distanceM - from.distanceM) < MIN_LONG_MOVE_M;
}

/** What the camera follows between two views: the route, unless a view is of somewhere else. */
export function wayBetween(
  [from, to]: [TimedHalt, TimedHalt],
  [start, end]: [EarthPose, EarthPose],
  { story, route }: Pick<Itinerary, 'story' | 'route'>,
): Way {
  if (from.distanceM === to.distanceM || from.holds || to.holds) return directWay(start, end);
  const at = (share: number): LonLat => earthPointAt(route, lerp(from.distanceM, to.distanceM, share)).at;
  const isNear = (pose: EarthPose, share: number): boolean =>
    greatCircleM(pose.at, at(share)) < Math.min(pose.distanceM, MAX_ASIDE_M);
  if (!isNear(start, 0) || !isNear(end, 1)) return directWay(start, end);

  const corners = outlineOf(route, 16, from.distanceM, to.distanceM);
  const lengthM = corners.reduce((sum, corner, i) => sum + greatCircleM(corners[i - 1] ?? corner, corner), 0);
  const legs = route.modes.slice(
    Math.min(from.waypoint, to.waypoint) + 1,
    Math.max(from.waypoint, to.waypoint) + 1,
  );
  // Between cities with no region there is nothing to see from low down.
  const hasCountry =
    story.region || (from.inCity && from.inCity.stretch.city === to.inCity?.stretch.city) || !story.cities;
  const isLow = hasCountry || lengthM > 1_000_000;
  return { at, lengthM, rise: isLow && !legs.some(isAirborne) ? FOLLOWING_RISE : FLYING_RISE };
}

/** Between two chapters that are seen from high up, the camera does not dip where a flight meets a ship. */
function keepAloft(halts: TimedHalt[], steps: TimedHalt[]): void {
  let before = 0;
  for (const halt of halts) {
    before = halt.step ?? before;
    const around = steps.slice(before, before + 2);
    if (halt.step !== undefined || halt.inCity || around.some(({ overview }) => overview)) continue;
    const distanceM = Math.max(halt.plain.distanceM, Math.min(...around.map(({ plain }) => plain.distanceM)));
    halt.plain = { ...halt.plain, distanceM, pitchDeg: naturalPitchDeg(distanceM) };
  }
}

function plainCityPose({ chapter }: Halt, at: LonLat): EarthPose {
  const { heading = 0, pitch = 55, distance = FOLLOW_DISTANCE_M } = chapter?.camera ?? {};
  return { at, heightM: 0, headingDeg: heading, pitchDeg: pitch, distanceM: distance };
}

function screensBetween(from: TimedHalt, to: TimedHalt, story: Story, route: EarthRoute): number {
  const travelM = Math.abs(to.distanceM - from.distanceM);
  if (isCityMove(from, to, story)) {
    const legs = Math.abs(to.waypoint - from.waypoint);
    return clamp(story.pacing === 'waypoint' ? legs : Math.sqrt(travelM / 500), MIN_SCREENS, MAX_SCREENS);
  }
  const { lengthM, rise } = wayBetween([from, to], [from.plain, to.plain], { story, route });
  const { screens } = planClimb(from.plain.distanceM, to.plain.distanceM, lengthM, rise);
  const turnDeg = turnBetweenDeg(from.plain, to.plain);
  return clamp(
    screens + RAMP_SCREENS + turnDeg / TURN_PER_SCREEN_DEG,
    travelM > 0 && (from.holds || to.holds) ? HELD_VIEW_SCREENS : MIN_SCREENS,
    MAX_SCREENS,
  );
}

/** How far the map turns: from one heading to the other, and as north itself swings along the way. */
function turnBetweenDeg(from: EarthPose, to: EarthPose): number {
  const isApart = greatCircleM(from.at, to.at) > 1;
  const swingDeg = isApart ? earthBearingDeg(to.at, from.at) + 180 - earthBearingDeg(from.at, to.at) : 0;
  return Math.abs(wrapDeg(to.headingDeg - from.headingDeg)) + Math.abs(wrapDeg(swingDeg));
}
