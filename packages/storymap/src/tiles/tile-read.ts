import { StorymapError } from '../base/errors.ts';
import type { BuildingRow, TileExtras, TileLayer } from './format.ts';
import { decodeAttributes, decodeTriangles } from './meshopt-read.ts';

/** In the scene's axes: x east, y up, z south, in metres. */
export interface TileMesh {
  positions: Float32Array;
  indices: Uint32Array;
  /** Each vertex's feature id, or its surface. */
  ids: Float32Array;
  /** Of hilly ground: three numbers a vertex, which are zero but along the tile's edge. */
  edgeNormals?: Float32Array;
}

export type BuildingColumns = Record<
  Exclude<keyof BuildingRow, 'id' | 'walls' | 'cover'>,
  ArrayLike<number>
> &
  Partial<Record<'walls' | 'cover', Uint8Array>>;

export interface TileContent extends TileExtras {
  buildings?: TileMesh & { columns: BuildingColumns };
  ground?: TileMesh;
  structures?: TileMesh;
  /** Three numbers a tree in each: its foot; its width, height and width again. */
  trees?: { positions: Float32Array; sizes: Float32Array };
}

interface Span {
  byteOffset?: number;
  byteLength: number;
  byteStride?: number;
}

interface GltfNode {
  name: TileLayer;
  mesh: number;
  translation?: number[];
  scale?: number[];
  /** Only about the upright axis. */
  rotation?: number[];
  extensions?: { EXT_mesh_gpu_instancing?: { attributes: Record<string, number> } };
}

interface Gltf {
  extras?: TileExtras;
  nodes?: GltfNode[];
  meshes: { primitives: { attributes: Record<string, number>; indices: number }[] }[];
  accessors: { bufferView: number; byteOffset?: number; componentType: keyof typeof ARRAYS; count: number }[];
  bufferViews: (Span & {
    extensions?: { EXT_meshopt_compression?: Required<Span> & { count: number; mode: string } };
  })[];
  extensions?: {
    EXT_structural_metadata?: { propertyTables: { properties: Record<string, { values: number }> }[] };
  };
}

const ARRAYS = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};
const GLB_MAGIC = 0x46546c67;

/** Reads a tile that Storymap baked. It is no general glTF loader. */
export function readTile(bytes: Uint8Array): TileContent {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < 20 || header.getUint32(0, true) !== GLB_MAGIC)
    throw new StorymapError('It is not a glb file.');
  if (header.getUint32(8, true) > bytes.length) throw new StorymapError('It is cut short.');
  const jsonEnd = 20 + header.getUint32(12, true);
  const gltf = JSON.parse(new TextDecoder().decode(bytes.subarray(20, jsonEnd))) as Gltf;
  const binary = bytes.subarray(jsonEnd + 8);
  const slice = ({ byteOffset = 0, byteLength }: Span): Uint8Array =>
    binary.subarray(byteOffset, byteOffset + byteLength);

  function readView(index: number): ArrayBuffer {
    const view = gltf.bufferViews[index];
    const packed = view.extensions?.EXT_meshopt_compression;
    return (
      packed ? decodeAttributes(slice(packed), packed.count, packed.byteStride) : new Uint8Array(slice(view))
    ).buffer as ArrayBuffer;
  }

  function readFloats(index: number, size: number): Float32Array {
    const { bufferView, byteOffset = 0, componentType, count } = gltf.accessors[index];
    const values = new ARRAYS[componentType](readView(bufferView), byteOffset);
    const step = (gltf.bufferViews[bufferView].byteStride ?? 0) / values.BYTES_PER_ELEMENT || size;
    // Converted first, so that the loop that drops the padding sees one type of array and stays fast.
    return unpadded(new Float32Array(values), count, size, step);
  }

  function readMesh(node: GltfNode, idAttribute: string): TileMesh {
    const { attributes, indices } = gltf.meshes[node.mesh].primitives[0];
    const { bufferView, componentType, count } = gltf.accessors[indices];
    const packed = gltf.bufferViews[bufferView].extensions?.EXT_meshopt_compression;
    return {
      positions: place(readFloats(attributes.POSITION, 3), node),
      indices: packed
        ? decodeTriangles(slice(packed), count)
        : new Uint32Array(new ARRAYS[componentType](readView(bufferView), 0, count)),
      ids: readFloats(attributes[idAttribute], 1),
      edgeNormals: '_EDGE_NORMAL' in attributes ? readFloats(attributes['_EDGE_NORMAL'], 3) : undefined,
    };
  }

  function readColumns(): BuildingColumns {
    const { properties } = gltf.extensions!.EXT_structural_metadata!.propertyTables[0];
    const column = (name: string): ArrayBuffer => readView(properties[name].values);
    return {
      height: new Float32Array(column('height')),
      base: new Float32Array(column('base')),
      wallColor: new Uint32Array(column('wallColor')),
      roofColor: new Uint32Array(column('roofColor')),
      kind: new Uint8Array(column('kind')),
      walls: properties.walls && new Uint8Array(column('walls')),
      cover: properties.cover && new Uint8Array(column('cover')),
    };
  }

  const content: TileContent = { labels: gltf.extras?.labels ?? [], facts: gltf.extras?.facts };
  for (const node of gltf.nodes ?? []) {
    if (node.name === 'buildings')
      content.buildings = { ...readMesh(node, '_FEATURE_ID_0'), columns: readColumns() };
    else if (node.name === 'ground' || node.name === 'structures')
      content[node.name] = readMesh(node, '_SURFACE');
    else if (node.name === 'trees') {
      const { TRANSLATION, SCALE } = node.extensions!.EXT_mesh_gpu_instancing!.attributes;
      content.trees = {
        positions: place(readFloats(TRANSLATION, 3), node),
        sizes: readFloats(SCALE, 3),
      };
    }
  }
  return content;
}

function unpadded(values: Float32Array, count: number, size: number, step: number): Float32Array {
  const floats = new Float32Array(count * size);
  for (let from = 0, to = 0; to < floats.length; from += step) {
    for (let axis = 0; axis < size; axis++) floats[to++] = values[from + axis];
  }
  return floats;
}

/** Moves points from a node's axes to the scene's. */
function place(
  points: Float32Array,
  { scale = [1, 1, 1], rotation = [0, 0, 0, 1], translation = [0, 0, 0] }: GltfNode,
): Float32Array {
  const sin = 2 * rotation[1] * rotation[3];
  const cos = 1 - 2 * rotation[1] ** 2;
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i] * scale[0];
    const z = points[i + 2] * scale[2];
    points[i] = x * cos + z * sin + translation[0];
    points[i + 1] = points[i + 1] * scale[1] + translation[1];
    points[i + 2] = z * cos - x * sin + translation[2];
  }
  return points;
}
