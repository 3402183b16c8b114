// What a story's layers share wherever they are drawn: which of them are on, and their legend.
import { StorymapError, messageOf } from '../base/errors.ts';
import type { Folder } from '../base/files.ts';
import type { BuildingPaint, CityView } from '../scene/types.ts';
import type { Layer } from '../story/layer-schema.ts';
import type { Story } from '../story/schema.ts';
import type { Frame } from '../timeline/types.ts';
import type { ShowAreas } from './highlighted-areas.ts';
import { createLegend } from './legend.ts';
import { chapterPaint } from './style/paint.ts';
import type { LayerContext, LiveLayer } from './types.ts';

export interface SwitchboardOptions {
  story: Story;
  folder: Folder;
  /** Where the legend goes. */
  legendHome?: HTMLElement;
  /** A layer could not be loaded. The others play on. */
  onError?(error: Error): void;
  /** Credits found inside loaded files. */
  onCredits?(lines: string[]): void;
  goTo?(chapter: string): void;
}

/** A city or the Earth, as a place to draw layers until `signal` aborts. */
export interface Site<View, Live> {
  view: View;
  signal: AbortSignal;
  load(layer: Layer, context: LayerContext<View>): Promise<Live>;
  setPaint?: CityView['setPaint'];
  loadAreas?(context: LayerContext<View>): Promise<ShowAreas>;
}

/** The layers at one site. */
export interface Placed<Live> {
  /** Those that have loaded. */
  live: Map<Layer, Live>;
  isShown(layer: Layer): boolean;
  /** Resolves once every layer has loaded or failed. */
  loaded: Promise<unknown>;
}

type Drawn = Pick<LiveLayer, 'show' | 'paint'>;

export interface Switchboard {
  update(frame: Pick<Frame, 'progress' | 'blend' | 'layers'>): void;
  /** While a reader explores, the legend lists every layer with a switch. */
  setExploring(exploring: boolean): void;
  place<View, Live extends Drawn>(site: Site<View, Live>): Placed<Live>;
}

export function createSwitchboard(options: SwitchboardOptions, life: AbortSignal): Switchboard {
  const { story, folder, legendHome, goTo = () => {} } = options;
  const layers = story.layers ?? [];
  const chapters = new Map(story.chapters.map((chapter) => [chapter.id, chapter]));
  const failed = new Set<Layer>();
  const [credits, messages] = [new Set<string>(), new Set<string>()];
  const sites = new Set<() => void>();
  let frame: Parameters<Switchboard['update']>[0] = { progress: 0, blend: { mix: 0 }, layers: {} };
  /** What an exploring reader has switched. */
  let switched: Map<string, boolean> | undefined;

  const legend =
    legendHome &&
    createLegend(legendHome, story, life, (id, on) => {
      switched?.set(id, on);
      apply();
    });

  function opacityOf({ id }: Layer): number {
    if (switched?.has(id)) return Number(switched.get(id));
    return Object.hasOwn(frame.layers, id) ? frame.layers[id] : 0;
  }

  function apply(): void {
    if (life.aborted) return;
    for (const applyAtSite of sites) applyAtSite();
    const listed = layers.filter((layer) => !failed.has(layer));
    legend?.show(
      listed.map((layer) => ({ layer, opacity: opacityOf(layer) })),
      !!switched,
    );
  }

  function place<View, Live extends Drawn>(site: Site<View, Live>): Placed<Live> {
    const { view, signal, load, setPaint } = site;
    let showAreas: ShowAreas | undefined;
    const live = new Map<Layer, Live>();
    /** The scene runs a paint once for each tile, so the same look must stay the same function. */
    const paints = new Map<string, BuildingPaint | undefined>();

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

    function applyAtSite(): void {
      setPaint?.(paintOf(frame.blend.from), paintOf(frame.blend.to), frame.blend.mix);
      showAreas?.(frame.blend);
      for (const [layer, { show }] of live) show?.(opacityOf(layer), frame.progress);
    }

    function contextFor(what: string): LayerContext<View> {
      const onError = (cause: unknown): void => {
        const message = `${what} cannot be shown: ${messageOf(cause)}`;
        // Each city would say it again.
        if (signal.aborted || messages.has(message)) return;
        messages.add(message);
        options.onError?.(new StorymapError(message, { cause }));
      };
      const onCredit = (line: string): void => {
        if (!credits.has(line) && !signal.aborted) options.onCredits?.([...credits.add(line)]);
      };
      return { story, folder, view, signal, goTo, onError, onCredit };
    }

    async function loadAreas(): Promise<void> {
      const context = contextFor('A highlight');
      showAreas = (await site.loadAreas?.(context).catch(context.onError)) ?? undefined;
      apply();
    }

    async function loadOne(layer: Layer): Promise<void> {
      const context = contextFor(`The layer "${layer.title || layer.id}"`);
      try {
        live.set(layer, await load(layer, context));
      } catch (error) {
        if (!signal.aborted) failed.add(layer);
        context.onError(error);
      }
      apply();
    }

    sites.add(applyAtSite);
    signal.addEventListener('abort', () => sites.delete(applyAtSite));
    applyAtSite();
    return {
      live,
      isShown: (layer) => opacityOf(layer) > 0,
      loaded: Promise.all([...layers.map(loadOne), loadAreas()]),
    };
  }

  return {
    place,
    update(next) {
      frame = next;
      apply();
    },
    setExploring(exploring) {
      switched = exploring ? (switched ?? new Map()) : undefined;
      apply();
    },
  };
}
