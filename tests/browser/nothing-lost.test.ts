import * as fs from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { writeNewFiles } from '../../packages/storymap/src/cli/output.ts';
import { readStoryZip, zipFiles } from '../../packages/storymap/src/make/archive.ts';
import { makeStory } from '../../packages/storymap/src/make/make-story.ts';
import { launchBrowser } from '../support/browser.ts';
import { built, scratchFolder, startEditor } from '../support/built.ts';
import { button, chooseFromMenu, downloaded, openEditor } from '../support/editor.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { serveStatic } from '../support/serve.ts';
import { townFile } from '../support/town.ts';

const PATIENCE = { timeout: 60_000 };
let browser, services, files, context;
const cleanUps = [];

const title = (page) => page.getByLabel('Story title');
const status = (page) => page.getByLabel('Save status');
const alerted = (page, text) => page.getByRole('alert').filter({ hasText: text }).waitFor();

async function shows(page, expected, state = 'Saved') {
  const read = async () => [await title(page).inputValue(), await status(page).textContent()];
  await expect.poll(read, PATIENCE).toEqual([expected, state]);
}

/** Types a title and reloads in the same task, so that no save can have started. */
async function reloadInMidEdit(page, text) {
  const reloaded = page.waitForEvent('load');
  await title(page).selectText();
  await page.evaluate((typed) => (document.execCommand('insertText', false, typed), location.reload()), text);
  await reloaded;
}

async function restore(page, versionTitle) {
  await chooseFromMenu(page, /Earlier versions/);
  const row = page.getByRole('dialog').getByText(versionTitle, { exact: true }).locator('../..');
  await row.getByRole('button').click();
  await shows(page, versionTitle);
}

/** Makes Chrome look at the quota again. */
function writePastQuota() {
  return new Promise((resolve) => {
    const opening = indexedDB.open('ballast');
    opening.onupgradeneeded = () => opening.result.createObjectStore('ballast');
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const writing = opening.result.transaction('ballast', 'readwrite');
      writing.objectStore('ballast').put(new Blob([new Uint8Array(4_000_000)]), 1);
      writing.onabort = writing.oncomplete = () => resolve(undefined);
    };
  });
}

beforeAll(async () => {
  built();
  services = await serveOsmServices();
  // The map plays no part here, and drawing it would take most of the time.
  browser = await launchBrowser(['--disable-3d-apis']);
  ({ files } = await makeStory({ map: [townFile()], title: 'Start' }));
});

async function openProfile(url) {
  const opened = await openEditor(browser, url, services);
  context = opened.context;
  cleanUps.push(() => context.close());
  return opened.page;
}

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).toReversed()) await cleanUp();
});
afterAll(() => Promise.all([browser.close(), services.close()]));

describe('in a folder', () => {
  let dir, editor;
  const storyPath = () => join(dir, 'story.json');
  const onDisk = () => JSON.parse(fs.readFileSync(storyPath(), 'utf8'));
  const editByHand = (text) => fs.writeFileSync(storyPath(), JSON.stringify({ ...onDisk(), title: text }));

  async function openFolder() {
    const folder = scratchFolder();
    dir = folder.path;
    await writeNewFiles(dir, files);
    editor = await startEditor(dir);
    cleanUps.push(folder.remove, () => editor.close());
    const page = await openProfile(editor.url);
    await shows(page, 'Start');
    return page;
  }

  it('outlives a reload in mid-edit, a failed write, and the server killed in mid-save', async () => {
    const page = await openFolder();
    await reloadInMidEdit(page, 'Reloaded');
    await shows(page, 'Reloaded');
    expect(onDisk().title).toBe('Reloaded');

    // A folder in the file's place makes the write fail, for root too.
    fs.renameSync(storyPath(), join(dir, 'aside.json'));
    fs.mkdirSync(storyPath());
    await title(page).fill('Refused');
    await shows(page, 'Refused', 'Not saved');
    await alerted(page, 'the story’s folder');
    fs.rmdirSync(storyPath());
    fs.renameSync(join(dir, 'aside.json'), storyPath());
    await shows(page, 'Refused');
    expect(onDisk().title).toBe('Refused');

    await page.route('**/api/story*', async (route) => {
      if (route.request().method() !== 'PUT') return route.continue();
      const body = route.request().postDataBuffer();
      const headers = { ...route.request().headers(), 'content-length': body.length };
      const half = request(route.request().url(), { method: 'PUT', headers }).on('error', () => {});
      await new Promise((resolve) => half.write(body.subarray(0, body.length / 2), resolve));
      await editor.close('SIGKILL');
      await route.abort();
    });
    await title(page).fill('Killed');
    await alerted(page, 'server does not answer');
    await page.unrouteAll();
    await shows(page, 'Killed', 'Not saved');
    expect(onDisk().title).toBe('Refused');
    editor = await startEditor(dir, { port: Number(new URL(editor.url).port) });
    await shows(page, 'Killed');
    expect(onDisk().title).toBe('Killed');
  });

  it('follows story.json on the disk, and keeps both sides of a clash', async () => {
    const page = await openFolder();
    editByHand('By hand');
    await shows(page, 'By hand');

    await page.route('**/api/story?keep', (route) => (editByHand('Meanwhile'), route.continue()), {
      times: 1,
    });
    await title(page).fill('In the editor');
    await alerted(page, 'changed in another tab or program');
    expect(onDisk().title).toBe('Meanwhile');
    await button(page, 'Keep mine').click();
    await shows(page, 'In the editor');
    expect(onDisk().title).toBe('In the editor');
    await restore(page, 'Meanwhile');
    expect(onDisk().title).toBe('Meanwhile');
  });
});

