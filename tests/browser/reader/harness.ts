import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { PATIENCE_MS, launchBrowser } from '../../support/browser.ts';
import { serveStatic } from '../../support/serve.ts';

export { filesIn } from '../../support/paths.ts';

export const SMALL = { width: 760, height: 480 };
export const PHONE = { width: 360, height: 640 };

/** Runs a Vite build for production, into memory. */
export async function bundle(config) {
  const result = await build({ logLevel: 'silent', ...config, build: { ...config.build, write: false } });
  const { output } = [result].flat()[0];
  return new Map(output.map((file) => [file.fileName, Buffer.from(file.code ?? file.source)]));
}

/** One browser and one server for a test file. A script error on any page fails its test. */
export function useBrowser(headers = {}) {
  const files = new Map();
  let browser, server;
  let pages = [];
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveStatic({ '/': files }, headers)]);
  });
  afterEach(async () => {
    const errors = pages.flatMap((page) => page.errors);
    await Promise.all(pages.map((page) => page.context().close()));
    pages = [];
    expect(errors).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return {
    files,
    serve(prefix, more) {
      for (const [path, bytes] of more) files.set(prefix + path, bytes);
    },
    url: (path = '') => server.url + path,
    /** `before` may prepare the page. Its `requested` lists every address asked for. */
    async open(path, { before, ...options } = {}) {
      const page = await (await browser.newContext({ viewport: SMALL, ...options })).newPage();
      pages.push(Object.assign(page, { errors: [], requested: [] }));
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => page.errors.push(error.stack));
      page.on('request', (request) => page.requested.push(request.url()));
      await before?.(page);
      await page.goto(server.url + path);
      return page;
    },
  };
}

export function pageWith(body, head = '') {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>
    <meta name="viewport" content="width=device-width"><style>body { margin: 0 }</style>${head}
    <script type="module" src="/storymap.js"></script><body>${body}`;
}

/** Waits for the view, then tells what it shows. `head` is in client coordinates. */
export function settled(page, selector = 'story-map') {
  return page.locator(selector).evaluate(async (element) => {
    await customElements.whenDefined('story-map');
    await element.settled();
    const { frame, chapter, progress, stats } = element;
    const head = frame?.head && element.view.project(frame.head);
    return { frame, chapter, progress, stats, head };
  });
}

export async function goTo(page, id, selector = 'story-map') {
  await page.locator(selector).evaluate(async (element, chapter) => {
    await customElements.whenDefined('story-map');
    element.goTo(chapter);
  }, id);
  return settled(page, selector);
}

export async function scrollTo(page, top) {
  await page.evaluate((y) => scrollTo(0, y), top);
  return settled(page);
}

export function nextFrames(page, count = 2) {
  return page.evaluate(async (frames) => {
    for (let i = 0; i < frames; i++) await new Promise(requestAnimationFrame);
  }, count);
}

/** How many pixels of a screenshot have the day theme's path colour. */
export async function pathPixels(page, clip?) {
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += +(data[i] > 205 && data[i + 1] < 100 && data[i + 2] < 70);
  return count;
}

export function around({ x, y }, reach = 14) {
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}

export function withoutWebGl(page) {
  return page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
}

export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly }), tags);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
