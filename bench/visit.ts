import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { launchBrowser } from '../tests/support/browser.ts';
import { serve, type Host, type Site } from './host.ts';
import type {} from './pages/probe.ts';
import type { Setup } from './pages/types.ts';
import { PROBE } from './prepare.ts';

const VIEWPORT = { width: 1280, height: 720 };
const HANG_MS = 600_000;

export interface VisitOptions {
  site: Site;
  page: string;
  /** Storymap's own pages need only `antialias`. */
  setup: Pick<Setup, 'antialias'> & Partial<Setup>;
  /** Over a line of 10 Mbit/s and 40 ms. */
  slow?: boolean;
}

export interface Visit {
  page: Page;
  host: Host;
  firstView: Awaited<ReturnType<typeof probe.firstView>>;
  /** Processor time of all the browser's processes since it was sent to the site. Other load changes it little. */
  cpuMs(): Promise<number>;
}

/** Opens a site in a browser of its own, with cold caches, and calls back once its first view is complete. */
export async function visit<T>(options: VisitOptions, measure: (visit: Visit) => Promise<T>): Promise<T> {
  const host = await serve(options.site, options.slow ?? false);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const failed = new Promise<never>((_, reject) => {
      page.on('pageerror', reject);
      setTimeout(() => reject(new Error(`${options.page} hangs.`)), HANG_MS).unref();
    });
    // A reader's browser is already running, and so has started its graphics process.
    await page.evaluate(() => void document.createElement('canvas').getContext('webgl2'));
    await page.addInitScript(`globalThis.setup = ${JSON.stringify(options.setup)};`);
    await page.addInitScript({ path: PROBE });
    const session = await browser.newBrowserCDPSession();
    const totalCpuMs = async (): Promise<number> =>
      (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce(
        (sum, { cpuTime }) => sum + cpuTime * 1000,
        0,
      );
    if (options.slow) await quietDown(totalCpuMs);
    const startCpuMs = await totalCpuMs();
    const measured = async (): Promise<T> => {
      await page.goto(host.url + options.page, { waitUntil: 'commit' });
      const firstView = await page.evaluate(() => probe.firstView());
      const { width, height, antialias } = firstView;
      if (width !== VIEWPORT.width || height !== VIEWPORT.height || antialias !== options.setup.antialias) {
        throw new Error(
          `${options.page} draws at ${width} × ${height} with antialias ${antialias}: not like for like.`,
        );
      }
      return measure({ page, host, firstView, cpuMs: async () => (await totalCpuMs()) - startCpuMs });
    };
    return await Promise.race([measured(), failed]);
  } finally {
    await browser.close();
    await host.close();
  }
}

/** The same for several sites, which are opened one after another and stay open together. */
export function visitAll<T>(
  [first, ...rest]: VisitOptions[],
  measure: (visits: Visit[]) => Promise<T>,
): Promise<T> {
  return first ? visit(first, (one) => visitAll(rest, (others) => measure([one, ...others]))) : measure([]);
}

/** Waits for a browser to finish starting, loading or drawing, which would add to what is timed next. */
export async function quietDown(cpuMs: () => Promise<number>): Promise<void> {
  for (let tries = 0; tries < 20; tries++) {
    const beforeMs = await cpuMs();
    await pause(200);
    if ((await cpuMs()) - beforeMs <= 40) return;
  }
}
