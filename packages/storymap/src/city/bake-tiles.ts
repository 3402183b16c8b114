import type { FileMap } from '../files.ts';
import type { Rect } from '../geo/types.ts';

import type { Label } from '../tiles/format.ts';
import { buildQuadtree, dealOut, toleranceOf, type Cell } from '../tiles/quadtree.ts';
import { writeTile } from '../tiles/tile-write.ts';
import type { WrittenTile } from '../tiles/tileset-write.ts';
import { coarsen } from './buildings/coarsen.ts';
import { FactsFiles } from './buildings/facts-files.ts';
import { meshVolumes } from './buildings/mesh.ts';
import type { Volume } from './buildings/types.ts';
import type { BakeContext, Ground, GroundTile, Mesh } from './types.ts';

/** A square with less than this in it is not divided further. */
const SPARSE = { level: 3, volumes: 150, groundVertices: 3000, trees: 500 };
const COARSE_TILE_LABELS = 16;
const TOUCHING_M = 0.15;

export interface TileSource {
  context: BakeContext;
  ground: Ground;
  volumes: Volume[];
  labels: Label[];
}

/** Writes the quadtree from the leaves up, and the facts files into `files`. Yields the fraction done. */
export function* bakeTiles(source: TileSource, files: FileMap): Generator<number, WrittenTile> {
  const { context, ground } = source;
  const factsFiles = new FactsFiles(context.frame, files);
  let areaDoneM2 = 0;

  function* bake(cell: Cell, volumes: Volume[], labels: Label[]): Generator<number, [WrittenTile, Volume[]]> {
    if (cell.children.length === 1) return yield* bake(cell.children[0], volumes, labels);
    const toleranceM = toleranceOf(cell.level);
    const land = ground.tile(cell.rect, toleranceM);
    const mayStop = cell.level <= SPARSE.level && volumes.length < SPARSE.volumes && isSparse(land, 0.3);
    const whole = cell.level === 0 ? land : mayStop && ground.tile(cell.rect, 0);
    if (whole && (cell.level === 0 || isSparse(whole, 1))) {
      areaDoneM2 += areaOf(cell.rect);
      yield areaDoneM2 / areaOf(context.extent);
      return [write(cell, whole, inDrawingOrder(volumes), labels, []), volumes];
    }
    const volumeShares = dealOut(cell, volumes, ({ building }) => building.outline.centre);
    const labelShares = dealOut(cell, labels, ({ at }) => at);
    const results: [WrittenTile, Volume[]][] = [];
    for (const [i, child] of cell.children.entries())
      results.push(yield* bake(child, volumeShares[i], labelShares[i]));

    const coarse = coarsen(
      results.flatMap(([, drawn]) => drawn),
      toleranceM,
    );
    const children = results.map(([tile]) => tile);
    return [write(cell, land, coarse, labels.slice(0, COARSE_TILE_LABELS), children), coarse];
  }

  function write(
    cell: Cell,
    land: GroundTile,
    volumes: Volume[],
    labels: Label[],
    children: WrittenTile[],
  ): WrittenTile {
    const leaf = children.length === 0;
    const toleranceM = leaf ? 0 : toleranceOf(cell.level);
    const buildings = meshVolumes(volumes, { gapM: Math.max(TOUCHING_M, toleranceM / 2) });
    const facts = buildings.owners.length > 0 ? factsFiles.write(buildings.owners, leaf) : undefined;
    const glb = writeTile({
      ...land,
      rect: cell.rect,
      toleranceM,
      buildings,
      extras: { labels: labels.map(tidy), facts },
    });
    return {
      cell,
      glb,
      facts,
      children,
      bounds: boundsOf(cell.rect, [buildings, land.ground, land.structures], land.trees, children),
    };
  }

  const byImportance = source.labels.toSorted((a, b) => b.importance - a.importance);
  return (yield* bake(buildQuadtree(context.extent), source.volumes, byImportance))[0];
}

/** Along a Z curve: neighbours follow each other, which keeps the differences between vertices small. */
function inDrawingOrder(volumes: Volume[]): Volume[] {
  const keyed = volumes.map((volume) => {
    const { east, north } = volume.building.outline.centre;
    return { volume, key: spread(east) + 2 * spread(north) };
  });
  keyed.sort((a, b) => a.key - b.key).forEach(({ volume }, i) => (volumes[i] = volume));
  return volumes;
}

function spread(metres: number): number {
  let bits = (metres / 4 + 0x4000) & 0x7fff;
  bits = (bits | (bits << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

function isSparse({ ground, structures, trees }: GroundTile, share: number): boolean {
  const vertices = ground.surfaces.length + structures.surfaces.length;
  return vertices < SPARSE.groundVertices * share && trees.length / 5 < SPARSE.trees * share;
}

function areaOf(rect: Rect): number {
  return (rect.maxEast - rect.minEast) * (rect.maxNorth - rect.minNorth);
}

function tidy(label: Label): Label {
  const { at, importance, headingDeg } = label;
  return {
    ...label,
    importance: Number(importance.toFixed(3)),
    at: { east: Math.round(at.east), north: Math.round(at.north), up: Math.round(at.up) },
    headingDeg: headingDeg && Math.round(headingDeg),
  };
}

function boundsOf(
  rect: Rect,
  meshes: Mesh[],
  trees: Float32Array,
  children: WrittenTile[],
): WrittenTile['bounds'] {
  const min = [rect.minEast, rect.minNorth, Infinity];
  const max = [rect.maxEast, rect.maxNorth, -Infinity];
  function include(points: Float32Array): void {
    for (let axis = 0; axis < 3; axis++) {
      for (let i = axis; i < points.length; i += 3) {
        if (points[i] < min[axis]) min[axis] = points[i];
        if (points[i] > max[axis]) max[axis] = points[i];
      }
    }
  }
  for (const { positions } of meshes) include(positions);
  for (const { bounds } of children) include(Float32Array.of(...bounds.min, ...bounds.max));
  const crowns = new Float32Array((trees.length / 5) * 6);
  for (let from = 0, to = 0; from < trees.length; from += 5, to += 6) {
    for (let axis = 0; axis < 2; axis++) {
      crowns[to + axis] = trees[from + axis] - trees[from + 4] * 0.6;
      crowns[to + axis + 3] = trees[from + axis] + trees[from + 4] * 0.6;
    }
    crowns[to + 2] = trees[from + 2];
    crowns[to + 5] = trees[from + 2] + trees[from + 3];
  }
  include(crowns);
  if (min[2] > max[2]) min[2] = max[2] = 0;
  return { min, max };
}
