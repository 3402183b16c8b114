import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import type { Story } from 'storymap';
import {
  buildRoute,
  createCityView,
  loadRelief,
  type City,
  type CityView,
  type MapControls,
  type Quality,
  type Relief,
  type Route,
} from 'storymap/view';
import { framePath } from './framing.ts';

interface Options {
  city: City;
  story: Story;
  quality?: Quality;
  onError: (error: Error) => void;
}

interface Shown {
  view?: CityView;
  controls?: MapControls;
  /** Why there is no view. */
  failure?: unknown;
}

/** Heights are fetched in squares of this size, so that moving about seldom asks for more. */
const RELIEF_STEP_M = 1000;

/** Draws the city and the story's path into a container, and keeps them in step with the story. */
export function useCityView(
  container: HTMLElement | null,
  options: Options,
): Shown & { route: Route; relief?: Relief } {
  const { city, story, quality } = options;
  const { waypoints } = story.path;
  const [shown, setShown] = useState<Shown>({});
  const view = shown.view?.city === city ? shown.view : undefined;
  const onError = useEffectEvent((error: Error) => options.onError(error));

  const create = useEffectEvent((into: HTMLElement): CityView => {
    const created = createCityView(into, { city, theme: story.theme, lang: story.lang, quality, onError });
    created.setPose(framePath(created, buildRoute(waypoints, city.frame)));
    created.canvas.setAttribute('role', 'application');
    created.canvas.setAttribute(
      'aria-label',
      'Map. Arrow keys move it; while drawing, Enter sets a waypoint in its middle.',
    );
    return created;
  });
  useEffect(() => {
    if (!container) return undefined;
    let created: CityView;
    try {
      created = create(container);
    } catch (failure) {
      return setShown({ failure });
    }
    let gone = false;
    created.enableControls().then((controls) => gone || setShown({ view: created, controls }), onError);
    return () => {
      gone = true;
      created.dispose();
    };
  }, [container, city]);

  const relief = useRelief(view, story, options.onError);
  const route = useMemo(() => buildRoute(waypoints, city.frame, relief), [waypoints, city, relief]);
  useEffect(() => view?.setRoute(route.lengthM > 0 ? route : undefined), [view, route]);
  useEffect(() => view?.setTheme(story.theme), [view, story.theme]);
  useEffect(() => view?.setQuality(quality ?? 'auto'), [view, quality]);
  return { ...shown, view, route, relief };
}

/** The heights under the path and around what the camera looks at. */
function useRelief(
  view: CityView | undefined,
  story: Story,
  onError: (error: Error) => void,
): Relief | undefined {
  const [loaded, setLoaded] = useState<{ view: CityView; relief: Relief }>();
  const [lookedAt, setLookedAt] = useState('');
  useOnDraw(view, () => view && setLookedAt(squareOf(view.pose.target)));
  const underPath = useMemo(() => {
    const positions = story.path.waypoints.flatMap(({ at, leg = [] }) => [
      at,
      ...leg.filter((_, i) => i % 8 === 0),
    ]);
    return view ? [...new Set(positions.map((at) => squareOf(view.city.frame.toLocal(at))))] : [];
  }, [view, story.path.waypoints]);
  const squares = [...new Set([...underPath, lookedAt])].filter(Boolean).sort().join(' ');

  const fail = useEffectEvent(onError);
  const adopt = useEffectEvent((into: CityView, relief: Relief) => {
    const { pose } = into;
    const up = relief.groundM(pose.target.east, pose.target.north);
    // The first view was framed before any height was known.
    if (loaded?.view !== into && into.city.index.terrain)
      into.setPose({ ...pose, target: { ...pose.target, up } });
    setLoaded({ view: into, relief });
  });
  useEffect(() => {
    if (!view || !squares) return undefined;
    const stop = new AbortController();
    const areas = squares.split(' ').map((square) => {
      const [east, north] = square.split(',').map((index) => Number(index) * RELIEF_STEP_M);
      const reachM = 1.5 * RELIEF_STEP_M;
      return {
        minEast: east - reachM,
        maxEast: east + reachM,
        minNorth: north - reachM,
        maxNorth: north + reachM,
      };
    });
    loadRelief(view.city, areas, stop.signal).then(
      (relief) => stop.signal.aborted || adopt(view, relief),
      (error: Error) => stop.signal.aborted || fail(error),
    );
    return () => stop.abort();
  }, [view, squares]);
  return loaded?.view === view ? loaded?.relief : undefined;
}

function squareOf({ east, north }: { east: number; north: number }): string {
  return `${Math.round(east / RELIEF_STEP_M)},${Math.round(north / RELIEF_STEP_M)}`;
}

/** Runs `place` after every render and before every frame of the map, so that markup keeps up with the camera. */
export function useOnDraw(view: CityView | undefined, place: () => void): void {
  const latest = useEffectEvent(place);
  useLayoutEffect(() => void latest());
  useEffect(() => view?.onDraw(() => latest()), [view]);
}
