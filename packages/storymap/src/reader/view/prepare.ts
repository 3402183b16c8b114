import type { createLayerStage } from '../../layers/stage.ts';
import type { Story } from '../../story/schema.ts';
import { usesLayers } from '../../story/uses-layers.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadTimeline } from '../../timeline/load.ts';
import { createTimeline } from '../../timeline/timeline.ts';
import type { Timeline } from '../../timeline/types.ts';

export interface Prepared {
  timeline: Timeline;
  /** Only for a story that has layers or highlights. */
  createLayers?: typeof createLayerStage;
}

/** Loads what playing a story takes. It plays on without the heights or the layers' code, if those fail. */
export async function prepare(
  story: Story,
  opening: Promise<City>,
  onError: (error: Error) => void,
  signal: AbortSignal,
): Promise<Prepared> {
  const timelineIn = (city: City): Promise<Timeline> =>
    loadTimeline(story, city, signal).catch((error: Error) => {
      onError(error);
      return createTimeline(story, { frame: city.frame, extent: city.index.extent });
    });
  const [timeline, stage] = await Promise.all([
    opening.then(timelineIn),
    usesLayers(story) ? import('../../layers/stage.ts').catch(onError) : undefined,
  ]);
  return { timeline, createLayers: stage?.createLayerStage };
}
