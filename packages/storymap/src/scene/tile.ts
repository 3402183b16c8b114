import { Mesh, type BufferAttribute, type BufferGeometry } from 'three';
import type { Label, TileFacts } from '../tiles/format.ts';
import type { TileNode } from '../tiles/open-city.ts';
import { boxOf, type Box } from '../tiles/select.ts';
import type { TileContent } from '../tiles/tile-read.ts';
import { buildBuildings } from './building-geometry.ts';
import { fixed, geometryOf } from './geometry.ts';
import { buildGround, type GroundGeometry } from './ground-geometry.ts';
import { HeightGrid } from './height-grid.ts';
import { ORDER, type Materials } from './materials.ts';
import { TileBuildings } from './tile-buildings.ts';
import { buildTrees } from './tree-geometry.ts';

/** One loaded tile: its meshes, and what picking and labels need to know of it. */
export class Tile {
  readonly box: Box;
  readonly labels: Label[];
  readonly factsPath?: string;
  facts?: TileFacts;
  readonly ground: GroundGeometry;
  readonly groundMesh: Mesh;
  readonly buildings?: TileBuildings;
  readonly trees?: Mesh;
  /** What it draws into the shadow map, and into the plan of masses that darken the ground. */
  readonly casters: { shadow: Mesh[]; mass: Mesh[] } = { shadow: [], mass: [] };
  readonly byteLength: number = 0;
  readonly #geometries: BufferGeometry[];
  readonly #terrain: boolean;
  #tops?: HeightGrid;

  constructor(node: TileNode, content: TileContent, materials: Materials, terrain: boolean) {
    this.box = boxOf(node);
    this.labels = content.labels;
    this.factsPath = content.facts;
    this.#terrain = terrain;
    this.ground = buildGround(content, this.box, terrain);
    const { geometry, indices, raisedCount } = this.ground;
    this.groundMesh = fixed(new Mesh(geometry, materials.groundAtRim), ORDER.ground);
    this.#geometries = [geometry];
    const { shadow, mass } = this.casters;
    if (terrain) shadow.push(fixed(new Mesh(geometry, materials.shadow.ground)));
    else if (raisedCount) {
      const raised = geometryOf(
        geometry.attributes as Record<string, BufferAttribute>,
        indices.subarray(0, raisedCount),
      );
      this.#geometries.push(raised);
      shadow.push(fixed(new Mesh(raised, materials.shadow.ground)));
    }
    if (content.trees) {
      const trees = buildTrees(content.trees, node.geometricError === 0);
      this.#geometries.push(trees);
      this.trees = fixed(new Mesh(trees, materials.trees), ORDER.trees);
      shadow.push(fixed(new Mesh(trees, materials.shadow.trees)));
      mass.push(fixed(new Mesh(trees, materials.mass.trees)));
    }
    if (content.buildings) {
      this.buildings = new TileBuildings(buildBuildings(content.buildings, this.box), materials);
      shadow.push(this.buildings.meshWith(materials.shadow.buildings));
      mass.push(this.buildings.meshWith(materials.mass.buildings));
    }
    for (const each of [geometry, this.trees?.geometry, this.buildings?.shape.geometry]) {
      for (const { array } of each ? [each.index!, ...Object.values(each.attributes)] : [])
        this.byteLength += array.byteLength;
    }
  }

  /** The roofs and hills that can hide a label. */
  get tops(): HeightGrid {
    if (!this.#tops) {
      this.#tops = new HeightGrid(this.box, 128);
      if (this.#terrain) this.#tops.add(this.ground.positions, this.ground.indices);
      if (this.buildings) this.#tops.add(this.buildings.shape.positions, this.buildings.shape.indices);
    }
    return this.#tops;
  }

  dispose(): void {
    this.buildings?.dispose();
    for (const geometry of this.#geometries) geometry.dispose();
  }
}
