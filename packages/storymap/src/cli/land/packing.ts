// Features and footprints as one list of numbers and one of strings. Cloning them object by object
// for another thread would cost more than that thread saves.
import type { Footprint } from '../../bake/types.ts';
import { doubled } from '../../base/doubled.ts';
import { emptyTags } from '../../base/tags.ts';
import type { LonLat } from '../../geo/types.ts';
import { type MapFeature, type MapGeometry } from '../../sources/types.ts';

const GEOMETRY_TYPES = ['Point', 'MultiLineString', 'MultiPolygon'] as const;

export interface Packed {
  numbers: Float64Array<ArrayBuffer>;
  strings: string[];
}

/** Keeps what the land reads of a feature: its id, tags and geometry. */
export function packFeatures(features: MapFeature[]): Packed {
  const packer = new Packer();
  const addLine = (line: LonLat[]): void => {
    packer.number(line.length);
    for (const position of line) packer.numbers(position, 2);
  };
  const addLines = (lines: LonLat[][]): void => packer.list(lines, addLine);
  packer.list(features, ({ id, tags, geometry }) => {
    packer.uniqueString(id);
    const keys = Object.keys(tags);
    packer.number(keys.length);
    for (const key of keys) {
      packer.commonString(key);
      packer.commonString(tags[key]);
    }
    packer.number(GEOMETRY_TYPES.indexOf(geometry.type));
    if (geometry.type === 'Point') packer.numbers(geometry.coordinates, 2);
    else if (geometry.type === 'MultiLineString') addLines(geometry.coordinates);
    else packer.list(geometry.coordinates, addLines);
  });
  return packer.finish();
}

export function unpackFeatures(packed: Packed): MapFeature[] {
  const unpacker = new Unpacker(packed);
  const position = (): LonLat => unpacker.pair();
  const line = (): LonLat[] => unpacker.list(position);
  const lines = (): LonLat[][] => unpacker.list(line);
  function geometry(): MapGeometry {
    const type = GEOMETRY_TYPES[unpacker.integer()];
    if (type === 'Point') return { type, coordinates: position() };
    return type === 'MultiLineString'
      ? { type, coordinates: lines() }
      : { type, coordinates: unpacker.list(lines) };
  }
  return unpacker.list(() => {
    const id = unpacker.string();
    const tags = emptyTags();
    for (let left = unpacker.integer(); left > 0; left--) tags[unpacker.string()] = unpacker.string();
    return { id, tags, geometry: geometry() };
  });
}

export function packFootprints(footprints: Footprint[]): Packed {
  const packer = new Packer();
  const addRing = (ring: ArrayLike<number>): void => {
    packer.number(ring.length);
    packer.numbers(ring, ring.length);
  };
  packer.list(footprints, ({ id, rings, topM }) => {
    packer.uniqueString(id);
    packer.list(rings, addRing);
    packer.number(topM);
  });
  return packer.finish();
}

export function unpackFootprints(packed: Packed): Footprint[] {
  const unpacker = new Unpacker(packed);
  const ring = (): number[] => unpacker.numbers(unpacker.integer());
  return unpacker.list(() => ({
    id: unpacker.string(),
    rings: unpacker.list(ring),
    topM: unpacker.number(),
  }));
}

class Packer {
  #numbers = new Float64Array(1 << 20);
  #length = 0;
  readonly #strings: string[] = [];
  readonly #indexOf = new Map<string, number>();

  number(value: number): void {
    this.#reserve(1);
    this.#numbers[this.#length++] = value;
  }

  numbers(values: ArrayLike<number>, count: number): void {
    this.#reserve(count);
    for (let i = 0; i < count; i++) this.#numbers[this.#length++] = values[i];
  }

  uniqueString(text: string): void {
    this.number(this.#strings.push(text) - 1);
  }

  /** Stored once, however often it comes. */
  commonString(text: string): void {
    let index = this.#indexOf.get(text);
    if (index === undefined) this.#indexOf.set(text, (index = this.#strings.push(text) - 1));
    this.number(index);
  }

  list<Item>(items: readonly Item[], add: (item: Item) => void): void {
    this.number(items.length);
    for (const item of items) add(item);
  }

  finish(): Packed {
    return { numbers: this.#numbers.subarray(0, this.#length), strings: this.#strings };
  }

  #reserve(count: number): void {
    while (this.#length + count > this.#numbers.length) this.#numbers = doubled(this.#numbers);
  }
}

class Unpacker {
  readonly #numbers: Float64Array;
  readonly #strings: string[];
  #at = 0;

  constructor({ numbers, strings }: Packed) {
    this.#numbers = numbers;
    this.#strings = strings;
  }

  number(): number {
    return this.#numbers[this.#at++];
  }

  integer(): number {
    return this.#numbers[this.#at++] | 0;
  }

  pair(): [number, number] {
    return [this.#numbers[this.#at++], this.#numbers[this.#at++]];
  }

  numbers(count: number): number[] {
    const values: number[] = [];
    for (let i = 0; i < count; i++) values.push(this.#numbers[this.#at++]);
    return values.slice();
  }

  string(): string {
    return this.#strings[this.integer()];
  }

  list<Item>(next: () => Item): Item[] {
    const items = Array<Item>(this.integer());
    for (let i = 0; i < items.length; i++) items[i] = next();
    return items;
  }
}
