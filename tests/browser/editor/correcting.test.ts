import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { memoryFolder } from '../../../packages/storymap/src/base/files.ts';
import { diskFolder } from '../../../packages/storymap/src/cli/disk.ts';
import { unzipFiles } from '../../../packages/storymap/src/make/archive.ts';
import { readBuildings } from '../../../packages/storymap/src/tiles/find-buildings.ts';
import { openCity } from '../../../packages/storymap/src/tiles/open-city.ts';
import { PATIENCE_MS, launchBrowser } from '../../support/browser.ts';
import { scratchFolder, startEditor } from '../../support/built.ts';
import { accessibilityFaults, button, downloaded, openEditor, saved } from '../../support/editor.ts';
import { serveOsmServices } from '../../support/osm-services.ts';
import { HALL_ID, TOWER_ID, townAt, townOsm } from '../../support/town.ts';
import { townStoryZip } from './town-story.ts';

const PATIENT = { timeout: PATIENCE_MS };
const scratch = scratchFolder();
const storyFile = join(scratch.path, 'story.json');
let browser, editor, services, page, faults;

const card = () => page.getByRole('group', { name: 'Correction', exact: true });
const label = (text) => page.locator('[data-label]').getByText(text, { exact: true });

async function factsIn(folder, path = 'city/tileset.json') {
  const buildings = await readBuildings(await openCity(folder, path));
  return Object.fromEntries(buildings.map(({ id, properties }) => [id, properties]));
}
const baked = () => factsIn(diskFolder(scratch.path)).catch(() => undefined);

async function clickOn(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

beforeAll(async () => {
  [browser, editor, services] = await Promise.all([
    launchBrowser(),
    startEditor(scratch.path),
    serveOsmServices(),
  ]);
  ({ page, faults } = await openEditor(browser, editor.url, services));
  // The map opens on the middle of the path's box, which is the Town Hall.
  const waypoints = [townAt(-50, -100), townAt(150, -100), townAt(150, 0)].map((at, i) => ({
    id: `w${i}`,
    at,
  }));
  const osm = townOsm();
  osm.elements.find(({ tags }) => tags?.name === 'Mill Park').tags['name:pt'] = 'Parque do Moinho';
  await page
    .getByLabel('Or start from a file')
    .setInputFiles(await townStoryZip({ path: { waypoints }, chapters: [] }, osm));
  await label('Town Hall').waitFor();
});
afterEach(() => expect(faults).toEqual([]));
afterAll(() => Promise.all([browser, editor, services].map((each) => each?.close())).then(scratch.remove));

test('a building is clicked and corrected, a label is renamed, and labels follow the language', async () => {
  await clickOn(page.locator('canvas'));
  await card().getByText('Town Hall').waitFor();
  await card().getByLabel('Height').fill('60');
  await card().getByLabel('Wall colour').fill('#ac735c');
  await card().getByRole('combobox', { name: 'Roof', exact: true }).click();
  await page.getByRole('option', { name: 'Onion' }).click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await expect
    .poll(baked, PATIENT)
    .toMatchObject({ [HALL_ID]: { height: 60, 'roof:shape': 'onion', 'building:colour': '#ac735c' } });

  await button(card(), 'Close').click();
  await clickOn(label('Mill Park'));
  await card().getByLabel('New name').fill('<b>Green</b>');
  await label('<b>Green</b>').waitFor();
  await page.keyboard.press('Control+z');
  await label('Mill Park').waitFor();
  await button(card(), 'Close').click();

  await page.getByRole('tab', { name: 'Story' }).click();
  await page.getByRole('combobox', { name: 'Language' }).fill('Portug');
  await page.keyboard.press('Enter');
  await label('Parque do Moinho').waitFor();
});

test('corrections written into story.json show, survive a refresh and are published; a lost one is named', async () => {
  await saved(page);
  const story = JSON.parse(readFileSync(storyFile, 'utf8'));
  story.corrections.buildings.push({ id: TOWER_ID, note: 'Clock Tower', hide: true });
  story.corrections.labels = [{ text: 'Our corner', at: townAt(-50, -50) }];
  writeFileSync(storyFile, JSON.stringify(story));
  await label('Our corner').waitFor();
  await expect
    .poll(async () => Object.keys((await baked()) ?? { [TOWER_ID]: 0 }), PATIENT)
    .not.toContain(TOWER_ID);

  // In the newer data the tower is gone, and the hall has been drawn anew.
  const osm = townOsm();
  osm.elements = osm.elements.filter(({ tags }) => tags?.name !== 'Clock Tower');
  osm.elements.find(({ tags }) => tags?.name === 'Town Hall').id = 777;
  services.script.push({ body: JSON.stringify(osm) });
  await page.getByRole('tab', { name: 'Map' }).click();
  await button(page, 'Refresh map data').click();
  await button(page, 'Rebuild the city').click();
  await button(page, /^Clock Tower No effect/).waitFor();

  await button(page, 'Publish').click();
  await page
    .getByRole('list', { name: 'Problems' })
    .getByText(/Clock Tower.*not in the map data/)
    .waitFor();
  const site = unzipFiles((await downloaded(page, () => button(page, 'Download site').click())).buffer);
  const { city } = JSON.parse(new TextDecoder().decode(site.get('story.json')));
  expect(await factsIn(memoryFolder(site), city)).toMatchObject({ 'way/777': { height: 60 } });
});

test('the story says that its untagged roofs are flat', async () => {
  const guessed = async () =>
    Object.values((await baked()) ?? { none: { roofEstimated: true } }).some(
      ({ roofEstimated }) => roofEstimated,
    );
  expect(await guessed()).toBe(true);
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByRole('combobox', { name: 'Roof shape' }).click();
  await page.getByRole('option', { name: 'Flat' }).click();
  await expect.poll(guessed, PATIENT).toBe(false);
  await saved(page);
  expect(JSON.parse(readFileSync(storyFile, 'utf8')).roofs).toEqual({ shape: 'flat' });
});
