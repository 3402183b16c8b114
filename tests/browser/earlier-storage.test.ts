// tests/fixtures/stored-v1 holds what the released editor wrote: its database, and a zip. Never regenerate them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unzipFiles } from '../../packages/storymap/src/make/archive.ts';
import { launchBrowser } from '../support/browser.ts';
import { built } from '../support/built.ts';
import { button, chooseFromMenu, downloaded, exportedStory, openEditor } from '../support/editor.ts';
import { REPO } from '../support/paths.ts';
import { serveStatic } from '../support/serve.ts';

const fixture = (name) => readFileSync(join(REPO, 'tests/fixtures/stored-v1', name));
const original = unzipFiles(fixture('story.zip'));
let browser, host;

beforeAll(async () => {
  const blank = new Map([['index.html', '<!doctype html><title>Blank</title>']]);
  [browser, host] = await Promise.all([
    launchBrowser(),
    serveStatic({ '/': blank, '/editor/': built().admin }),
  ]);
});
afterAll(() => Promise.all([browser?.close(), host?.close()]));

const open = (path) => openEditor(browser, host.url + path, { overpass: host.url, nominatim: host.url });

async function expectWhole(page) {
  await page.getByText('Clock Tower').first().waitFor();
  const { files, story } = await exportedStory(page);
  expect(story).toEqual(JSON.parse(new TextDecoder().decode(original.get('story.json'))));
  expect(story).toMatchObject({ title: 'A made-up town, edited', 'x-desk': 'An unknown field' });
  for (const [path, bytes] of original)
    if (/^(media|source)\//.test(path)) expect(files.get(path), path).toEqual(bytes);
  await button(page, 'Publish').click();
  const site = unzipFiles((await downloaded(page, () => button(page, 'Download site').click())).buffer);
  expect(new TextDecoder().decode(site.get('index.html'))).toContain('Eighty metres.');
  expect([...site.keys()].filter((path) => path.endsWith('.glb'))).not.toEqual([]);
  await page.keyboard.press('Escape');
}

test('a story in the released editor’s browser storage opens whole, with its earlier versions', async () => {
  const { page, context, faults } = await open('');
  await page.evaluate(restoreDatabase, String(fixture('indexed-db.json')));
  await page.goto(`${host.url}editor/`);
  await page.getByRole('link', { name: /A made-up town, edited/ }).click();
  await expectWhole(page);
  await chooseFromMenu(page, 'Earlier versions…');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Restore the version/ })
    .waitFor();
  await context.close();
  expect(faults).toEqual([]);
});

test('the released editor’s zip opens whole', async () => {
  const { page, context, faults } = await open('editor/');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'story.zip', mimeType: 'application/zip', buffer: fixture('story.zip') });
  await expectWhole(page);
  await context.close();
  expect(faults).toEqual([]);
});

/** Runs in the page. */
function restoreDatabase(text) {
  const { name, version, stores } = JSON.parse(text, (_, value) => {
    if (value?.$date) return new Date(value.$date);
    return value?.$bytes ? Uint8Array.from(atob(value.$bytes), (letter) => letter.charCodeAt(0)) : value;
  });
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const [storeName, { keyPath, records }] of Object.entries(stores)) {
      const store = opening.result.createObjectStore(storeName, { keyPath });
      for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
    }
  };
  return new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
}
