import { BufferAttribute, BufferGeometry, Sphere, type Mesh, type Object3D, type TypedArray } from 'three';

/** Each attribute is its values and how many of them a vertex has. */
export function geometryOf(
  attributes: Record<string, [TypedArray, number] | BufferAttribute>,
  indices?: TypedArray,
): BufferGeometry {
  const geometry = new BufferGeometry();
  for (const [name, each] of Object.entries(attributes)) {
    geometry.setAttribute(name, Array.isArray(each) ? new BufferAttribute(...each) : each);
  }
  if (indices) geometry.setIndex(new BufferAttribute(indices, 1));
  // Tiles are culled and ordered by their boxes, so three need not measure them.
  geometry.boundingSphere = new Sphere();
  return geometry;
}

export function indexArray(length: number, vertexCount: number): Uint16Array | Uint32Array {
  return vertexCount < 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

/** In half the bytes, if that holds them. */
export function narrowed(indices: Uint32Array, vertexCount: number): Uint16Array | Uint32Array {
  const array = indexArray(indices.length, vertexCount);
  array.set(indices);
  return array;
}

/** One triangle that covers the screen. */
export function screenGeometry(): BufferGeometry {
  return geometryOf({ position: [new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3] });
}

/** For objects whose vertices are in the scene's own coordinates. */
export function fixed<T extends Object3D>(object: T, renderOrder = 0): T {
  object.frustumCulled = false;
  object.matrixAutoUpdate = false;
  object.renderOrder = renderOrder;
  // Their shaders move and hide vertices, so a raycaster would hit the wrong things.
  object.raycast = () => {};
  return object;
}

/** Has a mesh draw only some indices, from a start for a count, of a geometry that it shares with others. */
export function withRange<T extends Mesh>(mesh: T, range: () => [start: number, count: number]): T {
  const before = mesh.onBeforeRender;
  mesh.onBeforeRender = (...context) => {
    before(...context);
    mesh.geometry.setDrawRange(...range());
  };
  return mesh;
}
