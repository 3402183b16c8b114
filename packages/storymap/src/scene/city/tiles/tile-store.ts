import { StorymapError, messageOf } from '../../../base/errors.ts';
import { readJson, type Folder } from '../../../base/files.ts';
import type { TileFacts } from '../../../tiles/format.ts';
import type { TileNode } from '../../../tiles/open-city.ts';

export interface StoredTile {
  readonly byteLength: number;
  readonly factsPath?: string;
  facts?: TileFacts;
  dispose(): void;
}

export interface TileStoreOptions<Tile> {
  folder: Folder;
  decode(node: TileNode, bytes: Uint8Array): Tile;
  /** Something that the view waits for has arrived or been given up. */
  onChange(): void;
  onError(error: Error): void;
  /** Resolves when the page can spare the time to decode a tile ahead. */
  nextTurn(): Promise<unknown>;
  /** Decoded tiles beyond those in use are dropped past this size; half as much is fetched ahead. */
  budgetBytes?: number;
}

/** A file's failures so far. `resting` is set while it waits for its next try. */
interface Retry {
  failures: number;
  resting?: ReturnType<typeof setTimeout>;
}

const MAX_REQUESTS = 24;
/** A busy page sees its answers only once a frame, and with few requests under way the line would idle. */
const MAX_REQUESTS_AHEAD = 16;
const RETRY_AFTER_MS = [300, 1000, 3000, 10_000, 30_000];
/** After this many failures the view stops waiting for a file, though it keeps trying. */
const GIVE_UP_AFTER = 3;
const STALLED_MS = 60_000;
const UNNEEDED = 'unneeded';

/** Fetches tiles, those on screen first and then those ahead in the story, within a memory budget. */
export class TileStore<Tile extends StoredTile> {
  readonly #options: Required<TileStoreOptions<Tile>>;
  /** The least recently used first. */
  readonly #tiles = new Map<TileNode, Tile>();
  readonly #undecoded = new Map<TileNode, Uint8Array>();
  readonly #requests = new Map<string, { abort: AbortController; done: Promise<void> }>();
  readonly #retries = new Map<string, Retry>();
  #wanted: TileNode[] = [];
  #ahead: TileNode[] = [];
  #paintedAhead = new Set<TileNode>();
  /** Fetched ahead and not yet used: these are not dropped. */
  readonly #unseen = new Set<TileNode>();
  #decoding = Promise.resolve();
  #needsFacts = false;
  #disposed = false;

  constructor(options: TileStoreOptions<Tile>) {
    this.#options = { budgetBytes: 48e6, ...options };
  }

