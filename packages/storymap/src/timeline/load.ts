import type { Local, Local3, Rect } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { City } from '../tiles/open-city.ts';
import { loadRelief } from '../tiles/relief.ts';
import { buildRoute, pointAt } from './route.ts';
import { createTimeline } from './timeline.ts';
import type { Timeline } from './types.ts';

/** How far from the path the automatic camera strays while it is low enough to meet a roof. */
const REACH_M = 400;

/** A story's timeline in its city, with the heights near its path. */
export async function loadTimeline(story: Story, city: City, signal?: AbortSignal): Promise<Timeline> {
  const fits = story.chapters.some(({ camera, highlight }) => camera?.fit && highlight?.length);
  const fitted = fits ? await (await import('./locate.ts')).locateFitted(story, city, signal) : undefined;
  const corners = [...(fitted?.values() ?? [])].map(([corner]) => corner);
  const relief = await loadRelief(city, reliefAreas(story, city, corners), signal);
  const locate = (id: string): Local3[] | undefined =>
    fitted?.get(id)?.map((point) => ({ ...point, up: point.up + relief.groundM(point.east, point.north) }));
  return createTimeline(story, { frame: city.frame, extent: city.index.extent, relief, locate });
}

function reliefAreas(story: Story, { frame }: City, more: Local[]): Rect[] {
  const route = buildRoute(story.path.waypoints, frame);
  const steps = Math.min(1000, Math.ceil(route.lengthM / 200)) || 1;
  const centres = [
    ...more,
    ...Array.from({ length: steps + 1 }, (_, step) => pointAt(route, (route.lengthM * step) / steps)),
    ...story.chapters.flatMap(({ camera }) => (camera?.target ? [frame.toLocal(camera.target)] : [])),
  ];
  return centres.map(({ east, north }) => ({
    minEast: east - REACH_M,
    minNorth: north - REACH_M,
    maxEast: east + REACH_M,
    maxNorth: north + REACH_M,
  }));
}
