import { parseApiStatus } from 'overpass-ts/dist/overpass-ts.browser.js';
import { request } from './request.ts';

/**
 * Seconds until an Overpass server gives this address a slot again; nothing if it does not say.
 * The request is ours, as overpass-ts's own can neither name its caller nor be cancelled.
 */
export async function secondsToFreeSlot(interpreter: URL, signal?: AbortSignal): Promise<number | undefined> {
  const url = new URL(interpreter);
  url.pathname = url.pathname.replace(/\/interpreter\/?$/, '/status');
  if (url.pathname === interpreter.pathname) return undefined;
  try {
    const reply = await request(url, { patienceMs: 10_000, maxBytes: 100_000, signal });
    if (reply?.status !== 200) return undefined;
    const { rateLimit, slotsLimited, slotsRunning } = parseApiStatus(new TextDecoder().decode(reply.bytes));
    // The parser takes any line that it does not know for a running query.
    const running = slotsRunning.filter(({ pid }) => pid >= 0);
    if (slotsLimited.length + running.length < rateLimit) return 0;
    const soonestS = Math.min(...slotsLimited.map(({ seconds }) => seconds));
    return Number.isFinite(soonestS) ? Math.max(0, soonestS) : undefined;
  } catch {
    signal?.throwIfAborted();
    return undefined;
  }
}
