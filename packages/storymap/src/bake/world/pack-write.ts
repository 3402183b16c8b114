import { zlibSync } from 'fflate';
import { contentHash } from '../../base/content-hash.ts';
import type { FileMap } from '../../base/files.ts';
import {
  AREA_KINDS,
  EARTH_INDEX_FILE,
  EARTH_VERSION,
  earthFileName,
  GRID_KINDS,
  LINE_KINDS,
  type EarthIndex,
  type GridKind,
  type TileGrid,
} from '../../tiles/earth/format.ts';
import { predict } from '../../tiles/earth/pack-read.ts';
import type { Drawing, NamedLabel } from './drawing.ts';

/** A grid with the step, of at least 0.001, that its values are rounded to. */
export interface SteppedGrid extends TileGrid {
  step: number;
}

export interface FinishedTile extends Drawing {
  grids: Partial<Record<GridKind, SteppedGrid>>;
}

/** Gathers packs into the files of the world or of a region. The same packs give the same bytes. */
export class TileSetWriter {
  readonly #files: FileMap = new Map();
  readonly #packs: Record<string, string> = {};
  readonly #names = new Map<string, Record<number, string>>();

  add(key: string, tiles: FinishedTile[]): void {
    this.addPacked(
      key,
      deflate(writePack(tiles)),
      tiles.flatMap(({ labels }) => labels),
    );
  }

  /** For the file of a pack that was written before. It does not hold its labels' translations. */
  addPacked(key: string, bytes: Uint8Array, labels: NamedLabel[]): void {
    this.#packs[key] = this.#store(key, bytes);
    for (const { id, text, names = {} } of labels) {
      for (const [lang, name] of Object.entries(names)) {
        if (name === text || !/^([a-z]{2,3}|zh-Hant)$/.test(lang)) continue;
        if (!this.#names.has(lang)) this.#names.set(lang, {});
        this.#names.get(lang)![id] = name;
      }
    }
  }

  finish(attribution: string[]): FileMap {
    const names = Object.fromEntries(
      [...this.#names].map(([lang, byId]) => [lang, this.#store(lang, deflate(jsonBytes(byId)))]),
    );
    const index: EarthIndex = { version: EARTH_VERSION, attribution, packs: this.#packs, names };
    return new Map([...this.#files, [EARTH_INDEX_FILE, jsonBytes(index)]]);
  }

  #store(key: string, bytes: Uint8Array): string {
    const hash = contentHash([bytes]);
    this.#files.set(earthFileName(key, hash), bytes);
    return hash;
  }
}

function deflate(bytes: Uint8Array): Uint8Array {
  return zlibSync(bytes, { level: 6 });
}

export function jsonBytes(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

/** A grid of a function of the shares of a tile. None where every value rounds to 0. */
export function sampleGrid(
  cells: number,
  step: number,
  valueAt: (across: number, down: number) => number,
): SteppedGrid | undefined {
  const values = new Float32Array((cells + 1) ** 2);
  for (let row = 0, i = 0; row <= cells; row++) {
    for (let column = 0; column <= cells; column++) values[i++] = valueAt(column / cells, row / cells);
  }
  return values.some((value) => Math.abs(value) >= step / 2) ? { cells, step, values } : undefined;
}

function writePack(tiles: FinishedTile[]): Uint8Array {
  const bytes: number[] = [];
  const count = (value: number): void => {
    for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
    bytes.push(value);
  };
  const signed = (value: number): void => count((value << 1) ^ (value >> 31));

  function byKind<K extends string, T>(
    kinds: readonly K[],
    values: Partial<Record<K, T>>,
    write: (value: T) => void,
  ): void {
    const present = kinds.filter((kind) => values[kind] && (values[kind] as unknown[]).length !== 0);
    count(present.length);
    for (const kind of present) {
      count(kinds.indexOf(kind));
      write(values[kind]!);
    }
  }

  function paths(exact: number[][]): void {
    const whole = exact.map(rounded).filter((path) => path.length >= 4);
    count(whole.length);
    for (const path of whole) count(path.length / 2);
    const last = [0, 0];
    for (const path of whole) {
      for (let i = 0; i < path.length; i++) {
        signed(path[i] - last[i & 1]);
        last[i & 1] = path[i];
      }
    }
  }

  function grid({ cells, step, values }: SteppedGrid): void {
    const thousandths = Math.round(step * 1000);
    count(cells);
    count(thousandths);
    const steps = values.map((value) => Math.round((value * 1000) / thousandths));
    for (let i = 0; i < steps.length; i++) signed(steps[i] - predict(steps, i, cells + 1));
  }

  count(tiles.length);
  for (const tile of tiles) {
    byKind(AREA_KINDS, tile.areas, paths);
    byKind(LINE_KINDS, tile.lines, paths);
    byKind(GRID_KINDS, tile.grids, grid);
    const labels = jsonBytes(tile.labels.map(storedLabel));
    count(labels.length);
    for (const byte of labels) bytes.push(byte);
  }
  return Uint8Array.from(bytes);
}

function storedLabel(label: NamedLabel): NamedLabel {
  return { ...label, names: undefined };
}

/** In whole units, with no point twice in a row. */
function rounded(path: number[]): number[] {
  const whole: number[] = [];
  for (let i = 0; i < path.length; i += 2) {
    const [x, y] = [Math.round(path[i]), Math.round(path[i + 1])];
    if (x !== whole.at(-2) || y !== whole.at(-1)) whole.push(x, y);
  }
  return whole;
}
