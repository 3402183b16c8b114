import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../support/browser.ts';
import { built } from '../../support/built.ts';
import {
  accessibilityFaults,
  button,
  chooseFromMenu,
  downloaded,
  exportedStory,
  openEditor,
  saved,
} from '../../support/editor.ts';
import { serveOsmServices } from '../../support/osm-services.ts';
import { serveStatic } from '../../support/serve.ts';
import { townOsm } from '../../support/town.ts';
import { townStoryZip, upload } from './town-story.ts';

const PATIENT = { timeout: 120_000 };
const MARKUP = '<img src=x onerror=alert(1)></script>';

const WORD = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal {margin: 0}</style></head><body>
<!--StartFragment--><h1><span lang=EN-GB>The tower<o:p></o:p></span></h1>
<p class=MsoNormal><span style='font-family:Calibri;color:red'>It is <b>very </b>old, <i>really</i>: 5 * 3 &lt; 20.
<a href="https://example.org/a">More</a> <a href="javascript:alert(1)">here</a><img src="file:///C:/clip.png"></span></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>·<span>&nbsp;&nbsp;</span></span></span><![endif]>Bells</p>
<p class=MsoListParagraph style='mso-list:l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>1.&nbsp;</span><![endif]>Big</p>
<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>·&nbsp;</span><![endif]>Stairs</p>
<table><tr><td><p>Built</p></td><td><p>1402</p></td></tr></table><!--EndFragment--></body></html>`;
const GOOGLE_DOCS = `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr"><span style="font-weight:400">Plain, </span><span style="font-weight:700">bold</span><span style="font-weight:400;font-style:italic"> and slanted</span></p><br><ul><li dir="ltr"><p role="presentation"><span style="font-weight:400">Item</span></p></li></ul></b>`;

let browser, host, services, page, context, faults;
const field = () => page.getByRole('textbox', { name: 'Text', exact: true });
const titles = () => page.getByRole('list', { name: 'Chapters' }).locator('[class*=title]').allTextContents();

async function openChapter(title) {
  await page.getByRole('tab', { name: 'Chapters' }).click();
  await button(page, new RegExp(`^\\d ${title}`)).click();
}

beforeAll(async () => {
  [host, services] = [await serveStatic({ '/': built().admin }), await serveOsmServices()];
  browser = await launchBrowser();
  ({ page, context, faults } = await openEditor(browser, host.url, services, { width: 800, height: 600 }));
  const osm = JSON.parse(JSON.stringify(townOsm()).replace('Mill Park', `Mill ${MARKUP}`));
  await page.getByLabel('Or start from a file').setInputFiles(await townStoryZip({}, osm));
  await button(page, /^Waypoint 1/).waitFor();
});
afterEach(() => expect(faults).toEqual([]));
afterAll(() => Promise.all([browser, host, services].map((each) => each?.close())));

test('chapters reorder by keyboard and by pointer, and undo and redo step through that', async () => {
  await button(page, 'Reorder First').press('Space');
  await page.getByText('You have lifted').waitFor({ state: 'attached' });
  await page.keyboard.press('ArrowDown');
  await page.getByText('to position 2').waitFor({ state: 'attached' });
  await page.keyboard.press('Space');
  await expect.poll(titles, PATIENT).toEqual(['Second', 'First', 'Third']);

  const top = await button(page, 'Reorder Second').boundingBox();
  await button(page, 'Reorder Third').hover();
  await page.mouse.down();
  await page.mouse.move(top.x + 10, top.y + 140);
  await page.getByText('You have lifted').waitFor({ state: 'attached' });
  await page.mouse.move(top.x + 10, top.y);
  await page.getByText('to position 1').waitFor({ state: 'attached' });
  await page.mouse.up();
  await expect.poll(titles, PATIENT).toEqual(['Third', 'Second', 'First']);

  await page.keyboard.press('Control+z');
  await page.getByText('Undid a change to the order of the chapters').waitFor();
  await expect.poll(titles, PATIENT).toEqual(['Second', 'First', 'Third']);
  await page.keyboard.press('Control+Shift+z');
  await expect.poll(titles, PATIENT).toEqual(['Third', 'Second', 'First']);
  await button(page, 'Sort along the path').click();
  await expect.poll(titles, PATIENT).toEqual(['First', 'Second', 'Third']);
});

