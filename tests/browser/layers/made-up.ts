// Small 3D files as other people's tools write them.
import { BoxGeometry } from 'three';
import { LocalFrame } from '../../../packages/storymap/src/geo/frame.ts';

const padded = (bytes, fill, start = 0) =>
  Buffer.concat([bytes, Buffer.alloc(-(start + bytes.length) & 7, fill)]);
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const json = (value, start) => padded(Buffer.from(JSON.stringify(value)), ' ', start);

/** Cubes standing at `[east, north, size]`. With `floors`, a 1.1 property table holds one for each. */
export function cubesGlb(
  cubes,
  { color = [1, 1, 1, 1], idName = '_BATCHID', floors, copyright } = {} as any,
) {
  const boxes = cubes.map(([east, north, size]) =>
    new BoxGeometry(size, size, size).translate(east, size / 2, -north).toNonIndexed(),
  );
  const gathered = (name) => boxes.flatMap((box) => [...box.attributes[name].array]);
  const lists = [
    gathered('position'),
    gathered('normal'),
    boxes.flatMap((_, id) => Array(36).fill(id)),
    floors ?? [0],
  ];
  const buffers = lists.map((list) => padded(Buffer.from(Float32Array.from(list).buffer), 0));
  const bound = (pick) => [0, 1, 2].map((axis) => pick(...lists[0].filter((_, i) => i % 3 === axis)));
  const count = 36 * cubes.length;
  const metadata = {
    schema: {
      id: 'made',
      classes: { block: { properties: { floors: { type: 'SCALAR', componentType: 'FLOAT32' } } } },
    },
    propertyTables: [{ class: 'block', count: cubes.length, properties: { floors: { values: 3 } } }],
  };
  const features = { featureIds: [{ featureCount: cubes.length, attribute: 0, propertyTable: 0 }] };
  const binary = Buffer.concat(buffers);
  const head = json(
    {
      asset: { version: '2.0', copyright },
      ...(floors && {
        extensionsUsed: ['EXT_mesh_features', 'EXT_structural_metadata'],
        extensions: { EXT_structural_metadata: metadata },
      }),
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [
        {
          primitives: [
            {
              attributes: { POSITION: 0, NORMAL: 1, [idName]: 2 },
              material: 0,
              extensions: floors && { EXT_mesh_features: features },
            },
          ],
        },
      ],
      materials: [{ pbrMetallicRoughness: { baseColorFactor: color } }],
      accessors: ['VEC3', 'VEC3', 'SCALAR'].map((type, bufferView) => ({
        bufferView,
        type,
        count,
        componentType: 5126,
        ...(bufferView === 0 && { min: bound(Math.min), max: bound(Math.max) }),
      })),
      bufferViews: lists.map((list, i) => ({
        buffer: 0,
        byteOffset: Buffer.concat(buffers.slice(0, i)).length,
        byteLength: list.length * 4,
      })),
      buffers: [{ byteLength: binary.length }],
    },
    28,
  );
  return Buffer.concat([
    Buffer.from('glTF'),
    words(2, 28 + head.length + binary.length, head.length),
    Buffer.from('JSON'),
    head,
    words(binary.length),
    Buffer.from('BIN\0'),
    binary,
  ]);
}

export function b3dm(glb, floors) {
  const tables = [json({ BATCH_LENGTH: floors.length }, 28), json({ floors }, 0)];
  const body = Buffer.concat([...tables, glb]);
  return Buffer.concat([
    Buffer.from('b3dm'),
    words(1, 28 + body.length, tables[0].length, 0, tables[1].length, 0),
    body,
  ]);
}

/** One tile whose own origin is at `at`, 50 m above the ellipsoid. */
export function tileset(version, uri, at) {
  const transform = new LocalFrame(at).toEcefMatrix();
  for (const axis of [0, 1, 2]) transform[12 + axis] += 50 * transform[8 + axis];
  const box = [0, 0, 15, 60, 0, 0, 0, 60, 0, 0, 0, 15];
  const root = { transform, boundingVolume: { box }, geometricError: 0, refine: 'ADD', content: { uri } };
  return JSON.stringify({ asset: { version, copyright: `Survey ${version}` }, geometricError: 500, root });
}
