import type { Folder } from '../../../base/files.ts';
import { earthFileName, packKey, type TileId } from '../../../tiles/earth/format.ts';
import type { TileSet } from '../../../tiles/earth/open-earth.ts';

/** Packs stay compressed here, so this holds several flights. */
const MAX_BYTES = 8e6;
const MAX_REQUESTS_AHEAD = 6;
const STALLED_MS = 30_000;

/** Fetches the files of the world and a region, ahead of need too, and each only once. */
export class PackCache {
  /** The same sets, reading through the cache. */
  readonly sets: TileSet[];
  /** The least recently used first. */
  readonly #files = new Map<string, { bytes: Promise<Uint8Array>; size: number }>();
  readonly #signal: AbortSignal;
  #ahead: TileId[] = [];
  #requests = 0;

  constructor(sets: TileSet[], signal: AbortSignal) {
    this.#signal = signal;
    this.sets = sets.map(({ index, folder }, i) => ({
      index,
      folder: { read: (name) => this.#read(`${i}/${name}`, folder, name) },
    }));
  }

  /** Names the tiles to come, in order. */
  prefetch(tiles: TileId[]): void {
    this.#ahead = [...new Map(tiles.map((tile) => [packKey(tile), tile])).values()];
  }

  /** Goes on fetching ahead for as long as `isIdle`. */
  pump(isIdle: () => boolean): void {
    while (this.#ahead.length && this.#requests < MAX_REQUESTS_AHEAD && !this.#signal.aborted && isIdle()) {
      const key = packKey(this.#ahead.shift()!);
      const { index, folder } = this.sets.findLast((set) => set.index.packs[key]) ?? {};
      if (!index) continue;
      this.#requests++;
      const next = (): void => {
        this.#requests--;
        this.pump(isIdle);
      };
      folder!.read(earthFileName(key, index.packs[key])).then(next, next);
    }
  }

  #read(key: string, folder: Folder, name: string): Promise<Uint8Array> {
    const file = this.#files.get(key) ?? { bytes: this.#fetch(folder, name), size: 0 };
    this.#files.delete(key);
    this.#files.set(key, file);
    file.bytes.then(
      ({ length }) => {
        file.size = length;
        this.#trim();
      },
      () => this.#files.delete(key),
    );
    return file.bytes;
  }

  async #fetch(folder: Folder, name: string): Promise<Uint8Array> {
    const request = new AbortController();
    const abort = (): void => request.abort();
    const stalled = setTimeout(abort, STALLED_MS);
    this.#signal.addEventListener('abort', abort);
    try {
      return await folder.read(name, request.signal);
    } finally {
      clearTimeout(stalled);
      this.#signal.removeEventListener('abort', abort);
    }
  }

  #trim(): void {
    let bytes = 0;
    for (const [key, { size }] of [...this.#files].reverse()) {
      bytes += size;
      if (bytes > MAX_BYTES) this.#files.delete(key);
    }
  }
}
