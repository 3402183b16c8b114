import { clamp, smoothstep } from '../base/maths.ts';
import { remembered } from '../base/remembered.ts';
import type { CameraPose } from '../geo/camera.ts';
import { LocalFrame } from '../geo/frame.ts';
import type { Chapter, Story } from '../story/schema.ts';
import { blendBetween } from './blend.ts';
import { cruise } from './easing.ts';
import { LONG_LEG_M, planFlight } from './flight.ts';
import { buildRoute, pointAt } from './route.ts';
import { paceBetween, restIndexAt, scheduleRests } from './schedule.ts';
import { focusOver, uprightIn } from './subject/focus.ts';
import type { Focus, Shot } from './subject/types.ts';
import type { Frame, Timeline } from './types.ts';
import { chapterView, overviewPose, type Surroundings, type View } from './views.ts';

/** The cover starts a little turned, so that the first scroll moves something. */
const COVER_TURN_DEG = -10;
/** The share of a leg over which the head slows down for a subject, which a close camera could not follow at full speed. */
const SLOWING_SHARE = 0.3;
/** The share of a leg over which a subject comes into focus. */
const FOCUSING_SHARE = 0.25;

/**
 * What a story shows at `progress`, from 0 to 1, on flat and empty ground, with local metres
 * counted from its first waypoint. It lays out the whole story on each call.
 */
export function frameAt(story: Story, progress: number): Frame {
  const frame = new LocalFrame(story.path.waypoints[0]?.at ?? [0, 0]);
  return createTimeline(story, { frame }).frameAt(progress);
}

/** Views and flights are planned when first asked for, each from the story alone, so order never matters. */
export function createTimeline(story: Story, around: Surroundings): Timeline {
  const route = buildRoute(story.path.waypoints, around.frame, around.relief);
  const rests = scheduleRests(story, route);
  const chapterOf = (rest: number): Chapter | undefined => story.chapters[rest - 1];
  const restM = (rest: number): number => route.waypointsM[rests[rest].waypoint] ?? 0;

  const shotOf = (rest: number): Shot | undefined => around.shots?.get(chapterOf(rest)?.id ?? '');
  const rampsAfter = (rest: number): number[] => {
    const isLong = rest + 1 < rests.length && Math.abs(restM(rest + 1) - restM(rest)) > LONG_LEG_M;
    return [shotOf(rest), shotOf(rest + 1)].map((shot) =>
      shot?.pose && (isLong || shot.subject.form !== 'spot') ? SLOWING_SHARE : 0,
    );
  };

  const viewOf = remembered((rest: number): View => {
    const chapter = chapterOf(rest);
    if (chapter)
      return chapterView(
        chapter,
        story.layers ?? [],
        rests[rest].overview ? undefined : restM(rest),
        route,
        around,
      );
    const pose = overviewPose(route, around, rest === 0 ? COVER_TURN_DEG : 0);
    return () => pose;
  });
  const paceAfter = remembered((rest: number) => paceBetween(story, route, rests[rest], rests[rest + 1]));
  const flightAfter = remembered((rest: number) => {
    const handover = story.chapters.length > 0 ? 0.35 : 0.1;
    const [from, to] = [viewOf(rest)(1), viewOf(rest + 1)(0)];
    const journey = { from, to, pace: paceAfter(rest), ramps: rampsAfter(rest), handover };
    return planFlight(journey, route, around.relief);
  });
  const focusOf = remembered((rest: number): ReturnType<typeof focusOver> => {
    const shot = shotOf(rest);
    return shot
      ? focusOver(shot, viewOf(rest), pointAt(route, restM(rest)), chapterOf(rest)!.camera?.orbit)
      : () => [];
  });

  function frameAtProgress(wanted: number, { cuts = false } = {}): Frame {
    const progress = clamp(wanted || 0, 0, 1);
    const rest = restIndexAt(rests, progress);
    const { arrive, leave } = rests[rest];
    const travelling = progress > leave;
    const t = travelling ? (progress - leave) / (rests[rest + 1].arrive - leave) : 0;
    const nearest = t < 0.5 ? rest : rest + 1;

    let camera: CameraPose;
    let focus: Focus[];
    if (travelling && !cuts) {
      camera = flightAfter(rest)(t);
      focus = [
        ...focusOf(rest)(1, 1 - smoothstep(0, FOCUSING_SHARE, t)),
        ...focusOf(rest + 1)(0, smoothstep(1 - FOCUSING_SHARE, 1, t)),
      ];
    } else {
      const read = cuts ? 0 : (progress - arrive) / (leave - arrive || 1);
      camera = viewOf(nearest)(read);
      focus = focusOf(nearest)(read, 1);
    }

    const [ramp, endRamp] = rampsAfter(rest);
    const distanceM = travelling ? paceAfter(rest)(cruise(t, ramp, endRamp)) : restM(rest);
    const head = pointAt(route, distanceM);
    const [from, to] = [chapterOf(rest), chapterOf(travelling ? rest + 1 : rest)];
    return {
      progress,
      distanceM,
      head: route.distancesM.length > 0 ? { ...head, at: around.frame.toLonLat(head) } : undefined,
      camera: { ...camera, ...uprightIn(focus), headingDeg: ((camera.headingDeg % 360) + 360) % 360 },
      chapter: chapterOf(nearest)?.id,
      ...blendBetween(from, to, t),
      ...(focus.length > 0 && { focus }),
    };
  }

  const stops = story.chapters.map(({ id }, index) => {
    const { arrive, leave } = rests[index + 1];
    return { chapter: id, arrive, leave, distanceM: restM(index + 1) };
  });
  const subjects = new Map(Array.from(around.shots ?? [], ([id, { subject }]) => [id, subject]));
  return { route, stops, subjects, frameAt: frameAtProgress };
}
