import type { Page } from 'playwright-core';
import { STAMPS } from './pages/types.ts';

interface TraceEvent {
  name: string;
  /** Microseconds: by the wall clock, and by the thread's own. */
  ts: number;
  tts: number;
  args: { data?: { message?: string } };
}

/**
 * The processor time that a page's scripts take in each frame of `scroll` but the first. By the wall clock they
 * would also be charged for waiting, as a software rasterizer takes their core for milliseconds at a time.
 */
export async function scriptTimesMs(page: Page, scroll: () => Promise<unknown>): Promise<number[]> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await scroll();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const framesUs = [0];
  for (const { tts, args } of events.filter(({ name }) => name === 'TimeStamp').sort((a, b) => a.ts - b.ts)) {
    const stamp = args.data?.message;
    if (stamp === STAMPS.scriptStart) framesUs[framesUs.length - 1] -= tts;
    if (stamp === STAMPS.scriptEnd) framesUs[framesUs.length - 1] += tts;
    if (stamp === STAMPS.frameDone) framesUs.push(0);
  }
  const timesMs = framesUs.slice(1, -1).map((timeUs) => timeUs / 1000);
  if (!timesMs.every((timeMs) => timeMs > 0)) throw new Error("This browser's trace has no thread times.");
  return timesMs;
}
