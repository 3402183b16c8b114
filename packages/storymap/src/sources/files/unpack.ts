import { Gunzip, Inflate } from 'fflate';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { zipEntries, type ZipEntry } from './zip.ts';

const MAX_DEPTH = 3;
/** Deflate expands about 1,000 times at most, which bounds what one step can allocate. */
const STEP_BYTES = 1 << 14;
/** Output past this is only counted at first, so that a bomb is refused without being held. */
const HELD_BYTES = 200_000_000;
/** Map data packs about 10 times, and indented GeoJSON 30. */
const BOMB_RATIO = 100;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Unpacked bytes still allowed. Share one among the files of a job. */
export interface Allowance {
  bytes: number;
}

/**
 * The files inside a gzip or zip, nested ones too; any other file comes back alone.
 * A zip's entries are named by their path within it.
 */
export function unpack(file: InputFile, allowance: Allowance = { bytes: LIMITS.inputBytes }): InputFile[] {
  return open(file, allowance, 0);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Uint8Array): boolean {
  return (
    bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5) && bytes[3] === bytes[2] + 1
  );
}

export function tooLarge(name: string): StorymapError {
  return new StorymapError(
    `${name} is too large: the limit is ${LIMITS.inputBytes / 1e9} GB of input once unpacked. Use a smaller extract.`,
  );
}

/** About the first `size` bytes of gzip or deflate data, for telling what it is. */
export function inflateStart(packed: Uint8Array, size: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let total = 0;
  const stream = new (isGzip(packed) ? Gunzip : Inflate)(
    (chunk) => (total += chunks[chunks.push(chunk) - 1].length),
  );
  for (let at = 0; at < packed.length && total < size;)
    stream.push(packed.subarray(at, (at += STEP_BYTES)), at >= packed.length);
  return joined(total, (append) => chunks.forEach(append));
}

function open(file: InputFile, allowance: Allowance, depth: number): InputFile[] {
  if (!isGzip(file.bytes) && !isZip(file.bytes)) {
    allowance.bytes -= file.bytes.length;
    if (allowance.bytes < 0) throw tooLarge(file.name);
    return [file];
  }
  if (depth === MAX_DEPTH)
    throw new StorymapError(`${file.name} has archives nested too deeply. Unpack it first.`);
  let inside: InputFile[];
  try {
    inside = isZip(file.bytes) ? unzip(file, allowance.bytes) : [gunzip(file, allowance.bytes)];
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(
      `${file.name} is damaged or cut short and cannot be unpacked. Get a new copy of it.`,
    );
  }
  return inside.flatMap((each) => open(each, allowance, depth + 1));
}

function gunzip({ name, bytes }: InputFile, maxBytes: number): InputFile {
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8, 8);
  const statedBytes = trailer.getUint32(4, true);
  const held: Uint8Array[] = [];
  let size = 0;
  let members = 1;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size <= HELD_BYTES) held.push(chunk);
    else held.length = 0;
  });
  stream.onmember = () => members++;
  feed(stream, bytes, (share) => {
    // Counting to the limit takes seconds. A file that is bound for it is refused sooner, given a second
    // sign: it says so itself (a file cut short says anything), or it expands as no real data does.
    const isBoundFor = size > maxBytes / 20 && size / share > maxBytes;
    const looksLarger = isBoundFor && (statedBytes > maxBytes || size / share > bytes.length * BOMB_RATIO);
    if (size > maxBytes || looksLarger) throw tooLarge(name);
  });
  const whole = joined(size, (append) =>
    size <= HELD_BYTES ? held.forEach(append) : feed(new Gunzip(append), bytes),
  );
  if (members === 1 && crc32(whole) !== trailer.getUint32(0, true))
    throw new RangeError('It fails its checksum');
  return { name: name.replace(/\.gz$/i, ''), bytes: whole };
}

/** The entries of one zip, with any archives among them left packed. A damaged zip throws a plain `Error`. */
export function unzip(file: InputFile, maxBytes: number): InputFile[] {
  const entries = zipEntries(file);
  if (entries.reduce((sum, entry) => sum + entry.unpackedBytes, 0) > maxBytes) throw tooLarge(file.name);
  return entries.map((entry) => ({ name: entry.name, bytes: entryBytes(entry) }));
}

function entryBytes({ isDeflated, data, unpackedBytes, checksum }: ZipEntry): Uint8Array {
  const bytes = joined(unpackedBytes, (append) =>
    isDeflated && data.length > 0 ? feed(new Inflate(append), data) : append(data),
  );
  if (crc32(bytes) !== checksum) throw new RangeError('An entry fails its checksum');
  return bytes;
}

function feed(stream: Gunzip | Inflate, packed: Uint8Array, afterStep?: (share: number) => void): void {
  for (let at = 0; at < packed.length;) {
    stream.push(packed.subarray(at, (at += STEP_BYTES)), at >= packed.length);
    afterStep?.(Math.min(1, at / packed.length));
  }
}

/** Throws a `RangeError` as soon as more than `size` bytes come. */
function joined(size: number, produce: (append: (chunk: Uint8Array) => void) => void): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  produce((chunk) => {
    whole.set(chunk, filled);
    filled += chunk.length;
  });
  if (filled < size) throw new RangeError('It ends early');
  return whole;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
