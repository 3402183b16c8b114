import type { Folder } from '../base/files.ts';
import type { Local3, LonLat } from '../geo/types.ts';
import type { BuildingPaint, CityContent, CityView } from '../scene/types.ts';
import type { Story } from '../story/schema.ts';
import type { BuildingFacts } from '../tiles/format.ts';
import type { Properties } from './style/rules.ts';

/** What layers need of a city's view. */
export type LayerView = CityContent &
  Pick<CityView, 'canvas' | 'overlay' | 'pose' | 'settled' | 'keepClear' | 'onDraw' | 'invalidate'>;

export interface LayerContext<View = LayerView> {
  story: Story;
  folder: Folder;
  view: View;
  /** Aborts when the layers are taken down: each layer frees what it made. */
  signal: AbortSignal;
  goTo(chapter: string): void;
  onError(error: unknown): void;
  onCredit(line: string): void;
}

/** A feature of an overlay, a model or a tileset under the pointer. */
export interface LayerHit {
  id: string;
  point: Local3;
  properties: Properties;
}

/** A loaded layer. Each kind has those parts that it needs. */
export interface LiveLayer {
  /** `progress` is the story's, for what moves as the reader scrolls. */
  show?(opacity: number, progress: number): void;
  paint?: BuildingPaint;
  valuesOf?(building: BuildingFacts): Properties | undefined;
  pick?(clientX: number, clientY: number): LayerHit | undefined;
  /** Resolves once what the present view needs has loaded. */
  settled?(): Promise<void>;
}

/** A layer as it lies on the world and the regions. */
export interface EarthLayer extends Pick<LiveLayer, 'show' | 'settled'> {
  pickAt?(at: LonLat): Omit<LayerHit, 'point'> | undefined;
}
