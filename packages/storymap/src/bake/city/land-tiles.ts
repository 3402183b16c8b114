import { boundsOfPoints, type Bounds } from '../../geo/bounds.ts';
import type { Rect } from '../../geo/types.ts';
import type { Label } from '../../tiles/format.ts';
import type { Ground, GroundTile, Mesh } from '../types.ts';
import { buildQuadtree, dealDown, keyOf, toleranceOf, type Cell } from '../writers/quadtree.ts';
import { writeTile } from '../writers/tile-write.ts';
import type { WrittenTile } from '../writers/tileset-write.ts';
import type { BuildingTile } from './buildings/building-tiles.ts';

/** A square with less than this in it is not divided further. */
const SPARSE = { level: 3, volumes: 150, groundVertices: 3000, trees: 500 };
const COARSE_TILE_LABELS = 16;

/** The land's side of the quadtree: it decides how deep that goes, and completes each tile. */
export class LandTiles {
  /** Their keys. */
  readonly leaves = new Set<string>();
  readonly #ground: Ground;
  readonly #root: Cell;
  /** The tiles still to come, each with its ground if that was drawn to see how sparse it is. */
  readonly #planned = new Map<string, { cell: Cell; land?: GroundTile }>();
  readonly #written = new Map<string, WrittenTile>();
  #labels = new Map<string, Label[]>();

  constructor(ground: Ground, extent: Rect, volumeCounts: ReadonlyMap<string, number>) {
    this.#ground = ground;
    this.#root = buildQuadtree(extent);
    this.#plan(this.#root, volumeCounts);
  }

  /** Once every tile has been added. */
  get root(): WrittenTile {
    return this.#written.get(keyOf(this.#root))!;
  }

  setLabels(labels: Label[]): void {
    const byImportance = labels.toSorted((a, b) => b.importance - a.importance);
    this.#labels = dealDown(this.#root, byImportance, ({ at }) => at);
  }

  /** After its children. */
  add(buildings: BuildingTile): void {
    const { key, facts } = buildings;
    const { cell, land: drawn } = this.#planned.get(key)!;
    this.#planned.delete(key);
    const leaf = this.leaves.has(key);
    const toleranceM = leaf ? 0 : toleranceOf(cell.level);
    const land = drawn ?? this.#ground.tile(cell.rect, toleranceM);
    const labels = this.#labels
      .get(key)!
      .slice(0, leaf ? undefined : COARSE_TILE_LABELS)
      .map(tidy);
    const glb = writeTile({ ...land, rect: cell.rect, toleranceM, buildings, extras: { labels, facts } });
    const children = leaf ? [] : cell.children.map((child) => this.#written.get(keyOf(child))!);
    const bounds = boundsOf(cell.rect, [buildings, land.ground, land.structures], land.trees, children);
    this.#written.set(key, { cell, glb, facts, children, bounds });
  }

  #plan(cell: Cell, volumeCounts: ReadonlyMap<string, number>): void {
    const key = keyOf(cell);
    const mayStop = cell.level > 0 && cell.level <= SPARSE.level && volumeCounts.get(key)! < SPARSE.volumes;
    const coarse = mayStop ? this.#ground.tile(cell.rect, toleranceOf(cell.level)) : undefined;
    const whole = coarse && isSparse(coarse, 0.3) ? this.#ground.tile(cell.rect, 0) : undefined;
    const stops = whole !== undefined && isSparse(whole, 1);
    this.#planned.set(key, { cell, land: stops ? whole : coarse });
    if (stops || cell.level === 0) this.leaves.add(key);
    else for (const child of cell.children) this.#plan(child, volumeCounts);
  }
}

function isSparse({ ground, structures, trees }: GroundTile, share: number): boolean {
  const vertices = ground.surfaces.length + structures.surfaces.length;
  return vertices < SPARSE.groundVertices * share && trees.length / 5 < SPARSE.trees * share;
}

function tidy(label: Label): Label {
  const { text, kind, at, importance, headingDeg, names } = label;
  return {
    text,
    kind,
    importance: Number(importance.toFixed(3)),
    at: { east: Math.round(at.east), north: Math.round(at.north), up: Math.round(at.up) },
    headingDeg: headingDeg && Math.round(headingDeg),
    names,
  };
}

function boundsOf(rect: Rect, meshes: Mesh[], trees: Float32Array, children: WrittenTile[]): Bounds {
  const min = [rect.minEast, rect.minNorth, Infinity];
  const max = [rect.maxEast, rect.maxNorth, -Infinity];
  function include(own: Bounds): void {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], own.min[axis]);
      max[axis] = Math.max(max[axis], own.max[axis]);
    }
  }
  for (const { bounds } of children) include(bounds);
  for (const { positions } of meshes) include(boundsOfPoints(positions));
  const crowns = new Float32Array((trees.length / 5) * 6);
  for (let from = 0, to = 0; from < trees.length; from += 5, to += 6) {
    for (let axis = 0; axis < 2; axis++) {
      crowns[to + axis] = trees[from + axis] - trees[from + 4] * 0.6;
      crowns[to + axis + 3] = trees[from + axis] + trees[from + 4] * 0.6;
    }
    crowns[to + 2] = trees[from + 2];
    crowns[to + 5] = trees[from + 2] + trees[from + 3];
  }
  include(boundsOfPoints(crowns));
  if (min[2] > max[2]) min[2] = max[2] = 0;
  return { min, max };
}
