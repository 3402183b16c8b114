import { roadCredits } from '../../article/earth/road-credits.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { Local3, LonLat } from '../../geo/types.ts';
import { createEarthView } from '../../scene/world/earth-view.ts';
import type { EarthPlaces } from '../../scene/world/types.ts';
import { citiesOf, cityAt } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import { usesLayers } from '../../story/uses-layers.ts';
import { loadGround } from '../../tiles/earth/ground.ts';
import { worldFolder } from '../../tiles/earth/world-folder.ts';
import { loadGroundAt } from '../../timeline/journey/ground.ts';
import { loadJourney } from '../../timeline/journey/load.ts';
import type { Scenery, SceneryOptions } from '../view/scenery.ts';
import { stageOnEarth, type EarthStaging } from './staging.ts';

/** The map of a story that needs the Earth. Rejects without WebGL. */
export async function openEarthScenery(container: HTMLElement, options: SceneryOptions): Promise<Scenery> {
  const { folder, onError, signal } = options;
  signal.throwIfAborted();
  let staging: EarthStaging | undefined;
  let credits: string[] = [];
  let showCredits: (lines: string[]) => void = () => {};
  const { theme, lang } = options.story();
  const view = createEarthView(container, {
    ...placesOf(options.story()),
    folder,
    world: worldFolder(),
    theme,
    lang,
    quality: options.quality(),
    onError,
    onCredits: (lines) => showCredits((credits = lines)),
  });

  return {
    view,
    async prepare(story, progress) {
      let own: EarthStaging | undefined;
      view.setPlaces(placesOf(story));
      const journey = loadJourney(story, {
        openCity: (id) => view.openCity(id),
        openEarth: () => view.earth,
        onChange: () => own?.refresh(),
        onError,
        signal,
      });
      // The first tiles are those of about the right view, and need not wait for the exact one.
      if (!staging) view.setPose(journey.frameAt(progress).pose);
      const [layers] = await Promise.all([
        usesLayers(story) ? import('../../layers/earth/stage.ts').catch(onError) : undefined,
        journey.load(progress),
      ]);
      return (hooks) => {
        showCredits = (lines) => hooks.onCredits([...lines, ...roadCredits(options.story())]);
        showCredits(credits);
        const stage = layers?.createEarthLayerStage({ ...hooks.layers, view });
        return (staging = own = stageOnEarth(view, journey, hooks, stage));
      };
    },
    async add(object, at, heightM) {
      const spots = [{ at, radiusM: 100 }];
      const id = cityAt(options.story(), at)?.id;
      const [region, ...cities] = await Promise.all([
        view.earth.then((earth) => loadGround(earth, spots)),
        ...(id ? [view.openCity(id)] : []),
      ]);
      // A city's own ground is finer than its region's.
      const inCity = await loadGroundAt(spots, cities, undefined, signal);
      return view.add(object, at, (inCity(at) ?? region(at) ?? 0) + heightM);
    },
    project(point: Local3 & { at?: LonLat }) {
      const frame = new LocalFrame(staging?.origin() ?? view.pose.at);
      // Local metres do not reach round the globe, and a head's own position does.
      const own = point.at && frame.toLocal(point.at);
      const isOwn = own && Math.hypot(own.east - point.east, own.north - point.north) < 0.01;
      return view.project(isOwn ? point.at! : frame.toLonLat(point), point.up);
    },
    middle: () => view.project(view.pose.at, view.pose.heightM),
  };
}

function placesOf(story: Story): Omit<EarthPlaces, 'folder' | 'world'> {
  return { cities: citiesOf(story), region: story.region?.tiles, borders: story.world?.borders };
}
