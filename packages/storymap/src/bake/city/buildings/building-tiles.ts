import type { FileMap } from '../../../base/files.ts';
import type { Rect } from '../../../geo/types.ts';
import type { BakeContext } from '../../types.ts';
import { tabulate } from '../../writers/property-table.ts';
import { buildQuadtree, dealDown, keyOf, toleranceOf, type Cell } from '../../writers/quadtree.ts';
import type { TileBuildings } from '../../writers/tile-write.ts';
import { coarsen } from './coarsen.ts';
import { FactsFiles, type FactsFile } from './facts-files.ts';
import { MeshBuilder } from './mesh-builder.ts';
import { meshVolumes } from './mesh.ts';
import type { Building, Volume } from './types.ts';

const TOUCHING_M = 0.15;

/** The buildings of one tile. Plain data, so that another thread can add the ground. */
export interface BuildingTile extends TileBuildings {
  key: string;
  /** The path of its facts file. */
  facts?: string;
}

/** What a tile hands up to its parent. */
interface Drawn {
  volumes: Volume[];
  facts?: FactsFile;
}

/** The buildings' side of the quadtree. */
export class BuildingTiles {
  readonly #root: Cell;
  readonly #volumes: Map<string, Volume[]>;
  readonly #factsFiles: FactsFiles;
  readonly #builder = new MeshBuilder();

  /** The facts files are written into `files`. */
  constructor(volumes: Volume[], { frame, extent }: BakeContext, files: FileMap) {
    this.#root = buildQuadtree(extent);
    this.#volumes = dealDown(this.#root, volumes, ({ building }) => building.outline.centre);
    this.#factsFiles = new FactsFiles(frame, files);
  }

  /** By the key of each cell. */
  get volumeCounts(): Map<string, number> {
    return new Map(Array.from(this.#volumes, ([key, volumes]) => [key, volumes.length]));
  }

  /** Makes the tiles from the leaves up, each after its children. `leaves` has their keys. */
  write(leaves: ReadonlySet<string>, emit: (tile: BuildingTile, fractionDone: number) => void): void {
    let areaDoneM2 = 0;
    const descend = (cell: Cell): Drawn => {
      const key = keyOf(cell);
      const leaf = leaves.has(key);
      const toleranceM = leaf ? 0 : toleranceOf(cell.level);
      const children = leaf ? [] : cell.children.map(descend);
      const volumes = leaf
        ? inDrawingOrder(this.#volumes.get(key)!)
        : coarsen(([] as Volume[]).concat(...children.map((child) => child.volumes)), toleranceM);
      const { rows, owners, ...mesh } = meshVolumes(volumes, {
        gapM: Math.max(TOUCHING_M, toleranceM / 2),
        builder: this.#builder,
      });
      const facts = this.#writeFacts(owners, children);
      if (leaf) areaDoneM2 += areaOf(cell.rect);
      emit(
        { key, ...mesh, table: tabulate(rows, { leaf }), facts: facts?.path },
        areaDoneM2 / areaOf(this.#root.rect),
      );
      return { volumes, facts };
    };
    descend(this.#root);
  }

  #writeFacts(owners: Building[], children: Drawn[]): FactsFile | undefined {
    if (owners.length === 0) return undefined;
    if (children.length === 0) return this.#factsFiles.writeLeaf(owners);
    return this.#factsFiles.writeCoarse(
      owners,
      children.flatMap(({ facts }) => facts ?? []),
    );
  }
}

/** Along a Z curve: neighbours follow each other, which keeps the differences between vertices small. */
function inDrawingOrder(volumes: Volume[]): Volume[] {
  // Each key holds a place on the curve and an index, since a native sort is far quicker.
  const keys = new Float64Array(volumes.length);
  volumes.forEach(({ building }, i) => {
    const { east, north } = building.outline.centre;
    keys[i] = (spread(east) + 2 * spread(north)) * volumes.length + i;
  });
  keys.sort();
  return volumes.map((_, i) => volumes[keys[i] % volumes.length]);
}

function spread(metres: number): number {
  let bits = (metres / 4 + 0x4000) & 0x7fff;
  bits = (bits | (bits << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

function areaOf(rect: Rect): number {
  return (rect.maxEast - rect.minEast) * (rect.maxNorth - rect.minNorth);
}
