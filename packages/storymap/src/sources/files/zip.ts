// fflate's own zip reader gives no checksums, and inflates an entry in one go whatever size it claims.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';

export interface ZipEntry {
  /** With forward slashes. */
  name: string;
  isDeflated: boolean;
  data: Uint8Array;
  unpackedBytes: number;
  checksum: number;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_RECORD = 0x02014b50;
/** Says that the true value is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffffffff;
const JUNK = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/i;

/** A zip's files, still packed, without what operating systems leave in folders. A damaged one throws a `RangeError`. */
export function zipEntries({ name: zipName, bytes }: InputFile): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_RECORD)
    if (--end < bytes.length - 22 - 0xffff) throw new RangeError('No directory');
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;
  const count = isZip64 ? u64(u64(end - 12) + 32) : u16(end + 10);
  const entries: ZipEntry[] = [];
  for (let i = 0, at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16); i < count; i++) {
    if (u32(at) !== DIRECTORY_RECORD) throw new RangeError('A damaged directory');
    const extrasAt = at + 46 + u16(at + 28);
    const extrasEnd = extrasAt + u16(at + 30);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extrasAt)).replaceAll('\\', '/');
    let zip64At = extrasAt;
    while (zip64At + 4 <= extrasEnd && u16(zip64At) !== 1) zip64At += 4 + u16(zip64At + 2);
    const [unpackedBytes, packedBytes, headerAt] = [24, 20, 42].map((field) =>
      u32(at + field) === SEE_ZIP64 ? u64((zip64At += 8) - 4) : u32(at + field),
    );
    const method = u16(at + 10);
    if (!JUNK.test(name)) {
      if (u16(at + 8) & 1 || (method !== 0 && method !== 8)) {
        throw new StorymapError(`${zipName} has a password or an unusual compression. Unpack it first.`);
      }
      const dataAt = headerAt + 30 + u16(headerAt + 26) + u16(headerAt + 28);
      const data = bytes.subarray(dataAt, dataAt + packedBytes);
      entries.push({ name, isDeflated: method === 8, data, unpackedBytes, checksum: u32(at + 16) });
    }
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