test('in a text field Z and X are letters, and Ctrl+Z undoes the story', async () => {
  await openChapter('First');
  await field().click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('z');
  await field().getByText('About the First.z').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await field().getByText('About the First.', { exact: true }).waitFor();
  await page.keyboard.press('x');
  await field().getByText('About the First.x').waitFor();
});

test('letters that were meant as text change nothing after the map is nudged, and writing ends drawing', async () => {
  await openChapter('First');
  const before = (await exportedStory(page)).story;
  await button(page, 'Draw path').click();
  await page.getByRole('status').getByRole('button', { name: 'Done' }).waitFor();
  await field().click();
  await page.getByRole('button', { name: 'Draw path', pressed: false }).waitFor();
  await page.locator('canvas').press('ArrowLeft');
  await page.keyboard.type('and from here the plaza next');
  expect(await page.getByRole('dialog').count()).toBe(0);
  expect((await exportedStory(page)).story).toEqual(before);
});

test('a chapter gets its link from its title, and deleting it by keyboard keeps the focus in the list', async () => {
  await page.getByRole('tab', { name: 'Chapters' }).click();
  await button(page, 'Add overview').click();
  await page.keyboard.type('Before we go');
  await button(page, 'Next chapter').click();
  expect((await exportedStory(page)).story.chapters[0].id).toBe('before-we-go');
  await button(page, 'Previous chapter').click();
  await button(page, 'Delete chapter').press('Enter');
  await expect
    .poll(() => page.evaluate(() => document.activeElement.textContent), PATIENT)
    .toContain('First');
  await button(page, 'Dismiss').last().click();
});

test.each([
  [
    'Word',
    WORD,
    '## The tower\n\nIt is **very** old, *really*: 5 \\* 3 < 20. [More](https://example.org/a) here\n\n- Bells\n  1. Big\n- Stairs\n\nBuilt · 1402',
  ],
  ['Google Docs', GOOGLE_DOCS, 'Plain, **bold** *and slanted*\n\n- Item'],
  ['Word’s footnotes', '<p>Old<a href="#_ftn1">[1]</a></p>', 'Old\\[1]'],
  ['a web page', 'One line<br><b>and<br>another</b>', 'One line\\\n**and\\\nanother**'],
])('a paste from %s keeps its meaning and drops its dress', async (_source, html, markdown) => {
  await openChapter('Second');
  await field().press('ControlOrMeta+a');
  await field().evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, html);
  expect((await exportedStory(page)).story.chapters.find(({ id }) => id === 'Second').text).toBe(markdown);
});

