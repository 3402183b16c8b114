// The format: https://wiki.openstreetmap.org/wiki/PBF_Format
import { PbfReader } from 'pbf';
import { StorymapError } from '../../../base/errors.ts';
import type { InputFile } from '../../../base/files.ts';
import { emptyTags, type Tags } from '../../../base/tags.ts';
import { tooLarge, type Allowance } from '../../files/unpack.ts';
import type { Inflate } from './inflate.ts';
import { positionOf, type OsmStore } from './store.ts';
import { isWantedRelation, POINT_KEYS } from './tags.ts';

const MAX_BLOCK_BYTES = 32 << 20;
const NONE: readonly number[] = [];
const NANO = 1e9;
const MEMBER_TYPES = ['node', 'way', 'relation'];
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays'];
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

interface Blob {
  type: string;
  data: Uint8Array;
  /** Absent when `data` is not compressed. */
  unpackedBytes?: number;
}

interface Block {
  strings: string[];
  granularity: number;
  lonOffset: number;
  latOffset: number;
  /** The keys and values of the element being read, as indices into `strings`. Reused, so only their start counts. */
  keys: number[];
  values: number[];
}

/** Reads a PBF file into the store, yielding the fraction done after each block. */
export function* readPbf(
  file: InputFile,
  store: OsmStore,
  allowance: Allowance,
  inflate: Inflate,
): Generator<number> {
  try {
    const blobs = listBlobs(file);
    for (const { data, unpackedBytes = data.length } of blobs) allowance.bytes -= unpackedBytes - data.length;
    if (allowance.bytes < 0) throw tooLarge(file.name);
    for (const [i, { type, data, unpackedBytes }] of blobs.entries()) {
      const bytes = unpackedBytes === undefined ? data : inflate(data, unpackedBytes);
      if (type === 'OSMHeader') readHeader(new PbfReader(bytes), store, file.name);
      else if (type === 'OSMData') readBlock(new PbfReader(bytes), store);
      yield (i + 1) / blobs.length;
    }
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(`${file.name} is a damaged OSM PBF file. Get a new copy of it.`, {
      cause: error,
    });
  }
}

function listBlobs({ name, bytes }: InputFile): Blob[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const blobs: Blob[] = [];
  let at = 0;
  const take = (length: number): Uint8Array => {
    if (at + length > bytes.length) throw new StorymapError(`${name} is cut short. Get a new copy of it.`);
    return bytes.subarray(at, (at += length));
  };
  while (at < bytes.length) {
    take(4);
    const blob: Blob = { type: '', data: new Uint8Array() };
    let size = 0;
    const header = new PbfReader(take(view.getUint32(at - 4)));
    for (let field; (field = header.nextField());) {
      if (field === 1) blob.type = header.readString();
      else if (field === 3) size = header.readVarint();
    }
    if (!blob.type || !size) throw new RangeError('A block has no type or size');
    const body = new PbfReader(take(size));
    let rawSize = 0;
    let compressed = false;
    for (let field; (field = body.nextField());) {
      if (field === 2) rawSize = body.readVarint();
      else if (field === 1 || field === 3) [blob.data, compressed] = [body.readBytes(), field === 3];
      else if (field in OTHER_COMPRESSIONS) {
        throw new StorymapError(
          `${name} is compressed with ${OTHER_COMPRESSIONS[field]}. Convert it with "osmium cat -o map.osm.pbf".`,
        );
      }
    }
    if (rawSize > MAX_BLOCK_BYTES) throw new RangeError('A block is larger than the format allows');
    blobs.push({ ...blob, unpackedBytes: compressed ? rawSize : undefined });
  }
  return blobs;
}

function readHeader(pbf: PbfReader, store: OsmStore, name: string): void {
  for (let field; (field = pbf.nextField());) {
    if (field === 1) {
      const sides: number[] = [];
      const box = new PbfReader(pbf.readBytes());
      for (let side; (side = box.nextField());) if (side <= 4) sides[side] = box.readSVarint() / NANO;
      store.addBox([sides[1], sides[4], sides[2], sides[3]]);
    } else if (field === 4) {
      const feature = pbf.readString();
      if (KNOWN_FEATURES.includes(feature)) continue;
      throw new StorymapError(
        feature === 'HistoricalInformation'
          ? `${name} holds OSM's edit history. Take one moment from it with "osmium time-filter".`
          : `${name} needs the PBF feature "${feature}", which Storymap does not read.`,
      );
    }
  }
}

function readBlock(pbf: PbfReader, store: OsmStore): void {
  const block: Block = { strings: [], granularity: 100, lonOffset: 0, latOffset: 0, keys: [], values: [] };
  const groups: Uint8Array[] = [];
  for (let field; (field = pbf.nextField());) {
    if (field === 1) {
      for (const end = endOf(pbf); pbf.nextField(end);) block.strings.push(pbf.readString());
    } else if (field === 2) groups.push(pbf.readBytes());
    else if (field === 17) block.granularity = pbf.readVarint();
    else if (field === 19) block.latOffset = pbf.readVarint(true);
    else if (field === 20) block.lonOffset = pbf.readVarint(true);
  }
  for (const bytes of groups) {
    const group = new PbfReader(bytes);
    for (let field; (field = group.nextField());) {
      if (field === 2) readDenseNodes(group, block, store);
      else if (field <= 4) readElement(group, field, block, store);
    }
  }
}

