import { fromScene, type Vec3 } from '../geo/lens.ts';
import type { Local3 } from '../geo/types.ts';
import type { CityView, Hit } from '../scene/types.ts';
import type { Layer } from '../story/layer-schema.ts';
import { loadHighlightedAreas } from './highlighted-areas.ts';
import type { Properties } from './style/rules.ts';
import { createSwitchboard, type Placed, type Switchboard, type SwitchboardOptions } from './switchboard.ts';
import type { LayerContext, LayerView, LiveLayer } from './types.ts';

export interface LayerStageOptions extends SwitchboardOptions {
  view: CityView;
}

/** What is under the pointer. */
export interface Picked {
  hit?: Hit;
  /** A part of an overlay, a model or a tileset. */
  feature?: { layer: string; id: string; properties: Properties };
  /** What the story's tables say of the building. */
  joined?: Properties;
}

/** A story's highlights and layers on a view. */
export interface LayerStage extends Pick<Switchboard, 'update' | 'setExploring'> {
  pick(clientX: number, clientY: number): Promise<Picked>;
  /** Resolves once every layer has loaded or failed, and the view is drawn. */
  settled(): Promise<void>;
  dispose(): void;
}

/**
 * Shows a story's highlights and layers on a view of its city, blended as each frame says.
 *
 * ```ts
 * const layers = createLayerStage({ story, folder, view });
 * layers.update(timeline.frameAt(0.5));
 * ```
 */
export function createLayerStage(options: LayerStageOptions): LayerStage {
  const { view } = options;
  const life = new AbortController();
  const { place, ...switches } = createSwitchboard(options, life.signal);
  const placed = place({
    view,
    signal: life.signal,
    load: loadLayer,
    setPaint: view.setPaint.bind(view),
    loadAreas: loadHighlightedAreas,
  });
  return {
    ...switches,
    pick: (clientX, clientY) => pickInCity(view, placed, clientX, clientY),
    settled: () => settleInCity(view, placed),
    dispose() {
      life.abort();
      view.setPaint(undefined, undefined, 0);
    },
  };
}

export async function pickInCity(
  view: LayerView,
  { live, isShown }: Placed<LiveLayer>,
  clientX: number,
  clientY: number,
): Promise<Picked> {
  const eye = fromScene(view.three.camera.position.toArray() as Vec3);
  const awayM = ({ east, north, up }: Local3): number =>
    Math.hypot(east - eye.east, north - eye.north, up - eye.up);
  const [nearest] = [...live]
    .flatMap(([layer, { pick }]) => {
      const hit = isShown(layer) && pick?.(clientX, clientY);
      return hit ? { ...hit, layer } : [];
    })
    .sort((a, b) => awayM(a.point) - awayM(b.point));
  const hit = await view.pick(clientX, clientY);
  if (nearest && (!hit || awayM(nearest.point) <= awayM(hit.point) + 0.5)) {
    const { id, point, properties, layer } = nearest;
    const feature = { layer: layer.id, id, properties };
    return { hit: { point, at: view.city.frame.toLonLat(point) }, feature };
  }
  const joined = hit?.building ? [...live.values()].map(({ valuesOf }) => valuesOf?.(hit.building!)) : [];
  return { hit, joined: Object.fromEntries(joined.flatMap((values) => Object.entries(values ?? {}))) };
}

export async function settleInCity(view: LayerView, { live, loaded }: Placed<LiveLayer>): Promise<void> {
  await loaded;
  await view.settled();
  await Promise.all([...live.values()].map(async ({ settled }) => settled?.()));
  await view.settled();
}

/** Each kind's code is fetched only by a story that has such a layer. */
export async function loadLayer(layer: Layer, context: LayerContext): Promise<LiveLayer> {
  switch (layer.type) {
    case 'buildings':
      return (await import('./kinds/buildings.ts')).loadBuildings(layer, context);
    case 'overlay':
      return (await import('./kinds/overlay.ts')).loadOverlay(layer, context);
    case 'pins':
      return (await import('./kinds/pins.ts')).loadPins(layer, context);
    case 'arcs':
      return (await import('./kinds/arcs.ts')).loadArcs(layer, context);
    case 'model':
      return (await import('./kinds/model.ts')).loadModel(layer, context);
    case 'tileset':
      return (await import('./kinds/tileset.ts')).loadTileset(layer, context);
  }
}
