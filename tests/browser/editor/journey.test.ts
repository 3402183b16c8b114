import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readFiles } from '../../../packages/storymap/src/cli/disk.ts';
import { unzipFiles } from '../../../packages/storymap/src/make/archive.ts';
import { launchBrowser } from '../../support/browser.ts';
import { built, scratchFolder, startEditor, storymapOk } from '../../support/built.ts';
import { accessibilityFaults, button, downloaded, openEditor, saved } from '../../support/editor.ts';
import { serveOsmServices } from '../../support/osm-services.ts';
import { serveStatic } from '../../support/serve.ts';

const PATIENT = { timeout: 120_000 };
let browser;

beforeAll(async () => {
  built();
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

test('from a place name to a published story, on a static host', async () => {
  const host = await serveStatic({ '/tools/editor/': built().admin });
  onTestFinished(() => host.close());
  const checked = [];
  const site = await playJourney(`${host.url}tools/editor/`, async (page, screen) => {
    expect(await accessibilityFaults(page), screen).toEqual([]);
    checked.push(screen);
  });
  expect(checked).toHaveLength(7);
  await scrollPublished(site);
});

test('the same under `storymap edit`, whose folder then builds the same site', async () => {
  const scratch = scratchFolder();
  const [folder, out] = [join(scratch.path, 'my tour'), join(scratch.path, 'site')];
  const editor = await startEditor(folder);
  onTestFinished(() => editor.close().then(scratch.remove));
  const site = await playJourney(editor.url);

  expect(JSON.parse(readFileSync(join(folder, 'story.json'), 'utf8')).title).toBe('A walk in Gridton');
  await storymapOk(['build', folder, '-o', out, '--url', 'https://example.org/walk/']);
  const digest = (files) =>
    Object.fromEntries(
      [...files].map(([path, bytes]) => [path, createHash('sha256').update(bytes).digest('hex')]),
    );
  expect(digest(site)).toEqual(digest(await readFiles(out)));
  await scrollPublished(site);
});

async function playJourney(url, onScreen = async (_page, _screen) => {}) {
  const services = await serveOsmServices();
  onTestFinished(() => services.close());
  const { page, context, faults } = await openEditor(browser, url, services);

  await page.getByLabel('Place or coordinates').pressSequentially('gridton');
  expect(services.requests, 'no search while typing').toEqual([]);
  await page.keyboard.press('Enter');
  await button(page, /^Gridton/).waitFor();
  await onScreen(page, 'start');
  await button(page, /^Gridton/).click();
  await page.getByLabel('Width (km)').fill('0.6');
  await page.getByLabel('Height (km)').fill('0.5');
  await page.getByRole('application', { name: /Area to fetch/ }).waitFor();
  await onScreen(page, 'area');
  await button(page, 'Fetch and build').click();

  await button(page, 'Draw path').click();
  expect(services.requests.map(({ service }) => service)).toEqual(['nominatim', 'overpass']);
  const map = await page.locator('canvas').boundingBox();
  for (const [index, [x, y]] of [
    [0.3, 0.7],
    [0.5, 0.45],
    [0.72, 0.4],
  ].entries()) {
    await page.mouse.click(map.x + x * map.width, map.y + y * map.height);
    await button(page, `Waypoint ${index + 1} of ${index + 1}`).waitFor();
  }
  await button(page, 'Draw path').click();
  await page.getByLabel('Story title').fill('A walk in Gridton');

  await button(page, 'Waypoint 1 of 3').click();
  await button(page, 'Add chapter here').click();
  await page.keyboard.type('Off we go\n');
  await page.getByRole('textbox', { name: 'Text' }).fill('We start at the corner.');
  const picture = {
    name: 'corner.png',
    mimeType: 'image/png',
    buffer: PNG.sync.write(new PNG({ width: 60, height: 40 })),
  };
  await page.getByLabel('Add a picture, sound or video').setInputFiles(picture);
  await page.getByLabel('Credit').fill('The town archive');
  await button(page, 'Use this view').click();
  await page.getByText('Your own view').waitFor();
  await onScreen(page, 'chapter');

  await button(page, 'All chapters').click();
  await button(page, /^Add .* as a stop$/)
    .last()
    .waitFor();
  await onScreen(page, 'chapters');
  await button(page, /^Add .* as a stop$/)
    .last()
    .click();
  await page.getByRole('textbox', { name: 'Text' }).fill('Worth a look.');
  const placeName = await page.getByLabel('Chapter title').inputValue();
  expect(placeName).toMatch(/^(House|Park) /);
  await page.getByRole('tab', { name: 'Story' }).click();
  await page.getByLabel('Byline').fill('The city desk');
  await saved(page);
  await onScreen(page, 'settings');

  await page.getByText('Preview', { exact: true }).click();
  await button(page, 'Phone size').click();
  const reader = page.frameLocator('iframe').locator('story-map');
  await reader.getByRole('heading', { name: 'A walk in Gridton' }).waitFor();
  await page.getByRole('slider', { name: 'Scroll position' }).press('End');
  await expect
    .poll(() => reader.evaluate((element) => [innerWidth, element.frame?.progress]), PATIENT)
    .toEqual([390, 1]);
  await button(page, 'Previous chapter').click();
  await page
    .getByRole('main')
    .first()
    .getByText(placeName, { exact: true })
    .filter({ visible: true })
    .waitFor();
  await expect
    .poll(
      () =>
        reader.getByRole('heading', { name: placeName }).evaluate((heading) => {
          const { top, bottom } = heading.getBoundingClientRect();
          return top >= 0 && bottom <= innerHeight;
        }),
      PATIENT,
    )
    .toBe(true);
  const link = reader.getByRole('link', { name: /OpenStreetMap/ }).first();
  // The browser would follow it once the preview has had its say.
  const target = await link.evaluate((anchor) => {
    addEventListener('click', (event) => event.preventDefault(), { once: true });
    anchor.click();
    return anchor.target;
  });
  expect(target, 'a link leaves the preview in place').toBe('_blank');
  await onScreen(page, 'preview');

  await button(page, 'Publish').click();
  await page.getByRole('list', { name: 'Problems' }).getByText('no alt text').waitFor();
  await onScreen(page, 'publish');
  await button(page, 'Open chapter').click();
  await page.getByLabel('Alt text').fill('A street corner');
  await button(page, 'Publish').click();
  await page.getByText('No problems found').waitFor();
  await page.getByLabel('The site’s address').fill('example.org/walk');
  expect(await page.getByLabel('Embed code').inputValue()).toContain('src="https://example.org/walk/"');
  const zip = await downloaded(page, () => button(page, 'Download site').click());
  await saved(page);
  await context.close();
  expect(faults).toEqual([]);
  expect(zip.name).toBe('a-walk-in-gridton-site.zip');
  return unzipFiles(zip.buffer);
}

async function scrollPublished(site) {
  const host = await serveStatic({ '/news/walk/': site });
  const page = await browser.newPage({ viewport: { width: 480, height: 400 } });
  onTestFinished(() => page.close().then(host.close));
  await page.goto(`${host.url}news/walk/`);
  const { path, chapters } = JSON.parse(new TextDecoder().decode(site.get('story.json')));
  expect(chapters[0]).toMatchObject({
    title: 'Off we go',
    text: 'We start at the corner.',
    media: [{ alt: 'A street corner', credit: 'The town archive', width: 60 }],
    camera: { distance: expect.any(Number) },
  });
  expect(
    path.waypoints.some(({ leg }) => leg?.length > 2),
    'the path follows the streets',
  ).toBe(true);
  await page.getByText('The city desk').first().waitFor();

  const reader = page.locator('story-map');
  await reader.evaluate((element) => ((element.quality = 'low'), element.ready));
  const near = (at) => at.map((degrees) => expect.closeTo(degrees, 3.5));
  const head = () => reader.evaluate((element) => element.frame?.head?.at);
  expect(await head()).toEqual(near(path.waypoints[0].at));
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await expect.poll(head, PATIENT).toEqual(near(path.waypoints.at(-1).at));
  expect(await reader.evaluate((element) => element.stats.triangles)).toBeGreaterThan(100);
}
