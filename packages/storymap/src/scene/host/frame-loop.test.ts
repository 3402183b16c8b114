import { afterEach, expect, test, vi } from 'vitest';
import { FrameLoop } from './frame-loop.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A browser whose frames come every `frameMs`. */
function setUp(frameMs, adaptive = true, prepare = () => 0) {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (tick) => setTimeout(() => tick(Date.now()), frameMs));
  vi.stubGlobal('cancelAnimationFrame', (id) => clearTimeout(id));
  const scales = [];
  const loop = new FrameLoop({
    prepare,
    draw: (scale) => scales.push(scale),
    isAdaptive: () => adaptive,
  });
  async function move(frames) {
    for (let i = 0; i < frames; i++) {
      loop.invalidate(true);
      await vi.advanceTimersByTimeAsync(frameMs);
    }
  }
  return { loop, scales, move };
}

test('slow frames lower the resolution in motion, and one sharp frame follows at rest', async () => {
  const { scales, move } = setUp(80);
  await move(20);
  expect(scales.at(-1)).toBeLessThan(0.6);
  await vi.runAllTimersAsync();
  expect(scales.slice(20)).toEqual([1]);
});

test.each([
  [16, true],
  [80, false],
])('frames of %d ms (adaptive: %s) stay sharp, and none is drawn at rest', async (frameMs, adaptive) => {
  const { scales, move } = setUp(frameMs, adaptive);
  await move(20);
  await vi.runAllTimersAsync();
  expect(scales).toEqual(Array(20).fill(1));
});

test('the first view readies its shaders, then waits for all its tiles, but not for long', async () => {
  for (const [loadMs, frames] of [
    [1500, 2],
    [2800, 3],
  ]) {
    let pending = 9;
    const { loop, scales, move } = setUp(16, true, () => pending);
    await move(3);
    loop.tileArrived(--pending);
    await vi.advanceTimersByTimeAsync(loadMs);
    loop.tileArrived((pending = 0));
    await vi.runAllTimersAsync();
    expect(scales).toHaveLength(frames);
  }
});

test('nothing is drawn off screen, and what changed meanwhile is drawn on return', async () => {
  const { loop, scales, move } = setUp(16);
  loop.setOnScreen(false);
  await move(5);
  expect(scales).toEqual([]);
  loop.setOnScreen(true);
  await vi.runAllTimersAsync();
  expect(scales).toEqual([1]);
});
