import type { RangeResponse, Source } from 'pmtiles';
import { StorymapError } from '../../base/errors.ts';
import { wait } from '../../base/wait.ts';
import { request, serviceUrl, type Reply } from '../services/request.ts';

export interface Patience {
  /** How long a server may stay silent. */
  patienceMs?: number;
}

const MAX_TRIES = 4;
/** The largest archive that is taken whole from a server that ignores `Range`. */
const MAX_WHOLE_BYTES = 200_000_000;

export function blobSource(blob: Blob, name: string): Source {
  return {
    getKey: () => name,
    getBytes: async (offset, length) => ({ data: await blob.slice(offset, offset + length).arrayBuffer() }),
  };
}

/** In place of the library's own, which neither retries nor times out, and takes a short reply for a whole one. */
export function webSource(address: string, options: Patience & { signal?: AbortSignal }): Source {
  const { patienceMs = 30_000, signal } = options;
  const url = serviceUrl(address, 'the region');
  let whole: Uint8Array | undefined;
  let firstTag: string | undefined;

  /** The bytes, or what went wrong that another try may mend. */
  async function attempt(offset: number, length: number): Promise<Uint8Array | string> {
    const range = `bytes=${offset}-${offset + length - 1}`;
    const reply = await request(url, { range, patienceMs, maxBytes: MAX_WHOLE_BYTES, signal }).catch(
      explainSize,
    );
    if (!reply) return 'the server cannot be reached, or broke off';
    const { status, bytes, headers } = reply;
    if (status === 408 || status === 429 || status >= 500) return `HTTP ${status}`;
    if (status !== 200 && status !== 206) {
      throw new StorymapError(`Could not load ${address}: HTTP ${status}. Check the address.`);
    }
    // The servers of one CDN may mark the same tag as weak or not.
    const tag = headers.get('etag')?.replace(/^W\//, '');
    firstTag ??= tag;
    if (tag && tag !== firstTag) {
      throw new StorymapError(`${address} was replaced while it was being read. Try again.`);
    }
    if (!isComplete(reply, offset, length)) return 'its replies are cut short';
    if (status === 206) return bytes.subarray(0, length);
    whole = bytes;
    return bytes.subarray(offset, offset + length);
  }

  function explainSize(error: unknown): never {
    if (!(error instanceof StorymapError)) throw error;
    throw new StorymapError(
      `${url.host} sends all of the archive when asked for a part, and that is over ${MAX_WHOLE_BYTES / 1e6} MB. Use a host that answers range requests, or the file itself.`,
    );
  }

  return {
    getKey: () => address,
    async getBytes(offset, length): Promise<RangeResponse> {
      for (let tries = 1; ; tries++) {
        const got = whole?.subarray(offset, offset + length) ?? (await attempt(offset, length));
        if (typeof got !== 'string') return { data: got.slice().buffer };
        if (tries === MAX_TRIES) throw new StorymapError(`Could not load ${address}: ${got}.`);
        await wait(1000 * 2 ** (tries - 1), signal);
      }
    },
  };
}

/** The first request may reach past the end of a small archive, so its header has to say where that is. */
function isComplete({ status, bytes, headers }: Reply, offset: number, length: number): boolean {
  const from = /^bytes (\d+)-/.exec(headers.get('content-range') ?? '')?.[1];
  if (status === 206 && Number(from ?? offset) !== offset) return false;
  if (status === 206 && (offset > 0 || bytes.length >= length)) return bytes.length >= length;
  const isArchive = 'PMTiles'.startsWith(new TextDecoder().decode(bytes.subarray(0, 7)));
  if (!isArchive) return offset === 0;
  if (bytes.length < 127) return false;
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  return bytes.length >= header.getBigUint64(56, true) + header.getBigUint64(64, true);
}
