import { unzipFiles } from 'storymap/internal';
import type { FileMap } from 'storymap/publish';
import { StorymapError, readStoryZip } from 'storymap/publish';
import { hostSetting } from '../settings/host-setting.ts';
import { openBrowserHome } from './browser-home.ts';
import { StoryDocument } from './document.ts';
import { localDrafts } from './drafts.ts';
import { openFolderHome } from './folder-home.ts';
import type { Home } from './types.ts';

export type { StoryDocument } from './document.ts';
export type { DocumentState, Home, StorySummary, Version } from './types.ts';

/** The folder where `storymap edit` serves this page, and this browser's storage on any other host. */
export async function findHome(): Promise<Home> {
  const key = hostSetting('folder-key');
  return key ? openFolderHome(document.baseURI, key, hostSetting('folder-name')) : openBrowserHome();
}

export async function openDocument(home: Home, id: string): Promise<StoryDocument> {
  const store = await home.open(id);
  try {
    return await StoryDocument.open(store, localDrafts(store.key), window);
  } catch (error) {
    store.close();
    throw error;
  }
}

export async function loadSample(name: string): Promise<FileMap> {
  return readStoryZip(await loadAsset(`${name}.zip`, 'the sample story'));
}

/** The reader site that `buildSite` fills. */
export async function loadTemplate(): Promise<FileMap> {
  return unzipFiles(await loadAsset('template.zip', 'the files of the reader'));
}

async function loadAsset(path: string, what: string): Promise<Uint8Array> {
  const response = await fetch(path, { cache: 'no-cache' }).catch(() => undefined);
  if (!response?.ok) throw new StorymapError(`Could not load ${what}. Check the connection and try again.`);
  return new Uint8Array(await response.arrayBuffer());
}
