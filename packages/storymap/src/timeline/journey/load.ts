import type { Folder } from '../../base/files.ts';
import type { EarthPose } from '../../geo/earth.ts';
import type { AnyCity } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import { loadGround } from '../../tiles/earth/ground.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadCloseTimeline } from '../load.ts';
import { withCityArcs } from './city-arcs.ts';
import { loadGroundAt, lowSpots, spotsOnWay, type Spot } from './ground.ts';
import type { Stretch } from './halts.ts';
import { planItinerary, type TimedHalt } from './itinerary.ts';
import { playItinerary, spanAt, type CityTimeline } from './journey.ts';
import type { Ground, Journey } from './types.ts';

export interface JourneySources {
  openCity(id: string): Promise<City>;
  /** Asked for only where the camera is low, in a story with a region. */
  openEarth(): Promise<Earth>;
  /** Something has loaded, or failed to, and frames may have changed. */
  onChange?(): void;
  /** A city or the terrain is missing. The journey goes on without it. */
  onError?(error: Error): void;
  signal?: AbortSignal;
}

/** A journey that fetches its cities and terrain piece by piece, and frees what lies far behind. Its route changes only in the height of arcs. */
export interface LoadingJourney extends Journey {
  /** Once this resolves, the frames from `progress` to `aheadScreens` further on are final. */
  load(progress: number, aheadScreens?: number): Promise<void>;
}

/** On each side of what was last asked for. */
const KEPT_HALTS = 2;

export function loadJourney(story: Story, sources: JourneySources): LoadingJourney {
  const { signal } = sources;
  const itinerary = planItinerary(story);
  const { halts, steps, stops, home } = itinerary;
  let { route } = itinerary;
  const cities = new Map<Stretch, CityTimeline | undefined>();
  const grounds = new Map<TimedHalt | EarthPose, Ground | undefined>();
  const opened = new Map<AnyCity['id'], Promise<City>>();
  const asked = new Map<object, Promise<void>>();
  let journey = playItinerary(itinerary, { cities, grounds });

  function fetchOnce<Key extends object, Value>(
    key: Key,
    results: Map<Key, Value | undefined>,
    fetch: () => Promise<Value>,
  ): Promise<void> {
    const fetching: Promise<void> =
      asked.get(key) ??
      fetch()
        .catch((error: Error) => void (signal?.aborted || sources.onError?.(error)))
        .then((value) => {
          if (asked.get(key) !== fetching || signal?.aborted) return;
          results.set(key, value);
          journey = playItinerary(itinerary, { cities, grounds });
          sources.onChange?.();
        });
    asked.set(key, fetching);
    return fetching;
  }

  function openCity({ city: { id } }: Stretch): Promise<City> {
    if (!opened.has(id)) opened.set(id, sources.openCity(id).then(readingOnce));
    return opened.get(id)!;
  }

  const fetchCity = (stretch: Stretch): Promise<void> =>
    fetchOnce(stretch, cities, async () => {
      const city = await openCity(stretch);
      const timeline = await loadCloseTimeline(stretch.story, city, signal);
      route = withCityArcs(
        route,
        timeline.route,
        story.path.waypoints.indexOf(stretch.story.path.waypoints[0]),
      );
      return { frame: city.frame, timeline };
    });

  async function loadGroundOf(spots: Spot[], stretches: Stretch[]): Promise<Ground | undefined> {
    if (spots.length === 0) return undefined;
    // A missing city is reported once, by its timeline.
    const [region, ...found] = await Promise.all([
      story.region && sources.openEarth().then((earth) => loadGround(earth, spots)),
      ...stretches.map((stretch) => openCity(stretch).catch(() => undefined)),
    ]);
    return loadGroundAt(
      spots,
      [...new Set(found)].filter((city) => !!city),
      region,
      signal,
    );
  }

  const stretchesOf = (some: TimedHalt[]): Stretch[] =>
    home ? [home] : some.flatMap(({ inCity }) => inCity?.stretch ?? []);

  async function load(progress: number, aheadScreens = 0): Promise<void> {
    const { from, to } = spanAt(halts, progress);
    let [first, last] = [halts.indexOf(from), halts.indexOf(to)];
    if (aheadScreens > 0) {
      first = Math.max(0, first - 1);
      last = Math.min(halts.length - 1, last + 1);
      let screens = halts[last].screens;
      while (last < halts.length - 1 && (screens += halts[last + 1].screens) <= aheadScreens) last++;
      forgetAllBut(halts.slice(Math.max(0, first - KEPT_HALTS), last + 1 + KEPT_HALTS));
    }
    const wanted = halts.slice(first, last + 1);
    const shown = wanted.map((halt) => (halt.holds ? steps[halt.holds.step] : halt));
    await Promise.all([
      ...stretchesOf(shown).map(fetchCity),
      ...shown.map(({ plain }) =>
        fetchOnce(plain, grounds, () => loadGroundOf(lowSpots([plain]), stretchesOf([]))),
      ),
      ...wanted.slice(1).map((next, index) => {
        const pair: [TimedHalt, TimedHalt] = [wanted[index], next];
        return fetchOnce(pair[0], grounds, () =>
          loadGroundOf(spotsOnWay(pair, itinerary), stretchesOf(pair)),
        );
      }),
    ]);
  }

  function forgetAllBut(near: TimedHalt[]): void {
    const stretches = stretchesOf(near);
    const kept = new Set<unknown>([
      ...near,
      ...near.map(({ plain }) => plain),
      ...stretches,
      ...stretches.map(({ city }) => city.id),
    ]);
    const before = asked.size;
    for (const each of [asked, opened, cities, grounds] as Map<unknown, unknown>[]) {
      for (const key of each.keys()) if (!kept.has(key)) each.delete(key);
    }
    if (asked.size < before) journey = playItinerary(itinerary, { cities, grounds });
  }

  return {
    itinerary,
    get route() {
      return route;
    },
    stops,
    load,
    frameAt: (progress, options) => journey.frameAt(progress, options),
  };
}

/** A city's timeline, and the moves into and out of it, need many of the same files. */
function readingOnce(city: City): City {
  const files = new Map<string, Promise<Uint8Array>>();
  const read: Folder['read'] = (path, signal) =>
    files.get(path) ?? files.set(path, city.folder.read(path, signal)).get(path)!;
  return { ...city, folder: { ...city.folder, read } };
}
