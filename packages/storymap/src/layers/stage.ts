import { StorymapError, messageOf } from '../base/errors.ts';
import type { Folder } from '../base/files.ts';
import { fromScene, type Vec3 } from '../geo/lens.ts';
import type { Local3 } from '../geo/types.ts';
import type { BuildingPaint, CityView, Hit } from '../scene/types.ts';
import type { Layer } from '../story/layer-schema.ts';
import type { Story } from '../story/schema.ts';
import type { Frame } from '../timeline/types.ts';
import { createLegend } from './legend.ts';
import { chapterPaint } from './style/paint.ts';
import type { Properties } from './style/rules.ts';
import type { LayerContext, LiveLayer } from './types.ts';

export interface LayerStageOptions {
  story: Story;
  folder: Folder;
  view: CityView;
  /** Where the legend goes. */
  legendHome?: HTMLElement;
  /** A layer could not be loaded. The others play on. */
  onError?(error: Error): void;
  /** Credits found inside loaded files. */
  onCredits?(lines: string[]): void;
  goTo?(chapter: string): void;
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
export interface LayerStage {
  update(frame: Pick<Frame, 'progress' | 'blend' | 'layers'>): void;
  /** While a reader explores, the legend lists every layer with a switch. */
  setExploring(exploring: boolean): void;
  pick(clientX: number, clientY: number): Promise<Picked>;
  /** Resolves once every layer has loaded or failed, and the view is drawn. */
  settled(): Promise<void>;
  dispose(): void;
}

export function createLayerStage(options: LayerStageOptions): LayerStage {
  const { story, folder, view, legendHome, goTo = () => {} } = options;
  const life = new AbortController();
  const { signal } = life;
  const layers = story.layers ?? [];
  const chapters = new Map(story.chapters.map((chapter) => [chapter.id, chapter]));
  const live = new Map<Layer, LiveLayer>();
  const failed = new Set<Layer>();
  const credits = new Set<string>();
  /** The scene runs a paint once for each tile, so the same look must stay the same function. */
  const paints = new Map<string, BuildingPaint | undefined>();
  let frame: Parameters<LayerStage['update']>[0] = { progress: 0, blend: { mix: 0 }, layers: {} };
  /** What an exploring reader has switched. */
  let switched: Map<string, boolean> | undefined;

  const legend =
    legendHome &&
    createLegend(legendHome, story, signal, (id, on) => {
      switched?.set(id, on);
      apply();
    });

  function opacityOf({ id }: Layer): number {
    if (switched?.has(id)) return Number(switched.get(id));
    return Object.hasOwn(frame.layers, id) ? frame.layers[id] : 0;
  }

  function paintOf(chapterId: string | undefined): BuildingPaint | undefined {
    const chapter = chapters.get(chapterId ?? '');
    const painting = layers.filter(
      (layer) => live.get(layer)?.paint && (switched?.get(layer.id) ?? chapter?.layers?.includes(layer.id)),
    );
    const key = JSON.stringify([
      chapter?.highlight,
      chapter?.highlightColor,
      chapter?.dim,
      painting.map(({ id }) => id),
    ]);
    if (!paints.has(key))
      paints.set(
        key,
        chapterPaint(
          chapter,
          painting.map((layer) => live.get(layer)!.paint!),
        ),
      );
    return paints.get(key);
  }

  function apply(): void {
    if (signal.aborted) return;
    view.setPaint(paintOf(frame.blend.from), paintOf(frame.blend.to), frame.blend.mix);
    for (const [layer, { show }] of live) show?.(opacityOf(layer), frame.progress);
    const listed = layers.filter((layer) => !failed.has(layer));
    legend?.show(
      listed.map((layer) => ({ layer, opacity: opacityOf(layer) })),
      !!switched,
    );
  }

  async function load(layer: Layer): Promise<void> {
    const onError = (cause: unknown): void => {
      const message = `The layer "${layer.title || layer.id}" cannot be shown: ${messageOf(cause)}`;
      if (!signal.aborted) options.onError?.(new StorymapError(message, { cause }));
    };
    const onCredit = (line: string): void => {
      if (!credits.has(line) && !signal.aborted) options.onCredits?.([...credits.add(line)]);
    };
    try {
      live.set(layer, await loadLayer(layer, { story, folder, view, signal, goTo, onError, onCredit }));
    } catch (error) {
      failed.add(layer);
      onError(error);
    }
    apply();
  }
  const loaded = Promise.all(layers.map(load));

  return {
    update(next) {
      frame = next;
      apply();
    },
    setExploring(exploring) {
      switched = exploring ? (switched ?? new Map()) : undefined;
      apply();
    },
    async pick(clientX, clientY) {
      const eye = fromScene(view.three.camera.position.toArray() as Vec3);
      const awayM = ({ east, north, up }: Local3): number =>
        Math.hypot(east - eye.east, north - eye.north, up - eye.up);
      const shown = [...live].filter(([layer]) => opacityOf(layer) > 0);
      const [nearest] = shown
        .flatMap(([layer, { pick }]) => {
          const hit = pick?.(clientX, clientY);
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
    },
    async settled() {
      await loaded;
      await view.settled();
      await Promise.all([...live.values()].map(async ({ settled }) => settled?.()));
      await view.settled();
    },
    dispose() {
      life.abort();
      view.setPaint(undefined, undefined, 0);
    },
  };
}

/** Each kind's code is fetched only by a story that has such a layer. */
async function loadLayer(layer: Layer, context: LayerContext): Promise<LiveLayer> {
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
