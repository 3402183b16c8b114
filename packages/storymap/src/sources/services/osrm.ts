import { StorymapError } from '../../base/errors.ts';
import { wait } from '../../base/wait.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import { listOf, numberOf, objectOf, type JsonObject } from '../files/json.ts';
import { isPosition } from '../maps/osm/store.ts';
import { request, serviceUrl } from './request.ts';

/** FOSSGIS runs one server for each mode. It is for non-commercial use, at one request a second. */
export const DEFAULT_ROUTER = 'https://routing.openstreetmap.de/routed-{mode}/';

const REQUEST_GAP_MS = 1000;
/** The pauses before a busy server is asked again. */
const RETRY_WAITS_MS = [5000, 20_000];
/** OSRM starts from the nearest road however far it is, on another island if need be. */
const MAX_OFF_ROAD_M = 5000;

/**
 * The line of the road between two positions, from an OSRM server; nothing if it knows none.
 * It returns a second after its last request at the soonest, so calls in turn keep the rate limit.
 */
export async function fetchRoad(
  ends: [from: LonLat, to: LonLat],
  mode: 'foot' | 'bike' | 'car',
  { server = DEFAULT_ROUTER, signal }: { server?: string; signal?: AbortSignal },
): Promise<LonLat[] | undefined> {
  const url = serviceUrl(server.replaceAll('{mode}', mode), 'routing');
  const positions = ends.map((at) => at.map((degrees) => degrees.toFixed(6))).join(';');
  // A server has one profile, whatever the address calls it.
  const [, root, service = '/route/v1/driving'] = /^(.*?)(\/route\/v1\/[^/]+)?\/?$/.exec(url.pathname)!;
  url.pathname = `${root}${service}/${positions}`;
  url.searchParams.set('overview', 'full');
  url.searchParams.set('geometries', 'geojson');
  const failure = (what: string): StorymapError => new StorymapError(`The router at ${url.host} ${what}.`);

  for (let tries = 0; ; tries++) {
    const reply = await request(url, { patienceMs: 30_000, maxBytes: 20_000_000, signal });
    if (reply && [429, 502, 503, 504].includes(reply.status) && tries < RETRY_WAITS_MS.length) {
      await wait(RETRY_WAITS_MS[tries], signal);
      continue;
    }
    await wait(REQUEST_GAP_MS, signal);
    if (!reply) throw failure('could not be reached');
    const { code, routes } = parsed(reply.bytes);
    if (code === 'NoRoute' || code === 'NoSegment') return undefined;
    if (reply.status === 429) throw failure('has had too many requests from you');
    if (reply.status !== 200) throw failure(`failed with HTTP ${reply.status}`);
    const line = listOf(objectOf(objectOf(listOf(routes)[0]).geometry).coordinates).map((point): LonLat => [
      numberOf(listOf(point)[0]),
      numberOf(listOf(point)[1]),
    ]);
    if (line.length < 2 || !line.every((at) => isPosition(...at)))
      throw failure('sent something other than a route');
    const offM = Math.max(greatCircleM(ends[0], line[0]), greatCircleM(ends[1], line.at(-1)!));
    return offM <= MAX_OFF_ROAD_M ? line : undefined;
  }
}

function parsed(bytes: Uint8Array): JsonObject {
  try {
    return objectOf(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return {};
  }
}
