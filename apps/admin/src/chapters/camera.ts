import type { ChapterCamera, Story } from 'storymap';
import type { Bbox, LonLat } from 'storymap/city';
import {
  ONLY_CITY_ID,
  loadJourney,
  longestSideM,
  naturalPitchDeg,
  rounded,
  toEarthPose,
  usesEarth,
  type EarthPose,
  type EarthView,
  type NearCity,
} from 'storymap/internal';
import { LIMITS } from 'storymap/publish';
import { loadRelief, loadTimeline, type Frame } from 'storymap/view';
import { cityNear } from '../cities/where.ts';
import type { Workspace } from '../editor/workspace.ts';
import { notifyFailure } from '../ui/notify.tsx';

const STREET_DISTANCE_M = 600;
/** Where there is no 3D city, there is nothing to see from closer. */
const MIN_OPEN_COUNTRY_M = 60_000;
/** A country's box may take in islands on the other side of the world. */
const MAX_COUNTRY_M = 5_000_000;
/** From further away, a city that lies on nothing is an island in the haze. */
const MAX_CITY_ALONE_M = 15_000;

/** What ends the focus that a view holds. */
const focusEnds = new WeakMap<EarthView, () => void>();

interface Shot {
  pose: EarthPose;
  /** The city that `focus` lies in. */
  city?: string;
  focus?: Frame['focus'];
}

/** The map's present view, in the story's terms. */
export async function captureView(workspace: Workspace): Promise<ChapterCamera> {
  const { at, heightM, headingDeg, pitchDeg, distanceM } = workspace.view!.pose;
  return {
    heading: ((Math.round(headingDeg) % 360) + 360) % 360,
    pitch: Math.min(89, Math.max(0, Math.round(pitchDeg))),
    distance: Math.min(LIMITS.cameraDistanceM, Math.max(1, Math.round(distanceM))),
    target: rounded(at),
    targetHeight: Math.min(10_000, Math.max(0, Math.round(heightM - (await groundM(workspace, at))))),
  };
}

/** Readers get the world around a city only if the story asks for it, as a view from afar does. */
export function withWorldFor(
  story: Story,
  { cities }: Workspace,
  { distance = 0, target }: ChapterCamera,
): Story {
  const seesWorld = distance > MAX_CITY_ALONE_M || (target && !cityNear(cities, target, MAX_CITY_ALONE_M));
  return seesWorld && !usesEarth(story) ? { ...story, world: {} } : story;
}

/** Flies to what readers will see at a chapter. */
export async function showChapter(
  { view, storyDocument }: Workspace,
  id: string,
  signal?: AbortSignal,
): Promise<void> {
  const { story } = storyDocument.getState();
  if (!view || !story.chapters.some((chapter) => chapter.id === id)) return;
  try {
    const { pose, city, focus } = await (usesEarth(story) ? shotOnEarth : shotInCity)(
      view,
      story,
      id,
      signal,
    );
    if (signal?.aborted) return;
    focusEnds.get(view)?.();
    await view.flyTo(pose);
    if (focus && view.pose.distanceM === pose.distanceM) holdFocus(view, city, focus);
  } catch (error) {
    if (!signal?.aborted) notifyFailure('The chapter’s view could not be shown', error);
  }
}

/** The subject has its label and its clear view until the map is moved, or another chapter is shown. */
function holdFocus(view: EarthView, city: string | undefined, focus: Frame['focus']): void {
  const arrived = view.pose;
  let focused: NearCity | undefined;
  // A city that comes after the first is a new bake, in which the subject may have changed.
  const stopWaiting = view.onCity((near) => near.id === city && !focused && (focused = near).setFocus(focus));
  const stopWatching = view.onDraw(() => view.pose !== arrived && end());
  function end(): void {
    focusEnds.delete(view);
    focused?.setFocus(undefined);
    stopWaiting();
    stopWatching();
  }
  focusEnds.set(view, end);
}

async function shotInCity(view: EarthView, story: Story, id: string, signal?: AbortSignal): Promise<Shot> {
  const city = await view.openCity(ONLY_CITY_ID);
  // Only an overview depends on the other chapters' subjects.
  const own = story.chapters.filter((chapter) => chapter.id === id);
  const timeline = await loadTimeline(own[0].waypoint ? { ...story, chapters: own } : story, city, signal);
  const { camera, focus } = timeline.frameAt(timeline.stops.find(({ chapter }) => chapter === id)!.arrive);
  return { pose: toEarthPose(camera, city.frame), city: ONLY_CITY_ID, focus };
}

async function shotOnEarth(view: EarthView, story: Story, id: string, signal?: AbortSignal): Promise<Shot> {
  const journey = loadJourney(story, { openCity: view.openCity, openEarth: () => view.earth, signal });
  const { arrive, leave } = journey.stops.find(({ chapter }) => chapter === id)!;
  const progress = arrive + (leave - arrive) / 100;
  await journey.load(progress);
  return journey.frameAt(progress);
}

/** From how far a place of this size is seen whole. */
export function distanceToSeeM(bbox: Bbox): number {
  return Math.round(Math.min(MAX_COUNTRY_M, 1.6 * longestSideM(bbox)));
}

export async function showPlace(workspace: Workspace, at: LonLat, farM = 0): Promise<void> {
  const { view, cities } = workspace;
  if (!view) return;
  const distanceM = Math.max(farM, cityNear(cities, at) ? STREET_DISTANCE_M : MIN_OPEN_COUNTRY_M);
  const heightM = await groundM(workspace, at).catch(() => view.groundM(at));
  const headingDeg = distanceM < MAX_CITY_ALONE_M ? view.pose.headingDeg : 0;
  await view.flyTo({
    at,
    heightM,
    headingDeg,
    pitchDeg: Math.min(45, naturalPitchDeg(distanceM)),
    distanceM,
  });
}

/** In a city, the ground that the reader's camera counts from. */
async function groundM({ view, cities }: Workspace, at: LonLat): Promise<number> {
  const city = cityNear(cities, at)?.city;
  if (!city) return view!.groundM(at);
  const { east, north } = city.frame.toLocal(at);
  const relief = await loadRelief(city, [{ minEast: east, maxEast: east, minNorth: north, maxNorth: north }]);
  return relief.groundM(east, north);
}
