import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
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

it('makes a highlight and a chapter coloured by a table, with the pointer alone', async () => {
  const [map, table, dir] = ['town.json', 'Visits.csv', 'story'].map((name) => join(scratch.path, name));
  writeFileSync(map, townFile().bytes);
  writeFileSync(table, `osm id,visits\n${TOWER_ID},100\n${HALL_ID},900\nway/404,5`);
  await storymapOk(['new', dir, '--map', map]);
  const story = () => JSON.parse(readFileSync(join(dir, 'story.json'), 'utf8'));
  const camera = { heading: 0, pitch: 0, distance: 300, target: townAt(50, -50) };
  const chapters = [
    { id: 'hall', title: 'The hall', camera },
    { id: 'visits', title: 'Who comes', camera },
  ];
  writeFileSync(join(dir, 'story.json'), JSON.stringify({ ...story(), chapters }));

  const [browser, editor] = await Promise.all([launchBrowser(), startEditor(dir)]);
  closing.push(browser, editor);
  const { page, faults } = await openEditor(browser, editor.url, {
    overpass: editor.url,
    nominatim: editor.url,
  });
  const canvas = page.locator('canvas').first();
  // A little off the middle, where the hall's name stands.
  const onHall = async () => {
    const { x, y, width, height } = await canvas.boundingBox();
    return { x: x + width / 2 + 25, y: y + height / 2 + 35 };
  };
  const hallColor = async () => {
    const [red, green, blue] = PNG.sync.read(
      await page.screenshot({ clip: { ...(await onHall()), width: 1, height: 1 } }),
    ).data;
    return red - blue > 100 ? 'gold' : blue - green > 40 && red > green ? 'purple' : 'other';
  };
  const waiting = { timeout: 120_000, interval: 300 };

  await page.locator('[data-label]').first().waitFor();
  await page.getByText('The hall', { exact: true }).click();
  await button(page, 'Pick buildings').click();
  const nameOffPx = async () => {
    const [name, hall] = await Promise.all([page.getByText('Town Hall').boundingBox(), onHall()]);
    return Math.abs(name.x + name.width / 2 - hall.x);
  };
  await expect.poll(nameOffPx, waiting).toBeLessThan(30);
  const { x, y } = await onHall();
  await page.mouse.click(x, y);
  await button(page, 'Remove Town Hall').waitFor();
  await page.getByRole('switch', { name: 'Dim the other buildings' }).click();
  await expect.poll(hallColor, waiting).toBe('gold');

  await page.getByRole('tab', { name: 'Layers' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByText('Add your own data').click(),
  ]);
  await chooser.setFiles(table);
  await page.getByText('2 of 3 rows found a building').waitFor();
  await page.getByText('Row 4: way/404').waitFor();
  await page.getByRole('checkbox', { name: 'Who comes' }).click();
  await expect.poll(hallColor, waiting).toBe('purple');
  expect(await accessibilityFaults(page)).toEqual([]);

  await saved(page);
  const {
    chapters: [hall, visits],
    layers: [layer],
  } = story();
  expect(hall).toMatchObject({ highlight: [HALL_ID], dim: true });
  expect(visits.layers).toEqual([layer.id]);
  expect(layer).toMatchObject({
    join: { by: 'id', column: 'osm id' },
    rules: [{ ramp: { property: 'visits', min: 0, max: 900 } }],
  });
  expect(readFileSync(join(dir, layer.join.src))).toEqual(readFileSync(table));
  expect(faults).toEqual([]);
});
