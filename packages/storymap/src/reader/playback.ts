import type { Folder } from '../files.ts';
import type { CameraPose } from '../geo/camera.ts';
import type { CityView, Hit } from '../scene/types.ts';
import type { Story } from '../story/schema.ts';
import type { Frame, Timeline } from '../timeline/types.ts';
import { reducedMotion } from './dom.ts';
import type { Furniture } from './furniture.ts';
import { createLookahead } from './lookahead.ts';

export interface PlaybackOptions {
  story: Story;
  timeline: Timeline;
  scene: CityView;
  folder: Folder;
  furniture: Furniture;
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
  readonly #lookahead: ReturnType<typeof createLookahead>;
  #released = false;
  #glide?: Promise<void>;
  #looksAhead = false;
  #lookaheadTimer?: ReturnType<typeof setTimeout>;

  constructor({ story, timeline, scene, furniture }: PlaybackOptions) {
    const { signal } = this.#life;
    this.timeline = timeline;
    this.#scene = scene;
    this.#lookahead = createLookahead(timeline);
    scene.setRoute(timeline.route.lengthM > 0 ? timeline.route : undefined);
    const layerCredits = (story.layers ?? []).flatMap((layer) => layer.attribution || []);
    furniture.setCredit([...scene.city.index.attribution, ...layerCredits]);
    this.#reducedMotion.addEventListener('change', () => this.show(this.frame!.progress, true), { signal });
  }

  show(progress: number, again = false): void {
    const before = this.frame;
    if (before?.progress === progress && !again) return;
    const frame = (this.frame = this.timeline.frameAt(progress, { cuts: this.#reducedMotion.matches }));
    // While a chapter is read the frame stays the same, and nothing must be drawn.
    if (frame.distanceM !== before?.distanceM) this.#scene.setHead(frame.distanceM);
    if (!this.#released && !(before && samePose(before.camera, frame.camera)))
      this.#scene.setPose(frame.camera);
    if (before) return this.#lookAhead();
    // Tiles for later views must not compete with those of the first.
    void this.#scene.settled().then(() => {
      this.#looksAhead = !this.#life.signal.aborted;
      this.#lookAhead();
    });
  }

  /** Leaves the camera to the reader. */
  release(): void {
    this.#released = true;
  }

  async recall(): Promise<void> {
    this.#released = false;
    await (this.#glide = this.#scene.flyTo(this.frame!.camera));
  }

  async pick(clientX: number, clientY: number): Promise<{ hit?: Hit; joined?: Record<string, unknown> }> {
    return { hit: await this.#scene.pick(clientX, clientY) };
  }

  async settled(): Promise<void> {
    await this.#glide;
    await this.#scene.settled();
  }

  dispose(): void {
    this.#life.abort();
    this.#looksAhead = false;
    clearTimeout(this.#lookaheadTimer);
  }

  /** Between frames, as it also plans the flights ahead. */
  #lookAhead(): void {
    if (!this.#looksAhead) return;
    this.#lookaheadTimer ??= setTimeout(() => {
      this.#lookaheadTimer = undefined;
      const poses = this.#lookahead(this.frame!.progress);
      if (poses) this.#scene.prefetch(poses);
    });
  }
}

function samePose(a: CameraPose, b: CameraPose): boolean {
  return (
    (['headingDeg', 'pitchDeg', 'distanceM'] as const).every((key) => a[key] === b[key]) &&
    (['east', 'north', 'up'] as const).every((key) => a.target[key] === b.target[key])
  );
}
