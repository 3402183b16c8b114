import { isWebAddress, type Folder, type InputFile } from '../../base/files.ts';
import { slug } from '../../base/slug.ts';
import type { Media } from '../../story/schema.ts';
import { isHeic, playableFile } from '../media/playable.ts';
import type { RouteDraft } from './draft.ts';

/** Puts the files that the stops name under `media/`, without the position that they record. Web addresses stay. */
export async function gatherMedia(
  draft: RouteDraft,
  packed: InputFile[],
  { folder, isGlance }: { folder?: Folder; isGlance?: boolean },
): Promise<void> {
  const { stops, images } = draft.route;
  const byPath = new Map<string, Uint8Array>();
  // An archive that was zipped again has gained a folder on top, so every tail of a path counts.
  for (const { name, bytes } of packed.toSorted((a, b) => b.name.length - a.name.length)) {
    const parts = name.normalize().toLowerCase().split('/');
    for (let i = Math.max(0, parts.length - 8); i < parts.length; i++)
      byPath.set(parts.slice(i).join('/'), bytes);
  }

  const find = async (src: string): Promise<Uint8Array | undefined> => {
    if (src.startsWith('data:')) return decodeDataUrl(src);
    const path = src.replaceAll('\\', '/').replace(/^\.\//, '');
    for (const each of new Set([path, percentDecoded(path)])) {
      const staysInside = !/^\/|:|(^|[/\\])\.\.([/\\]|$)/.test(each);
      const bytes =
        byPath.get(each.normalize().toLowerCase()) ??
        (staysInside ? await folder?.read(each).catch(() => undefined) : undefined);
      if (bytes) return bytes;
    }
    return undefined;
  };

  const store = async (src: string): Promise<Partial<Media> | undefined> => {
    if (isWebAddress(src)) return {};
    const found = await find(src);
    const file =
      found &&
      (isGlance && isHeic(found)
        ? ({ bytes: found, extension: 'heic', type: 'image' } as const)
        : await playableFile(found));
    if (!file) {
      const why = found ? 'is no picture, sound or video that browsers play' : 'was not found beside it';
      draft.warn(`the file "${src.slice(0, 80)}" ${why}. Add it to its chapter in the editor.`);
      return undefined;
    }
    const { bytes, extension, type } = file;
    const stem = src.startsWith('data:')
      ? ''
      : percentDecoded(src)
          .split(/[/\\]/)
          .at(-1)!
          .replace(/\.\w+$/, '');
    let path = `media/${slug(stem) || 'picture'}.${extension}`;
    while (images.has(path)) path = path.replace(/\.\w+$/, `-${images.size + 1}$&`);
    images.set(path, bytes);
    return { src: path, type };
  };

  const stored = new Map<string, Partial<Media> | undefined>();
  for (const stop of stops) {
    for (const { src } of stop.media) if (!stored.has(src)) stored.set(src, await store(src));
    stop.media = stop.media.flatMap((each) =>
      stored.get(each.src) ? [{ ...each, ...stored.get(each.src) }] : [],
    );
  }
}

function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function decodeDataUrl(url: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (char) => char.charCodeAt(0));
  } catch {
    return undefined;
  }
}
