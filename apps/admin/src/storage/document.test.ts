// The document over the real server and a real folder. tests/browser covers IndexedDB and real pages.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { makeMap } from 'storymap/city';
import { readStoryZip } from 'storymap/publish';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { hashOf } from '../../../../packages/storymap/src/cli/disk.ts';
import { startServer } from '../../../../packages/storymap/src/cli/server/server.ts';
import { openStoryFolder } from '../../../../packages/storymap/src/cli/story-folder.ts';
import { bakeIfStale } from '../../../../packages/storymap/src/make/stale-city.ts';
import { scratchFolder } from '../../../../tests/support/built.ts';
import { TOWN_BBOX, townFile } from '../../../../tests/support/town.ts';
import { StoryDocument } from './document.ts';
import { localDrafts } from './drafts.ts';
import { openFolderHome } from './folder-home.ts';

let folder, server, tabs, drafts;
const storyPath = () => join(folder.path, 'story.json');
const onDisk = () => JSON.parse(fs.readFileSync(storyPath(), 'utf8'));
const writeOnDisk = (title) =>
  fs.writeFileSync(storyPath(), JSON.stringify({ version: 1, title, desk: 'Travel' }));
const titled = (title) => (story) => ({ ...story, title });
const shown = (tab) => [tab.getState().story.title, tab.getState().status];
const keptTitles = async (tab) => (await tab.versions()).map(({ title }) => title);

/** `wrap` changes what the store does. A tab notices changes only when it is told to, by `notice`. */
async function openTab(wrap = (_store) => ({})) {
  const store = await openFolderHome(server.url, hashOf(folder.path)).open('story');
  const page = new EventTarget();
  const storage = {
    get length() {
      return drafts.size;
    },
    key: (i) => [...drafts.keys()][i],
    getItem: (key) => drafts.get(key),
    setItem: (key, value) => drafts.set(key, value),
    removeItem: (key) => drafts.delete(key),
  };
  let notice;
  const watch = (listener) => ((notice = listener), () => {});
  const tab = await StoryDocument.open(
    { ...store, watch, ...wrap(store) },
    localDrafts('key', () => storage),
    page,
  );
  tabs.push(tab);
  return Object.assign(tab, { page, notice: () => (notice(), tab.saveNow()) });
}

/** A tab whose saves never arrive, and which is then closed. */
async function leaveUnsaved(title) {
  const tab = await openTab(() => ({ writeStory: () => Promise.reject(new Error('gone')) }));
  tab.edit(titled(title));
  tab.page.dispatchEvent(new Event('pagehide'));
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  folder = scratchFolder();
  writeOnDisk('Start');
  server = await startServer({ dir: folder.path, app: folder.path, port: 0 });
  [tabs, drafts] = [[], new Map()];
});

afterEach(async () => {
  for (const tab of tabs) await tab.close();
  await server.close();
  folder.remove();
  vi.useRealTimers();
});

it('starts saving within a second, also under steady typing, and says "saved" only afterwards', async () => {
  const writeStory = vi.fn();
  const tab = await openTab((store) => ({ writeStory: writeStory.mockImplementation(store.writeStory) }));
  tab.subscribe(() => tab.getState().status === 'saved' && expect(onDisk().title).toBe(shown(tab)[0]));
  for (const title of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
    tab.edit(titled(title), { coalesce: 'title' });
    expect(shown(tab)).toEqual([title, 'saving']);
    await vi.advanceTimersByTimeAsync(150);
  }
  expect(writeStory).toHaveBeenCalled();
  await tab.saveNow();
  expect(shown(tab)).toEqual(['abcde', 'saved']);
  expect(onDisk()).toMatchObject({ title: 'abcde', desk: 'Travel' });
  expect(drafts.size).toBe(0);
});

it('makes one undo step of a run of typing, and one of each other edit', async () => {
  const tab = await openTab();
  for (const title of ['a', 'ab']) tab.edit(titled(title), { coalesce: 'title' });
  for (const title of ['c', 'd']) tab.edit(titled(title));
  const titles = [tab.undo, tab.undo, tab.undo, tab.redo].map((step) => (step(), shown(tab)[0]));
  expect(titles).toEqual(['c', 'ab', 'Start', 'ab']);
});

it('saves an undo that comes while the edit is on its way', async () => {
  const tab = await openTab((store) => ({
    writeStory: (...save) => (tab.undo(), store.writeStory(...save)),
  }));
  tab.edit(titled('Undone'));
  await tab.saveNow();
  expect([...shown(tab), onDisk().title]).toEqual(['Start', 'saved', 'Start']);
});

