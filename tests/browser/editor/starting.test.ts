import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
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
import { townAt, townFile } from '../../support/town.ts';
import { townStoryZip, upload } from './town-story.ts';

const PATIENT = { timeout: 120_000 };
let browser, host, services, page, context, faults;

const start = (...files) => page.getByLabel('Or start from a file').setInputFiles(files);
const alert = (text) => page.getByRole('alert').getByText(text).waitFor();

async function search(text) {
  await page.getByLabel('Place or coordinates').fill(text);
  await page.keyboard.press('Enter');
}

beforeAll(async () => {
  [host, services] = [await serveStatic({ '/': built().admin }), await serveOsmServices()];
  // Nothing here looks at the 3D map, and all of it must work for people who have none.
  browser = await launchBrowser(['--disable-3d-apis']);
});
beforeEach(async () => {
  ({ page, context, faults } = await openEditor(browser, host.url, services));
  services.requests.length = 0;
});
afterEach(async () => {
  await context.close();
  expect(faults).toEqual([]);
});
afterAll(() => Promise.all([browser, host, services].map((each) => each?.close())));

test('what cannot start a story says what to do next', async () => {
  services.script.push({ status: 500 });
  await search('gridton');
  await alert('give coordinates instead');
  await search('151.2, -33.8');
  await alert('latitude first');
  await start(upload('page.json', '<!doctype html><html></html>'));
  await alert('page.json is a web page. Use a route');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('the box moves and resizes; a fetch can be cancelled, can fail, and can be tried again', async () => {
  await search('50.002, 10.003');
  await page.getByLabel('Width (km)').fill('0.8');
  const map = page.getByRole('application', { name: /Area to fetch/ });
  const { x, y, width, height } = await map.boundingBox();
  await map.locator('.leaflet-marker-icon').nth(2).hover();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 30, y + height / 2 - 30, { steps: 2 });
  await page.mouse.up();
  await expect
    .poll(async () => Number(await page.getByLabel('Height (km)').inputValue()), PATIENT)
    .toBeLessThan(0.8);
  await page.mouse.move(x + 100, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 200, { steps: 2 });
  await page.mouse.up();

  const asked = new Promise((resolve) => services.script.push(resolve));
  await button(page, 'Fetch and build').click();
  const unanswered = await asked;
  const hungUp = new Promise((resolve) => unanswered.on('close', resolve));
  await page.getByRole('progressbar').waitFor();
  await button(page, 'Cancel').click();
  await hungUp;

  services.script.push({ status: 400, body: 'No.' });
  await button(page, 'Fetch and build').click();
  await alert('Overpass');
  await button(page, 'Try again').click();
  const [west, south, east, north] = (await exportedStory(page)).story.map.bbox;
  expect((west + east) / 2).toBeGreaterThan(10.004);
  expect((south + north) / 2).toBeCloseTo(50.002, 4);
  expect(north - south).toBeLessThan(0.008);
  expect(services.requests.map(({ service }) => service)).toEqual(['overpass', 'overpass', 'overpass']);
});

test('a map file and a list of stops need no server; a track then takes the path’s place', async () => {
  const row = (title, east, north, image = '') =>
    [title, ...townAt(east, north).toReversed(), image].join(',');
  const stops = [
    'title,lat,lon,image',
    row('Gate', -200, -100, 'photos/gate.png'),
    row('Bridge', 0, 100),
  ].join('\n');
  const picture = PNG.sync.write(new PNG({ width: 2400, height: 12 }));
  await start(upload('town', townFile().bytes), upload('stops.csv', stops), upload('gate.png', picture));
  await button(page, 'Continue').click();
  await page.getByText('Route with 2 stops').waitFor();
  await button(page, 'Build the city').click();
  const { story, files } = await exportedStory(page);
  expect(story.chapters).toMatchObject([{ title: 'Gate', media: [{ width: 2000 }] }, { title: 'Bridge' }]);
  expect([...files.keys()].filter((path) => path.startsWith('media/'))).toEqual([
    story.chapters[0].media[0].src,
  ]);
  expect(story.path.waypoints[1].leg.length).toBeGreaterThan(2);

  const wobbly = Array.from({ length: 15 }, (_, i) => townAt(100 + (i % 2 ? 7 : -7), -190 + 20 * i));
  const points = wobbly.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join('');
  const dataTransfer = await page.evaluateHandle((gpx) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([gpx], 'run.gpx'));
    return transfer;
  }, `<gpx><trk><trkseg>${points}</trkseg></trk></gpx>`);
  await page.getByText('The 3D map cannot be shown').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('switch', { name: 'Match the track to the streets' }).click();
  await button(page, 'Import').click();
  await page.getByText('Imported run.gpx').waitFor();
  const { path, chapters } = (await exportedStory(page)).story;
  expect(chapters.map(({ title, waypoint }) => [title, Boolean(waypoint)])).toEqual([
    ['Gate', true],
    ['Bridge', true],
  ]);
  for (const [lon] of path.waypoints.flatMap(({ leg = [] }) => leg))
    expect(lon).toBeCloseTo(townAt(100, 0)[0], 5);
  expect(services.requests).toEqual([]);
});

