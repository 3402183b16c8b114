import { rayThrough } from '../packages/storymap/src/geo/lens.ts';
import type { BenchCity } from './cities.ts';
import { loadSite, type Site, type Transfer } from './host.ts';
import type { FrameSample, View } from './pages/types.ts';
import { folderOf, placeOf } from './prepare.ts';
import { scriptTimesMs } from './script-time.ts';
import { visit, type VisitOptions } from './visit.ts';

export const CONTENDERS = ['storymap', 'maplibre', 'textbook'] as const;
export type ContenderName = (typeof CONTENDERS)[number];

/** `low` is compared without multisampling, and the others with it. */
export type Quality = 'auto' | 'low' | 'high';

export interface FirstView {
  timeMs: number;
  cpuMs: number;
  bytes: number;
  scriptBytes: number;
  /** On a host that compresses only text. */
  bytesUncompressed: number;
  memoryBytes: number;
}

export interface TimedFrame extends FrameSample {
  cpuMs: number;
  scriptCpuMs: number;
}

const READ_THROUGH_MS = 30_000;

/** The browser measurements of one city. */
export class Measurer {
  readonly #city: BenchCity;
  readonly #sites = new Map<ContenderName, Site>();
  #cover!: View;
  #stretches: View[][] = [];

  constructor(city: BenchCity) {
    this.#city = city;
  }

  /** Reads the camera positions from the built site. Returns in how many of them haze hides ground that MapLibre draws. */
  async findViews(count: number): Promise<number> {
    const { cover, stretches } = await visit(this.#options('storymap', 'low'), ({ page }) =>
      page.evaluate((n) => probe.views(n), count),
    );
    [this.#cover, this.#stretches] = [cover, stretches];
    return [cover, ...stretches.flat()].filter(
      ({ lens }) => lens.eye[1] + rayThrough(lens, lens.centreX, 0)[1] * lens.farM > 0,
    ).length;
  }

  firstView(contender: ContenderName, quality: Quality): Promise<FirstView> {
    return visit(
      { ...this.#options(contender, quality), slow: true },
      async ({ page, host, firstView, cpuMs }) => {
        const spentMs = await cpuMs();
        const transfers = host.transfers.filter(({ doneAt }) => doneAt <= firstView.dataCompleteAt);
        const total = (bytesOf: (transfer: Transfer) => number): number =>
          transfers.reduce((sum, each) => sum + bytesOf(each), 0);
        const session = await page.context().newCDPSession(page);
        await session.send('HeapProfiler.collectGarbage');
        const heap = await session.send('Runtime.getHeapUsage');
        return {
          timeMs: firstView.timeMs,
          cpuMs: spentMs,
          bytes: total(({ gzippedBytes }) => gzippedBytes),
          scriptBytes: total(({ path, gzippedBytes }) => (path.endsWith('.js') ? gzippedBytes : 0)),
          bytesUncompressed: total((each) =>
            /\.(js|json|html|css|svg)$/.test(each.path) ? each.gzippedBytes : each.plainBytes,
          ),
          memoryBytes: heap.usedSize + heap.backingStorageSize + firstView.uploadedBytes,
        };
      },
    );
  }

  /** Scrolls through each stretch, once the tiles for it are loaded. Saves screenshots on the way. */
  frames(contender: ContenderName, quality: Quality): Promise<TimedFrame[]> {
    return visit(this.#options(contender, quality), async ({ page, cpuMs }) => {
      const shoot = (name: string): Promise<unknown> =>
        page.screenshot({
          path: folderOf(this.#city, `shots/${name}-${quality}-${contender}.png`),
          timeout: 0,
        });
      await shoot('cover');
      const samples = [];
      for (const [i, stretch] of this.#stretches.entries()) {
        await page.evaluate((view) => probe.settleAt(view), stretch.at(-1)!);
        const cpuBeforeMs = await cpuMs();
        const scroll = (): Promise<FrameSample[]> => page.evaluate((views) => probe.frames(views), stretch);
        const timed = await scroll();
        const cpuEachMs = ((await cpuMs()) - cpuBeforeMs) / stretch.length;
        // In a pass of its own, as tracing slows the frames.
        const scriptsMs = quality === 'low' ? await scriptTimesMs(page, scroll) : [];
        samples.push(...timed.map((each, at) => ({ ...each, cpuMs: cpuEachMs, scriptCpuMs: scriptsMs[at] })));
        if (i === this.#stretches.length >> 1) await shoot('route');
      }
      return samples;
    });
  }

  readThrough(): Promise<{ frames: number; incomplete: number }> {
    return visit({ ...this.#options('storymap', 'auto'), slow: true }, ({ page }) =>
      page.evaluate((durationMs) => probe.readThrough(durationMs), READ_THROUGH_MS),
    );
  }

  idleFrames(): Promise<number> {
    return visit(this.#options('storymap', 'auto'), ({ page }) =>
      page.evaluate((view) => probe.idleFrames(view), this.#stretches[0][0]),
    );
  }

  #options(contender: ContenderName, quality: Quality): VisitOptions {
    if (!this.#sites.has(contender)) this.#sites.set(contender, loadSite(folderOf(this.#city, contender)));
    return {
      site: this.#sites.get(contender)!,
      page: contender === 'storymap' && quality !== 'auto' ? `${quality}.html` : 'index.html',
      setup: { ...placeOf(this.#city), cover: this.#cover, antialias: quality !== 'low' },
    };
  }
}
