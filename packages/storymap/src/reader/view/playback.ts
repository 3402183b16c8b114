import { stringsOf } from '../../article/strings.ts';
import type { Folder } from '../../base/files.ts';
import { reducedMotion } from '../../dom/elements.ts';
import type { Insets } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import type { Frame } from '../../timeline/types.ts';
import { overviewShareOf } from '../overview/overview-share.ts';
import { createStopMarkers } from '../overview/stop-markers.ts';
import type { MapPanels } from './map-panels.ts';
import type { Scenery, Staging, StagingOptions } from './scenery.ts';

export interface PlaybackOptions {
  story: Story;
  view: Scenery['view'];
  stage(options: StagingOptions): Staging;
  folder: Folder;
  panels: MapPanels;
  insets(): Insets;
  onError(error: Error): void;
  goTo(chapter: string): void;
}

/** One version of a story on a scene: turns progress into head, camera, layers and tiles to fetch. */
export class Playback {
  readonly staging: Staging;
  frame?: Frame;

  readonly #view: Scenery['view'];
  readonly #life = new AbortController();
  readonly #reducedMotion = reducedMotion();
  readonly #overviewAt: ReturnType<typeof overviewShareOf>;
  readonly #showStops: (opacity: number) => void;
  #released = false;
  #loading?: Promise<void>;
  #glide?: Promise<void>;
  #looksAhead = false;
  #lookaheadTimer?: ReturnType<typeof setTimeout>;

  constructor({ story, view, stage, folder, panels, insets, onError, goTo }: PlaybackOptions) {
    const { signal } = this.#life;
    const credits = {
      map: [] as string[],
      layers: (story.layers ?? []).flatMap((layer) => layer.attribution || []),
      found: [] as string[],
    };
    const creditFor =
      (part: 'map' | 'found') =>
      (lines: string[]): void => {
        credits[part] = lines;
        panels.setCredit(Object.values(credits).flat());
      };
    const legendHome = panels.legend;
    legendHome.ariaLabel = stringsOf(story).legend;
    this.#view = view;
    this.staging = stage({
      layers: { story, folder, legendHome, onError, onCredits: creditFor('found'), goTo },
      onCredits: creditFor('map'),
      onChange: () => this.frame && this.#showAgain(),
      signal,
    });
    const { timeline, projectRoute: project, cityNameOf: crowdName, subjectSpots } = this.staging;
    this.#overviewAt = overviewShareOf(story, timeline);
    this.#showStops = createStopMarkers({
      story,
      timeline,
      view,
      project,
      crowdName,
      subjectSpots,
      insets,
      goTo,
      signal,
    });
    this.#reducedMotion.addEventListener('change', () => this.#showAgain(), { signal });
  }

  show(progress: number): void {
    const before = this.frame;
    if (before?.progress === progress) return;
    this.#loading = this.staging.load?.(progress);
    if (this.#update(progress)) this.staging.setView(this.frame!);
    if (before) return;
    // Later views must compete with the first for neither the line nor the processor.
    void this.#view.settled().then(async () => {
      this.#looksAhead = !this.#life.signal.aborted;
      await drawingShown();
      this.#lookAhead();
    });
  }

  /** Leaves the camera to the reader. */
  release(): void {
    this.#released = true;
    this.staging.setFocus();
    this.staging.layers?.setExploring(true);
  }

  async recall(): Promise<void> {
    this.#released = false;
    this.staging.setFocus(this.frame);
    this.staging.layers?.setExploring(false);
    await (this.#glide = this.staging.flyTo(this.frame!));
  }

  async settled(): Promise<void> {
    await this.#loading;
    await this.#glide;
    await (this.staging.layers ?? this.#view).settled();
  }

  dispose(): void {
    this.#life.abort();
    this.staging.layers?.dispose();
    this.#looksAhead = false;
    clearTimeout(this.#lookaheadTimer);
  }

  /** Shows all of a frame but its view, and says whether that needs to change. */
  #update(progress: number): boolean {
    const [before, staging, cuts] = [this.frame, this.staging, this.#reducedMotion.matches];
    const frame = (this.frame = staging.timeline.frameAt(progress, { cuts }));
    const overview = this.#overviewAt(progress, cuts);
    this.#view.setHead(frame.distanceM, overview.route);
    this.#showStops(overview.stops);
    if (!this.#released) staging.setFocus(frame);
    staging.layers?.update(frame);
    this.#lookAhead();
    // While a chapter is read the frame stays the same, and nothing must be drawn.
    return !this.#released && !(before && staging.sameView(before, frame));
  }

  /** The reader has not moved, so the camera must not jump. */
  #showAgain(): void {
    if (this.#update(this.frame!.progress)) this.#glide = this.staging.flyTo(this.frame!);
  }

  /** Between frames, as it also plans the flights ahead. */
  #lookAhead(): void {
    if (!this.#looksAhead || !this.staging.isLookaheadDue(this.frame!.progress)) return;
    this.#lookaheadTimer ??= setTimeout(() => {
      this.#lookaheadTimer = undefined;
      this.staging.lookAhead(this.frame!.progress);
    });
  }
}

/** A browser holds frames back while its graphics process is behind, so after a few the last drawing shows. */
async function drawingShown(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}
