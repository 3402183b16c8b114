import type { Rect } from '../../geo/types.ts';
import { SURFACES, type TileExtras, type TileLayer } from '../../tiles/format.ts';
import type { BuildingMesh, GroundTile, SurfaceMesh } from '../types.ts';
import { GlbWriter } from './glb.ts';
import { linearRgb, matteMaterial, surfaceColor, TREE_COLOR, WALL_COLOR } from './plain-colors.ts';
import { writePropertyTable, type PropertyTable } from './property-table.ts';
import { quantize, quantizeTurned, type Lattice, type QuantizedMesh } from './quantize.ts';
import { streetGridRad } from './street-grid.ts';
import { treeModel } from './tree-model.ts';

export interface TileBuildings extends Omit<BuildingMesh, 'rows'> {
  table: PropertyTable;
}

export interface TileContent extends GroundTile {
  rect: Rect;
  /** The size of the detail that was left out; 0 in a leaf. */
  toleranceM: number;
  buildings: TileBuildings;
  extras: TileExtras;
}

const FINEST_STEP_M = 0.1;
const HAIR_M = 0.005;
/** Each surface's colour as the four bytes of a vertex. */
const SURFACE_WORDS = new Uint32Array(
  Uint8Array.from(
    SURFACES.flatMap((_, i) => [...linearRgb(surfaceColor(i)), 0].map((value) => Math.round(value * 255))),
  ).buffer,
);

/** One tile as a glb, laid out as `TileLayer` describes. */
export function writeTile(content: TileContent): Uint8Array {
  const glb = new GlbWriter({ compress: true });
  const stepM = Math.max(FINEST_STEP_M, content.toleranceM * 0.4);
  const metadata = addBuildings(glb, content.buildings, stepM);
  const lattice = groundLattice(content.rect, stepM);
  addSurfaces(glb, 'ground', ...stacked(content.ground, lattice, content.toleranceM));
  addSurfaces(glb, 'structures', content.structures, lattice);
  addTrees(glb, content.trees, content.toleranceM === 0);
  return glb.finish({
    extensions: metadata && { EXT_structural_metadata: metadata },
    extras: content.extras,
  });
}

/** The tile's edges lie on it, so that neighbours meet exactly. */
function groundLattice(rect: Rect, stepM: number): Lattice {
  const fit = (lengthM: number): number => lengthM / Math.ceil(lengthM / stepM);
  return {
    origin: [rect.minEast, rect.minNorth, 0],
    stepM: [fit(rect.maxEast - rect.minEast), fit(rect.maxNorth - rect.minNorth), stepM / 3],
  };
}

/**
 * Surfaces overlap in one plane. Storymap sorts that out by `_SURFACE`, but other viewers would
 * flicker, so on level ground, where it costs no bytes, each lies a hair above the one before.
 */
function stacked(ground: SurfaceMesh, lattice: Lattice, toleranceM: number): [SurfaceMesh, Lattice] {
  for (let i = 2; i < ground.positions.length; i += 3)
    if (ground.positions[i] !== 0) return [ground, lattice];
  const gapM = HAIR_M * Math.max(1, toleranceM);
  const positions = ground.positions.slice();
  for (let i = 0; i < ground.surfaces.length; i++) positions[i * 3 + 2] = ground.surfaces[i] * gapM;
  return [
    { ...ground, positions },
    { ...lattice, stepM: [lattice.stepM[0], lattice.stepM[1], gapM] },
  ];
}

function addBuildings(glb: GlbWriter, buildings: TileBuildings, stepM: number): object | undefined {
  const mesh = quantizeTurned(buildings, stepM, streetGridRad(buildings));
  if (!mesh) return undefined;
  const { table, featureIds } = buildings;
  // glTF allows no 32-bit integers in vertex attributes.
  const stride = table.count > 0xffff ? 1 : 2;
  const ids = new (stride === 1 ? Float32Array : Uint16Array)(mesh.sources.length * stride);
  const used = new Uint8Array(table.count);
  for (let i = 0; i < mesh.sources.length; i++) used[(ids[i * stride] = featureIds[mesh.sources[i]])] = 1;
  const featureCount = used.reduce((sum, flag) => sum + flag);
  glb.use('EXT_mesh_features');
  addNode(
    glb,
    'buildings',
    mesh,
    WALL_COLOR,
    { _FEATURE_ID_0: glb.attribute(ids, 1, stride) },
    {
      EXT_mesh_features: { featureIds: [{ featureCount, attribute: 0, propertyTable: 0 }] },
    },
  );
  return writePropertyTable(glb, table);
}

