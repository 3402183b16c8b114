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
import { withCover } from './overpass-cover.ts';
import { overpassQuery, type Claim } from './overpass-query.ts';
import { secondsToFreeSlot } from './overpass-status.ts';
import { request, serviceUrl, type Reply } from './request.ts';

export interface FetchMapOptions extends TaskOptions {
  /** The address of an Overpass interpreter. */
  endpoint?: string;
  /** A Protomaps archive, asked about a rural box in case it lies inside a forest that Overpass does not report. */
  coverFrom?: string | Blob;
}

const DEFAULT_ENDPOINT = 'https://overpass-api.de/api/interpreter';
const MAX_REPLY_BYTES = 400_000_000;
const RETRY_WAITS_S = [2, 5, 10];
/** How long Overpass asks an address to wait once its slots are used up, if its status does not say. */
const RATE_LIMIT_WAIT_S = 30;
const MAX_SLOT_WAIT_S = 300;
/** Smallest first. A busy server refuses the largest claims first. */
const CLAIMS: Claim[] = [
  { timeoutS: 60, memoryMiB: 128 },
  { timeoutS: 120, memoryMiB: 256 },
  { timeoutS: 180, memoryMiB: 512 },
  { timeoutS: 300, memoryMiB: 1024 },
];
const FIRST_CLAIM = 1;

interface Failure {
  /** Completes "The Overpass server …". */
  what: string;
  advice: string;
  /** Absent when another try cannot help. */
  retry?: 'same' | 'withSlot' | 'smaller' | 'larger' | 'withoutAreas';
  isServerFault?: boolean;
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
  // `least` is the smallest claim that has not yet proved too small.
  let [rung, least, wasBusy, asksCover] = [FIRST_CLAIM, 0, false, true];
  for (let tries = 1; ; tries++) {
    const claim = CLAIMS[rung];
    onProgress?.({ step: 'Waiting for the map server' });
    const reply = await request(url, {
      form: { data: overpassQuery(bbox, claim, asksCover) },
      patienceMs: (claim.timeoutS + 30) * 1000,
      maxBytes: MAX_REPLY_BYTES,
      signal,
      onBytes: (count) => onProgress?.({ step: `Downloading map data (${(count / 1e6).toFixed(1)} MB)` }),
    });
    const outcome = judge(reply);
    if ('elements' in outcome) return saved(outcome, bbox, options);
    const { what, advice, retry, isServerFault = advice.endsWith(LATER) } = outcome;
    if (retry === 'larger') least = rung + 1;
    if (!retry || least === CLAIMS.length || tries > RETRY_WAITS_S.length) {
      throw new (isServerFault ? ServerDown : StorymapError)(
        `The Overpass server at ${url.host} ${what}${tries > 1 ? ` (${tries} tries)` : ''}. ${advice}`,
      );
    }
    wasBusy ||= retry === 'smaller';
    if (retry === 'smaller' || retry === 'larger') rung = wasBusy ? least : CLAIMS.length - 1;
    if (retry === 'withoutAreas') asksCover = false;
    const needsSlot = retry === 'withSlot';
    const leastS = RETRY_WAITS_S[tries - 1];
    const slotS = needsSlot ? await secondsToFreeSlot(url, signal) : undefined;
    if (slotS !== undefined && slotS > MAX_SLOT_WAIT_S) {
      throw new ServerDown(
        `The Overpass server at ${url.host} ${what}, and has no free slot for ${Math.ceil(slotS / 60)} minutes. Try again then, or use a map file.`,
      );
    }
    // The status counts whole seconds, so one more is sure to be past the moment.
    const waitS = slotS !== undefined ? Math.max(slotS + 1, leastS) : needsSlot ? RATE_LIMIT_WAIT_S : leastS;
    onProgress?.({
      step: `The map server ${what}. ${slotS ? 'Its next slot is free' : 'Trying again'} in ${waitS} s`,
    });
    await wait(waitS * 1000, signal);
  }
}

function judge(reply: Reply | undefined): OverpassJson | Failure {
  // A proxy's 504 and a 406 have no CORS header, so in a browser they look like this too.
  if (!reply)
    return {
      what: 'could not be reached, or broke off',
      advice: `Check your connection; a server that is busy or blocks you can look the same. ${LATER}`,
      retry: 'same',
    };
  const { status } = reply;
  const text = new TextDecoder().decode(reply.bytes);
  const said = text.trimStart().startsWith('<')
    ? (errorPageText(text) ?? /<remark>([^<]*)/.exec(text)?.[1])
    : undefined;
  if (status === 429 || said?.includes('rate_limited')) {
    return { what: 'has had too many requests from you', advice: LATER, retry: 'withSlot' };
  }
  if (status === 504 || said?.includes('too busy')) {
    return { what: 'is too busy', advice: LATER, retry: 'smaller' };
  }
  if (status >= 500) return { what: `failed with HTTP ${status}`, advice: LATER, retry: 'same' };
  if (status === 403 || status === 406) {
    return {
      what: `blocks this address or program (HTTP ${status})`,
      advice: 'Trying again will not help. Use another Overpass server or a map file.',
      isServerFault: true,
    };
  }
  if (status !== 200) {
    return {
      what: `refused the request with HTTP ${status}${said ? `: ${clause(said)}` : ''}`,
      advice: 'Check its address.',
    };
  }
  if (said) return stopped(said);
  let value: Partial<OverpassJson>;
  try {
    value = objectOf(JSON.parse(text));
  } catch {
    if (/^\s*(\{|$)/.test(text))
      return { what: 'sent a reply that was cut short', advice: LATER, retry: 'same' };
    value = {};
  }
  if (value.remark) return stopped(textOf(value.remark));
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

/** Only running out of time or memory has to do with the area's size. */
function stopped(remark: string): Failure {
  if (/timed out|out of memory|bad_alloc/i.test(remark)) {
    return {
      what: `gave up part-way: ${clause(remark)}`,
      advice: 'Choose a smaller area, or use a map file.',
      retry: 'larger',
    };
  }
  if (remark.includes('duplicate_query'))
    return { what: 'has had this same request too often', advice: LATER, retry: 'withSlot' };
  // A private server often keeps no areas.
  const retry = /area/i.test(remark) ? 'withoutAreas' : 'same';
  return { what: `has a fault of its own: ${clause(remark)}`, advice: LATER, retry };
}

function clause(said: string): string {
  return said.trim().slice(0, 300).replace(/\.$/, '');
}

/** The box goes in with the reply, so that baking it again gives the same city. */
async function saved(
  reply: OverpassJson,
  bbox: Bbox,
  { coverFrom, signal }: FetchMapOptions,
): Promise<InputFile> {
  const [minlon, minlat, maxlon, maxlat] = bbox;
  const { elements: sent, ...header } = reply;
  const elements = await withCover(sent, bbox, coverFrom, signal);
  const text = JSON.stringify({ ...header, bounds: { minlat, minlon, maxlat, maxlon }, elements });
  return { name: 'overpass.json.gz', bytes: gzipSync(new TextEncoder().encode(text), { mtime: 0 }) };
}
