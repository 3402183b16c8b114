import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { memoryFolder } from '../../../packages/storymap/src/base/files.ts';
import { unzipFiles } from '../../../packages/storymap/src/make/archive.ts';
import { readBuildings } from '../../../packages/storymap/src/tiles/find-buildings.ts';
import { openCity } from '../../../packages/storymap/src/tiles/open-city.ts';
import { PATIENCE_MS, launchBrowser } from '../../support/browser.ts';
import { built, scratchFolder, startEditor } from '../../support/built.ts';
import {
  accessibilityFaults,
  button,
  downloaded,
  exportedStory,
  openEditor,
  saved,
} from '../../support/editor.ts';
import { serveOsmServices } from '../../support/osm-services.ts';
import { listen, serveStatic } from '../../support/serve.ts';
import { townStoryZip, upload } from './town-story.ts';

let browser;

beforeAll(async () => {
  built();
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(url, more = {}) {
  const services = await serveOsmServices();
  const { page, context, faults } = await openEditor(
    browser,
    url,
    { ...services, ...more },
    { width: 900, height: 600 },
  );
  onTestFinished(async () => {
    await Promise.all([context.close(), services.close()]);
    expect(faults).toEqual([]);
  });
  return { page, services };
}

async function publish(page) {
  await button(page, 'Publish').click();
  const site = unzipFiles((await downloaded(page, () => button(page, 'Download site').click())).buffer);
  await saved(page);
  return { site, story: JSON.parse(new TextDecoder().decode(site.get('story.json'))) };
}

/** The city in which the reader of a site lands at each of these chapters. */
async function landings(page, site, ...chapters) {
  const host = await serveStatic({ '/tour/': site });
  onTestFinished(() => host.close());
  await page.setViewportSize({ width: 480, height: 400 });
  const missing = [];
  page.on('response', (response) => response.ok() || missing.push(response.url()));
  await page.goto(`${host.url}tour/`);
  const cities = await page.locator('story-map').evaluate(async (reader, ids) => {
    await customElements.whenDefined('story-map');
    reader.quality = 'low';
    await reader.ready;
    const found = [];
    for (const id of ids) {
      reader.goTo(id);
      await reader.settled();
      found.push(reader.frame.camera.distanceM < 2000 && reader.frame.city);
    }
    return found;
  }, chapters);
  expect(missing).toEqual([]);
  return cities;
}

test('in the browser’s storage, a one-city story grows into a journey by sea, and is published', async () => {
  const host = await serveStatic({ '/editor/': built().admin });
  onTestFinished(() => host.close());
  const { page, services } = await open(`${host.url}editor/`);
  await page.getByLabel('Or start from a file').setInputFiles(await townStoryZip());

  await page.getByRole('tab', { name: 'Places' }).click();
  const found = {
    display_name: 'Farport, Testland',
    lon: '25.0031',
    lat: '60.0021',
    boundingbox: ['60', '60.004', '25', '25.006'],
  };
  services.script.push({ body: JSON.stringify([found]) });
  await page.getByLabel('Search for a place').fill('farport');
  await page.keyboard.press('Enter');
  await button(page, 'Add Farport as a stop').click();
  await button(page, 'Add 3D detail here').click();
  await page.getByLabel('Width (km)').fill('0.4');
  await page.getByLabel('Height (km)').fill('0.4');
  await button(page, 'Fetch and build').click();
  await page.getByText('Farport is now in 3D').waitFor();

  await button(page, 'Show the whole path').click();
  await button(page, /^Waypoint 4 of 4/).press('Enter');
  const card = page.getByRole('group', { name: 'Selected waypoint' });
  expect(await card.getByRole('radio', { checked: true }).getAttribute('aria-label')).toBe('By air');
  await card.getByRole('radio', { name: 'By sea' }).click();
  await button(card, 'Add a bend to this leg').click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(card, 'Close').click();
  const straight = (await exportedStory(page)).story.path.waypoints[3].bends[0];
  await button(page, /^Bend 1/).hover();
  const bend = await button(page, /^Bend 1/).boundingBox();
  await page.mouse.down();
  await page.mouse.move(bend.x - 60, bend.y, { steps: 2 });
  await page.mouse.up();
  await button(page, 'Show the globe').click();
  await button(page, 'Use this view').click();
  await page.getByText(/Your own view.* 14,500 km away/).waitFor();
  await button(page, 'Back to the automatic view').click();

  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByRole('switch', { name: 'Show the borders of countries' }).click();
  await saved(page);
  await page.reload();
  const { site, story } = await publish(page);
  expect(await landings(page, site, 'Second', 'farport')).toEqual(['city', 'farport']);
  expect(story.world).toEqual({ borders: false });
  expect(story.path.waypoints[3].by).toBe('sea');
  expect(story.path.waypoints[3].bends[0][0]).toBeLessThan(straight[0] - 1);
});

test('in a folder, a table becomes a journey: its plan comes first, and a failed city is tried again alone', async () => {
  const scratch = scratchFolder();
  const editor = await startEditor(scratch.path);
  const roads = [];
  const router = await listen((request, response) => {
    roads.push(request.url);
    const [from, to] = /[\d.,]+;[\d.,]+/
      .exec(request.url)[0]
      .split(';')
      .map((at) => at.split(',').map(Number));
    const geometry = { type: 'LineString', coordinates: [from, [to[0], from[1]], to] };
    response
      .writeHead(200, { 'access-control-allow-origin': '*' })
      .end(JSON.stringify({ code: 'Ok', routes: [{ geometry }] }));
  });
  onTestFinished(() => Promise.all([editor.close(), router.close()]).then(scratch.remove));
  const { page, services } = await open(editor.url, { router: router.url });
  const onDisk = () => JSON.parse(readFileSync(join(scratch.path, 'story.json'), 'utf8'));

  const table = 'title,lat,lon,text\nAlby,60.0021,10.0031,A\nBeby,61.0021,12.0031,B\nFiji,-17.8,178,C';
  await page.getByLabel('Or start from a file').setInputFiles(upload('stops.csv', table));
  await button(page, 'Continue').click();
  await page.getByText(/2 places in 3D, up to [\d.]+ MB/).waitFor();
  expect(await page.getByRole('checkbox', { name: 'Fiji' }).isChecked()).toBe(false);
  expect(services.requests).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
  services.script.push({ status: 400, body: 'No.' });
  await button(page, 'Fetch and build').click();
  await page
    .getByRole('alert')
    .getByText(/^Alby: /)
    .waitFor();
  expect(onDisk().cities.map(({ id }) => id)).toEqual(['beby']);
  await button(page, 'Try again').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(services.requests).toHaveLength(3);

  await button(page, 'Find roads').click();
  expect(roads).toEqual([]);
  await button(page, /^Ask 127/).click();
  await button(page, 'Find roads').waitFor({ state: 'detached' });

  await page.getByRole('tab', { name: 'Map' }).click();
  await button(page, 'Actions for Beby').click();
  await page.getByRole('menuitem', { name: 'Drop the 3D city' }).click();
  await button(page, 'Add 3D detail at Beby').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await expect.poll(() => onDisk().cities.length, { timeout: PATIENCE_MS }).toBe(1);
  await page.keyboard.press('Control+z');

  const { site, story } = await publish(page);
  expect(story.cities.map(({ id }) => id).toSorted()).toEqual(['alby', 'beby']);
  for (const { city } of story.cities)
    expect((await readBuildings(await openCity(memoryFolder(site), city))).length).toBeGreaterThan(10);
  expect(story.path.waypoints.map(({ by, unrouted }) => unrouted ?? by)).toEqual([undefined, 'car', 'air']);
  expect(services.requests).toHaveLength(3);
});
