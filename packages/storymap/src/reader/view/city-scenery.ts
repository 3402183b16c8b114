import { samePose } from '../../geo/camera.ts';
import type { createLayerStage } from '../../layers/stage.ts';
import { openStoryCity } from '../../scene/open-story-city.ts';
import type { CityView } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import { usesLayers } from '../../story/uses-layers.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadRelief } from '../../tiles/relief.ts';
import { loadTimeline } from '../../timeline/load.ts';
import { pointAt } from '../../timeline/route.ts';
import { createTimeline } from '../../timeline/timeline.ts';
import type { Timeline } from '../../timeline/types.ts';
import { createLookahead, sampleProgress } from './lookahead.ts';
import type { Scenery, SceneryOptions, Staging, StagingOptions } from './scenery.ts';

interface Prepared {
  timeline: Timeline;
  /** Only for a story that has layers or highlights. */
  createLayers?: typeof createLayerStage;
}

/** The map of a one-city story. Rejects without WebGL, or if the city cannot be loaded. */
export async function openCityScenery(container: HTMLElement, options: SceneryOptions): Promise<Scenery> {
  const { folder, onError, signal } = options;
  // Everything that the first view needs is asked for at once.
  const first = options.story();
  const opening = openStoryCity(first, folder, signal);
  const [city, { createCityView }, prepared] = await Promise.all([
    opening,
    import('../../scene/city-view.ts'),
    prepare(first, opening, options),
  ]);
  signal.throwIfAborted();
  // The scene starts last, or it would fetch the tiles of a view that the story never shows.
  const { theme, lang } = options.story();
  const view = createCityView(container, { city, theme, lang, quality: options.quality(), onError });
  return {
    view,
    async prepare(story) {
      const ready = story === first ? prepared : await prepare(story, opening, options);
      return (hooks) => stage(story, view, ready, hooks);
    },
    async add(object, at, heightM) {
      const { east, north } = city.frame.toLocal(at);
      const relief = await loadRelief(
        city,
        [{ minEast: east, maxEast: east, minNorth: north, maxNorth: north }],
        signal,
      );
      return view.add(object, { east, north, up: relief.groundM(east, north) + heightM });
    },
    project: view.project,
    middle: () => view.project(view.pose.target),
  };
}

/** Loads what playing a story takes. It plays on without the heights or the layers' code, if those fail. */
async function prepare(
  story: Story,
  opening: Promise<City>,
  { onError, signal }: SceneryOptions,
): Promise<Prepared> {
  const timelineIn = (city: City): Promise<Timeline> =>
    loadTimeline(story, city, signal).catch((error: Error) => {
      onError(error);
      return createTimeline(story, { frame: city.frame, extent: city.index.extent });
    });
  const [timeline, layers] = await Promise.all([
    opening.then(timelineIn),
    usesLayers(story) ? import('../../layers/stage.ts').catch(onError) : undefined,
  ]);
  return { timeline, createLayers: layers?.createLayerStage };
}

function stage(
  story: Story,
  view: CityView,
  { timeline, createLayers }: Prepared,
  hooks: StagingOptions,
): Staging {
  const lookahead = createLookahead(story, sampleProgress(timeline), (progress) => {
    const { camera, blend } = timeline.frameAt(progress);
    return { pose: camera, blend };
  });
  view.setRoute(timeline.route.lengthM > 0 ? timeline.route : undefined);
  hooks.onCredits(view.city.index.attribution);
  const layers = createLayers?.({ ...hooks.layers, view });
  return {
    timeline,
    layers,
    sameView: (a, b) => samePose(a.camera, b.camera),
    setView: ({ camera }) => view.setPose(camera),
    flyTo: ({ camera }) => view.flyTo(camera),
    setFocus: (frame) => view.setFocus(frame?.focus),
    projectRoute: (distanceM) => view.project(pointAt(timeline.route, distanceM)),
    // A few of each, so that hiding the route weighs more.
    subjectSpots: () =>
      [...(timeline.subjects?.values() ?? [])]
        .slice(0, 30)
        .flatMap(({ samples }) => samples.flatMap((point, i) => (i % 12 ? [] : (view.project(point) ?? [])))),
    isLookaheadDue: lookahead.isDue,
    lookAhead: (progress) => view.prefetch(lookahead.posesFrom(progress)),
    pick: async (clientX, clientY) =>
      layers?.pick(clientX, clientY) ?? { hit: await view.pick(clientX, clientY) },
  };
}