function readDenseNodes(pbf: PbfReader, block: Block, store: OsmStore): void {
  const columns: Uint8Array[] = [];
  for (let field, end = endOf(pbf); (field = pbf.nextField(end));)
    if (field <= 10) columns[field] = pbf.readBytes();
  const [ids, lats, lons, pairs] = [1, 8, 9, 10].map(
    (field) => new PbfReader(columns[field] ?? new Uint8Array()),
  );
  const telling = block.strings.map((key) => store.keepsAll || POINT_KEYS.has(key));
  const { keys, values } = block;
  for (let id = 0, lat = 0, lon = 0; ids.pos < ids.length;) {
    id += ids.readSVarint();
    lat += lats.readSVarint();
    lon += lons.readSVarint();
    let count = 0;
    let mayBeWanted = false;
    for (let key; pairs.pos < pairs.length && (key = pairs.readVarint()); count++) {
      keys[count] = key;
      values[count] = pairs.readVarint();
      mayBeWanted ||= telling[key];
    }
    const tags = mayBeWanted ? tagsOf(block, count) : undefined;
    store.addNode(id, lonOf(block, lon), latOf(block, lat), tags);
  }
  if (lats.pos !== lats.length || lons.pos !== lons.length)
    throw new RangeError('Its columns differ in length');
}

/** A lone node (kind 1), a way (3) or a relation (4): they differ only in fields 8 to 10. */
function readElement(pbf: PbfReader, kind: number, block: Block, store: OsmStore): void {
  let id = 0;
  let keyCount = 0;
  let valueCount = 0;
  const own = [NONE, NONE, NONE];
  for (let field, end = endOf(pbf); (field = pbf.nextField(end));) {
    if (field === 1) id = kind === 1 ? pbf.readSVarint() : pbf.readVarint(true);
    else if (field === 2) keyCount = readInto(pbf, block.keys);
    else if (field === 3) valueCount = readInto(pbf, block.values);
    else if (field >= 8 && field <= 10) own[field - 8] = readList(pbf, kind !== 4 || field === 9);
  }
  const tags = keyCount > 0 ? tagsOf(block, Math.min(keyCount, valueCount)) : undefined;
  if (kind === 1) store.addNode(id, lonOf(block, own[1][0]), latOf(block, own[0][0]), tags);
  else if (kind === 3) {
    const lats = own[1];
    const positions =
      lats.length > 0
        ? lats.map((lat, i) => positionOf(lonOf(block, own[2][i]), latOf(block, lat)))
        : undefined;
    store.addWay({ id, refs: own[0], tags, positions });
  } else if (tags && (store.keepsAll || isWantedRelation(tags))) {
    const [roles, refs, types] = own;
    const members = refs.map((ref, i) => ({
      type: MEMBER_TYPES[types[i]],
      ref,
      role: block.strings[roles[i]] ?? '',
    }));
    store.addRelation({ id, members, tags });
  }
}

function tagsOf({ keys, values, strings }: Block, count: number): Tags {
  const tags = emptyTags();
  for (let i = 0; i < count; i++) if (strings[values[i]]) tags[strings[keys[i]]] = strings[values[i]];
  return tags;
}

function lonOf(block: Block, stored: number): number {
  return (block.lonOffset + block.granularity * stored) / NANO;
}

function latOf(block: Block, stored: number): number {
  return (block.latOffset + block.granularity * stored) / NANO;
}

/** Where the value ahead ends. pbf trusts stated lengths, and would read on for ever past a false one. */
function endOf(pbf: PbfReader): number {
  const end = pbf.readPackedEnd();
  if (end > pbf.length) throw new RangeError('A field runs past its block');
  return end;
}

/** Overwrites the start of `list`, and returns how far. */
function readInto(pbf: PbfReader, list: number[]): number {
  let count = 0;
  for (const end = endOf(pbf); pbf.pos < end;) list[count++] = pbf.readVarint();
  return count;
}

/** A list of exactly its length: lists that grow as they are read would hold three times the memory. */
function readList(pbf: PbfReader, isDeltas: boolean): number[] {
  const end = endOf(pbf);
  let count = 0;
  for (let at = pbf.pos; at < end; at++) if (pbf.buf[at] < 0x80) count++;
  if (pbf.type === 0) count = 1;
  const list = Array<number>(count);
  for (let i = 0, sum = 0; i < count; i++) list[i] = isDeltas ? (sum += pbf.readSVarint()) : pbf.readVarint();
  return list;
}
