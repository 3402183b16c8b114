import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
import { built } from '../../support/built.ts';
import { accessibilityFaults, button, exportedStory, openEditor } from '../../support/editor.ts';
import { GRIDTON, serveOsmServices } from '../../support/osm-services.ts';
import { REPO } from '../../support/paths.ts';
import { photo } from '../../support/photos.ts';
import { serveStatic } from '../../support/serve.ts';
import { upload } from './town-story.ts';

// One story passes through all of these, in turn.
let browser, host, services, page, faults;

const fixture = (path) => readFileSync(join(REPO, 'tests/fixtures', path));
const stops = () => page.getByRole('list', { name: 'Stops' }).locator('b').allTextContents();

async function dropOnMap(...files) {
  const dataTransfer = await page.evaluateHandle(
    (given) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, buffer }) => [name, [...buffer]]),
  );
  await page.getByText('The 3D map cannot be shown').dispatchEvent('drop', { dataTransfer });
}

async function dismissAccount(words) {
  const account = page.getByRole('status').filter({ hasText: words });
  await button(account, 'Dismiss').click();
  await account.waitFor({ state: 'detached' });
}

beforeAll(async () => {
  [host, services] = [await serveStatic({ '/': built().admin }), await serveOsmServices()];
  browser = await launchBrowser(['--disable-3d-apis']);
  ({ page, faults } = await openEditor(browser, host.url, services));
});
afterEach(() => expect(faults).toEqual([]));
afterAll(() => Promise.all([browser, host, services].map((each) => each?.close())));

test('a table is previewed, its roles are changed and its addresses looked up on request', async () => {
  const table = [
    'Name,Other name,lat,lon,Address,Price',
    'Gate,<b>Tor</b>,50.001,10.001,,3',
    'Mill,Mühle,,,"1 Mill Lane, Gridton",4',
    'Well,Brunnen,,,2 Nowhere Road,5',
  ];
  await page.getByLabel('Or start from a file').setInputFiles(upload('stops.csv', table.join('\n')));
  await page.getByText('2 stops have an address').waitFor();
  expect(await stops()).toEqual(['Gate', 'Mill', 'Well']);
  await page.getByLabel('Role of Other name').selectOption('Title');
  await expect.poll(stops, { timeout: 60_000 }).toEqual(['Tor', 'Mühle', 'Brunnen']);
  expect(services.requests).toEqual([]);

  await button(page, 'Look up the addresses').click();
  await page.getByText(`Found at ${GRIDTON.name}`).waitFor();
  await page.getByText('Not found: 2 Nowhere Road').waitFor();
  await page.locator('.leaflet-marker-icon').nth(1).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Continue').click();
  await button(page, 'Fetch and build').click();
  await dismissAccount(/Taken: 2 stops, 1 overview.*Not taken: columns.*"Price"/);

  const { story } = await exportedStory(page);
  expect(story.chapters.map(({ title, waypoint }) => [title, !!waypoint])).toEqual([
    ['Tor', true],
    ['Mühle', true],
    ['Brunnen', false],
  ]);
  expect(services.requests.map(({ service }) => service)).toEqual(['nominatim', 'nominatim', 'overpass']);
});

test('a table or a track that is dropped on the map can be data', async () => {
  await dropOnMap(upload('trees.csv', 'kind,lat,lon\nOak,50.001,10.002\nAsh,50.002,10.002'));
  await button(page, /^Data to show on the map/).click();
  await page.getByText('trees.csv is a layer now').waitFor();
  await dropOnMap(upload('course.tcx', fixture('imports/course.tcx')));
  await button(page, /^Show it as a layer/).click();
  await button(page, /^Data to show on the map/).click();
  await page.getByText('course.tcx is a layer now').waitFor();
  const { story } = await exportedStory(page);
  expect(story.layers.map(({ type, src }) => `${type} ${src}`)).toEqual([
    'overlay media/trees.csv',
    'overlay media/course.tcx',
  ]);
  expect(story.chapters).toHaveLength(3);
});

test('photos dropped on the map become named stops, in order of time', async () => {
  await dropOnMap(
    upload('a.jpg', photo({ time: '2024:05:01 11:00:00', at: [10.0025, 50.0015] })),
    upload('b.jpg', photo({ time: '2024:05:01 10:00:00', at: [10.0015, 50.0025] })),
    upload('Thumbs.db', Buffer.from([0, 1, 2])),
  );
  await button(page, 'Continue').click();
  await button(page, 'Import').click();
  await dismissAccount(/Taken: 2 stops.*Not taken: files Thumbs.db/);
  const { story, files } = await exportedStory(page);
  const pictured = story.chapters.filter(({ media }) => media);
  expect(pictured.map(({ media }) => media[0].src)).toEqual(['media/b.jpg', 'media/a.jpg']);
  for (const { title } of pictured) expect(title).toMatch(/^(House|Park|Street|Avenue) /);
  expect(Buffer.from(files.get('media/a.jpg')).includes('Exif')).toBe(false);
});

test('a chapter takes a HEIC photo, and a video without its position', async () => {
  await page.getByRole('tab', { name: 'Chapters' }).click();
  await page
    .getByRole('button', { name: /Brunnen/ })
    .filter({ hasText: 'Brunnen' })
    .click();
  const video = fixture('media/placed.webm');
  const position = /[-+]\d+\.\d+[-+]\d+\.\d+/;
  expect(video.toString('latin1')).toMatch(position);
  await dropOnMap(upload('phone.heic', fixture('media/placed.heic')));
  await page.locator('input[accept*=heic]').setInputFiles(upload('clip.webm', video));
  await page.getByLabel('Credit').nth(1).waitFor();
  const { files } = await exportedStory(page);
  expect([...files.get('media/phone.jpg').subarray(0, 2)]).toEqual([0xff, 0xd8]);
  expect(Buffer.from(files.get('media/clip.webm')).toString('latin1')).not.toMatch(position);
});
