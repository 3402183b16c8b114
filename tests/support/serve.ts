import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Starts a server on a free loopback port. Its `url` ends in a slash. */
export async function listen(handle: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const server = createServer(handle);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A plain static host. Each key is a URL prefix, and its value a folder or files in memory. */
export function serveStatic(
  mounts: Record<string, string | Map<string, Uint8Array | string>>,
  headers: Record<string, string> = {},
) {
  const prefixes = Object.keys(mounts).toSorted((a, b) => b.length - a.length);
  return listen(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url!, 'http://host').pathname).replace(
      /\/$/,
      '/index.html',
    );
    for (const prefix of prefixes.filter((each) => path.startsWith(each))) {
      const mount = mounts[prefix];
      const name = path.slice(prefix.length);
      const body =
        typeof mount === 'string' ? await readFile(join(mount, name)).catch(() => {}) : mount.get(name);
      if (body === undefined) continue;
      response.writeHead(200, {
        'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
        ...headers,
      });
      return response.end(body);
    }
    response.writeHead(404).end();
  });
}
