import type { Folder } from '../base/files.ts';
import type { Local3 } from '../geo/types.ts';
import type { BuildingPaint, CityView } from '../scene/types.ts';
import type { Story } from '../story/schema.ts';
import type { BuildingFacts } from '../tiles/format.ts';
import type { Properties } from './style/rules.ts';

export interface LayerContext {
  story: Story;
  folder: Folder;
  view: CityView;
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
