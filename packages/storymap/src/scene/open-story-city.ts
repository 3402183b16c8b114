import { pathInside } from '../article/addresses.ts';
import { StorymapError } from '../base/errors.ts';
import { isWebAddress, webFolder, type Folder } from '../base/files.ts';
import { openCity, type City } from '../tiles/open-city.ts';

const RETRY_AFTER_MS = [300, 1000];

/** Opens a city that a story names, inside its folder or on the web. */
export async function openStoryCity(
  { city: src }: { city: string },
  folder: Folder,
  signal?: AbortSignal,
): Promise<City> {
  const path = isWebAddress(src) ? src : pathInside(src);
  if (!path) throw new StorymapError(`The city "${src}" lies outside the story's folder.`);
  const city = await openCity(retrying(isWebAddress(src) ? webFolder(src) : folder), path, signal);
  const { bundled = {} } = city.index;
  const read: Folder['read'] = async (file, readSignal) =>
    Object.hasOwn(bundled, file)
      ? new TextEncoder().encode(JSON.stringify(bundled[file]))
      : city.folder.read(file, readSignal);
  return { ...city, folder: { ...city.folder, read } };
}

/** One dropped request must not cost a reader the whole map. The scene retries tiles by itself. */
function retrying(folder: Folder): Folder {
  return {
    url: folder.url?.bind(folder),
    async read(path, signal) {
      for (const delayMs of path.endsWith('.glb') ? [] : RETRY_AFTER_MS) {
        try {
          return await folder.read(path, signal);
        } catch {
          signal?.throwIfAborted();
          await new Promise((resolve) => setTimeout(resolve, delayMs));
        }
      }
      return folder.read(path, signal);
    },
  };
}