test('a photo is turned upright, reduced and stripped of EXIF; sound is kept; the rest is refused', async () => {
  // Red on the left as stored, and so on top once turned a quarter clockwise.
  const stored = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 2400, height: 600 });
    Object.assign(canvas.getContext('2d', { willReadFrequently: true }), { fillStyle: 'red' }).fillRect(
      0,
      0,
      1200,
      600,
    );
    return canvas.toDataURL('image/jpeg').split(',')[1];
  });
  const turned = Buffer.from('4d4d002a00000008' + '0001' + '011200030000000100060000' + '00000000', 'hex');
  const exif = Buffer.concat([Buffer.from('Exif\0\0'), turned, Buffer.from('taken at home')]);
  const jpeg = Buffer.from(stored, 'base64');
  const photo = Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, 0xe1, 0, exif.length + 2]),
    exif,
    jpeg.subarray(2),
  ]);
  const silence = Buffer.concat([
    Buffer.from(
      'RIFF\x44\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x20\x03\0\0',
      'latin1',
    ),
    Buffer.alloc(800, 128),
  ]);

  await openChapter('Third');
  await page
    .getByLabel('Add a picture, sound or video')
    .setInputFiles([
      upload('notes.jpg', 'No picture'),
      upload('IMG 1.JPG', photo, 'image/jpeg'),
      upload('bells.wav', silence, 'audio/wav'),
    ]);
  await page.getByRole('group', { name: 'sound 2' }).waitFor();
  await page.getByRole('alert').getByText('notes.jpg is not a picture').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Dismiss').click();

  const { story, files } = await exportedStory(page);
  expect(story.chapters.find(({ id }) => id === 'Third').media).toEqual([
    { type: 'image', src: 'media/img-1.jpg', width: 500, height: 2000 },
    { type: 'audio', src: 'media/bells.wav' },
  ]);
  expect(Buffer.from(files.get('media/img-1.jpg')).toString('latin1')).not.toMatch(/Exif|taken at home/);
  const isRed = await page.locator('[aria-label="picture 1"] img').evaluate(async (image) => {
    await image.decode();
    const drawing = new OffscreenCanvas(1, 10).getContext('2d', { willReadFrequently: true });
    drawing.drawImage(image, 0, 0, 1, 10);
    return [1, 8].map((y) => drawing.getImageData(0, y, 1, 1).data[0] > 200);
  });
  expect(isRed).toEqual([true, false]);
});

test('a place is found by name and becomes a stop; markup in its name stays text', async () => {
  await page.getByRole('tab', { name: 'Places' }).click();
  await page.getByText('Best known in this map').waitFor();
  await page.getByLabel('Search for a place').fill('MILL onerror');
  await page.getByText('Best known in this map').waitFor({ state: 'detached' });
  await button(page, /^Mill </).click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, `Add Mill ${MARKUP} as a stop`).click();
  expect(await page.getByLabel('Chapter title').inputValue()).toBe(`Mill ${MARKUP}`);
  await field().fill(MARKUP);
  await button(page, 'Delete chapter').click();
  await page
    .getByRole('status')
    .filter({ hasText: `Deleted “Mill ${MARKUP}”` })
    .getByRole('button', { name: 'Undo' })
    .click();
  await openChapter('Mill');
  expect(await field().textContent()).toBe(MARKUP);
  expect(await page.locator('img[src="x"]').count()).toBe(0);
});

test('the path downloads as GPX and GeoJSON', async () => {
  const gpx = await downloaded(page, () => chooseFromMenu(page, 'GPX'));
  expect([gpx.name, gpx.buffer.toString()]).toEqual([
    'round-the-town.gpx',
    expect.stringContaining('<trkpt'),
  ]);
  const geoJson = await downloaded(page, () => chooseFromMenu(page, 'GeoJSON'));
  expect(JSON.parse(geoJson.buffer).features.map(({ geometry }) => geometry.type)).toContain('LineString');
});

test('a failed refresh changes nothing, and a larger area keeps path and chapters and can be undone', async () => {
  await saved(page);
  const before = (await exportedStory(page)).story;
  await page.getByRole('tab', { name: 'Map' }).click();
  await button(page, 'Refresh map data').click();
  services.script.push({ status: 400, body: 'No.' });
  await button(page, 'Rebuild the city').click();
  await page.getByRole('alert').getByText('The map data was not changed').waitFor();
  await button(page, 'Cancel').click();
  expect((await exportedStory(page)).story).toEqual(before);

  await button(page, 'Enlarge area').click();
  await button(page, 'Rebuild the city').click();
  await page.getByText(/^900 m ×/).waitFor();
  const { map, ...after } = (await exportedStory(page)).story;
  expect({ ...after, map: before.map }).toEqual(before);
  expect(map.bbox[0]).toBeLessThan(before.map.bbox[0]);
  await page.getByRole('tab', { name: 'Places' }).click();
  await button(page, /^House /)
    .first()
    .waitFor();

  await button(page, 'Undo').first().click();
  await button(page, /^House /)
    .first()
    .waitFor({ state: 'detached' });
  expect((await exportedStory(page)).story).toEqual(before);
  await context.close();
});
