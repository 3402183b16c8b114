import { unzlibSync } from 'fflate';

/** Unpacks zlib data of at most `size` bytes, and throws if it is damaged. */
export type Inflate = (data: Uint8Array, size: number) => Uint8Array;

/** fflate leaves zlib's checksum unread, and a flipped bit would move every later node. */
export function inflateInScript(data: Uint8Array, size: number): Uint8Array {
  const bytes = unzlibSync(data, { out: new Uint8Array(size) });
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(at + 2000, bytes.length); at < end; at++) high += low += bytes[at];
  }
  const expected = new DataView(data.buffer, data.byteOffset).getUint32(data.length - 4);
  if (high * 65536 + low !== expected) throw new RangeError('A block fails its checksum');
  return bytes;
}
