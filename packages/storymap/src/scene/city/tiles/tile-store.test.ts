import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { boxOf } from '../../../tiles/select.ts';
import { quadtree } from '../../../tiles/testing/quadtree.ts';
import { coverOf, parentsOf } from './cover.ts';
import { TileStore } from './tile-store.ts';

const root = quadtree(2);
const leaves = root.children.flatMap((node) => node.children);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each file takes 10 ms and is 10 bytes, or 100 once decoded. */
function setUp({ budgetBytes = 1e6, fails = (_path) => false } = {}) {
  const log = { reads: [], errors: [], alive: 0 };
  const folder = {
    async read(path) {
      log.reads.push(path);
      await new Promise((resolve) => setTimeout(resolve, 10));
      if (fails(path)) throw new Error('HTTP 503.');
      return new TextEncoder().encode('{"rows":0}');
    },
  };
  function decode(node) {
    log.alive++;
    return { byteLength: 100, factsPath: `${node.content.uri}.json`, dispose: () => log.alive-- };
  }
  const store = new TileStore({
    folder,
    decode,
    budgetBytes,
    nextTurn: () => new Promise((resolve) => setTimeout(resolve, 1)),
    onChange() {},
    onError: (error) => log.errors.push(error.message),
  });
  return { store, log };
}

test('tiles ahead wait for those on screen, then come in story order, each once', async () => {
  const { store, log } = setUp();
  store.prefetch([leaves[9], leaves[0], leaves[4], leaves[7], leaves[2]]);
  store.want([leaves[0], leaves[1]], false);
  expect([log.reads, store.pending]).toEqual([['t00', 't01'], 2]);
  await vi.runAllTimersAsync();
  expect(log.reads).toEqual(['t00', 't01', 't21', 't10', 't13', 't02']);
  store.want([leaves[7]], false);
  expect(store.pending).toBe(0);
});

test('after a jump, the tiles ahead of the old place are given up, without counting as failed', async () => {
  const { store, log } = setUp();
  store.want([leaves[0]], false);
  await vi.runAllTimersAsync();
  store.prefetch(leaves.slice(1, 4));
  store.want([leaves[3]], false);
  store.prefetch([leaves[2], leaves[9]]);
  await vi.runAllTimersAsync();
  expect([1, 2, 3, 9].map((leaf) => !!store.get(leaves[leaf]))).toEqual([false, true, true, true]);
  expect([store.hasFailed(leaves[1]), log.errors]).toEqual([false, []]);
});

test('facts are fetched only for tiles that are painted, or will be', async () => {
  const { store, log } = setUp();
  store.want([leaves[0]], false);
  store.prefetch(leaves.slice(1, 3), [leaves[2]]);
  await vi.runAllTimersAsync();
  expect(log.reads).toEqual(['t00', 't01', 't02', 't02.json']);
  store.want(leaves.slice(1, 3), true);
  expect([store.pending, log.reads.at(-1)]).toEqual([1, 't01.json']);
});

test('a failing tile is reported once, no longer waited for, and still tried until it comes', async () => {
  let down = true;
  const { store, log } = setUp({ fails: () => down });
  store.want([leaves[0]], false);
  await vi.advanceTimersByTimeAsync(100);
  expect([store.pending, store.hasFailed(leaves[0]), log.errors]).toEqual([1, true, []]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect([store.pending, log.errors]).toEqual([0, ['A part of the city (t00) is missing. HTTP 503.']]);
  expect(log.reads.length).toBeLessThan(8);
  down = false;
  await vi.advanceTimersByTimeAsync(31_000);
  expect(store.get(leaves[0])).toBeDefined();
});

test('a long story stays within the budget, and never waits for a tile', async () => {
  const { store, log } = setUp({ budgetBytes: 300 });
  store.prefetch([...leaves]);
  store.want([leaves[0]], false);
  for (const leaf of leaves) {
    await vi.runAllTimersAsync();
    store.want([leaf], false);
    expect(store.pending).toBe(0);
    store.trim([leaf]);
    expect(log.alive).toBeLessThanOrEqual(3);
  }
  expect(log.reads).toHaveLength(leaves.length);
});

test('disposing frees every tile, and leaves no request or timer to act later', async () => {
  const { store, log } = setUp({ fails: (path) => path === 't01' });
  store.want(leaves.slice(0, 2), false);
  await vi.advanceTimersByTimeAsync(20);
  store.want(leaves.slice(0, 3), false);
  store.dispose();
  await vi.advanceTimersByTimeAsync(20);
  expect([log.alive, log.errors, vi.getTimerCount()]).toEqual([0, [], 0]);
});

test('a coarse tile stands in only where a fine one is missing, and fine ones for a coarse one', () => {
  const cover = (wanted, loaded) => [...coverOf(wanted, parentsOf(root), (node) => loaded.includes(node))];
  expect(cover([leaves[0], leaves[1]], [root, leaves[0]])).toEqual([
    [leaves[0], undefined],
    [root, [boxOf(leaves[1])]],
  ]);
  expect(cover([root], [leaves[5]])).toEqual([[leaves[5], undefined]]);
});
