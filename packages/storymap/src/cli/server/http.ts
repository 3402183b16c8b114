import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { StorymapError } from '../../base/errors.ts';
import { mediaTypeOf } from '../../base/media-types.ts';
import { plainBytes } from '../disk.ts';
import { ifMissing } from '../explain.ts';

/** A refusal. The editor shows its message. */
export class HttpError extends StorymapError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** A request's body in pieces, refused as soon as it is known to pass `maxBytes`. */
export async function* bodyOf(request: IncomingMessage, maxBytes: number): AsyncGenerator<Uint8Array> {
  const tooLarge = new HttpError(413, `That is too large to store: the limit is ${maxBytes / 1e6} MB.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge;
    yield chunk;
  }
}

export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of bodyOf(request, maxBytes)) chunks.push(chunk);
  return plainBytes(Buffer.concat(chunks));
}

export function sendJson(response: ServerResponse, value: unknown): void {
  response.setHeader('content-type', 'application/json').end(JSON.stringify(value));
}

/** With ranges, without which no browser can seek in audio and video. */
export async function sendFile(response: ServerResponse, path: string, name: string): Promise<void> {
  const found = await stat(path).catch(ifMissing);
  if (!found?.isFile()) throw new HttpError(404, `${name} is missing.`);
  const range = /^bytes=(\d+)-(\d*)$/.exec(response.req.headers.range ?? '');
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(range?.[2] ? Number(range[2]) : Infinity, found.size - 1);
  if (range && start > end) throw new HttpError(416, `${name} is shorter than that.`);
  response.writeHead(range ? 206 : 200, {
    'content-type': mediaTypeOf(name),
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${start}-${end}/${found.size}` }),
  });
  if (response.req.method === 'HEAD' || !found.size) response.end();
  else await pipeline(createReadStream(path, { start, end }), response);
}
