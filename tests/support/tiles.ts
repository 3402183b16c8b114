// Reads baked tiles with the reference meshopt decoder, and shares no code with writer or scene.
import { createRequire } from 'node:module';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { SURFACES } from '../../packages/storymap/src/tiles/format.ts';

type Files = Map<string, Uint8Array>;

const load = createRequire(new URL('../../packages/storymap/', import.meta.url));
const decoder = load('meshoptimizer/decoder.cjs');
await decoder.ready;

const ARRAYS: any = { 5121: Uint8Array, 5123: Uint16Array, 5125: Uint32Array, 5126: Float32Array };
const COLUMNS: any = { FLOAT32: Float32Array, UINT32: Uint32Array, UINT8: Uint8Array };

export function jsonOf(bytes: Uint8Array) {
  return JSON.parse(new TextDecoder().decode(bytes));
}

/** A glb's `json`, property table `rows`, and `layers` by node name, with positions as east, north, up. */
export function decodeGlb(glb: Uint8Array) {
  const jsonLength = new DataView(glb.buffer, glb.byteOffset).getUint32(12, true);
  const json = jsonOf(glb.subarray(20, 20 + jsonLength));
  const stored = (view: any) => glb.subarray(28 + jsonLength + view.byteOffset).subarray(0, view.byteLength);

  function view(index: number) {
    const bytes = new Uint8Array(json.bufferViews[index].byteLength);
    const packed = json.bufferViews[index].extensions?.EXT_meshopt_compression;
    if (packed) decoder.decodeGltfBuffer(bytes, packed.count, packed.byteStride, stored(packed), packed.mode);
    else bytes.set(stored(json.bufferViews[index]));
    return bytes.buffer;
  }

  function accessor(index: number) {
    const { bufferView, componentType, count, type } = json.accessors[index];
    const values = new ARRAYS[componentType](view(bufferView));
    const size = type === 'SCALAR' ? 1 : Number(type[3]);
    const stride = values.length / count;
    const packed = new Float64Array(count * size);
    for (let i = 0; i < count; i++)
      for (let k = 0; k < size; k++) packed[i * size + k] = values[i * stride + k];
    return packed;
  }

  function eastNorthUp(
    values: Float64Array,
    [tx, ty, tz] = [0, 0, 0],
    [sx, sy, sz] = [1, 1, 1],
    rotation = [0, 0, 0, 1],
  ) {
    const angle = 2 * Math.atan2(rotation[1], rotation[3]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let i = 0; i < values.length; i += 3) {
      const upM = ty + values[i + 1] * sy;
      const x = values[i] * sx;
      const z = values[i + 2] * sz;
      values[i] = tx + x * cos + z * sin;
      values[i + 1] = -(tz - x * sin + z * cos);
      values[i + 2] = upM;
    }
    return values;
  }

  const layers: Record<
    string,
    { positions: Float64Array; indices: Float64Array; values?: Float64Array; instances?: Float64Array }
  > = {};
  for (const node of json.nodes ?? []) {
    const { attributes, indices } = json.meshes[node.mesh].primitives[0];
    const values = attributes._FEATURE_ID_0 ?? attributes._SURFACE;
    const instances = node.extensions?.EXT_mesh_gpu_instancing.attributes.TRANSLATION;
    layers[node.name] = {
      positions: eastNorthUp(accessor(attributes.POSITION), node.translation, node.scale, node.rotation),
      indices: accessor(indices),
      values: values === undefined ? undefined : accessor(values),
      instances: instances === undefined ? undefined : eastNorthUp(accessor(instances)),
    };
  }

  const metadata = json.extensions?.EXT_structural_metadata;
  const table = metadata?.propertyTables[0];
  const rows: any[] = Array.from({ length: table?.count ?? 0 }, () => ({}));
  for (const [name, column] of Object.entries<any>(table?.properties ?? {})) {
    const { type, componentType } = metadata.schema.classes[table.class].properties[name];
    const values = new (COLUMNS[componentType] ?? Uint8Array)(view(column.values));
    const ends = type === 'STRING' && new Uint32Array(view(column.stringOffsets));
    rows.forEach(
      (row, i) =>
        (row[name] = ends ? new TextDecoder().decode(values.subarray(ends[i], ends[i + 1])) : values[i]),
    );
  }
  return { json, layers, rows };
}

