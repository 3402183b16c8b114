import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { listen } from '../tests/support/serve.ts';

export interface Transfer {
  path: string;
  /** When its last byte left, by `Date.now()`. */
  doneAt: number;
  gzippedBytes: number;
  plainBytes: number;
}

export interface Host {
  url: string;
  transfers: Transfer[];
  close(): Promise<unknown>;
}

const BYTES_PER_MS = 10e6 / 8 / 1000;
const LATENCY_MS = 40;
const TICK_MS = 4;
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export type Site = Map<string, { gzipped: Buffer; plainBytes: number }>;

/** Compressed ahead, so that the host takes no processor time from the browser. */
export function loadSite(folder: string): Site {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(
    paths.map((path) => {
      const bytes = readFileSync(join(folder, path));
      return [`/${path.replaceAll(sep, '/')}`, { gzipped: gzipSync(bytes), plainBytes: bytes.length }];
    }),
  );
}

/**
 * A static host that gzips everything. When `slow`, it lies behind a line of 10 Mbit/s and 40 ms,
 * shaped here and not by the browser, so that it holds for the requests of workers too.
 */
export async function serve(site: Site, slow: boolean): Promise<Host> {
  const transfers: Transfer[] = [];
  const sending = new Set<{ response: ServerResponse; rest: Buffer; transfer: Transfer }>();
  let tickedAt = performance.now();
  const pump = setInterval(() => {
    const now = performance.now();
    let budget = slow ? (now - tickedAt) * BYTES_PER_MS : Infinity;
    tickedAt = now;
    // Shortest first, so that what a small file leaves of its share goes to the others.
    const queue = [...sending].sort((a, b) => a.rest.length - b.rest.length);
    for (const [i, each] of queue.entries()) {
      const size = Math.min(each.rest.length, Math.floor(budget / (queue.length - i)));
      budget -= size;
      each.response.write(each.rest.subarray(0, size));
      each.rest = each.rest.subarray(size);
      if (each.rest.length > 0 && !each.response.destroyed) continue;
      each.response.end();
      each.transfer.doneAt = Date.now();
      sending.delete(each);
    }
  }, TICK_MS);
  const server = await listen((request, response) => {
    const path = new URL(request.url!, 'http://host').pathname;
    const file = site.get(path);
    const answer = (): void => {
      if (!file) return void response.writeHead(204).end();
      const { gzipped, plainBytes } = file;
      response.writeHead(200, {
        'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
        'content-encoding': 'gzip',
        'content-length': gzipped.length,
        'cache-control': 'max-age=3600',
      });
      const transfer = { path, doneAt: Infinity, gzippedBytes: gzipped.length, plainBytes };
      transfers.push(transfer);
      sending.add({ response, rest: gzipped, transfer });
    };
    setTimeout(answer, slow ? LATENCY_MS : 0);
  });
  return {
    url: server.url,
    transfers,
    close() {
      clearInterval(pump);
      return server.close();
    },
  };
}
