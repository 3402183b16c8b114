import { eyeOf } from '../geo/camera.ts';
import type { Local, Rect } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { City } from '../tiles/open-city.ts';
import { loadRelief } from '../tiles/relief.ts';
import { longMoves } from './long-move.ts';
import { buildRoute, pointAt } from './route.ts';
import { briefsOf } from './subject/brief.ts';
import type { Shot } from './subject/types.ts';
import { createTimeline } from './timeline.ts';
import type { Timeline } from './types.ts';

/** How far from the path the automatic camera strays while it is low enough to meet a roof. */
const REACH_M = 400;

/**
 * A story's timeline in its city, with its chapters' subjects and the heights near its path.
 *
 * ```ts
 * const timeline = await loadTimeline(story, city);
 * view.setPose(timeline.frameAt(0.5).camera);
 * ```
 */
export async function loadTimeline(story: Story, city: City, signal?: AbortSignal): Promise<Timeline> {
  const timeline = await loadCloseTimeline(story, city, signal);
  if (!longMoves(timeline).includes(true)) return timeline;
  return (await import('./journey/long-moves.ts')).withLongMoves(timeline, story, city, signal);
}

/** The same with a camera that stays close to the head, however far that goes. */
export async function loadCloseTimeline(story: Story, city: City, signal?: AbortSignal): Promise<Timeline> {
  const shots = await loadShots(story, city, signal);
  const eyes = [...shots.values()].flatMap(({ pose }) => (pose ? eyeOf(pose) : []));
  const relief = await loadRelief(city, reliefAreas(story, city, eyes), signal);
  return createTimeline(story, { frame: city.frame, extent: city.index.extent, relief, shots });
}

/** By chapter id: from a built site's list, or else worked out from the city. */
export async function loadShots(story: Story, city: City, signal?: AbortSignal): Promise<Map<string, Shot>> {
  const shots = new Map<string, Shot>();
  const briefs = briefsOf(story);
  for (const [id, brief] of briefs) {
    const stored = city.index.shots?.[JSON.stringify(brief)] as Shot | null | undefined;
    if (stored) shots.set(id, stored);
    if (stored !== undefined) briefs.delete(id);
  }
  if (briefs.size === 0) return shots;
  const { findShots } = await import('./subject/shots.ts');
  return new Map([...shots, ...(await findShots(story, briefs, city, signal))]);
}

function reliefAreas(story: Story, { frame }: City, eyes: Local[]): Rect[] {
  const route = buildRoute(story.path.waypoints, frame);
  const steps = Math.min(1000, Math.ceil(route.lengthM / 200)) || 1;
  const centres = [
    ...Array.from({ length: steps + 1 }, (_, step) => pointAt(route, (route.lengthM * step) / steps)),
    ...story.chapters.flatMap(({ camera }) => (camera?.target ? [frame.toLocal(camera.target)] : [])),
  ];
  const around = ({ east, north }: Local, reachM: number): Rect => ({
    minEast: east - reachM,
    minNorth: north - reachM,
    maxEast: east + reachM,
    maxNorth: north + reachM,
  });
  return [...centres.map((each) => around(each, REACH_M)), ...eyes.map((each) => around(each, REACH_M / 4))];
}
