import { clamp, smoothstep } from '../base/maths.ts';
import type { CameraPose } from '../geo/camera.ts';
import { LocalFrame } from '../geo/frame.ts';
import type { Chapter, Story } from '../story/schema.ts';
import { planFlight } from './flight.ts';
import { buildRoute, pointAt } from './route.ts';
import { paceBetween, restIndexAt, scheduleRests } from './schedule.ts';
import type { Frame, Timeline } from './types.ts';
import { chapterView, overviewPose, type Surroundings, type View } from './views.ts';

/** The cover starts a little turned, so that the first scroll moves something. */
const COVER_TURN_DEG = -10;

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

  const viewOf = remembered((rest): View => {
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
  const paceAfter = remembered((rest) => paceBetween(story, route, rests[rest], rests[rest + 1]));
  const flightAfter = remembered((rest) => {
    const handover = story.chapters.length > 0 ? 0.35 : 0.1;
    const journey = { from: viewOf(rest)(1), to: viewOf(rest + 1)(0), pace: paceAfter(rest), handover };
    return planFlight(journey, route, around.relief);
  });

  function frameAtProgress(wanted: number, { cuts = false } = {}): Frame {
    const progress = clamp(wanted || 0, 0, 1);
    const rest = restIndexAt(rests, progress);
    const { arrive, leave } = rests[rest];
    const travelling = progress > leave;
    const t = travelling ? (progress - leave) / (rests[rest + 1].arrive - leave) : 0;
    const nearest = t < 0.5 ? rest : rest + 1;

    let camera: CameraPose;
    if (cuts) camera = viewOf(nearest)(0);
    else if (travelling) camera = flightAfter(rest)(t);
    else camera = viewOf(rest)((progress - arrive) / (leave - arrive || 1));

    const distanceM = travelling ? paceAfter(rest)(t) : restM(rest);
    const head = pointAt(route, distanceM);
    const [from, to] = [chapterOf(rest), chapterOf(travelling ? rest + 1 : rest)];
    const mix = smoothstep(0.25, 0.85, t);
    return {
      progress,
      distanceM,
      head: route.distancesM.length > 0 ? { ...head, at: around.frame.toLonLat(head) } : undefined,
      camera: { ...camera, headingDeg: ((camera.headingDeg % 360) + 360) % 360 },
      chapter: chapterOf(nearest)?.id,
      blend: { from: from?.id, to: to?.id, mix },
      layers: layerOpacities(from?.layers ?? [], to?.layers ?? [], mix),
    };
  }

  const stops = story.chapters.map(({ id }, index) => {
    const { arrive, leave } = rests[index + 1];
    return { chapter: id, arrive, leave, distanceM: restM(index + 1) };
  });
  return { route, stops, frameAt: frameAtProgress };
}

function layerOpacities(from: string[], to: string[], mix: number): Record<string, number> {
  const opacity = (id: string): number => (!to.includes(id) ? 1 - mix : from.includes(id) ? 1 : mix);
  return Object.fromEntries([...from, ...to].filter((id) => opacity(id) > 0).map((id) => [id, opacity(id)]));
}

function remembered<T>(compute: (index: number) => T): (index: number) => T {
  const results: T[] = [];
  return (index) => (results[index] ??= compute(index));
}
