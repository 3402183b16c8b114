import { clamp, floorIndex, lerp, smoothstep } from '../../base/maths.ts';
import { remembered } from '../../base/remembered.ts';
import { bboxCentre } from '../../geo/bbox.ts';
import { toCameraPose, toEarthPose, type EarthPose } from '../../geo/earth.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { Story } from '../../story/schema.ts';
import { blendBetween } from '../blend.ts';
import { pointAt } from '../route.ts';
import { uprightIn } from '../subject/focus.ts';
import type { Focus } from '../subject/types.ts';
import { createTimeline } from '../timeline.ts';
import type { Frame, Timeline } from '../types.ts';
import type { Stretch } from './halts.ts';
import { isCityMove, planItinerary, wayBetween, type Itinerary, type TimedHalt } from './itinerary.ts';
import { planMove, type Move } from './move.ts';
import { earthPointAt, modeAt } from './route.ts';
import type { Ground, Journey, JourneyFrame } from './types.ts';
import { plainPose, viewOnGround, type EarthView } from './views.ts';

export interface CityTimeline {
  timeline: Timeline;
  frame: LocalFrame;
}

/** What has been loaded, with `undefined` for what has failed. Until then, cities and ground are flat and empty. */
export interface Loaded {
  cities: ReadonlyMap<Stretch, CityTimeline | undefined>;
  /** By halt for the way from it to the next, and by its plain pose for its view. */
  grounds: ReadonlyMap<TimedHalt | EarthPose, Ground | undefined>;
}

/** Where progress lies: at `t` of the halt `from`, or of the way from it to another. */
export interface Span {
  from: TimedHalt;
  to: TimedHalt;
  t: number;
}

/** Multiples of the distance from which a halt in a city is seen. */
const FOCUS_LOST_TIMES = 4;
const CITY_LEFT_TIMES = 20;

/** A story's timeline over the whole Earth, from the story alone: cities are flat and empty, and there is no terrain. */
export function createJourney(story: Story): Journey {
  return playItinerary(planItinerary(story), { cities: new Map(), grounds: new Map() });
}

