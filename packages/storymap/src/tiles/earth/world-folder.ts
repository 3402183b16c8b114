import { StorymapError } from '../../base/errors.ts';
import { webFolder, type Folder } from '../../base/files.ts';
import { EARTH_INDEX_FILE } from './format.ts';
import { openTileSet, type TileSet } from './open-earth.ts';
import { worldUrl } from './world-url.ts';

interface NodeProcess {
  getBuiltinModule(name: 'fs/promises'): { readFile(url: URL): Promise<Uint8Array> };
}

/** The world that comes with this copy of Storymap, be it a site, a script, the editor or the package in Node. */
export function worldFolder(): Folder {
  return {
    async read(name, signal) {
      const url = await worldUrl(name);
      // Node's `fetch` reads no files.
      const node = (globalThis as { process?: NodeProcess }).process;
      if (!node || url.protocol !== 'file:') return webFolder(url).read(url.href, signal);
      const bytes = await node
        .getBuiltinModule('fs/promises')
        .readFile(url)
        .catch(() =>
          Promise.reject(new StorymapError(`The world's ${name} is missing. Install Storymap again.`)),
        );
      return new Uint8Array(bytes);
    },
  };
}

export function openWorld(signal?: AbortSignal): Promise<TileSet> {
  return openTileSet(worldFolder(), EARTH_INDEX_FILE, signal);
}