function addSurfaces(glb: GlbWriter, name: TileLayer, surfaces: SurfaceMesh, lattice: Lattice): void {
  const mesh = quantize(surfaces, lattice);
  if (!mesh) return;
  const values = new Uint8Array(mesh.sources.length * 4);
  const colors = new Uint8Array(values.length);
  const words = new Uint32Array(colors.buffer);
  for (let i = 0; i < mesh.sources.length; i++) {
    values[i * 4] = surfaces.surfaces[mesh.sources[i]];
    words[i] = SURFACE_WORDS[values[i * 4]];
  }
  // Four bytes at a time.
  const given = surfaces.edgeNormals && new Uint32Array(surfaces.edgeNormals.buffer);
  const normals = given && new Int8Array(mesh.sources.map((source) => given[source]).buffer);
  addNode(glb, name, mesh, 0xffffff, {
    _SURFACE: glb.attribute(values, 1, 4),
    COLOR_0: glb.attribute(colors, 3, 4, { normalized: true }),
    ...(normals && { _EDGE_NORMAL: glb.attribute(normals, 3, 4) }),
  });
}

function addNode(
  glb: GlbWriter,
  name: TileLayer,
  mesh: QuantizedMesh,
  color: number,
  attributes: Record<string, number>,
  extensions?: object,
): void {
  glb.use('KHR_mesh_quantization', { required: true });
  const primitive = {
    attributes: { POSITION: glb.positions(mesh.positions, 4), ...attributes },
    indices: glb.indices(mesh.indices, mesh.sources.length),
    material: glb.add('materials', matteMaterial(name, color)),
    extensions,
  };
  const { translation, rotation, scale } = mesh;
  glb.add('nodes', {
    name,
    mesh: glb.add('meshes', { primitives: [primitive] }),
    translation,
    rotation,
    scale,
  });
}

function addTrees(glb: GlbWriter, trees: Float32Array, detailed: boolean): void {
  const count = trees.length / 5;
  if (count === 0) return;
  // Halves of a metre leave most bits of each float zero, which then cost nothing.
  const snap = (metres: number): number => Math.round(metres * 2) / 2;
  const translations = new Float32Array(count * 3);
  const scales = new Float32Array(count * 3);
  for (let from = 0, to = 0; from < trees.length; from += 5, to += 3) {
    translations[to] = snap(trees[from]);
    translations[to + 1] = Math.floor(trees[from + 2] * 2) / 2;
    translations[to + 2] = -snap(trees[from + 1]);
    scales[to] = scales[to + 2] = snap(trees[from + 4]) || 0.5;
    scales[to + 1] = snap(trees[from + 3]) || 0.5;
  }
  const model = treeModel(detailed);
  const primitive = {
    attributes: { POSITION: glb.positions(toSceneAxes(model.positions), 3) },
    indices: glb.indices(model.indices, model.positions.length / 3),
    material: glb.add('materials', matteMaterial('trees', TREE_COLOR)),
  };
  const attributes = {
    TRANSLATION: glb.attribute(translations, 3, 3, { instanced: true }),
    SCALE: glb.attribute(scales, 3, 3, { instanced: true }),
  };
  glb.use('EXT_mesh_gpu_instancing', { required: true });
  glb.add('nodes', {
    name: 'trees',
    mesh: glb.add('meshes', { primitives: [primitive] }),
    extensions: { EXT_mesh_gpu_instancing: { attributes } },
  });
}

/** From east, north, up to glTF's x east, y up, z south. */
export function toSceneAxes(positions: Float32Array): Float32Array {
  const turned = new Float32Array(positions.length);
  for (let i = 0; i < positions.length; i += 3) {
    turned[i] = positions[i];
    turned[i + 1] = positions[i + 2];
    turned[i + 2] = -positions[i + 1];
  }
  return turned;
}
