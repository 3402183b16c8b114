import { StorymapError } from '../../base/errors.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { EarthView, NearCity } from '../../scene/world/types.ts';
import { cityAt } from '../../story/cities.ts';
import type { Layer, LayerOf } from '../../story/layer-schema.ts';
import type { Story } from '../../story/schema.ts';
import { Elsewhere } from '../elsewhere.ts';
import { loadHighlightedAreas } from '../highlighted-areas.ts';
import { loadLayer, pickInCity, settleInCity, type LayerStage } from '../stage.ts';
import { createSwitchboard, type Placed, type SwitchboardOptions } from '../switchboard.ts';
import type { EarthLayer, LayerContext, LiveLayer } from '../types.ts';

const MAX_CITY_ARC_M = 10_000;

/**
 * A story's layers at every scale. Overlays, pins and arcs lie on the Earth, and each city draws its own
 * part of the layers while it is near. What is picked has only its height in `hit.point`.
 */
export function createEarthLayerStage(options: SwitchboardOptions & { view: EarthView }): LayerStage {
  const { view } = options;
  const life = new AbortController();
  const { place, ...switches } = createSwitchboard(options, life.signal);
  const onEarth = place({ view, signal: life.signal, load: loadOnEarth });

  const cities = new Map<NearCity, Placed<LiveLayer>>();
  const stopWatching = view.onCity((city) => {
    const stay = new AbortController();
    const leave = (): void => {
      cities.delete(city);
      stay.abort();
    };
    for (const signal of [city.signal, life.signal])
      signal.addEventListener('abort', leave, { signal: stay.signal });
    cities.set(
      city,
      place({
        view: city,
        signal: stay.signal,
        load: loadInCity,
        setPaint: city.setPaint,
        loadAreas: loadHighlightedAreas,
      }),
    );
  });

  return {
    ...switches,
    async pick(clientX, clientY) {
      const ground = await view.pick(clientX, clientY);
      const inCity = [...cities].find(([{ id }]) => id === ground?.city);
      if (inCity) return pickInCity(...inCity, clientX, clientY);
      if (!ground) return {};
      const [feature] = [...onEarth.live].reverse().flatMap(([layer, { pickAt }]) => {
        const found = onEarth.isShown(layer) && pickAt?.(ground.at);
        return found ? { ...found, layer: layer.id } : [];
      });
      return { hit: { at: ground.at, point: { east: 0, north: 0, up: ground.heightM } }, feature };
    },
    async settled() {
      await onEarth.loaded;
      await view.settled();
      await Promise.all([
        ...[...cities].map((each) => settleInCity(...each)),
        ...[...onEarth.live.values()].map(async ({ settled }) => settled?.()),
      ]);
      await view.settled();
    },
    dispose() {
      stopWatching();
      for (const city of cities.keys()) city.setPaint(undefined, undefined, 0);
      life.abort();
    },
  };
}

async function loadOnEarth(layer: Layer, context: LayerContext<EarthView>): Promise<EarthLayer> {
  switch (layer.type) {
    case 'overlay':
      return (await import('./overlay.ts')).drapeOverlay(layer, context);
    case 'pins':
      return (await import('./pins.ts')).standPins(layer, context);
    case 'arcs':
      return (await import('./arcs.ts')).drawArcs(arcsIn(undefined, layer, context.story), context);
    case 'model':
    case 'tileset':
      if (layer.at && !cityAt(context.story, layer.at))
        throw new StorymapError('It lies in none of the 3D cities.');
      return {};
    case 'buildings':
      return {};
  }
}

async function loadInCity(layer: Layer, context: LayerContext<NearCity>): Promise<LiveLayer> {
  const { story, view } = context;
  const at = layer.type === 'model' || layer.type === 'tileset' ? layer.at : undefined;
  if (layer.type === 'pins' || (at && cityAt(story, at)?.id !== view.id)) return {};
  return loadLayer(layer.type === 'arcs' ? arcsIn(view.id, layer, story) : layer, context).catch(
    (error: unknown) => {
      if (error instanceof Elsewhere) return {};
      throw error;
    },
  );
}

/** An arc within a city passes between its towers. All others belong to the Earth. */
function arcsIn(cityId: string | undefined, layer: LayerOf<'arcs'>, story: Story): LayerOf<'arcs'> {
  const idAt = (at: LonLat): string | undefined => cityAt(story, at)?.id;
  const homeOf = (from: LonLat, to: LonLat): string | undefined =>
    idAt(from) === idAt(to) && greatCircleM(from, to) < MAX_CITY_ARC_M ? idAt(from) : undefined;
  return { ...layer, arcs: layer.arcs.filter(({ from, to }) => homeOf(from, to) === cityId) };
}
