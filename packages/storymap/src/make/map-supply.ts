import { ServerDown, StorymapError } from '../base/errors.ts';
import type { InputFile } from '../base/files.ts';
import { wait } from '../base/wait.ts';
import type { Bbox } from '../geo/types.ts';
import { archiveOf, mayAskOverpass, type SupplyOptions } from './options.ts';

/** Overpass lets a slot cool down after each request. */
const PAUSE_MS = 1000;
/** After so many cities in a row, each with its own retries, a server that is down is left in peace. */
const MAX_OUTAGES = 2;

export interface SuppliedMap {
  file: InputFile;
  /** Why it is the archive's plainer city, where Overpass's was wanted. */
  outage?: string;
}

/** Fetches the map data of one city after another. */
export class MapSupply {
  readonly #options: SupplyOptions;
  readonly #plainFrom?: string | Blob;
  #outages: ServerDown[] = [];
  #lastReplyMs = -Infinity;

  /** With `plainFrom`, every city is cut from that archive. */
  constructor(options: SupplyOptions, plainFrom?: string | Blob) {
    this.#plainFrom = plainFrom;
    this.#options = options;
  }

  async fetch(bbox: Bbox, onProgress = this.#options.onProgress): Promise<SuppliedMap> {
    const { signal, plainCities } = this.#options;
    const archive = this.#plainFrom ?? archiveOf(this.#options);
    const fromArchive = async (): Promise<InputFile> => {
      const { cutCity } = await import('../sources/archive/city.ts');
      return cutCity(archive!, bbox, { signal, onProgress });
    };
    if (this.#plainFrom || !mayAskOverpass(this.#options)) {
      if (archive) return { file: await fromArchive() };
      throw new StorymapError('No map file covers this place, and no server may be asked for it.');
    }
    try {
      return { file: await this.#fromOverpass(bbox, onProgress) };
    } catch (error) {
      if (!(error instanceof ServerDown && plainCities && archive)) throw error;
      const file = await fromArchive().catch((second: unknown) => {
        if (!(second instanceof StorymapError)) throw second;
        throw new ServerDown(`${error.message} The archive was no help either: ${second.message}`);
      });
      return { file, outage: error.message };
    }
  }

  async #fromOverpass(bbox: Bbox, onProgress: SupplyOptions['onProgress']): Promise<InputFile> {
    const { overpass: endpoint, coverFrom = archiveOf(this.#options), signal } = this.#options;
    if (this.#outages.length >= MAX_OUTAGES) throw this.#outages.at(-1);
    const { fetchMap } = await import('../sources/services/overpass.ts');
    await wait(Math.max(0, this.#lastReplyMs + PAUSE_MS - Date.now()), signal);
    try {
      const file = await fetchMap(bbox, { endpoint, coverFrom, signal, onProgress });
      this.#outages = [];
      return file;
    } catch (error) {
      if (error instanceof ServerDown) this.#outages.push(error);
      throw error;
    } finally {
      this.#lastReplyMs = Date.now();
    }
  }
}

export function plainCityWarning(name: string, outage: string): string {
  return `${name} is a plainer city, cut from the archive, with no roof shapes or colours. ${outage}`;
}
