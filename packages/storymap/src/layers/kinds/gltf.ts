import type { MeshStandardMaterial, Object3D } from 'three';
import type { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { materialsOf } from './objects.ts';

type Decoder = NonNullable<Parameters<GLTFLoader['setMeshoptDecoder']>[0]>;

/** Fetched only for a file that needs it, as it is WebAssembly, which a strict page forbids. */
export function lazyMeshoptDecoder(): Decoder {
  const decodeGltfBufferAsync: Decoder['decodeGltfBufferAsync'] = async (...given) =>
    (await import('three/addons/libs/meshopt_decoder.module.js')).MeshoptDecoder.decodeGltfBufferAsync(
      ...given,
    );
  return { supported: true, decodeGltfBufferAsync } as Decoder;
}

/** Metal, which is glTF's default, shows only reflections, and the scene has nothing to reflect. */
export function tameMetal(root: Object3D): void {
  for (const material of materialsOf(root) as Set<MeshStandardMaterial>) {
    if (material.isMeshStandardMaterial) material.metalness = Math.min(material.metalness, 0.2);
  }
}

/** three's own words name its classes, which mean nothing to an editor. */
export function explainGltfError(error: unknown): unknown {
  const packing = /DRACO|KTX2/.exec(String(error))?.[0];
  return packing
    ? new Error(`It is compressed with ${packing}. Export it uncompressed, or with meshopt.`)
    : error;
}