test('the list duplicates, deletes with undo, and hands a story out and in as a zip', async () => {
  const listed = () => page.getByRole('region', { name: 'Your stories' }).locator('a b').allTextContents();
  async function act(title, action) {
    await button(page, `Actions for ${title}`).click();
    await page.getByRole('menuitem', { name: action }).click();
  }
  await start(await townStoryZip());
  await page.getByRole('link', { name: 'All stories' }).click();
  await act('Round the town', 'Duplicate');
  await expect.poll(listed, PATIENT).toEqual(['Round the town (copy)', 'Round the town']);
  await act('Round the town', 'Delete');
  await expect.poll(listed, PATIENT).toEqual(['Round the town (copy)']);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Undo').click();
  await expect.poll(listed, PATIENT).toHaveLength(2);

  const zip = await downloaded(page, () => act('Round the town (copy)', 'Download'));
  await start(upload(zip.name, zip.buffer));
  expect(await page.getByLabel('Story title').inputValue()).toBe('Round the town (copy)');
  await page.goBack();
  await button(page, /^Open the sample/).click();
  await button(page, /^\d Bayterek/).waitFor();
  await page.goBack();
  await expect.poll(listed, PATIENT).toHaveLength(4);
});

test('a story.json that was damaged on disk says where, and goes back to its last version', async () => {
  const scratch = scratchFolder();
  const editor = await startEditor(scratch.path);
  onTestFinished(() => editor.close().then(scratch.remove));
  await page.goto(editor.url);
  await start(await townStoryZip());
  await page.getByLabel('Story title').fill('Edited');
  await saved(page);
  await page.goto('about:blank');
  writeFileSync(join(scratch.path, 'story.json'), '{\n"version": 1,\n"title": oops');
  await page.goto(editor.url);
  await alert('line 3');
  await button(page, /^Go back to the version/).click();
  await button(page, /^\d Second/).waitFor();
});

test('the services are set in the settings: a background for the 2D map, and hills', async () => {
  // In Terrarium's colours, this is 200 m above the sea.
  const tile = new PNG({ width: 256, height: 256 });
  tile.data.fill(Buffer.from([128, 200, 0, 255]));
  const served = new Set();
  const tiles = await listen((request, response) => {
    served.add(request.url.split('/')[1]);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end(PNG.sync.write(tile));
  });
  onTestFinished(() => tiles.close());

  await button(page, 'Settings').click();
  await page.getByLabel('Background of the 2D map').fill(`${tiles.url}map/{z}/{x}/{y}.png`);
  await page.getByLabel('Elevation').fill(`${tiles.url}hills`);
  await button(page, 'Save settings').click();
  await page.getByText('The address needs {z}').waitFor();
  await page.getByLabel('Elevation').fill(`${tiles.url}hills/{z}/{x}/{y}.png`);
  await button(page, 'Save settings').click();
  await search('10, 50, 10.004, 50.003');
  await page.locator('.leaflet-tile-loaded').first().waitFor();
  await page.getByRole('switch', { name: 'Include hills' }).click();
  await button(page, 'Fetch and build').click();
  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByText(', with terrain').waitFor();
  expect([...served]).toEqual(['map', 'hills']);
});
