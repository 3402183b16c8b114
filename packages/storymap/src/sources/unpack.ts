import { Gunzip, unzipSync, type UnzipFileInfo } from 'fflate';
import { StorymapError } from '../errors.ts';
import type { InputFile } from '../files.ts';
import { LIMITS } from '../limits.ts';

const MAX_DEPTH = 3;
/** Deflate expands about 1,000 times at most, which bounds what one step can allocate. */
const STEP_BYTES = 1 << 14;
/** Output past this is only counted at first, so that a bomb is refused without being held. */
const HELD_BYTES = 200_000_000;
const JUNK = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/i;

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

/** The same for several files, which count against the limit together. */
export function unpackAll(files: InputFile[]): InputFile[] {
  const allowance = { bytes: LIMITS.inputBytes };
  return files.flatMap((file) => unpack(file, allowance));
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Uint8Array): boolean {
  return (
    bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5) && bytes[3] === bytes[2] + 1
  );
}

/** Folders, and what operating systems leave in them. */
export function isJunk(path: string): boolean {
  return JUNK.test(path.replaceAll('\\', '/'));
}

export function tooLarge(name: string): StorymapError {
  return new StorymapError(
    `${name} is too large: the limit is ${LIMITS.inputBytes / 1e9} GB of input once unpacked. Use a smaller extract.`,
  );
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
  const inflate = (onChunk: (chunk: Uint8Array) => void): void => {
    const stream = new Gunzip(onChunk);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  };
  const held: Uint8Array[] = [];
  let size = 0;
  inflate((chunk) => {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(name);
    if (size <= HELD_BYTES) held.push(chunk);
    else held.length = 0;
  });
  const whole = new Uint8Array(size);
  let filled = 0;
  const append = (chunk: Uint8Array): void => {
    whole.set(chunk, filled);
    filled += chunk.length;
  };
  if (size <= HELD_BYTES) held.forEach(append);
  else inflate(append);
  return { name: name.replace(/\.gz$/i, ''), bytes: whole };
}

function unzip({ name, bytes }: InputFile, maxBytes: number): InputFile[] {
  const wanted = (entry: UnzipFileInfo): boolean => !isJunk(entry.name);
  let size = 0;
  unzipSync(bytes, {
    filter(entry) {
      if (wanted(entry)) size += entry.originalSize;
      if (size > maxBytes) throw tooLarge(name);
      return false;
    },
  });
  return Object.entries(unzipSync(bytes, { filter: wanted })).map(([path, content]) => ({
    name: path.replaceAll('\\', '/'),
    bytes: content,
  }));
}
