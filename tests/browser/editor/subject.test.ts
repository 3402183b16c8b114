import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
import { scratchFolder, startEditor, storymapOk } from '../../support/built.ts';
import { accessibilityFaults, button, openEditor, saved } from '../../support/editor.ts';
import { HALL_ID, TOWER_ID, townAt, townFile } from '../../support/town.ts';

const scratch = scratchFolder();
const closing = [];
afterAll(async () => {
  await Promise.all(closing.map((each) => each.close()));
  scratch.remove();
});

it("shows a stop's subject, and one click changes it, clears it or brings it back", async () => {
  const [map, stops, dir] = ['town.json', 'stops.csv', 'story'].map((name) => join(scratch.path, name));
  writeFileSync(map, townFile().bytes);
  writeFileSync(stops, `title,lon,lat\nSetting out,${townAt(-200, -100)}\nThe bells,${townAt(50, 50)}`);
  await storymapOk(['new', dir, '--map', map, '--from', stops, '--offline']);
  const [browser, editor] = await Promise.all([launchBrowser(), startEditor(dir)]);
  closing.push(browser, editor);
  const { page, faults } = await openEditor(browser, editor.url, {
    overpass: editor.url,
    nominatim: editor.url,
  });
  const section = page.getByRole('region', { name: 'Subject' });
  const label = page.locator('[data-label=subject]');
  async function expectSubject(says: RegExp, stored: unknown) {
    await section.getByRole('status').filter({ hasText: says }).waitFor();
    await saved(page);
    await expect
      .poll(() => JSON.parse(readFileSync(join(dir, 'story.json'), 'utf8')).chapters[1].subject)
      .toBe(stored);
  }

  await page.locator('[data-label]').first().waitFor();
  await page.getByText('The bells', { exact: true }).first().click();
  await expectSubject(/Clock Tower.*The stop lies there/, undefined);
  await label.filter({ hasText: 'Clock Tower' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(section, 'Town Hall').click();
  await expectSubject(/Town Hall.*You chose it/, HALL_ID);
  await label.filter({ hasText: 'Town Hall' }).waitFor();

  await button(section, 'Clear the subject').click();
  await expectSubject(/None/, false);
  await label.waitFor({ state: 'detached' });

  await button(section, 'Back to the automatic subject').click();
  await expectSubject(/Clock Tower/, undefined);
  await label.filter({ hasText: 'Clock Tower' }).waitFor();

  await button(section, 'Choose a subject on the map').click();
  const { x, y, width, height } = await page.locator('canvas').first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expectSubject(/Clock Tower.*You chose it/, TOWER_ID);
  expect(faults).toEqual([]);
});
