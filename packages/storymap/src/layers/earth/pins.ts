import { rectHolds } from '../../geo/clip.ts';
import type { EarthView, NearCity } from '../../scene/world/types.ts';
import { cityAt } from '../../story/cities.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { reliefAt } from '../kinds/ground.ts';
import { footOf, showPins } from '../kinds/pins.ts';
import type { EarthLayer, LayerContext } from '../types.ts';

/** Pins stand on the ground, and step up onto their roofs once their city has come near. */
export function standPins(layer: LayerOf<'pins'>, context: LayerContext<EarthView>): EarthLayer {
  const { story, view, signal, onError } = context;
  const heightsM = new Map<number, number>();
  let standing: Promise<unknown> = Promise.resolve();

  async function standIn(city: NearCity): Promise<void> {
    const { frame, index } = city.city;
    const own = layer.pins
      .map((pin, number) => ({ pin, number, ...frame.toLocal(pin.at) }))
      .filter(
        ({ pin, east, north }) =>
          cityAt(story, pin.at)?.id === city.id && rectHolds(index.extent, east, north),
      );
    const relief = await reliefAt(own, { view: city, signal });
    for (const spot of own) heightsM.set(spot.number, footOf(spot.pin, spot, relief).up);
    view.invalidate();
  }
  const stopWatching = view.onCity(
    (city) => (standing = Promise.all([standing, standIn(city).catch(onError)])),
  );
  signal.addEventListener('abort', stopWatching);

  const show = showPins(layer, context, (number) => {
    const { at, height = 0 } = layer.pins[number];
    const heightM = heightsM.get(number) ?? view.groundM(at) + height;
    return { at: view.project(at, heightM), isHidden: () => view.isHidden(at, heightM) };
  });
  return { show, settled: async () => void (await standing) };
}
