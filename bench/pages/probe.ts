// Runs in each page before its own scripts, and measures all three alike.
import type { StoryMapElement } from 'storymap';
import { mapViewport } from '../../packages/storymap/src/article/screen.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { lensOf } from '../../packages/storymap/src/geo/lens.ts';
import { installMeter } from './meter.ts';
import { STAMPS, type Contender, type FrameSample, type View } from './types.ts';

const STRETCH_FRAMES = 5;
/** How far the head moves between two frames: a brisk scroll. */
const STEP_M = 4;

const meter = installMeter();
const entered = new Promise<Contender>((resolve) => (globalThis.enter = resolve));
const storyMap = (): StoryMapElement => document.querySelector('story-map')!;
const pause = (durationMs: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, durationMs));

void customElements.whenDefined('story-map').then(() =>
  enter({
    ready: storyMap().ready,
    show: (view) => scrollTo(0, view.scrollY),
    scrolls: true,
    settled: () => storyMap().settled(),
  }),
);

const firstView = entered.then(async ({ ready }) => {
  await ready;
  const dataCompleteAt = Date.now();
  await shown();
  const { drawingBufferWidth: width, drawingBufferHeight: height } = meter.gl!;
  const { antialias } = meter.gl!.getContextAttributes()!;
  return {
    timeMs: performance.now(),
    dataCompleteAt,
    uploadedBytes: meter.uploadedBytes,
    width,
    height,
    antialias,
  };
});

/** What is drawn has reached the screen: the browser has begun two more frames, and finished the work before them. */
async function shown(): Promise<void> {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  meter.finish();
}

/** The cover, and at equal steps along the route a short run of views as scrolling gives them. */
function views(count: number): { cover: View; stretches: View[][] } {
  const element = storyMap();
  const frame = new LocalFrame(setup.origin);
  const viewport = mapViewport(element.story!, innerWidth, innerHeight);
  const visit = (progress: number): View => {
    element.progress = progress;
    const pose = element.frame!.camera;
    return { scrollY, target: frame.toLonLat(pose.target), lens: lensOf(pose, viewport) };
  };
  const lengthM = element.view!.stops.at(-1)!.distanceM;
  const progressAt = (distanceM: number): number => {
    let progress = 0.5;
    for (let step = 0.25; step > 1e-4; step /= 2) {
      element.progress = progress;
      progress += element.frame!.distanceM < distanceM ? step : -step;
    }
    return progress;
  };
  const stretchAt = (startM: number): View[] => {
    const stretch: View[] = [];
    for (let atM = startM; stretch.length <= STRETCH_FRAMES && atM < lengthM; atM += STEP_M) {
      const view = visit(progressAt(atM));
      // A step of under a pixel scrolls nothing, so no frame would come to be timed.
      if (view.scrollY !== stretch.at(-1)?.scrollY) stretch.push(view);
    }
    return stretch;
  };
  const stretches = Array.from({ length: count }, (_, i) => stretchAt(((i + 0.5) / count) * lengthM));
  return { cover: visit(0), stretches };
}

async function settleAt(view: View): Promise<void> {
  const { show, settled } = await entered;
  show(view);
  await settled();
  meter.finish();
}

/** One frame for each view, back to back. A frame's time runs from the end of the one before, so it includes compositing. */
async function frames(stretch: View[]): Promise<FrameSample[]> {
  const { show, scrolls } = await entered;
  const samples: FrameSample[] = [];
  let endMs = 0;
  // The first frame follows a rest and has nothing to be timed from.
  for (const view of stretch) {
    Object.assign(meter, { scriptMs: 0, drawCalls: 0, triangles: 0 });
    await new Promise<void>((resolve) => {
      meter.onFrame = resolve;
      if (scrolls) show(view);
      else meter.time(() => show(view));
    });
    meter.finish();
    console.timeStamp(STAMPS.frameDone);
    const { scriptMs, drawCalls, triangles } = meter;
    samples.push({ frameMs: performance.now() - endMs, scriptMs, drawCalls, triangles });
    endMs = performance.now();
  }
  meter.onFrame = undefined;
  return samples.slice(1);
}

/** Scrolls through the story at an even pace. A frame that takes longer than `maxStepMs` holds the reader up. */
async function readThrough(
  durationMs: number,
  maxStepMs = Infinity,
): Promise<{ frames: number; incomplete: number }> {
  const counts = { frames: 0, incomplete: 0 };
  meter.onFrame = () => {
    counts.frames++;
    if (storyMap().stats.tilesPending > 0) counts.incomplete++;
    meter.finish();
  };
  const endPx = document.documentElement.scrollHeight - innerHeight;
  for (let lastMs = performance.now(), share = 0; share < 1;) {
    share = Math.min(1, share + Math.min(performance.now() - lastMs, maxStepMs) / durationMs);
    lastMs = performance.now();
    scrollTo(0, share * endPx);
    await new Promise(requestAnimationFrame);
  }
  meter.onFrame = undefined;
  return counts;
}

/** Frames drawn in two seconds at rest, and in two more off screen while the story is told to move. */
async function idleFrames(view: View): Promise<number> {
  await settleAt(view);
  await pause(1000);
  const beforeRest = meter.frames;
  await pause(2000);
  const atRest = meter.frames - beforeRest;
  document.body.appendChild(document.createElement('footer')).style.height = '400vh';
  scrollTo(0, document.documentElement.scrollHeight);
  await new Promise((resolve) => new IntersectionObserver(resolve).observe(storyMap()));
  await pause(500);
  const beforeAway = meter.frames;
  for (let step = 0; step < 20; step++) {
    storyMap().view!.setProgress(step / 20);
    await pause(100);
  }
  return atRest + meter.frames - beforeAway;
}

/** The bytes that the GPU holds once the story has come to rest there. */
async function heldAt(progress: number): Promise<number> {
  storyMap().progress = progress;
  await storyMap().settled();
  await shown();
  return [...meter.held.values()].reduce((sum, bytes) => sum + bytes, 0);
}

const functions = { firstView: () => firstView, heldAt, views, settleAt, frames, readThrough, idleFrames };
globalThis.probe = functions;

declare global {
  var probe: typeof functions;
}
