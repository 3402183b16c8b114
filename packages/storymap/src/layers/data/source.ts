import { pathInside } from '../../article/addresses.ts';
import { StorymapError } from '../../base/errors.ts';
import { isWebAddress, webFolder, type Folder, type InputFile } from '../../base/files.ts';

/** A file that a layer names: in the story's folder, or on the web. */
export async function readSource(folder: Folder, src: string, signal?: AbortSignal): Promise<InputFile> {
  if (isWebAddress(src)) return { name: src, bytes: await webFolder(src).read(src, signal) };
  const path = pathInside(src);
  if (!path) throw new StorymapError(`"${src}" is neither inside the story's folder nor an http(s) address.`);
  return { name: path, bytes: await folder.read(path, signal) };
}

/** Where a link inside the file `src` leads, in the same terms as `src`. */
export function resolveLink(src: string, link: string): string {
  const inFolder = 'story:/folder/';
  const { href } = new URL(
    link,
    isWebAddress(src) ? src : inFolder + src.split('/').map(encodeURIComponent).join('/'),
  );
  return href.startsWith(inFolder)
    ? decodeURIComponent(href.slice(inFolder.length).replace(/[?#].*/, ''))
    : href;
}
