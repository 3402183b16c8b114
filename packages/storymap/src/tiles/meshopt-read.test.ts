import fc from 'fast-check';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { expect, test } from 'vitest';
import { decodeAttributes, decodeTriangles } from './meshopt-read.ts';

await Promise.all([MeshoptEncoder.ready, MeshoptDecoder.ready]);

test('attributes come back as they were encoded, at every width of delta', () => {
  const steps = fc.array(fc.integer({ min: 0, max: 255 }), { minLength: 1, maxLength: 97, size: 'max' });
  fc.assert(
    fc.property(
      fc.constantFrom(4, 8, 12, 40),
      fc.integer({ min: 1, max: 700 }),
      fc.nat(8),
      steps,
      (stride, count, shift, deltas) => {
        const bytes = new Uint8Array(count * stride);
        for (let i = 0; i < bytes.length; i++)
          bytes[i] = (bytes[i - stride] ?? 7) + (deltas[i % deltas.length] >> shift);
        const packed = MeshoptEncoder.encodeGltfBuffer(bytes, count, stride, 'ATTRIBUTES');
        expect(Buffer.compare(decodeAttributes(packed, count, stride), bytes)).toBe(0);
      },
    ),
    { seed: 1 },
  );
});

test("triangles equal those of meshoptimizer's decoder", () => {
  // Fresh vertices, recent ones, jumps and restarts: each has codes of its own.
  const move = fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: -4, max: 1 }) },
    { weight: 1, arbitrary: fc.integer({ min: -30, max: 90_000 }) },
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(move, move, move), { minLength: 1, maxLength: 150, size: 'max' }),
      (moves) => {
        let newest = -1;
        const run = moves.flat().map((step) => (step === 1 ? ++newest : Math.max(0, newest + step)));
        const indices = new Uint32Array([0, 1, 2, ...run, 0, 1, 2, ...run]);
        const packed = MeshoptEncoder.encodeGltfBuffer(
          new Uint8Array(indices.buffer),
          indices.length,
          4,
          'TRIANGLES',
        );
        const expected = new Uint32Array(indices.length);
        MeshoptDecoder.decodeGltfBuffer(
          new Uint8Array(expected.buffer),
          indices.length,
          4,
          packed,
          'TRIANGLES',
        );
        expect(decodeTriangles(packed, indices.length).join()).toBe(expected.join());
      },
    ),
    { seed: 1 },
  );
});

test('data that is cut short is refused', () => {
  const bytes = Uint8Array.from({ length: 1200 }, (_, i) => (i % 4 ? 0 : i * 7));
  const attributes = MeshoptEncoder.encodeGltfBuffer(bytes, 300, 4, 'ATTRIBUTES');
  const triangles = MeshoptEncoder.encodeGltfBuffer(bytes, 300, 4, 'TRIANGLES');
  expect(() => decodeAttributes(attributes.subarray(0, -9), 300, 4)).toThrow('damaged');
  expect(() => decodeTriangles(triangles.subarray(0, -9), 300)).toThrow('damaged');
});
