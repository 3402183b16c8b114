import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import {
  buildEarthRoute,
  createEarthView,
  worldFolder,
  type EarthPose,
  type EarthRoute,
  type EarthView,
} from 'storymap/internal';
import type { MapControls } from 'storymap/view';
import { useWorkspace } from '../editor/workspace.ts';
import { usePreferences } from '../settings/preferences.ts';
import { framePath } from './framing.ts';

interface Shown {
  view?: EarthView;
  controls?: MapControls;
  /** Why there is no view. */
  failure?: unknown;
}

/** Draws the globe, the story's places and its path into a container, and keeps them in step with the story. */
export function useMapView(
  container: HTMLElement | null,
  onError: (error: Error) => void,
): Shown & { route: EarthRoute; credits: string[] } {
  const { story, folder, cities = [], region } = useWorkspace();
  const [{ quality = 'auto' }] = usePreferences();
  const [shown, setShown] = useState<Shown>({});
  const [credits, onCredits] = useState<string[]>([]);
  const [kept] = useState<{ pose?: EarthPose }>({});
  const { view } = shown;
  const report = useEffectEvent(onError);
  const route = useMemo(() => buildEarthRoute(story.path.waypoints), [story.path.waypoints]);
  const places = useMemo(
    () => ({
      cities: cities.flatMap(({ entry: { id, city, revision }, bbox, error }) =>
        error ? [] : { id, city, revision, bbox },
      ),
      region: story.region?.tiles,
      regionRevision: region.revision,
      borders: story.world?.borders !== false,
    }),
    [cities, story.region?.tiles, region.revision, story.world?.borders],
  );

  const create = useEffectEvent((into: HTMLElement): EarthView => {
    const { theme, lang } = story;
    const options = {
      ...places,
      folder,
      world: worldFolder(),
      theme,
      lang,
      quality,
      onCredits,
      onError: report,
    };
    const created = createEarthView(into, options);
    created.setPose(kept.pose ?? framePath(route, cities));
    created.canvas.setAttribute('role', 'application');
    created.canvas.setAttribute('aria-label', 'Map. Arrow keys move it, and Enter clicks its middle.');
    return created;
  });
  useEffect(() => {
    if (!container) return undefined;
    let created: EarthView;
    try {
      created = create(container);
    } catch (failure) {
      return setShown({ failure });
    }
    let gone = false;
    created.enableControls().then((controls) => gone || setShown({ view: created, controls }), report);
    return () => {
      gone = true;
      kept.pose = created.pose;
      setShown({});
      created.dispose();
    };
    // A view keeps the language of its labels.
  }, [container, story.lang]);

  useEffect(() => view?.setPlaces(places), [view, places]);
  useEffect(() => view?.setRoute(route.lengthM > 0 ? route : undefined), [view, route]);
  useEffect(() => view?.setTheme(story.theme), [view, story.theme]);
  useEffect(() => view?.setQuality(quality), [view, quality]);
  return { ...shown, route, credits };
}

/** Runs `place` after every render and before every frame of the map, so that markup keeps up with the camera. */
export function useOnDraw(view: EarthView | undefined, place: () => void): void {
  const latest = useEffectEvent(place);
  useLayoutEffect(() => void latest());
  useEffect(() => view?.onDraw(() => latest()), [view]);
}
