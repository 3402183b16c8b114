import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from './serve.ts';

/** A reply to give in place of the usual one: fixed, or written by hand. */
export type Scripted = { status?: number; body?: string | Uint8Array } | ((response: ServerResponse) => void);

/** What the stand-in for Nominatim finds, for any query that holds "grid". */
export const GRIDTON = { name: 'Gridton, Testland', at: [10.003, 50.002], bbox: [10, 50, 10.006, 50.004] };

const BLOCK_DEG = 0.001;

/**
 * Stand-ins for Overpass and Nominatim, open to any origin. Overpass answers each box with the part
 * of an endless made-up town that lies in it. Replies pushed onto `script` come first, one a request.
 */
export async function serveOsmServices(script: Scripted[] = []) {
  const requests: {
    service: 'overpass' | 'nominatim';
    query: string;
    url: URL;
    headers: IncomingHttpHeaders;
  }[] = [];
  /** Texts for Overpass's status page, one a request. Without one, it has no such page. */
  const statuses: string[] = [];
  const server = await listen(async (request, response) => {
    const url = new URL(request.url!, 'http://host');
    response.setHeader('access-control-allow-origin', '*');
    if (url.pathname === '/api/status')
      return response.writeHead(statuses.length ? 200 : 404).end(statuses.shift());
    const service = url.pathname.endsWith('/search') ? 'nominatim' : 'overpass';
    const query = url.searchParams.get('q') ?? new URLSearchParams(await text(request)).get('data') ?? '';
    requests.push({ service, query, url, headers: request.headers });
    const reply = script.shift() ?? {
      body: JSON.stringify(service === 'nominatim' ? placesFor(query) : gridTown(boxOf(query))),
    };
    if (typeof reply === 'function') reply(response);
    else response.writeHead(reply.status ?? 200).end(reply.body);
  });
  return {
    overpass: `${server.url}api/interpreter`,
    nominatim: server.url,
    requests,
    script,
    statuses,
    close: server.close,
  };
}

function placesFor(query: string) {
  const { name, at, bbox } = GRIDTON;
  const boundingbox = [bbox[1], bbox[3], bbox[0], bbox[2]].map(String);
  return /grid/i.test(query) ? [{ display_name: name, lon: `${at[0]}`, lat: `${at[1]}`, boundingbox }] : [];
}

function boxOf(query: string) {
  const [south, west, north, east] = /\((-?[\d.]+(?:,-?[\d.]+){3})\)/.exec(query)![1].split(',').map(Number);
  return [west, south, east, north];
}

/**
 * An Overpass reply: a street on every thousandth of a degree, and in each block a named building,
 * a park or a pond. Ids follow from position, so overlapping boxes agree.
 */
export function gridTown([west, south, east, north]: number[]) {
  const nodes = new Map<number, object>();
  const ways: object[] = [];
  const idOf = (column: number, row: number, slot: number) =>
    ((column + 180_000) * 200_000 + row + 90_000) * 8 + slot;
  const node = (column: number, row: number, slot = 0, right = 0, up = 0) => {
    const id = idOf(column, row, slot);
    const [lon, lat] = [column + right, row + up].map((blocks) => Number((blocks * BLOCK_DEG).toFixed(7)));
    nodes.set(id, { type: 'node', id, lon, lat });
    return id;
  };
  const [left, bottom] = [west, south].map((deg) => Math.floor(deg / BLOCK_DEG + 1e-6));
  const [right, top] = [east, north].map((deg) => Math.ceil(deg / BLOCK_DEG - 1e-6));
  for (let column = left; column <= right; column++) {
    for (let row = bottom; row <= top; row++) {
      const way = (slot: number, refs: number[], tags: object) =>
        ways.push({ type: 'way', id: idOf(column, row, slot), nodes: refs, tags });
      const corner = node(column, row);
      if (column < right)
        way(0, [corner, node(column + 1, row)], { highway: 'residential', name: `Street ${row}` });
      if (row < top)
        way(1, [corner, node(column, row + 1)], { highway: 'residential', name: `Avenue ${column}` });
      if (column === right || row === top) continue;
      const ring = [
        [0.25, 0.2],
        [0.75, 0.2],
        [0.75, 0.8],
        [0.25, 0.8],
      ].map(([x, y], i) => node(column, row, i + 1, x, y));
      way(2, [...ring, ring[0]], blockTags(column, row));
    }
  }
  return {
    version: 0.6,
    generator: 'A stand-in for Overpass',
    osm3s: {},
    elements: [...ways, ...nodes.values()],
  };
}

function blockTags(column: number, row: number) {
  const kind = Math.abs(column * 3 + row * 5) % 11;
  if (kind === 0) return { leisure: 'park', name: `Park ${column}/${row}` };
  if (kind === 1) return { natural: 'water' };
  return {
    building: 'yes',
    height: `${kind * 4}`,
    name: `House ${column}/${row}`,
    ...(kind === 2 && { tourism: 'museum' }),
  };
}