  /** How many of the wanted tiles are still on their way. */
  get pending(): number {
    let count = 0;
    for (const node of this.#wanted) {
      const path = this.#missingPath(node);
      if (path && this.#failures(path) < GIVE_UP_AFTER) count++;
    }
    return count;
  }

  get(node: TileNode): Tile | undefined {
    return this.#tiles.get(node);
  }

  hasFailed(node: TileNode): boolean {
    return !this.#tiles.has(node) && this.#failures(node.content!.uri) > 0;
  }

  /** Names the tiles that the view needs now, the most urgent first. */
  want(nodes: TileNode[], needsFacts: boolean): void {
    this.#wanted = nodes;
    this.#needsFacts = needsFacts;
    for (const node of nodes) this.#decode(node);
    this.#pump();
  }

  /** Names the tiles to come, in order, and those of them whose facts will be needed too. */
  prefetch(nodes: TileNode[], painted: TileNode[] = []): void {
    this.#ahead = nodes;
    this.#paintedAhead = new Set(painted);
    const kept = new Set(nodes);
    for (const node of this.#undecoded.keys()) if (!kept.has(node)) this.#undecoded.delete(node);
    for (const node of this.#unseen) {
      if (kept.has(node)) continue;
      this.#unseen.delete(node);
      // After a jump, what was being fetched ahead of the old place must not hold up the new one.
      if (!this.#wanted.includes(node)) this.#requests.get(node.content!.uri)?.abort.abort(UNNEEDED);
    }
    this.#pump();
  }

  /** Marks the wanted tiles and these as in use, and drops the longest unused while over budget. */
  trim(drawn: TileNode[]): void {
    const used = new Set([...this.#wanted, ...drawn]);
    for (const node of used) {
      const tile = this.#tiles.get(node);
      this.#unseen.delete(node);
      if (tile && this.#tiles.delete(node)) this.#tiles.set(node, tile);
    }
    let excess = sizeOf(this.#tiles) - this.#options.budgetBytes;
    for (const [node, tile] of this.#tiles) {
      if (excess <= 0 || used.has(node)) break;
      if (this.#unseen.has(node)) continue;
      excess -= tile.byteLength;
      this.#tiles.delete(node);
      tile.dispose();
    }
  }

  async factsOf(tile: Tile): Promise<TileFacts | undefined> {
    if (!tile.facts && tile.factsPath) await this.#fetchFacts(tile);
    return tile.facts;
  }

  dispose(): void {
    this.#disposed = true;
    for (const { abort } of this.#requests.values()) abort.abort();
    for (const { resting } of this.#retries.values()) clearTimeout(resting);
    for (const tile of this.#tiles.values()) tile.dispose();
    this.#tiles.clear();
    this.#undecoded.clear();
  }

  #failures(path: string): number {
    return this.#retries.get(path)?.failures ?? 0;
  }

  #missingPath(node: TileNode): string | undefined {
    const tile = this.#tiles.get(node);
    if (!tile) return node.content!.uri;
    return this.#needsFacts && !tile.facts ? tile.factsPath : undefined;
  }

  #pump(): void {
    if (this.#disposed) return;
    for (const node of this.#wanted) {
      const path = this.#missingPath(node);
      if (!path || this.#retries.get(path)?.resting || this.#requests.size >= MAX_REQUESTS) continue;
      const tile = this.#tiles.get(node);
      void (tile ? this.#fetchFacts(tile) : this.#fetchTile(node));
    }
    // Until the view has asked for its own tiles and got them, nothing shares the line with them.
    if (!this.#wanted.length || this.pending) return;
    while (
      this.#ahead.length &&
      this.#requests.size < MAX_REQUESTS_AHEAD &&
      sizeOf(this.#undecoded) < this.#options.budgetBytes / 2
    ) {
      const node = this.#ahead.shift()!;
      if (!this.#undecoded.has(node) && !this.hasFailed(node)) void this.#fetchAhead(node);
    }
  }

  async #fetchAhead(node: TileNode): Promise<void> {
    if (!this.#tiles.has(node)) {
      this.#unseen.add(node);
      await this.#fetchTile(node);
      await (this.#decoding = this.#decoding.then(() => this.#decodeAhead(node)));
    }
    const tile = this.#tiles.get(node);
    if (tile && this.#paintedAhead.has(node)) await this.factsOf(tile);
  }

  /** Keeps that work out of the frame that first shows the tile. One at a time, so that answers get through. */
  async #decodeAhead(node: TileNode): Promise<void> {
    if (!this.#undecoded.has(node)) return;
    await this.#options.nextTurn();
    let aheadBytes = 0;
    for (const each of this.#unseen) aheadBytes += this.#tiles.get(each)?.byteLength ?? 0;
    if (aheadBytes < this.#options.budgetBytes / 3) this.#decode(node);
  }

  #decode(node: TileNode): void {
    const bytes = this.#undecoded.get(node);
    if (!bytes) return;
    this.#undecoded.delete(node);
    try {
      this.#tiles.set(node, this.#options.decode(node, bytes));
    } catch (error) {
      this.#fail(node.content!.uri, error);
    }
  }

  #fetchTile(node: TileNode): Promise<void> {
    const { folder, decode } = this.#options;
    const path = node.content!.uri;
    return this.#request(path, async (signal) => {
      const bytes = await folder.read(path, signal);
      signal.throwIfAborted();
      if (this.#unseen.has(node) && !this.#wanted.includes(node)) this.#undecoded.set(node, bytes);
      else this.#tiles.set(node, decode(node, bytes));
    });
  }

  #fetchFacts(tile: Tile): Promise<void> {
    return this.#request(tile.factsPath!, async (signal) => {
      tile.facts = await readJson<TileFacts>(this.#options.folder, tile.factsPath!, signal);
    });
  }

  #request(path: string, load: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const running = this.#requests.get(path);
    if (running) return running.done;
    const abort = new AbortController();
    const stalled = setTimeout(() => abort.abort(), STALLED_MS);
    const done = load(abort.signal)
      .then(
        () => void this.#retries.delete(path),
        (error: unknown) => abort.signal.reason === UNNEEDED || this.#fail(path, error),
      )
      .then(() => {
        clearTimeout(stalled);
        this.#requests.delete(path);
        if (this.#disposed) return;
        this.#pump();
        const awaited = (node: TileNode): boolean =>
          node.content!.uri === path || (this.#needsFacts && this.#tiles.get(node)?.factsPath === path);
        if (this.#wanted.some(awaited)) this.#options.onChange();
      });
    this.#requests.set(path, { abort, done });
    return done;
  }

  #fail(path: string, error: unknown): void {
    if (this.#disposed) return;
    clearTimeout(this.#retries.get(path)?.resting);
    const retry: Retry = { failures: this.#failures(path) + 1 };
    retry.resting = setTimeout(
      () => {
        retry.resting = undefined;
        this.#pump();
      },
      RETRY_AFTER_MS[Math.min(retry.failures, RETRY_AFTER_MS.length) - 1],
    );
    this.#retries.set(path, retry);
    if (retry.failures !== GIVE_UP_AFTER) return;
    this.#options.onError(
      new StorymapError(`A part of the city (${path}) is missing. ${messageOf(error)}`, { cause: error }),
    );
  }
}

function sizeOf(items: Map<TileNode, { byteLength: number }>): number {
  let bytes = 0;
  for (const item of items.values()) bytes += item.byteLength;
  return bytes;
}
