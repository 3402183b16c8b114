import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
import { scratchFolder, startEditor, storymapOk } from '../../support/built.ts';
import { accessibilityFaults, button, openEditor, saved } from '../../support/editor.ts';
import { HALL_ID, TOWER_ID, townAt, townFile } from '../../support/town.ts';
import { cubesGlb } from './made-up.ts';

const scratch = scratchFolder();
const closing = [];
afterAll(async () => {
  await Promise.all(closing.map((each) => each.close()));
  scratch.remove();
});

const story = () => JSON.parse(readFileSync(join(scratch.path, 'story/story.json'), 'utf8'));
let page, faults;
beforeAll(async () => {
  const [map, dir] = ['town.json', 'story'].map((name) => join(scratch.path, name));
  writeFileSync(map, townFile().bytes);
  await storymapOk(['new', dir, '--map', map]);
  const camera = { heading: 0, pitch: 0, distance: 300, target: townAt(50, -50) };
  const chapters = [
    { id: 'hall', title: 'The hall', camera },
    { id: 'visits', title: 'Who comes', camera },
  ];
  writeFileSync(join(dir, 'story.json'), JSON.stringify({ ...story(), chapters }));

  const [browser, editor] = await Promise.all([launchBrowser(), startEditor(dir)]);
  closing.push(browser, editor);
  ({ page, faults } = await openEditor(browser, editor.url, {
    overpass: editor.url,
    nominatim: editor.url,
  }));
});

/** A little off the middle of the map, where the hall's name stands. */
async function onHall() {
  const { x, y, width, height } = await page.locator('canvas').first().boundingBox();
  return { x: x + width / 2 + 25, y: y + height / 2 + 35 };
}

async function addData(name, content) {
  const choosing = page.waitForEvent('filechooser');
  await page.getByText('Add your own data').click();
  await (
    await choosing
  ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

it('makes a highlight and a chapter coloured by a table, with the pointer alone', async () => {
  const table = `osm id,visits\n${TOWER_ID},100\n${HALL_ID},900\nway/404,5`;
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
    const [name, hall] = await Promise.all([
      page.locator('[data-label]', { hasText: 'Town Hall' }).boundingBox(),
      onHall(),
    ]);
    return Math.abs(name.x + name.width / 2 - hall.x);
  };
  await expect.poll(nameOffPx, waiting).toBeLessThan(30);
  const { x, y } = await onHall();
  await page.mouse.click(x, y);
  await button(page, 'Remove Town Hall').waitFor();
  await page.getByRole('switch', { name: 'Dim the other buildings' }).click();
  await expect.poll(hallColor, waiting).toBe('gold');

  await page.getByRole('tab', { name: 'Layers' }).click();
  await addData('Visits.csv', table);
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
  expect(readFileSync(join(scratch.path, 'story', layer.join.src), 'utf8')).toBe(table);
  expect(faults).toEqual([]);
});

it('sets up every other kind of layer, and a camera move', async () => {
  const { x, y } = await onHall();
  await page.getByRole('tab', { name: 'Chapters' }).click();
  await page.getByText('The hall', { exact: true }).first().click();
  await page.getByRole('combobox', { name: 'While the chapter is read, the camera' }).click();
  await page.getByRole('option', { name: 'Circles a quarter' }).click();
  await page.getByRole('switch', { name: 'Fit the highlighted buildings' }).click();
  await page.getByRole('tab', { name: 'Layers' }).click();

  await button(page, 'Pins').click();
  await button(page, 'Place pins').click();
  await page.mouse.click(x, y);
  await page.locator('.sm-pin').getByText('Town Hall').waitFor();
  await button(page, 'All layers').click();

  await button(page, 'Arcs').click();
  await button(page, 'Draw arcs').click();
  await page.mouse.click(x, y);
  await page.getByText('Now click where it lands').waitFor();
  await page.mouse.click(x - 150, y - 100);
  await button(page, 'Remove arc 1').waitFor();
  await button(page, 'All layers').click();

  const point = {
    type: 'Feature',
    properties: { kind: 'lamp' },
    geometry: { type: 'Point', coordinates: townAt(0, -50) },
  };
  await addData('Lamps.geojson', JSON.stringify(point));
  await page.getByRole('combobox', { name: 'Colour by' }).click();
  await page.getByRole('option', { name: 'kind' }).click();
  await page.locator('.sm-legend').getByText('lamp', { exact: true }).waitFor();
  await button(page, 'All layers').click();

  await addData('Lamp.glb', cubesGlb([[0, 0, 5]]));
  await page.getByRole('combobox', { name: 'The model stands' }).click();
  await page.getByRole('option', { name: 'On every point of Lamps' }).click();
  await page.getByLabel('Turned clockwise').fill('45');
  await button(page, 'Pick buildings').click();
  await page.mouse.click(x, y);
  await button(page, 'Remove Town Hall').waitFor();
  await button(page, 'All layers').click();

  await button(page, '3D Tiles').click();
  await page.getByLabel('Address of the tileset').fill('media/none.json');
  await page.keyboard.press('Enter');
  await page.getByText('cannot be shown').waitFor();

  await saved(page);
  const { chapters, layers } = story();
  expect(chapters[0].camera).toMatchObject({ orbit: 90, fit: true });
  expect(layers.slice(-5)).toMatchObject([
    { type: 'pins', pins: [{ label: 'Town Hall' }] },
    { type: 'arcs', arcs: [{ from: layers.at(-5).pins[0].at }] },
    { type: 'overlay', rules: [{ where: [{ property: 'kind', equals: 'lamp' }] }] },
    { type: 'model', on: layers.at(-3).id, heading: 45, replaces: [HALL_ID] },
    { type: 'tileset', src: 'media/none.json' },
  ]);
  expect(faults).toEqual([]);
});
