import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { boundsOfPoints } from '../../geo/bounds.ts';

type Json = Record<string, unknown>;
type Values = Int8Array | Uint8Array | Uint16Array | Uint32Array | Float32Array;

const ARRAY_BUFFER = 34962;
const ELEMENT_ARRAY_BUFFER = 34963;
const MESHOPT = 'EXT_meshopt_compression';

/** Resolves once `GlbWriter` can compress. */
export function compressorReady(): Promise<void> {
  return MeshoptEncoder.ready;
}

/** Collects buffers, accessors and nodes, and packs them into one glb. */
export class GlbWriter {
  readonly #compress: boolean;
  readonly #chunks: { bytes: Uint8Array; offset: number }[] = [];
  readonly #lists: Record<string, Json[]> = {};
  readonly #extensions = new Map<string, boolean>();
  #storedBytes = 0;
  #unpackedBytes = 0;

  constructor({ compress }: { compress: boolean }) {
    this.#compress = compress;
  }

  /** Appends to one of glTF's top-level lists, and returns the index. */
  add(list: 'accessors' | 'bufferViews' | 'materials' | 'meshes' | 'nodes', item: Json): number {
    return (this.#lists[list] ??= []).push(item) - 1;
  }

  use(extension: string, { required = false } = {}): void {
    this.#extensions.set(extension, required);
  }

  /** A buffer view that is never compressed. */
  view(values: Values): number {
    return this.add('bufferViews', this.#store(bytesOf(values)));
  }

  /** An accessor for the first `size` of every `stride` values. glTF wants strides of whole words. */
  attribute(values: Values, size: number, stride: number, options: Json = {}): number {
    const count = values.length / stride;
    const { instanced, ...accessor } = options;
    const layout = instanced ? {} : { byteStride: stride * values.BYTES_PER_ELEMENT, target: ARRAY_BUFFER };
    return this.add('accessors', {
      bufferView: this.#packedView(values, count, 'ATTRIBUTES', layout),
      componentType: componentTypeOf(values),
      count,
      type: size === 1 ? 'SCALAR' : `VEC${size}`,
      ...accessor,
    });
  }

  positions(values: Values, stride: number): number {
    const { min, max } = boundsOfPoints(values, stride);
    return this.attribute(values, 3, stride, { min, max });
  }

  indices(indices: Uint32Array, vertexCount: number): number {
    const values = vertexCount < 0xffff ? new Uint16Array(indices) : indices;
    return this.add('accessors', {
      bufferView: this.#packedView(values, values.length, 'TRIANGLES', { target: ELEMENT_ARRAY_BUFFER }),
      componentType: componentTypeOf(values),
      count: values.length,
      type: 'SCALAR',
    });
  }

  finish(root: Json): Uint8Array {
    const used = [...this.#extensions.keys()];
    const required = used.filter((name) => this.#extensions.get(name));
    const buffers: Json[] = this.#storedBytes > 0 ? [{ byteLength: this.#storedBytes }] : [];
    if (this.#unpackedBytes > 0) {
      buffers.push({ byteLength: this.#unpackedBytes, extensions: { [MESHOPT]: { fallback: true } } });
    }
    const json = {
      asset: { version: '2.0', generator: 'Storymap' },
      extensionsUsed: orNothing(used),
      extensionsRequired: orNothing(required),
      scene: 0,
      scenes: [{ nodes: this.#lists.nodes?.map((_, index) => index) }],
      ...this.#lists,
      buffers: orNothing(buffers),
      ...root,
    };
    return this.#pack(new TextEncoder().encode(JSON.stringify(json)));
  }

  #packedView(values: Values, count: number, mode: 'ATTRIBUTES' | 'TRIANGLES', layout: Json): number {
    if (!this.#compress) return this.add('bufferViews', { ...this.#store(bytesOf(values)), ...layout });
    this.use(MESHOPT, { required: true });
    const byteStride = values.byteLength / count;
    const packed = MeshoptEncoder.encodeGltfBuffer(bytesOf(values), count, byteStride, mode);
    const byteOffset = this.#unpackedBytes;
    this.#unpackedBytes += alignUp(values.byteLength);
    return this.add('bufferViews', {
      buffer: 1,
      byteOffset,
      byteLength: values.byteLength,
      ...layout,
      extensions: { [MESHOPT]: { ...this.#store(packed), byteStride, mode, count } },
    });
  }

  #store(bytes: Uint8Array): Json {
    const offset = this.#storedBytes;
    this.#chunks.push({ bytes, offset });
    this.#storedBytes += alignUp(bytes.length);
    return { buffer: 0, byteOffset: offset, byteLength: bytes.length };
  }

  #pack(json: Uint8Array): Uint8Array {
    const jsonEnd = alignUp(20 + json.length);
    const glb = new Uint8Array(jsonEnd + (this.#storedBytes > 0 ? 8 + this.#storedBytes : 0));
    const words = new Uint32Array(glb.buffer);
    words.set([0x46546c67, 2, glb.length, jsonEnd - 20, 0x4e4f534a]);
    glb.fill(0x20, 20, jsonEnd).set(json, 20);
    if (this.#storedBytes > 0) words.set([this.#storedBytes, 0x004e4942], jsonEnd / 4);
    for (const { bytes, offset } of this.#chunks) glb.set(bytes, jsonEnd + 8 + offset);
    return glb;
  }
}

/** EXT_structural_metadata asks for 8-byte boundaries. */
function alignUp(byteCount: number): number {
  return Math.ceil(byteCount / 8) * 8;
}

function bytesOf(values: Values): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

function componentTypeOf(values: Values): number {
  if (values instanceof Float32Array) return 5126;
  if (values instanceof Int8Array) return 5120;
  return { 1: 5121, 2: 5123, 4: 5125 }[values.BYTES_PER_ELEMENT]!;
}

/** glTF forbids empty lists. */
function orNothing<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}
