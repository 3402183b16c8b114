import { StorymapError, messageOf } from '../../../base/errors.ts';
import {
  ancestorOf,
  packKey,
  type EarthTile,
  type TileGrid,
  type TileId,
} from '../../../tiles/earth/format.ts';
import { gridValue } from '../../../tiles/earth/ground.ts';
import { createEarth, openTileSet, type Earth, type TileSet } from '../../../tiles/earth/open-earth.ts';
import type { EarthPlaces } from '../types.ts';
import { PackCache } from './pack-cache.ts';

/** A tile that has been read. It stands in for all its descendants that do not exist. */
export interface Source extends EarthTile, TileId {
  /** The same whenever this tile of this region is read again. */
  stamp: string;
  /** Its neighbours' relief one cell beyond its west, east, north and south edges, as they become known. */
  beyond: (Float32Array | undefined)[];
}

export interface EarthDataOptions {
  lang?: string;
  onChange(): void;
  onError(error: Error): void;
}

/** Beyond those in use. */
const MAX_SPARE_TILES = 24;
const RETRY_AFTER_MS = [300, 1000, 5000, 10_000, 30_000];
/** After this many failures a coarser tile stands in, though the tries go on. */
const GIVE_UP_AFTER = 3;

export function numberOf({ zoom, x, y }: TileId): number {
  return zoom + 32 * (x + y * 2 ** zoom);
}

/** The tiles of the world and a region that a view has read, or is waiting for. */
export class EarthData {
  /** Grows whenever a tile comes or is given up. */
  version = 0;
  /** Grows whenever a tile with heights comes. */
  groundVersion = 0;
  readonly #options: EarthDataOptions;
  /** The least recently used first. */
  readonly #sources = new Map<number, Source>();
  readonly #reading = new Set<number>();
  readonly #failures = new Map<number, number>();
  readonly #reported = new Set<string>();
  #life?: AbortController;
  #epoch = 0;
  #opening = false;
  #earth?: Earth;
  #cache?: PackCache;
  #wanted: TileId[] = [];

  constructor(options: EarthDataOptions) {
    this.#options = options;
  }

  get pending(): number {
    return this.#opening ? 1 : this.#wanted.filter((id) => !this.#sources.has(numberOf(id))).length;
  }

  get isOpen(): boolean {
    return !!this.#earth;
  }

