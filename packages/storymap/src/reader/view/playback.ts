import { stringsOf } from '../../article/strings.ts';
import type { Folder } from '../../base/files.ts';
import { reducedMotion } from '../../dom/elements.ts';
import { samePose } from '../../geo/camera.ts';
import type { LayerStage, Picked } from '../../layers/stage.ts';
import type { CityView, Insets } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import { pointAt } from '../../timeline/route.ts';
import type { Frame, Timeline } from '../../timeline/types.ts';
import { overviewShareOf } from '../overview/overview-share.ts';
import { createStopMarkers } from '../overview/stop-markers.ts';
import { createLookahead, type Lookahead } from './lookahead.ts';
import type { MapPanels } from './map-panels.ts';
import type { Prepared } from './prepare.ts';

export interface PlaybackOptions extends Prepared {
  story: Story;
  scene: CityView;
  folder: Folder;
  panels: MapPanels;
  insets(): Insets;
  onError(error: Error): void;
  goTo(chapter: string): void;
}

/** One version of a story on a scene: turns progress into head, camera, layers and tiles to fetch. */
export class Playback {
  readonly timeline: Timeline;
  frame?: Frame;

  readonly #scene: CityView;
  readonly #life = new AbortController();
  readonly #reducedMotion = reducedMotion();
  readonly #lookahead: Lookahead;
  readonly #layers?: LayerStage;
  readonly #overviewAt: ReturnType<typeof overviewShareOf>;
  readonly #showStops: (opacity: number) => void;
  #released = false;
  #glide?: Promise<void>;
  #looksAhead = false;
  #lookaheadTimer?: ReturnType<typeof setTimeout>;

  constructor({
    story,
    timeline,
    scene,
    folder,
    panels,
    createLayers,
    insets,
    onError,
    goTo,
  }: PlaybackOptions) {
    const { signal } = this.#life;
    this.timeline = timeline;
    this.#scene = scene;
    this.#lookahead = createLookahead(story, timeline);
    scene.setRoute(timeline.route.lengthM > 0 ? timeline.route : undefined);
    const project = (distanceM: number): ReturnType<CityView['project']> =>
      scene.project(pointAt(timeline.route, distanceM));
    this.#overviewAt = overviewShareOf(story, timeline);
    this.#showStops = createStopMarkers({ story, timeline, view: scene, project, insets, goTo, signal });
    const layerCredits = (story.layers ?? []).flatMap((layer) => layer.attribution || []);
    const onCredits = (found: string[]): void =>
      panels.setCredit([...scene.city.index.attribution, ...layerCredits, ...found]);
    onCredits([]);
    const legendHome = panels.legend;
    legendHome.ariaLabel = stringsOf(story).legend;
    this.#layers = createLayers?.({ story, folder, view: scene, legendHome, onError, onCredits, goTo });
    this.#reducedMotion.addEventListener('change', () => this.show(this.frame!.progress, true), { signal });
  }

  show(progress: number, again = false): void {
    const before = this.frame;
    if (before?.progress === progress && !again) return;
    const frame = (this.frame = this.timeline.frameAt(progress, { cuts: this.#reducedMotion.matches }));
    const overview = this.#overviewAt(progress, this.#reducedMotion.matches);
    this.#scene.setHead(frame.distanceM, overview.route);
    this.#showStops(overview.stops);
    // While a chapter is read the frame stays the same, and nothing must be drawn.
    if (!this.#released && !(before && samePose(before.camera, frame.camera)))
      this.#scene.setPose(frame.camera);
    if (!this.#released) this.#scene.setFocus(frame.focus);
    this.#layers?.update(frame);
    if (before) return this.#lookAhead();
    // Later views must compete with the first for neither the line nor the processor.
    void this.#scene.settled().then(async () => {
      this.#looksAhead = !this.#life.signal.aborted;
      await drawingShown();
      this.#lookAhead();
    });
  }

  /** Leaves the camera to the reader. */
  release(): void {
    this.#released = true;
    this.#scene.setFocus(undefined);
    this.#layers?.setExploring(true);
  }

  async recall(): Promise<void> {
    this.#released = false;
    this.#scene.setFocus(this.frame!.focus);
    this.#layers?.setExploring(false);
    await (this.#glide = this.#scene.flyTo(this.frame!.camera));
  }

  async pick(clientX: number, clientY: number): Promise<Picked> {
    return this.#layers?.pick(clientX, clientY) ?? { hit: await this.#scene.pick(clientX, clientY) };
  }

  async settled(): Promise<void> {
    await this.#glide;
    await (this.#layers ?? this.#scene).settled();
  }

  dispose(): void {
    this.#life.abort();
    this.#layers?.dispose();
    this.#looksAhead = false;
    clearTimeout(this.#lookaheadTimer);
  }

  /** Between frames, as it also plans the flights ahead. */
  #lookAhead(): void {
    if (!this.#looksAhead || !this.#lookahead.isDue(this.frame!.progress)) return;
    this.#lookaheadTimer ??= setTimeout(() => {
      this.#lookaheadTimer = undefined;
      this.#scene.prefetch(this.#lookahead.posesFrom(this.frame!.progress));
    });
  }
}

/** A browser holds frames back while its graphics process is behind, so after a few the last drawing shows. */
async function drawingShown(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}
