import type { LonLat } from '../../geo/types.ts';
import { SURFACES } from '../../tiles/format.ts';
import type { BuildingMesh, GroundTile, Mesh, SurfaceMesh } from '../types.ts';
import { GlbWriter } from './glb.ts';
import {
  LAYER_GAP_M,
  linearRgb,
  matteMaterial,
  ROOF_COLOR,
  surfaceColor,
  TREE_COLOR,
  WALL_COLOR,
} from './plain-colors.ts';
import { toSceneAxes } from './tile-write.ts';
import { treeModel } from './tree-model.ts';

/** A face whose normal points up more than this is a roof. */
const ROOF_SLOPE = 0.1;

/**
 * The whole city as one glb in metres, with a named object and material for each layer. It uses no
 * extension, so that Blender and everything else opens it.
 */
export function writeModel(
  city: GroundTile & { buildings: BuildingMesh },
  origin: LonLat,
  attribution: string[],
): Uint8Array {
  const glb = new GlbWriter({ compress: false });
  addBuildings(glb, city.buildings);
  addSurfaces(glb, city.ground, '');
  addSurfaces(glb, city.structures, 'raised ');
  addObject(glb, 'trees', plantTrees(city.trees), TREE_COLOR);
  const asset = { version: '2.0', generator: 'Storymap', copyright: attribution.join('; ') || undefined };
  return glb.finish({ asset, extras: { origin } });
}

function addBuildings(glb: GlbWriter, buildings: BuildingMesh): void {
  const { positions, indices, featureIds, rows } = buildings;
  const groups = groupTriangles(buildings, (i) => (isRoof(positions, indices.subarray(i, i + 3)) ? 1 : 0));
  for (const [roof, { mesh, sources }] of groups) {
    const colors = new Float32Array(sources.length * 3);
    sources.forEach((source, vertex) => {
      const { wallColor, roofColor } = rows[featureIds[source]];
      colors.set(linearRgb(roof ? roofColor || ROOF_COLOR : wallColor || WALL_COLOR), vertex * 3);
    });
    addObject(glb, roof ? 'roofs' : 'walls', mesh, 0xffffff, { COLOR_0: glb.attribute(colors, 3, 3) });
  }
}

function isRoof(positions: Float32Array, [a, b, c]: Uint32Array): boolean {
  const [u, v] = [b, c].map((end) =>
    [0, 1, 2].map((axis) => positions[end * 3 + axis] - positions[a * 3 + axis]),
  );
  const up = u[0] * v[1] - u[1] * v[0];
  return up > ROOF_SLOPE * Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], up);
}

function addSurfaces(glb: GlbWriter, ground: SurfaceMesh, prefix: string): void {
  for (const [surface, { mesh }] of groupTriangles(ground, (i) => ground.surfaces[ground.indices[i]])) {
    // Surfaces overlap in one plane, and would flicker in any viewer but Storymap's.
    const liftM = SURFACES[surface] === 'structure' ? 0 : surface * LAYER_GAP_M;
    for (let i = 2; i < mesh.positions.length; i += 3) mesh.positions[i] += liftM;
    addObject(glb, prefix + SURFACES[surface], mesh, surfaceColor(surface));
  }
}

/** Splits a mesh by a key of each triangle. `sources` has each new vertex's old index. */
function groupTriangles(
  { positions, indices }: Mesh,
  keyOf: (firstCorner: number) => number,
): [number, { mesh: Mesh; sources: number[] }][] {
  const groups = new Map<number, number[]>();
  for (let i = 0; i < indices.length; i += 3) {
    const key = keyOf(i);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(indices[i], indices[i + 1], indices[i + 2]);
  }
  return [...groups].map(([key, corners]) => {
    const targets = new Int32Array(positions.length / 3).fill(-1);
    const sources: number[] = [];
    for (const corner of corners) if (targets[corner] < 0) targets[corner] = sources.push(corner) - 1;
    const mesh = {
      positions: new Float32Array(sources.length * 3).map(
        (_, i) => positions[sources[Math.floor(i / 3)] * 3 + (i % 3)],
      ),
      indices: Uint32Array.from(corners, (corner) => targets[corner]),
    };
    return [key, { mesh, sources }];
  });
}

function plantTrees(trees: Float32Array): Mesh {
  const model = treeModel(true);
  const count = trees.length / 5;
  const positions = new Float32Array(count * model.positions.length);
  const indices = new Uint32Array(count * model.indices.length);
  for (let tree = 0; tree < count; tree++) {
    const [east, north, up, heightM, widthM] = trees.subarray(tree * 5, tree * 5 + 5);
    const [at, size] = [
      [east, north, up],
      [widthM, widthM, heightM],
    ];
    const first = tree * model.positions.length;
    positions.set(
      model.positions.map((value, i) => at[i % 3] + value * size[i % 3]),
      first,
    );
    indices.set(
      model.indices.map((corner) => corner + first / 3),
      tree * model.indices.length,
    );
  }
  return { positions, indices };
}

function addObject(glb: GlbWriter, name: string, mesh: Mesh, color: number, attributes: object = {}): void {
  if (mesh.indices.length === 0) return;
  const primitive = {
    attributes: { POSITION: glb.positions(toSceneAxes(mesh.positions), 3), ...attributes },
    indices: glb.indices(mesh.indices, mesh.positions.length / 3),
    material: glb.add('materials', matteMaterial(name, color)),
  };
  glb.add('nodes', { name, mesh: glb.add('meshes', { name, primitives: [primitive] }) });
}
