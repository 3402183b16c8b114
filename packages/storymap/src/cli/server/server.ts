import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { worldUrl } from '../../tiles/earth/world-url.ts';
import { OutsideFolder, hashOf, pathInside, realPathOf } from '../disk.ts';
import { codeOf, reasonOf } from '../explain.ts';
import { HttpError, sendFile } from './http.ts';
import { storyRoutes, type Handler, type UploadLimits } from './routes.ts';

const FIRST_PORT = 4280;
const UPLOAD_LIMITS: UploadLimits = { storyBytes: LIMITS.storyBytes, fileBytes: 500_000_000 };

export interface ServerOptions {
  /** The story folder. It need not exist yet. */
  dir: string;
  /** The built editor. */
  app: string;
  port?: number;
  /** Reach the page as `<meta name="storymap-NAME">`. */
  settings?: Record<string, string | undefined>;
  /** A PMTiles archive on the disk, which the page reads in ranges from `/api/region`. */
  archive?: string;
  limits?: UploadLimits;
}

/** Serves the editor and one story folder, to this machine's own pages only. */
export async function startServer(options: ServerOptions): Promise<{ url: string; close(): Promise<void> }> {
  const dir = await realPathOf(options.dir);
  const { archive } = options;
  const key = hashOf(dir);
  const settings = {
    ...options.settings,
    ...(archive && { region: '/api/region' }),
    'folder-key': key,
    'folder-name': basename(dir),
  };
  const page: Handler = async (_request, response) =>
    response.setHeader('content-type', 'text/html; charset=utf-8').end(await pageOf(options.app, settings));
  const routes: Record<string, Handler> = {
    ...storyRoutes(dir, options.limits ?? UPLOAD_LIMITS),
    ...(archive && { 'GET /api/region': (_request, response) => sendFile(response, archive, 'The archive') }),
    'GET /': page,
    'GET /index.html': page,
    'GET /world/*': async (_request, response, name) =>
      sendFile(response, await pathInside(fileURLToPath(await worldUrl('')), name), name),
    'GET /*': async (_request, response, path) =>
      sendFile(response, await pathInside(options.app, path), path),
  };

  const server = createServer(async (request, response) => {
    try {
      protect(request, response);
      refuseStrangers(request, key);
      await dispatch(routes, request, response);
    } catch (error) {
      sendFailure(response, error);
    }
  });
  await listen(server, options.port);
  const { address, port } = server.address() as AddressInfo;
  return {
    url: `http://${address}:${port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  // A steady port, so that an open tab finds the server again after a restart.
  for (let port = wanted ?? FIRST_PORT; ; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return;
    } catch (error) {
      const inUse = codeOf(error) === 'EADDRINUSE';
      if (inUse && wanted === undefined) continue;
      const reason = inUse ? 'another program is using it' : reasonOf(error);
      throw new StorymapError(`Could not listen on port ${port}: ${reason}. Choose another with --port.`);
    }
  }
}

function protect(request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('cache-control', 'no-store');
  response.setHeader('x-content-type-options', 'nosniff');
  response.setHeader('x-frame-options', 'SAMEORIGIN');
  response.setHeader('cross-origin-resource-policy', 'same-origin');
  // An SVG or HTML file of a story must not run as the editor when it is opened in a tab.
  if (/^\/(files|api)\//.test(pathOf(request))) response.setHeader('content-security-policy', 'sandbox');
}

function refuseStrangers({ headers }: IncomingMessage, key: string): void {
  // Any other name is a site that has pointed its DNS at this machine. A forwarded port may differ.
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '')) {
    throw new HttpError(403, 'The editor answers only at 127.0.0.1 and localhost.');
  }
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new HttpError(403, 'The editor answers only its own page.');
  }
  if ((headers['storymap-folder'] ?? key) !== key) {
    throw new HttpError(409, 'Another story is now served here. Run “storymap edit” on this one again.');
  }
}

function dispatch(
  routes: Record<string, Handler>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  const asked = `${request.method === 'HEAD' ? 'GET' : request.method} ${pathOf(request)}`;
  for (const [route, handle] of Object.entries(routes)) {
    if (route.endsWith('*') ? asked.startsWith(route.slice(0, -1)) : asked === route) {
      return handle(request, response, asked.slice(route.length - 1));
    }
  }
  throw new HttpError(405, 'The editor’s server does not do that.');
}

function pathOf(request: IncomingMessage): string {
  try {
    return decodeURIComponent(request.url!.split('?')[0]);
  } catch {
    throw new HttpError(400, 'That is not a valid address.');
  }
}

function sendFailure(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  const known = error instanceof StorymapError;
  const status =
    error instanceof HttpError ? error.status : error instanceof OutsideFolder ? 403 : known ? 400 : 500;
  const verb = response.req.method === 'GET' ? 'read' : 'write to';
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(known ? error.message : `Could not ${verb} the story’s folder: ${reasonOf(error)}.`);
  // A browser reads no answer until it has sent all of its upload.
  response.req.resume();
}

async function pageOf(app: string, settings: Record<string, string | undefined>): Promise<string> {
  const escape = (text: string): string => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const tags = Object.entries(settings).map(([name, value]) =>
    value ? `<meta name="storymap-${name}" content="${escape(value)}">` : '',
  );
  const html = await readFile(join(app, 'index.html'), 'utf8');
  return html.replace(/<head[^>]*>/i, (head) => head + tags.join(''));
}