describe('in the browser', () => {
  async function importStory(prepare = async (_page) => {}) {
    const host = await serveStatic({ '/tools/editor/': built().admin });
    cleanUps.push(host.close);
    const page = await openProfile(`${host.url}tools/editor/`);
    await prepare(page);
    const zip = { name: 'tour.zip', mimeType: 'application/zip', buffer: Buffer.from(zipFiles(files)) };
    await page.locator('input[type=file]').first().setInputFiles(zip);
    await shows(page, 'Start');
    return page;
  }

  it('outlives a reload in mid-edit, and two tabs on one story', async () => {
    const page = await importStory();
    await reloadInMidEdit(page, 'Reloaded');
    await shows(page, 'Reloaded');
    const other = await context.newPage();
    await other.goto(page.url());
    await shows(other, 'Reloaded');
    await title(other).fill('Followed');
    await shows(page, 'Followed');

    // A tab that has not yet heard of the other's save, as when both type at once.
    await other.evaluate(() => (BroadcastChannel.prototype.postMessage = () => {}));
    await title(other).fill('Second tab');
    await shows(other, 'Second tab');
    await title(page).fill('First tab');
    await alerted(page, 'changed in another tab');
    await button(page, 'Use the other').click();
    await shows(page, 'Second tab');
    await restore(page, 'First tab');
    await shows(other, 'First tab');
  });

  it('says when the storage is full, hands the story out, and saves once there is room', async () => {
    let setQuota;
    // From the start, as Chrome remembers for a while how much room it has found.
    const page = await importStory(async (start) => {
      const devtools = await context.newCDPSession(start);
      const { origin } = new URL(start.url());
      setQuota = (quotaSize) => devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
      await setQuota(2_000_000);
    });
    await setQuota(1);
    await page.evaluate(writePastQuota);
    await title(page).fill('No room');
    await alerted(page, 'storage is full');
    await shows(page, 'No room', 'Not saved');
    const { buffer } = await downloaded(page, () => button(page, 'Download a copy').click());
    const copy = readStoryZip(buffer);
    expect([...copy.keys()].toSorted()).toEqual([...files.keys()].toSorted());
    expect(Buffer.from(copy.get('story.json')).toString()).toContain('No room');

    await setQuota(undefined);
    await shows(page, 'No room');
    await page.reload();
    await shows(page, 'No room');
  });

  it('lists, duplicates, and deletes with undo', async () => {
    const page = await importStory();
    const choose = async (story, action) => {
      await button(page, `Actions for ${story}`).click();
      await page.getByRole('menuitem', { name: action }).click();
    };
    const listed = () => page.getByRole('region', { name: 'Your stories' }).locator('b').allTextContents();
    await page.getByRole('link', { name: 'All stories' }).click();
    await choose('Start', 'Duplicate');
    await expect.poll(listed, PATIENCE).toEqual(['Start (copy)', 'Start']);
    await choose('Start', 'Delete');
    await expect.poll(listed, PATIENCE).toEqual(['Start (copy)']);
    await button(page, 'Undo').click();
    await expect.poll(listed, PATIENCE).toEqual(['Start (copy)', 'Start']);

    const { buffer } = await downloaded(page, () => choose('Start (copy)', 'Download as a zip'));
    const copy = readStoryZip(buffer);
    expect(copy.set('story.json', files.get('story.json'))).toEqual(files);
  });
});
