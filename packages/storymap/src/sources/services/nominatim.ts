// Keeps to https://operations.osmfoundation.org/policies/nominatim/
import { StorymapError } from '../../base/errors.ts';
import { wait } from '../../base/wait.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import { listOf, numberOf, objectOf } from '../files/json.ts';
import { isPosition } from '../maps/osm/store.ts';
import { request, serviceUrl } from './request.ts';

export interface FoundPlace {
  name: string;
  at: LonLat;
  /** As Nominatim gives it: a few metres for an address, a whole country for a country. */
  bbox: Bbox;
}

export interface PlaceSearchOptions {
  /** The address of a Nominatim server, with or without `/search`. */
  endpoint?: string;
  /** The language of the names. */
  lang?: string;
  signal?: AbortSignal;
}

const DEFAULT_ENDPOINT = 'https://nominatim.openstreetmap.org/';
const REQUEST_GAP_MS = 1000;

/**
 * A search for repeated use: it sends at most one request a second and remembers its answers.
 * Call it on submit. Nominatim's policy forbids searching as the user types.
 *
 * ```ts
 * const search = createPlaceSearch();
 * const [found] = await search('Markt, Bruges');
 * ```
 */
export function createPlaceSearch(
  options: Omit<PlaceSearchOptions, 'signal'> = {},
): (query: string, signal?: AbortSignal) => Promise<FoundPlace[]> {
  const answers = new Map<string, FoundPlace[]>();
  let turn: Promise<unknown> = Promise.resolve();
  return async (query, signal) => {
    const key = query.trim().replace(/\s+/g, ' ').toLowerCase();
    if (answers.has(key)) return answers.get(key)!;
    const answer = turn.then(() => answers.get(key) ?? searchPlaces(query, { ...options, signal }));
    turn = answer.catch(() => {}).then(() => wait(REQUEST_GAP_MS));
    answers.set(key, await answer);
    return answer;
  };
}

/** One search, best match first. To search more than once, use `createPlaceSearch`. */
export async function searchPlaces(query: string, options: PlaceSearchOptions = {}): Promise<FoundPlace[]> {
  const { endpoint = DEFAULT_ENDPOINT, lang, signal } = options;
  if (!query.trim()) return [];
  const url = serviceUrl(endpoint, 'place search');
  if (!/\/search(\.php)?$/.test(url.pathname))
    url.pathname = url.pathname.replace(/(\/search)?\/?$/, '/search');
  const parameters = {
    q: query.trim(),
    format: 'jsonv2',
    limit: '8',
    ...(lang && { 'accept-language': lang }),
  };
  for (const [key, value] of Object.entries(parameters)) url.searchParams.set(key, value);
  const reply = await request(url, { patienceMs: 20_000, maxBytes: 5_000_000, signal });
  const failure = (what: string): StorymapError =>
    new StorymapError(
      `The place search at ${url.host} ${what}. Try again in a minute, or give coordinates instead.`,
    );
  if (!reply) throw failure('could not be reached');
  if (reply.status === 429 || reply.status === 403) throw failure('has had too many requests from you');
  if (reply.status !== 200) throw failure(`failed with HTTP ${reply.status}`);
  let results: unknown;
  try {
    results = JSON.parse(new TextDecoder().decode(reply.bytes));
  } catch {
    // Reported below, like any other reply that is no list.
  }
  if (!Array.isArray(results)) throw failure('sent something other than places');
  return results.flatMap(placeOf);
}

function placeOf(result: unknown): FoundPlace[] {
  const { display_name: name, lon, lat, boundingbox } = objectOf(result);
  const at: LonLat = [numberOf(lon), numberOf(lat)];
  if (typeof name !== 'string' || !isPosition(...at)) return [];
  const [south, north, west, east] = listOf(boundingbox).map(numberOf);
  const hasBox = isPosition(west, south) && isPosition(east, north);
  return [{ name, at, bbox: hasBox ? [west, south, east, north] : [...at, ...at] }];
}
