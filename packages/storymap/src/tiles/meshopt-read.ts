// The two codecs of EXT_meshopt_compression that baked tiles use. meshoptimizer's own decoder is
// WebAssembly, which a strict Content-Security-Policy refuses to run.
import { StorymapError } from '../base/errors.ts';

const GROUP = 16;

export function decodeAttributes(source: Uint8Array, count: number, stride: number): Uint8Array {
  if (source[0] !== 0xa0) throw damaged();
  const target = new Uint8Array(count * stride);
  const previous = source.slice(source.length - stride);
  const blockSize = Math.min(Math.floor(8192 / stride / GROUP) * GROUP, 256);
  let at = 1;
  for (let first = 0; first < count; first += blockSize) {
    const size = Math.min(blockSize, count - first);
    const groups = Math.ceil(size / GROUP);
    for (let byte = 0; byte < stride; byte++) {
      const header = at;
      at += (groups + 3) >> 2;
      let value = previous[byte];
      let out = first * stride + byte;
      for (let group = 0; group < groups; group++) {
        const mode = (source[header + (group >> 2)] >> ((group & 3) * 2)) & 3;
        const bits = mode && 1 << mode;
        const escape = (1 << bits) - 1;
        const packed = at;
        at += bits * 2;
        const used = Math.min(GROUP, size - group * GROUP);
        for (let i = 0, bit = 0; i < used; i++, bit += bits, out += stride) {
          if (bits) {
            let delta = (source[packed + (bit >> 3)] >> (8 - bits - (bit & 7))) & escape;
            if (delta === escape && bits < 8) delta = source[at++];
            value += (delta >> 1) ^ -(delta & 1);
          }
          target[out] = value;
        }
      }
      previous[byte] = value;
    }
  }
  if (at !== source.length - Math.max(stride, 32)) throw damaged();
  return target;
}

export function decodeTriangles(source: Uint8Array, count: number): Uint32Array {
  if (source[0] !== 0xe1 || count > source.length * 3) throw damaged();
  const target = new Uint32Array(count);
  const edges = new Uint32Array(32);
  const vertices = new Uint32Array(16);
  const table = source.length - 16;
  let at = 1 + count / 3;
  let edgeCount = 0;
  let vertexCount = 0;
  let next = 0;
  let last = 0;

  function readIndex(): number {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = source[at++];
      value |= (byte & 127) << shift;
    }
    return (last += (value >>> 1) ^ -(value & 1));
  }
  function pushEdge(from: number, to: number): void {
    const slot = (edgeCount++ & 15) * 2;
    edges[slot] = from;
    edges[slot + 1] = to;
  }
  const readCorner = (code: number): number =>
    code === 0 ? next++ : code === 15 ? readIndex() : vertices[(vertexCount - code) & 15];

  for (let i = 0; i < count; i += 3) {
    const code = source[1 + i / 3];
    let a: number, b: number, c: number;
    if (code < 0xf0) {
      const slot = ((edgeCount - 1 - (code >> 4)) & 15) * 2;
      const third = code & 15;
      a = edges[slot];
      b = edges[slot + 1];
      if (third > 0 && third < 13) c = vertices[(vertexCount - 1 - third) & 15];
      else {
        c = third === 13 ? --last : third === 14 ? ++last : readCorner(third);
        vertices[vertexCount++ & 15] = c;
      }
    } else {
      const corners = code < 0xfe ? source[table + (code & 15)] : source[at++];
      if (code >= 0xfe && corners === 0) next = 0;
      a = readCorner(code === 0xff ? 15 : 0);
      b = readCorner(corners >> 4);
      c = readCorner(corners & 15);
      vertices[vertexCount++ & 15] = a;
      if ((corners >> 4) % 15 === 0) vertices[vertexCount++ & 15] = b;
      if ((corners & 15) % 15 === 0) vertices[vertexCount++ & 15] = c;
      pushEdge(b, a);
    }
    pushEdge(c, b);
    pushEdge(a, c);
    target[i] = a;
    target[i + 1] = b;
    target[i + 2] = c;
  }
  if (at !== table) throw damaged();
  return target;
}

function damaged(): StorymapError {
  return new StorymapError('Its compressed data is damaged.');
}
