import { gzipSync } from 'fflate';
import type { OverpassJson } from 'overpass-ts';
import { ServerDown, StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import { wait } from '../../base/wait.ts';
import type { Bbox } from '../../geo/types.ts';
import { objectOf, textOf } from '../files/json.ts';
import { checkBox } from '../maps/check-box.ts';
import { errorPageText } from '../maps/osm/overpass-error.ts';
import { overpassQuery, type Claim } from './overpass-query.ts';
import { secondsToFreeSlot } from './overpass-status.ts';
import { request, serviceUrl, type Reply } from './request.ts';

export interface FetchMapOptions extends TaskOptions {
  /** The address of an Overpass interpreter. */
  endpoint?: string;
}

const DEFAULT_ENDPOINT = 'https://overpass-api.de/api/interpreter';
const MAX_REPLY_BYTES = 400_000_000;
const RETRY_WAITS_S = [2, 5, 10];
/** How long Overpass asks an address to wait once its slots are used up, if its status does not say. */
const RATE_LIMIT_WAIT_S = 30;
const MAX_SLOT_WAIT_S = 300;
const CLAIMS = {
  small: { timeoutS: 60, memoryMiB: 128 },
  usual: { timeoutS: 120, memoryMiB: 256 },
  large: { timeoutS: 300, memoryMiB: 1024 },
} as const satisfies Record<string, Claim>;

interface Failure {
  /** Completes "The Overpass server …". */
  what: string;
  advice: string;
  /** Absent when another try cannot help. */
  retry?: { claim?: Claim; needsSlot?: boolean };
}

/** The advice when the fault is the server's. */
const LATER = 'Try again in a few minutes, or use another Overpass server or a map file.';

/**
 * Fetches all that a city needs within a box, one request at a time and in at most four tries.
 * Returns the whole, checked reply as a gzipped file for `readMap`; never a partial one.
 */
export async function fetchMap(bbox: Bbox, options: FetchMapOptions = {}): Promise<InputFile> {
  const { endpoint = DEFAULT_ENDPOINT, signal, onProgress } = options;
  checkBox(bbox);
  const url = serviceUrl(endpoint, 'Overpass');
  let claim: Claim = CLAIMS.usual;
  for (let tries = 1; ; tries++) {
    onProgress?.({ step: 'Waiting for the map server' });
    const reply = await request(url, {
      form: { data: overpassQuery(bbox, claim) },
      patienceMs: (claim.timeoutS + 30) * 1000,
      maxBytes: MAX_REPLY_BYTES,
      signal,
      onBytes: (count) => onProgress?.({ step: `Downloading map data (${(count / 1e6).toFixed(1)} MB)` }),
    });
    const outcome = judge(reply, claim);
    if ('elements' in outcome) return saved(outcome, bbox);
    const { what, advice, retry } = outcome;
    if (!retry || tries > RETRY_WAITS_S.length) {
      throw new (advice.endsWith(LATER) ? ServerDown : StorymapError)(
        `The Overpass server at ${url.host} ${what}${tries > 1 ? ` (${tries} tries)` : ''}. ${advice}`,
      );
    }
    claim = retry.claim ?? claim;
    const leastS = RETRY_WAITS_S[tries - 1];
    const slotS = retry.needsSlot ? await secondsToFreeSlot(url, signal) : undefined;
    if (slotS !== undefined && slotS > MAX_SLOT_WAIT_S) {
      throw new ServerDown(
        `The Overpass server at ${url.host} ${what}, and has no free slot for ${Math.ceil(slotS / 60)} minutes. Try again then, or use a map file.`,
      );
    }
    // The status counts whole seconds, so one more is sure to be past the moment.
    const waitS =
      slotS !== undefined ? Math.max(slotS + 1, leastS) : retry.needsSlot ? RATE_LIMIT_WAIT_S : leastS;
    onProgress?.({
      step: `The map server ${what}. ${slotS ? 'Its next slot is free' : 'Trying again'} in ${waitS} s`,
    });
    await wait(waitS * 1000, signal);
  }
}

function judge(reply: Reply | undefined, claim: Claim): OverpassJson | Failure {
  // A proxy's 504 has no CORS header, so in a browser a busy server looks like this too.
  if (!reply)
    return {
      what: 'could not be reached, or broke off',
      advice: `Check your connection. ${LATER}`,
      retry: {},
    };
  const { status } = reply;
  const text = new TextDecoder().decode(reply.bytes);
  const said = text.trimStart().startsWith('<')
    ? (errorPageText(text) ?? /<remark>([^<]*)/.exec(text)?.[1])
    : undefined;
  if (status === 429 || said?.includes('rate_limited')) {
    return { what: 'has had too many requests from you', advice: LATER, retry: { needsSlot: true } };
  }
  if (status === 504 || said?.includes('too busy')) {
    return {
      what: 'is too busy',
      advice: LATER,
      retry: { claim: claim === CLAIMS.large ? claim : CLAIMS.small },
    };
  }
  if (status >= 500) return { what: `failed with HTTP ${status}`, advice: LATER, retry: {} };
  if (status === 403 || status === 406)
    return { what: `blocks this address (HTTP ${status})`, advice: LATER };
  if (status !== 200) {
    return {
      what: `refused the request with HTTP ${status}${said ? `: ${clause(said)}` : ''}`,
      advice: 'Check its address.',
    };
  }
  if (said) return stopped(said, claim);
  let value: Partial<OverpassJson>;
  try {
    value = objectOf(JSON.parse(text));
  } catch {
    if (/^\s*(\{|$)/.test(text)) return { what: 'sent a reply that was cut short', advice: LATER, retry: {} };
    value = {};
  }
  if (value.remark) return stopped(textOf(value.remark), claim);
  if (!Array.isArray(value.elements))
    return { what: 'sent something other than map data', advice: 'Check its address.' };
  if (value.elements.length === 0) {
    return {
      what: 'has nothing in this box',
      advice: 'Check that the box is west, south, east, north, and on land.',
    };
  }
  return value as OverpassJson;
}

/** The query ran out of time or memory. That is worth one more try, with more of both. */
function stopped(remark: string, claim: Claim): Failure {
  return {
    what: `gave up part-way: ${clause(remark)}`,
    advice: 'Choose a smaller area, or use a map file.',
    retry: claim === CLAIMS.large ? undefined : { claim: CLAIMS.large },
  };
}

function clause(said: string): string {
  return said.trim().slice(0, 300).replace(/\.$/, '');
}

/** The box goes in with the reply, so that baking it again gives the same city. */
function saved(reply: OverpassJson, [minlon, minlat, maxlon, maxlat]: Bbox): InputFile {
  const { elements, ...header } = reply;
  const text = JSON.stringify({ ...header, bounds: { minlat, minlon, maxlat, maxlon }, elements });
  return { name: 'overpass.json.gz', bytes: gzipSync(new TextEncoder().encode(text), { mtime: 0 }) };
}
