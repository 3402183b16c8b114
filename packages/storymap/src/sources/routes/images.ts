import type { Folder, InputFile } from '../../base/files.ts';
import { slug } from '../../base/slug.ts';
import type { RouteDraft } from './draft.ts';

/** Puts the pictures that the stops name under `media/`. Web addresses stay as they are. */
export async function gatherImages(draft: RouteDraft, packed: InputFile[], folder?: Folder): Promise<void> {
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

  const store = async (src: string): Promise<string | undefined> => {
    if (/^https?:\/\//i.test(src)) return src;
    const bytes = await find(src);
    const extension = bytes && extensionOf(bytes);
    if (!bytes || !extension) {
      const why = bytes ? 'is not a JPEG, PNG, GIF, WebP or AVIF' : 'was not found beside it';
      draft.warn(`the picture "${src.slice(0, 80)}" ${why}. Add it to its chapter in the editor.`);
      return undefined;
    }
    const stem = src.startsWith('data:')
      ? ''
      : percentDecoded(src)
          .split(/[/\\]/)
          .at(-1)!
          .replace(/\.\w+$/, '');
    let path = `media/${slug(stem) || 'picture'}.${extension}`;
    while (images.has(path)) path = path.replace(/\.\w+$/, `-${images.size + 1}$&`);
    images.set(path, bytes);
    return path;
  };

  const stored = new Map<string, string | undefined>();
  for (const stop of stops) {
    for (const { src } of stop.media) if (!stored.has(src)) stored.set(src, await store(src));
    stop.media = stop.media.flatMap((each) =>
      stored.get(each.src) ? [{ ...each, src: stored.get(each.src)! }] : [],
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

function extensionOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith('\xff\xd8\xff')) return 'jpg';
  if (start.startsWith('\x89PNG')) return 'png';
  if (start.startsWith('GIF8')) return 'gif';
  if (start.startsWith('RIFF') && start.endsWith('WEBP')) return 'webp';
  return start.endsWith('ftypavif') ? 'avif' : undefined;
}