export interface RayHit {
  distanceM: number;
  upM: number;
  /** The ray meets the side that is drawn. */
  front: boolean;
  layer: string;
  /** For `ground` and `structures`. */
  surface?: string;
  /** For `buildings`: its row of the property table. */
  building?: any;
}

/** Every triangle that a ray meets, nearest first. Of surfaces in one plane, the top one comes first. */
export function castRay(glbs: ReturnType<typeof decodeGlb>[], origin: number[], direction: number[]) {
  const hits: RayHit[] = [];
  for (const { layers, rows } of glbs) {
    for (const [layer, { positions, indices, values, instances }] of Object.entries(layers)) {
      for (let i = indices.length - 3; i >= 0 && !instances; i -= 3) {
        const hit = meet(
          positions,
          indices[i] * 3,
          indices[i + 1] * 3,
          indices[i + 2] * 3,
          origin,
          direction,
        );
        if (!hit) continue;
        const value = values?.[indices[i]] ?? -1;
        const what = layer === 'buildings' ? { building: rows[value] } : { surface: SURFACES[value] };
        hits.push({ ...hit, upM: origin[2] + direction[2] * hit.distanceM, layer, ...what });
      }
    }
  }
  const bias = ({ surface }: RayHit) => (SURFACES.indexOf(surface as any) + 1) * 0.02;
  return hits.sort((a, b) => a.distanceM - bias(a) - (b.distanceM - bias(b)));
}

/** Möller and Trumbore's test. */
function meet(p: Float64Array, a: number, b: number, c: number, o: number[], d: number[]) {
  const ux = p[b] - p[a],
    uy = p[b + 1] - p[a + 1],
    uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a],
    vy = p[c + 1] - p[a + 1],
    vz = p[c + 2] - p[a + 2];
  const hx = d[1] * vz - d[2] * vy,
    hy = d[2] * vx - d[0] * vz,
    hz = d[0] * vy - d[1] * vx;
  const det = ux * hx + uy * hy + uz * hz;
  if (Math.abs(det) < 1e-9) return undefined;
  const sx = o[0] - p[a],
    sy = o[1] - p[a + 1],
    sz = o[2] - p[a + 2];
  const s = (sx * hx + sy * hy + sz * hz) / det;
  if (s < -1e-9 || s > 1 + 1e-9) return undefined;
  const qx = sy * uz - sz * uy,
    qy = sz * ux - sx * uz,
    qz = sx * uy - sy * ux;
  const t = (d[0] * qx + d[1] * qy + d[2] * qz) / det;
  const distanceM = (vx * qx + vy * qy + vz * qz) / det;
  return t < -1e-9 || s + t > 1 + 1e-9 || distanceM < 0 ? undefined : { distanceM, front: det > 0 };
}

/** A baked city's finest tiles, to cast rays at. */
export function openBaked(files: Files) {
  const tileset = jsonOf(files.get('tileset.json')!);
  const index = tileset.extras.storymap;
  const frame = new LocalFrame(index.origin);
  const below = (node: any): any[] => [node, ...(node.children ?? []).flatMap(below)];
  const nodes = below(tileset.root);
  const leaves = nodes.filter((node) => !node.children);
  const decoded = new Map<any, ReturnType<typeof decodeGlb>>();
  const tile = (node: any) =>
    decoded.get(node) ?? decoded.set(node, decodeGlb(files.get(node.content.uri)!)).get(node)!;

  /** Everything under a point in local metres, from the top down. */
  function down(east: number, north: number) {
    const over = leaves.filter(
      ({ boundingVolume: { box } }) =>
        Math.abs(east - box[0]) <= box[3] && Math.abs(north - box[1]) <= box[7],
    );
    return castRay(over.map(tile), [east, north, 10_000], [0, 0, -1]);
  }

  return {
    tileset,
    index,
    frame,
    nodes,
    leaves,
    tile,
    down,
    downAt(lon: number, lat: number) {
      const { east, north } = frame.toLocal([lon, lat]);
      return down(east, north);
    },
    ray: (origin: number[], direction: number[]) => castRay(leaves.map(tile), origin, direction),
  };
}

/** The errors and warnings that Khronos's validator has for a glb. */
export async function gltfProblems(glb: Uint8Array) {
  const { issues } = await createRequire(import.meta.url)('gltf-validator').validateBytes(glb, {
    maxIssues: 200,
  });
  return issues.messages
    .filter(({ severity }: any) => severity <= 1)
    .map(({ code, pointer }: any) => `${code} ${pointer}`);
}
