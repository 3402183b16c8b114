import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from './browser.ts';
import { serveStatic } from './serve.ts';
import { buildViewPage } from './view-page.ts';

/** One page for a file's tests, under a strict Content-Security-Policy. Any console error fails a test. */
export function useViewPage(
  cities: Record<string, Map<string, Uint8Array> | string>,
  viewport = { width: 480, height: 320 },
) {
  const stand = { page: undefined as unknown as Page, complaints: [] as string[] };
  beforeAll(async () => {
    const mounts = Object.fromEntries(Object.entries(cities).map(([name, files]) => [`/${name}/`, files]));
    const server = await serveStatic(
      { '/': await buildViewPage(), ...mounts },
      { 'content-security-policy': "default-src 'self'" },
    );
    const browser = await launchBrowser();
    closers.push(() => browser.close(), server.close);
    stand.page = await browser.newPage({ viewport, hasTouch: true });
    stand.page.on('pageerror', (error) => stand.complaints.push(error.message));
    stand.page.on('console', (message) => {
      if (message.type() === 'error' || /GL_INVALID|INVALID_/.test(message.text()))
        stand.complaints.push(message.text());
    });
    await stand.page.goto(server.url);
  });
  const closers: (() => Promise<unknown>)[] = [];
  afterEach(() => expect(stand.complaints.splice(0)).toEqual([]));
  afterAll(() => Promise.all(closers.map((close) => close())));
  return stand;
}

export function rgbOf(hex: string) {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** The largest difference in any channel. */
export function apart(a: number[], b: number[] | string) {
  const other = typeof b === 'string' ? rgbOf(b) : b;
  return Math.max(...a.map((value, channel) => Math.abs(value - other[channel])));
}
