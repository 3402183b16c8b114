import { constants, inflateSync } from 'node:zlib';
import { plainBytes } from './disk.ts';

/** An `Inflate` by Node's own zlib, which needs no warming up. */
export function inflateNatively(data: Uint8Array, size: number): Uint8Array {
  // With a byte to spare, the output is one chunk and is not copied.
  const chunkSize = Math.max(constants.Z_MIN_CHUNK, size + 1);
  return plainBytes(inflateSync(data, { chunkSize, maxOutputLength: Math.max(1, size) }));
}