/** Views and moves are planned when first asked for, each from its own two halts, so order never matters. */
export function playItinerary(itinerary: Itinerary, loaded: Loaded): Journey {
  const { story, route, halts, steps, stops } = itinerary;

  const isInCity = ({ inCity }: TimedHalt): boolean =>
    !!inCity && !(loaded.cities.has(inCity.stretch) && !loaded.cities.get(inCity.stretch));
  const groundOf = ({ from, to }: Omit<Span, 't'>): Ground | undefined =>
    loaded.grounds.get(from === to ? from.plain : from);

  const cityOf = remembered((stretch: Stretch): CityTimeline => {
    const { bbox } = stretch.city;
    const frame = new LocalFrame(bbox ? bboxCentre(bbox) : (story.path.waypoints[0]?.at ?? [0, 0]));
    return loaded.cities.get(stretch) ?? { frame, timeline: createTimeline(stretch.story, { frame }) };
  });
  const viewOf = remembered((halt: TimedHalt): EarthView => {
    if (halt.holds) return () => viewOf(steps[halt.holds!.step])(halt.holds!.t);
    if (!isInCity(halt)) {
      // Where the city has failed, its region shows.
      const chapter = halt.chapter && { ...halt.chapter, camera: { target: halt.chapter.camera?.target } };
      const plain = halt.inCity ? plainPose({ ...halt, chapter }, itinerary) : halt.plain;
      return viewOnGround(plain, halt.chapter, groundOf({ from: halt, to: halt }));
    }
    return (t) =>
      toEarthPose(cityFrame({ from: halt, to: halt, t }).camera, cityOf(halt.inCity!.stretch).frame);
  });
  const moveAfter = remembered((from: TimedHalt): Move => {
    const to = halts[halts.indexOf(from) + 1];
    const [start, end] = [viewOf(from)(1), viewOf(to)(0)];
    return planMove(start, end, wayBetween([from, to], [start, end], itinerary), loaded.grounds.get(from));
  });

  function cityFrame({ from, to, t }: Span): Frame {
    const { timeline } = cityOf(from.inCity!.stretch);
    const [a, b] = [from, to].map(({ inCity }) => {
      const edge = Math.sign(inCity!.step);
      return timeline.stops[inCity!.step - 1] ?? { arrive: edge, leave: edge };
    });
    return timeline.frameAt(from === to ? lerp(a.arrive, a.leave, t) : lerp(a.leave, b.arrive, t));
  }

  /** The camera, the head's distance, and the frame of the city's timeline if that is what leads. */
  function lead(span: Span): { pose: EarthPose; distanceM: number; local?: Frame } {
    const { from, to, t } = span;
    if (!isInCity(from) || (from !== to && !isCityMove(from, to, story))) {
      const { pose, share } = from === to ? { pose: viewOf(from)(t), share: 0 } : moveAfter(from)(t);
      return { pose, distanceM: lerp(from.distanceM, to.distanceM, share) };
    }
    const local = cityFrame(span);
    const [startM, endM] = [from, to].map((halt) => cityDistanceM(halt));
    const share = startM === endM ? 0 : (local.distanceM - startM) / (endM - startM);
    const pose = toEarthPose(local.camera, cityOf(from.inCity!.stretch).frame);
    return { pose, distanceM: lerp(from.distanceM, to.distanceM, share), local };
  }

  function cityDistanceM({ inCity }: TimedHalt): number {
    const { stops: own, route: path } = cityOf(inCity!.stretch).timeline;
    return own[inCity!.step - 1]?.distanceM ?? (inCity!.step > 0 ? path.lengthM : 0);
  }

  /** A halt's subject fades as the camera rises from it. */
  function focusNear(halt: TimedHalt, t: number, distanceM: number): Focus[] {
    const { focus = [], camera } = cityFrame({ from: halt, to: halt, t });
    const strength = 1 - smoothstep(0, Math.log(FOCUS_LOST_TIMES), Math.log(distanceM / camera.distanceM));
    return strength > 0 ? focus.map((each) => ({ ...each, weight: each.weight * strength })) : [];
  }

  function frameAt(wanted: number, { cuts = false } = {}): JourneyFrame {
    const progress = clamp(wanted || 0, 0, 1);
    const [span, step] = [spanAt(halts, progress), spanAt(steps, progress)];
    const nearest = step.t < 0.5 ? step.from : step.to;
    const { distanceM, local, ...led } = lead(span);
    const { headingDeg, ...pose } = cuts ? viewOf(nearest)(0) : led.pose;

    // Local metres count from the city that the camera is in, and in a story within one city always from that.
    const near = cuts ? nearest : span.t < 0.5 ? span.from : span.to;
    const isCloseBy =
      isInCity(near) && (!!local || pose.distanceM < CITY_LEFT_TIMES * viewOf(near)(0).distanceM);
    const stretch = itinerary.home ?? (isCloseBy ? near.inCity!.stretch : undefined);
    const readShare = cuts || near === span.to ? 0 : 1;
    const focus = local && !cuts ? local.focus : isCloseBy ? focusNear(near, readShare, pose.distanceM) : [];
    const frame = stretch ? cityOf(stretch).frame : new LocalFrame(pose.at);
    const camera = toCameraPose({ ...pose, headingDeg }, frame);

    let head: Frame['head'];
    if (route.distancesM.length > 0) {
      const { at, liftM } = earthPointAt(route, distanceM);
      const cityRoute = itinerary.home && cityOf(itinerary.home).timeline.route;
      const up =
        local?.head?.up ??
        (cityRoute
          ? pointAt(cityRoute, (distanceM / (route.lengthM || 1)) * cityRoute.lengthM).up
          : (groundOf(span)?.(at) ?? 0) + liftM);
      head = { ...frame.toLocal(at), up, at };
    }
    return {
      progress,
      distanceM,
      head,
      camera: { ...camera, ...uprightIn(focus), headingDeg: compassDeg(camera.headingDeg) },
      chapter: nearest.chapter?.id,
      ...blendBetween(step.from.chapter, step.to.chapter, step.from === step.to ? 0 : step.t),
      ...(!!focus?.length && { focus }),
      pose: { ...pose, ...uprightIn(focus), headingDeg: compassDeg(headingDeg) },
      origin: frame.origin,
      city: stretch?.city.id,
      by: span.from.distanceM === span.to.distanceM ? undefined : modeAt(route, distanceM),
    };
  }

  return { itinerary, route, stops, frameAt };
}

export function spanAt(halts: TimedHalt[], progress: number): Span {
  const index = floorIndex(halts.length, (each) => halts[each].arrive, progress);
  const [from, next] = [halts[index], halts[index + 1]];
  return progress > from.leave
    ? { from, to: next, t: (progress - from.leave) / (next.arrive - from.leave) }
    : { from, to: from, t: (progress - from.arrive) / (from.leave - from.arrive || 1) };
}

function compassDeg(headingDeg: number): number {
  return ((headingDeg % 360) + 360) % 360;
}
