import { Mesh, type BufferGeometry } from 'three';
import type { Label, TileFacts } from '../../../tiles/format.ts';
import type { TileNode } from '../../../tiles/open-city.ts';
import { boxOf, type Box } from '../../../tiles/select.ts';
import type { TileContent } from '../../../tiles/tile-read.ts';
import { fixed } from '../../meshes/geometry.ts';
import { SectoredGeometry } from '../../meshes/partial-geometry.ts';
import { sectorTriangles } from '../../meshes/sectors.ts';
import { ORDER, type Materials } from '../../shading/materials.ts';
import { buildBuildings } from '../buildings/geometry.ts';
import { TileBuildings } from '../buildings/tile-buildings.ts';
import { buildGround, type GroundGeometry } from './ground-geometry.ts';
import { HeightGrid } from './height-grid.ts';
import { buildTrees } from './tree-geometry.ts';

interface CulledMesh {
  part: SectoredGeometry;
  mesh: Mesh;
}

/** One loaded tile: its meshes, and what picking and labels need to know of it. */
export class Tile {
  readonly box: Box;
  readonly labels: Label[];
  readonly factsPath?: string;
  facts?: TileFacts;
  readonly ground: GroundGeometry & CulledMesh;
  readonly buildings?: TileBuildings;
  readonly trees?: CulledMesh;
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
    const ground = buildGround(content, this.box, terrain);
    const sectors = sectorTriangles(ground.positions, ground.indices, this.box);
    const part = new SectoredGeometry(ground.geometry, sectors.indices, sectors);
    const mesh = fixed(new Mesh(part.geometry, materials.groundAtRim), ORDER.ground);
    this.ground = { ...ground, indices: sectors.indices, part, mesh };
    this.#geometries = [ground.geometry, part.geometry];
    const { shadow, mass } = this.casters;
    if (ground.geometry.index!.count) shadow.push(fixed(new Mesh(ground.geometry, materials.casters.ground)));
    if (content.trees) {
      const { whole, part } = buildTrees(content.trees, this.box, node.geometricError === 0);
      this.#geometries.push(whole, part.geometry);
      this.trees = { part, mesh: fixed(new Mesh(part.geometry, materials.trees), ORDER.trees) };
      for (const casters of [shadow, mass]) casters.push(fixed(new Mesh(whole, materials.casters.trees)));
    }
    if (content.buildings) {
      this.buildings = new TileBuildings(buildBuildings(content.buildings, this.box), materials);
      shadow.push(this.buildings.caster('whole'));
      mass.push(this.buildings.caster('roofs'));
    }
    for (const each of [part.geometry, this.trees?.part.geometry, this.buildings?.shape.geometry]) {
      for (const { array } of each ? [each.index!, ...Object.values(each.attributes)] : [])
        this.byteLength += array.byteLength;
    }
  }

  /** The roofs and hills that can hide a label. */
  get tops(): HeightGrid {
    if (!this.#tops) {
      this.#tops = new HeightGrid(this.box, 128);
      if (this.#terrain) this.#tops.add(this.ground.positions, this.ground.indices);
      if (this.buildings) this.#tops.add(this.buildings.shape.positions, this.buildings.shape.roofs);
    }
    return this.#tops;
  }

  dispose(): void {
    this.buildings?.dispose();
    for (const geometry of this.#geometries) geometry.dispose();
  }
}