it('reports a failed write, warns before leaving, and tries again by itself', async () => {
  const tab = await openTab();
  fs.writeFileSync(join(folder.path, '.storymap'), 'in the way of the versions');
  tab.edit(titled('Mine'));
  await tab.saveNow();
  expect(tab.getState()).toMatchObject({
    status: 'error',
    message: expect.stringContaining('Could not write'),
  });
  expect(onDisk().title).toBe('Start');
  expect(tab.page.dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
  fs.rmSync(join(folder.path, '.storymap'));
  await vi.waitFor(() => expect([...shown(tab), onDisk().title]).toEqual(['Mine', 'saved', 'Mine']), 60_000);
});

it('does not take its own save for somebody else’s when the answer was lost', async () => {
  let answers = 0;
  const tab = await openTab((store) => ({
    async writeStory(...save) {
      const revision = await store.writeStory(...save);
      return answers++ ? revision : Promise.reject(new Error('no answer'));
    },
  }));
  tab.edit(titled('First'));
  await tab.saveNow();
  expect(shown(tab)).toEqual(['First', 'error']);
  tab.edit(titled('Second'));
  await tab.saveNow();
  expect([...shown(tab), onDisk().title]).toEqual(['Second', 'saved', 'Second']);
});

it('stores no story that could not be opened again', async () => {
  const tab = await openTab();
  tab.edit((story) => ({ ...story, chapters: [{ id: 'a', waypoint: 'nowhere' }] }));
  await tab.saveNow();
  expect([tab.getState().status, onDisk().chapters]).toEqual(['error', undefined]);
  tab.undo();
  expect(shown(tab)).toEqual(['Start', 'saved']);
});

it('shows a change on the disk when nothing is unsaved, and keeps it when it is then edited', async () => {
  const tab = await openTab();
  writeOnDisk('By hand');
  await tab.notice();
  expect(shown(tab)).toEqual(['By hand', 'saved']);
  tab.edit(titled('Mine'));
  await tab.saveNow();
  expect(await keptTitles(tab)).toEqual(['By hand']);
});

it.each([
  ['mine', 'Mine', 'Theirs'],
  ['theirs', 'Theirs', 'Mine'],
])('asks when two tabs disagree, and keeps the loser (%s)', async (choice, winner, loser) => {
  const [tab, other] = [await openTab(), await openTab()];
  other.edit(titled('Theirs'));
  await other.saveNow();
  tab.edit(titled('Mine'));
  await tab.saveNow();
  expect(tab.getState()).toMatchObject({ status: 'conflict', theirs: { title: 'Theirs' } });
  expect(onDisk().title).toBe('Theirs');
  await tab.resolveConflict(choice);
  expect([...shown(tab), onDisk().title]).toEqual([winner, 'saved', winner]);
  expect(await keptTitles(tab)).toContain(loser);
});

it.each(['{ "version": 1, "title": "Half', '{ "version": 2 }'])(
  'leaves %s on the disk alone',
  async (text) => {
    const tab = await openTab();
    fs.writeFileSync(storyPath(), text);
    tab.edit(titled('Mine'));
    await tab.saveNow();
    expect(tab.getState()).toMatchObject({
      status: 'conflict',
      message: expect.stringContaining('cannot be read'),
    });
    expect(fs.readFileSync(storyPath(), 'utf8')).toBe(text);
  },
);

it('can write a deleted story.json back', async () => {
  const tab = await openTab();
  fs.rmSync(storyPath());
  await tab.notice();
  expect(shown(tab)).toEqual(['Start', 'conflict']);
  await tab.resolveConflict('mine');
  expect(onDisk().title).toBe('Start');
});

it('brings back what closed pages left unsaved', async () => {
  await leaveUnsaved('Unsaved');
  const [[key, draft]] = drafts;
  drafts.set(`${key}2`, draft.replace('Unsaved', 'Also unsaved'));
  const tab = await openTab();
  await tab.saveNow();
  expect([onDisk().title, drafts.size]).toEqual(['Unsaved', 0]);
  expect(await keptTitles(tab)).toEqual(['Start', 'Also unsaved']);
});

it('asks when the story has moved on since a page left an edit', async () => {
  await leaveUnsaved('Unsaved');
  writeOnDisk('By hand');
  const tab = await openTab();
  await tab.notice();
  expect([...shown(tab), onDisk().title]).toEqual(['Unsaved', 'conflict', 'By hand']);
});

it('restores a version as one undo step, and keeps what it replaces', async () => {
  const tab = await openTab();
  tab.edit(titled('Later'));
  await tab.saveNow();
  await tab.restore((await tab.versions())[0].id);
  expect([onDisk().title, await keptTitles(tab)]).toEqual(['Start', ['Later', 'Start']]);
  tab.undo();
  expect(shown(tab)[0]).toBe('Later');
});

it('gives files of one name a path each, and zips them with the story on screen', async () => {
  const tab = await openTab();
  const paths = await Promise.all([1, 2].map((byte) => tab.addFile('Photo.JPG', Uint8Array.of(byte))));
  expect(paths).toEqual(['media/photo.jpg', 'media/photo-2.jpg']);
  tab.edit(titled('Unsaved'));
  const files = readStoryZip(await tab.exportZip());
  expect(paths.map((path) => files.get(path)[0])).toEqual([1, 2]);
  expect(new TextDecoder().decode(files.get('story.json'))).toContain('Unsaved');
});

it('stores a new map beside the old one’s sources, so that an undo can bake that again', async () => {
  const tab = await openTab();
  const small = [9.999, 49.999, 10.001, 50.001];
  for (const bbox of [small, TOWN_BBOX]) {
    const { map, files } = await makeMap({ map: [townFile()], bbox });
    const pathOf = await tab.storeMap(files);
    tab.edit((story) => ({ ...story, map: { ...map, sources: map.sources.map(pathOf) } }));
  }
  await tab.saveNow();
  expect(onDisk().map).toEqual({ sources: ['source/town-2.json.gz'], bbox: TOWN_BBOX });
  expect(await bakeIfStale(await openStoryFolder(folder.path), {})).toBeUndefined();
  tab.undo();
  await tab.saveNow();
  expect(onDisk().map).toEqual({ sources: ['source/town.json.gz'], bbox: small });
  expect(await bakeIfStale(await openStoryFolder(folder.path), {})).toBeDefined();
});
