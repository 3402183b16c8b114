import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Browser, Locator, Page } from 'playwright-core';
import { unzipFiles } from '../../packages/storymap/src/make/archive.ts';
import { PATIENCE_MS } from './browser.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/**
 * The editor in a browser profile of its own, set up to ask only the given stand-ins.
 * `faults` gathers uncaught errors, dialogs that a script opened, and requests that leave loopback.
 */
export async function openEditor(
  browser: Browser,
  url: string,
  services: { overpass: string; nominatim: string; elevation?: string; region?: string; router?: string },
  viewport = { width: 1024, height: 640 },
) {
  const context = await browser.newContext({ viewport, reducedMotion: 'reduce' });
  context.setDefaultTimeout(PATIENCE_MS);
  const { overpass, nominatim, elevation = overpass, region = 'none', router } = services;
  await context.addInitScript(
    (preferences) =>
      location.protocol === 'http:' && (localStorage['storymap-preferences'] ??= JSON.stringify(preferences)),
    { overpass, nominatim, elevation, region, router, tiles: 'none', quality: 'low' },
  );
  const faults: string[] = [];
  context.on('weberror', (event) => faults.push(String(event.error())));
  context.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') faults.push(`A dialog: ${dialog.message()}`);
    void dialog.accept();
  });
  context.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()))
      faults.push(`A request: ${request.url()}`);
  });
  const page = await context.newPage();
  await page.goto(url);
  return { page, context, faults };
}

export function button(within: Page | Locator, name: string | RegExp) {
  return within.getByRole('button', { name, exact: true });
}

export function saved(page: Page) {
  return page.getByLabel('Save status').getByText('Saved', { exact: true }).waitFor();
}

export async function chooseFromMenu(page: Page, item: string | RegExp) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

/** The open story's folder, as the editor hands it out. */
export async function exportedStory(page: Page) {
  const zip = await downloaded(page, () => chooseFromMenu(page, 'Download the story as a zip'));
  const files = unzipFiles(zip.buffer);
  return { zip, files, story: JSON.parse(new TextDecoder().decode(files.get('story.json'))) };
}

/** What axe rates serious or critical in the editor's own page. */
export async function accessibilityFaults(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ path: AXE });
  return page.evaluate(async () => {
    // Text that is fading in has not got its contrast yet.
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
    const { violations } = await (window as any).axe.run({ iframes: false, resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
      );
  });
}
