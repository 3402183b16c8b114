import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { inflateInScript } from '../sources/maps/osm/inflate.ts';
import { inflateNatively } from './inflate.ts';

const bytes = Uint8Array.from({ length: 50_000 }, (_, i) => (i * i) % 251);

describe.each([inflateInScript, inflateNatively])('%o', (inflate) => {
  it.each([0, 5, bytes.length])('unpacks %i bytes', (size) => {
    expect(inflate(new Uint8Array(deflateSync(bytes.slice(0, size))), size)).toEqual(bytes.slice(0, size));
  });

  it('refuses a wrong checksum, and more than the stated size', () => {
    const packed = new Uint8Array(deflateSync(bytes));
    expect(() => inflate(packed, 1000)).toThrow();
    packed[packed.length - 1] ^= 1;
    expect(() => inflate(packed, bytes.length)).toThrow();
  });
});
