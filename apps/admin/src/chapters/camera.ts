import type { ChapterCamera, Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { loadRelief, loadTimeline, type CityView } from 'storymap/view';
import { notifyFailure } from '../ui/notify.tsx';

/** The map's present view, in the story's terms. */
export async function captureView(view: CityView): Promise<ChapterCamera> {
  const { target, headingDeg, pitchDeg, distanceM } = view.pose;
  const [lon, lat] = view.city.frame.toLonLat(target);
  const targetHeight = Math.round(target.up - (await groundM(view, target.east, target.north)));
  return {
    heading: ((Math.round(headingDeg) % 360) + 360) % 360,
    pitch: Math.min(89, Math.max(0, Math.round(pitchDeg))),
    distance: Math.min(200_000, Math.max(1, Math.round(distanceM))),
    target: [Number(lon.toFixed(6)), Number(lat.toFixed(6))],
    targetHeight,
  };
}

/** Flies to what readers will see at a chapter. */
export async function showChapter(
  view: CityView,
  story: Story,
  id: string,
  signal?: AbortSignal,
): Promise<void> {
  try {
    // Only an overview depends on the other chapters' subjects.
    const own = story.chapters.filter((chapter) => chapter.id === id);
    const timeline = await loadTimeline(
      own[0]?.waypoint ? { ...story, chapters: own } : story,
      view.city,
      signal,
    );
    const stop = timeline.stops.find(({ chapter }) => chapter === id);
    if (!stop || signal?.aborted) return;
    const { camera, focus } = timeline.frameAt(stop.arrive);
    await view.flyTo(camera);
    // The subject has its label and its clear view until the map is moved.
    const arrived = view.pose;
    if (Math.abs(arrived.distanceM - camera.distanceM) > 0.1) return;
    view.setFocus(focus);
    const stopWatching = view.onDraw(() => {
      if (view.pose === arrived) return;
      view.setFocus(undefined);
      stopWatching();
    });
  } catch (error) {
    if (!signal?.aborted) notifyFailure('The chapter’s view could not be shown', error);
  }
}

export async function showPlace(view: CityView, at: LonLat): Promise<void> {
  const { east, north } = view.city.frame.toLocal(at);
  const up = await groundM(view, east, north).catch(() => view.pose.target.up);
  await view.flyTo({ ...view.pose, target: { east, north, up }, pitchDeg: 45, distanceM: 600 });
}

async function groundM(view: CityView, east: number, north: number): Promise<number> {
  const relief = await loadRelief(view.city, [
    { minEast: east, maxEast: east, minNorth: north, maxNorth: north },
  ]);
  return relief.groundM(east, north);
}
