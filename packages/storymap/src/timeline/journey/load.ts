import type { Story } from '../../story/schema.ts';
import { loadGround } from '../../tiles/earth/ground.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadCloseTimeline } from '../load.ts';
import { loadGroundAt, lowSpots } from './ground.ts';
import type { Stretch } from './halts.ts';
import { planItinerary, type TimedHalt } from './itinerary.ts';
import { isLow, playItinerary, spanAt, type CityTimeline } from './journey.ts';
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

/** A journey that fetches its cities and terrain piece by piece, and frees what lies far behind. */
export interface LoadingJourney extends Journey {
  /** Once this resolves, the frames from `progress` to `aheadScreens` further on are final. */
  load(progress: number, aheadScreens?: number): Promise<void>;
}

/** On each side of what was last asked for. */
const KEPT_HALTS = 3;

export function loadJourney(story: Story, sources: JourneySources): LoadingJourney {
  const { signal } = sources;
  const itinerary = planItinerary(story);
  const { halts, route, stops, home } = itinerary;
  const loaded = {
    cities: new Map<Stretch, CityTimeline | undefined>(),
    grounds: new Map<TimedHalt, Ground | undefined>(),
  };
  const asked = new Map<Stretch | TimedHalt, Promise<void>>();
  let journey = playItinerary(itinerary, loaded);

  function fetchOnce<Key extends Stretch | TimedHalt, Value>(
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
          journey = playItinerary(itinerary, loaded);
          sources.onChange?.();
        });
    asked.set(key, fetching);
    return fetching;
  }

  const fetchCity = (stretch: Stretch): Promise<void> =>
    fetchOnce(stretch, loaded.cities, async () => {
      const city = await sources.openCity(stretch.city.id);
      return { frame: city.frame, timeline: await loadCloseTimeline(stretch.story, city, signal) };
    });

  const fetchGround = (index: number): Promise<void> =>
    fetchOnce(halts[index], loaded.grounds, async () => {
      const spots = lowSpots(itinerary, index);
      const ids = new Set(stretchesOf(halts.slice(index, index + 2)).map(({ city }) => city.id));
      // A missing city is reported once, by its timeline.
      const [region, ...cities] = await Promise.all([
        story.region && spots.length > 0
          ? sources.openEarth().then((earth) => loadGround(earth, spots))
          : undefined,
        ...(spots.length > 0 ? [...ids] : []).map((id) => sources.openCity(id).catch(() => undefined)),
      ]);
      return loadGroundAt(
        spots,
        cities.filter((city) => !!city),
        region,
        signal,
      );
    });

  const stretchesOf = (some: TimedHalt[]): Stretch[] =>
    home ? [home] : some.flatMap(({ inCity }) => inCity?.stretch ?? []);

  async function load(progress: number, aheadScreens = 0): Promise<void> {
    const { from, to } = spanAt(halts, progress);
    const first = halts.indexOf(from);
    let last = halts.indexOf(to);
    for (let left = aheadScreens; left > 0 && last < halts.length - 1;) left -= halts[++last].screens;

    const kept = halts.slice(Math.max(0, first - KEPT_HALTS), last + 1 + KEPT_HALTS);
    if (aheadScreens > 0) forgetAllBut(new Set([...kept, ...stretchesOf(kept)]));
    const wanted = halts.slice(aheadScreens > 0 ? Math.max(0, first - 1) : first, last + 1);
    const shown = wanted.flatMap((halt) => (halt.holds ? [halt, itinerary.steps[halt.holds.step]] : halt));
    // A cover should not wait for the ground of the descent after it.
    const grounded = shown.filter((halt) => wanted.length > 1 || isLow(halt));
    await Promise.all([
      ...stretchesOf(shown).map(fetchCity),
      ...grounded.map((halt) => fetchGround(halts.indexOf(halt))),
    ]);
  }

  function forgetAllBut(kept: Set<Stretch | TimedHalt>): void {
    for (const key of asked.keys()) {
      if (kept.has(key)) continue;
      for (const each of [asked, loaded.cities, loaded.grounds] as Map<unknown, unknown>[]) each.delete(key);
      journey = playItinerary(itinerary, loaded);
    }
  }

  return {
    itinerary,
    route,
    stops,
    load,
    frameAt: (progress, options) => journey.frameAt(progress, options),
  };
}
