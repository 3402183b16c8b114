import { StorymapError } from '../../base/errors.ts';
import { parseUrl } from '../../base/files.ts';

export interface Reply {
  status: number;
  bytes: Uint8Array;
  headers: Headers;
}

export interface RequestOptions {
  /** Makes it a POST of a form. */
  form?: Record<string, string>;
  /** A `Range` header. */
  range?: string;
  /** Gives up after this long without a byte. */
  patienceMs: number;
  maxBytes: number;
  signal?: AbortSignal;
  onBytes?: (count: number) => void;
}

/** The address of a service that a user named. */
export function serviceUrl(address: string, service: string): URL {
  const base = (globalThis as { location?: { href: string } }).location?.href;
  const url = parseUrl(address, base);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new StorymapError(
    `"${address}" is not a web address for ${service}. It must start with https:// or http://.`,
  );
}

/** A whole reply; nothing if the server cannot be reached, falls silent or breaks off. */
export async function request(url: URL, options: RequestOptions): Promise<Reply | undefined> {
  const { form, range, patienceMs, maxBytes, signal, onBytes } = options;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  signal?.addEventListener('abort', abort);
  let timer = setTimeout(abort, patienceMs);
  const isPage = 'location' in globalThis;
  try {
    const response = await fetch(url, {
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      // OSM's services want to know who calls: scripts say so in User-Agent, pages in Referer.
      ...(isPage && { referrerPolicy: 'origin' }),
      headers: { ...(!isPage && { 'User-Agent': 'Storymap/0.1 (3D story maps)' }), ...(range && { range }) },
      // Chrome's cache makes requests for parts of one file wait for each other.
      ...(range && { cache: 'no-store' }),
      signal: controller.signal,
    });
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let count = 0;
    for (const reader = response.body?.getReader(); reader;) {
      const { done, value } = await reader.read();
      if (done) break;
      clearTimeout(timer);
      timer = setTimeout(abort, patienceMs);
      chunks.push(value);
      count += value.length;
      if (Math.max(count, Number(response.headers.get('content-length'))) > maxBytes)
        throw new StorymapError(
          `The reply from ${url.host} is larger than the limit of ${maxBytes / 1e6} MB.`,
        );
      onBytes?.(count);
    }
    const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
    return { status: response.status, bytes, headers: response.headers };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof StorymapError) throw error;
    return undefined;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    abort();
  }
}
