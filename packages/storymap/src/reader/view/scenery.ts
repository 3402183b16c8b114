// What a StoryView needs of its map, be that one city or the whole Earth.
import type { Object3D } from 'three';
import type { Folder } from '../../base/files.ts';
import type { Local3, LonLat } from '../../geo/types.ts';
import type { LayerStage, Picked } from '../../layers/stage.ts';
import type { SwitchboardOptions } from '../../layers/switchboard.ts';
import type { CityView, HostedView, Quality } from '../../scene/types.ts';
import { usesEarth } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import type { Frame, Timeline } from '../../timeline/types.ts';

type Point = { x: number; y: number };

export interface SceneryOptions {
  folder: Folder;
  /** These two may change while the map loads. */
  story(): Story;
  quality(): Quality | undefined;
  /** A part of the map is missing, and the story goes on. */
  onError(error: Error): void;
  signal: AbortSignal;
}

export interface Scenery {
  view: HostedView & Pick<CityView, 'setHead' | 'enableControls'>;
  /** Loads what a version of the story takes to be shown at `progress`, and returns what puts it on. */
  prepare(story: Story, progress: number): Promise<(options: StagingOptions) => Staging>;
  add(object: Object3D, at: LonLat, heightM: number): Promise<() => void>;
  /** CSS pixels from the view's corner. */
  project(point: Local3 & { at?: LonLat }): Point | undefined;
  /** Where the camera's target is drawn. */
  middle(): Point | undefined;
}

export interface StagingOptions {
  layers: Required<SwitchboardOptions>;
  /** The credits of the map itself. */
  onCredits(lines: string[]): void;
  /** Something has loaded, and the present frame may have changed. */
  onChange(): void;
  signal: AbortSignal;
}

/** One version of a story on its scenery. */
export interface Staging<Shown extends Frame = Frame> {
  timeline: Pick<Timeline, 'stops'> & {
    route: { lengthM: number };
    frameAt(progress: number, options: { cuts: boolean }): Shown;
  };
  layers?: LayerStage;
  sameView(a: Shown, b: Shown): boolean;
  setView(frame: Shown): void;
  flyTo(frame: Shown): Promise<void>;
  /** Without a frame, nothing is in focus. */
  setFocus(frame?: Shown): void;
  projectRoute(distanceM: number): Point | undefined;
  subjectSpots?(): Point[];
  cityNameOf?(chapter: string): string | undefined;
  /** Resolves once the frame at `progress` is final. */
  load?(progress: number): Promise<void>;
  isLookaheadDue(progress: number): boolean;
  lookAhead(progress: number): void;
  pick(clientX: number, clientY: number): Promise<Picked>;
}

/** Whether one view can show both stories. That of the Earth can change its cities. */
export function shareScenery(a: Story, b: Story): boolean {
  return usesEarth(a) ? usesEarth(b) : !usesEarth(b) && a.city === b.city;
}