  /** What is on screen stays until the new tiles can be read. Without its region, the world shows. */
  async open({ world, folder, region }: EarthPlaces): Promise<Earth> {
    this.#life?.abort();
    const { signal } = (this.#life = new AbortController());
    this.#opening = true;
    const open = async (name: string, attempt: () => Promise<TileSet>): Promise<TileSet[]> => {
      for (let tries = 1; !signal.aborted; tries++) {
        try {
          return [await attempt()];
        } catch (cause) {
          if (tries < GIVE_UP_AFTER) await pause(tries);
          else {
            this.#report(`The ${name} cannot be shown.`, cause, signal);
            break;
          }
        }
      }
      return [];
    };
    const sets = await Promise.all([
      open('world', () => openTileSet(world, 'index.json', signal)),
      region ? open('region', () => openTileSet(folder, region, signal)) : [],
    ]);
    const cache = new PackCache(sets.flat(), signal);
    const earth = createEarth(cache.sets, { lang: this.#options.lang, signal });
    if (signal.aborted) return earth;
    [this.#cache, this.#earth, this.#opening, this.#wanted] = [cache, earth, false, []];
    for (const each of [this.#sources, this.#reading, this.#failures, this.#reported]) each.clear();
    this.#epoch++;
    this.groundVersion++;
    this.#changed();
    return earth;
  }

  has(id: TileId): boolean {
    return !!this.#earth?.has(id);
  }

  /** The finest tile that has been read at or above this one. */
  best(id: TileId): Source | undefined {
    for (let zoom = id.zoom; zoom >= 0; zoom--) {
      const source = this.#sources.get(numberOf(ancestorOf(id, zoom)));
      if (source) return source;
    }
    return undefined;
  }

  /** What a tile is to be painted from, once that has been read. */
  final(id: TileId): Source | undefined {
    const readable = this.#readable(id);
    return readable && this.#sources.get(numberOf(readable));
  }

  /** Reads what these tiles are painted from, now and next, and then what those that may soon be needed are. */
  want(now: TileId[], soon: TileId[], next: TileId[]): void {
    const readableOf = (ids: TileId[]): Map<number, TileId> =>
      new Map(ids.flatMap((id) => this.#readable(id) ?? []).map((id) => [numberOf(id), id]));
    const used = readableOf(now);
    this.#wanted = [...used.values()];
    if (!this.pending) readableOf(soon).forEach((id, key) => used.set(key, id));
    readableOf(next).forEach((id, key) => used.set(key, id));
    for (const [key, id] of used) {
      const source = this.#sources.get(key);
      if (source && this.#sources.delete(key)) this.#sources.set(key, source);
      else if (!this.#reading.has(key)) void this.#read(id, key);
    }
    for (const key of [...this.#sources.keys()].slice(0, -used.size - MAX_SPARE_TILES))
      this.#sources.delete(key);
  }

  prefetch(ids: TileId[]): void {
    this.#cache?.prefetch(ids);
  }

  /** Fetches ahead, while nothing on screen waits for the line. */
  pump(isIdle: () => boolean): void {
    this.#cache?.pump(isIdle);
  }

  dispose(): void {
    this.#life?.abort();
    this.#sources.clear();
  }

  #readable(id: TileId): TileId | undefined {
    if (!this.#earth) return undefined;
    const nearest = this.#earth.nearest(id);
    for (let zoom = nearest.zoom; zoom >= 0; zoom--) {
      const each = ancestorOf(nearest, zoom);
      if (this.has(each) && (this.#failures.get(numberOf(each)) ?? 0) < GIVE_UP_AFTER) return each;
    }
    return undefined;
  }

  async #read(id: TileId, key: number): Promise<void> {
    if (this.#opening) return;
    const { signal } = this.#life!;
    this.#reading.add(key);
    for (let tries = 1; tries <= RETRY_AFTER_MS.length && !signal.aborted; tries++) {
      try {
        const tile = await this.#earth!.read(id);
        if (signal.aborted) return;
        this.#add({ ...tile, ...id, stamp: `${this.#epoch} ${id.zoom}`, beyond: [] });
        this.#failures.delete(key);
        this.#reading.delete(key);
        if (tile.grids.ground) this.groundVersion++;
        return this.#changed();
      } catch (cause) {
        if (signal.aborted) return;
        this.#failures.set(key, tries);
        if (tries === GIVE_UP_AFTER) {
          this.#report(`A part of the map (${packKey(id)}) is missing.`, cause, signal);
          this.#changed();
        }
        await pause(tries);
      }
    }
    // The line may come back, so the tries begin again when the tile is next wanted.
    if (!signal.aborted) for (const each of [this.#failures, this.#reading]) each.delete(key);
  }

  /** Neighbours learn each other's edges, so that their shading meets without a seam. */
  #add(source: Source): void {
    const { zoom, x, y, grids } = source;
    const count = 2 ** zoom;
    this.#sources.set(numberOf(source), source);
    const around = [
      [x + count - 1, y],
      [x + 1, y],
      [x, y - 1],
      [x, y + 1],
    ];
    around.forEach(([column, row], edge) => {
      const other = this.#sources.get(numberOf({ zoom, x: column % count, y: row }));
      if (!grids.relief || !other?.grids.relief) return;
      source.beyond[edge] = lineWithin(other.grids.relief, edge ^ 1, grids.relief.cells);
      other.beyond[edge ^ 1] = lineWithin(grids.relief, edge, other.grids.relief.cells);
    });
  }

  #changed(): void {
    this.version++;
    this.#options.onChange();
  }

  #report(message: string, cause: unknown, signal: AbortSignal): void {
    if (signal.aborted || this.#reported.has(message)) return;
    this.#reported.add(message);
    this.#options.onError(new StorymapError(`${message} ${messageOf(cause)}`, { cause }));
  }
}

/** A grid's values along a line one of so many cells inside its west, east, north or south edge. */
function lineWithin(grid: TileGrid, edge: number, cells: number): Float32Array {
  const inset = edge & 1 ? 1 - 1 / cells : 1 / cells;
  return Float32Array.from({ length: cells + 1 }, (_, step) =>
    edge < 2 ? gridValue(grid, inset, step / cells) : gridValue(grid, step / cells, inset),
  );
}

function pause(tries: number): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS[tries - 1]));
}
