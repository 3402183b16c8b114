import { rayThrough } from '../packages/storymap/src/geo/lens.ts';
import type { BenchCity } from './cities.ts';
import { loadSite, type Site, type Transfer } from './host.ts';
import type { FrameSample, View } from './pages/types.ts';
import { folderOf, placeOf } from './prepare.ts';
import { scriptTimesMs } from './script-time.ts';
import { quietDown, visit, visitAll, type Visit, type VisitOptions } from './visit.ts';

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
    return visit({ ...this.#options(contender, quality), slow: true }, async (opened) => ({
      timeMs: opened.firstView.timeMs,
      cpuMs: await opened.cpuMs(),
      ...sentUpTo(opened),
      memoryBytes: await memoryBytesOf(opened.page, opened.firstView.uploadedBytes),
    }));
  }

  /**
   * Scrolls through each stretch once its tiles are loaded, and saves screenshots on the way. The contenders
   * take turns at every stretch, so that a machine whose speed drifts treats them alike.
   */
  frames(contenders: ContenderName[], quality: Quality): Promise<TimedFrame[][]> {
    const pages = contenders.map((contender) => this.#options(contender, quality));
    return visitAll(pages, async (visits) => {
      const shoot = async (name: string): Promise<void> => {
        for (const [i, { page }] of visits.entries()) {
          const path = folderOf(this.#city, `shots/${name}-${quality}-${contenders[i]}.png`);
          await page.screenshot({ path, timeout: 0 });
        }
      };
      await shoot('cover');
      const samples = visits.map((): TimedFrame[] => []);
      for (const [place, stretch] of this.#stretches.entries()) {
        for (const [i, each] of visits.entries())
          samples[i].push(...(await timeFrames(each, stretch, quality)));
        if (place === this.#stretches.length >> 1) await shoot('route');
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

/** What the host had sent when the first view was complete. */
export function sentUpTo({
  host,
  firstView,
}: Visit): Pick<FirstView, 'bytes' | 'scriptBytes' | 'bytesUncompressed'> {
  const transfers = host.transfers.filter(({ doneAt }) => doneAt <= firstView.dataCompleteAt);
  const total = (bytesOf: (transfer: Transfer) => number): number =>
    transfers.reduce((sum, each) => sum + bytesOf(each), 0);
  return {
    bytes: total(({ gzippedBytes }) => gzippedBytes),
    scriptBytes: total(({ path, gzippedBytes }) => (path.endsWith('.js') ? gzippedBytes : 0)),
    bytesUncompressed: total((each) =>
      /\.(js|json|html|css|svg)$/.test(each.path) ? each.gzippedBytes : each.plainBytes,
    ),
  };
}

/** The script heap and its buffers, once garbage is collected, with what the GPU holds. */
export async function memoryBytesOf(page: Visit['page'], gpuBytes: number): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const heap = await session.send('Runtime.getHeapUsage');
  return heap.usedSize + heap.backingStorageSize + gpuBytes;
}

async function timeFrames({ page, cpuMs }: Visit, stretch: View[], quality: Quality): Promise<TimedFrame[]> {
  const scroll = (): Promise<FrameSample[]> => page.evaluate((views) => probe.frames(views), stretch);
  await page.evaluate((view) => probe.settleAt(view), stretch.at(-1)!);
  await quietDown(cpuMs);
  const cpuBeforeMs = await cpuMs();
  const timed = await scroll();
  const cpuEachMs = ((await cpuMs()) - cpuBeforeMs) / stretch.length;
  // In a pass of its own, as tracing slows the frames.
  const scriptsMs = quality === 'low' ? await scriptTimesMs(page, scroll) : [];
  await quietDown(cpuMs);
  return timed.map((sample, i) => ({ ...sample, cpuMs: cpuEachMs, scriptCpuMs: scriptsMs[i] }));
}
