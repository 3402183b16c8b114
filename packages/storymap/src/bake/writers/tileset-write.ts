import { contentHash } from '../../base/content-hash.ts';
import type { FileMap } from '../../base/files.ts';
import type { Bounds } from '../../geo/bounds.ts';
import type { LocalFrame } from '../../geo/frame.ts';
import type { Rect } from '../../geo/types.ts';
import type { CityIndex } from '../../tiles/format.ts';
import type { TileNode } from '../../tiles/open-city.ts';
import { geometricErrorOf, keyOf, toleranceOf, type Cell } from './quadtree.ts';

const EARTH_RADIUS_M = 6_371_000;

export interface WrittenTile {
  cell: Cell;
  glb: Uint8Array;
  /** The path of its facts file. */
  facts?: string;
  /** East, north, up, around its own content and its children's. */
  bounds: Bounds;
  children: WrittenTile[];
}

/** Adds the tiles and `tileset.json` to `files`. The tiles' folder is named after their content. */
export function writeTileset(root: WrittenTile, frame: LocalFrame, index: CityIndex, files: FileMap): void {
  const folder = `tiles/${contentHash(glbsUnder(root))}`;

  function nodeOf({ cell, glb, facts, bounds, children }: WrittenTile): TileNode {
    const uri = `${folder}/${keyOf(cell)}.glb`;
    files.set(uri, glb);
    const leaf = children.length === 0;
    return {
      transform: leaf ? ontoGlobe(cell.rect) : undefined,
      boundingVolume: { box: leaf ? boxOf(bounds, 0) : boxOf(withSag(bounds), toleranceOf(cell.level) / 2) },
      geometricError: leaf ? 0 : geometricErrorOf(cell.level),
      content: { uri },
      children: leaf ? undefined : children.map(nodeOf),
      extras: leaf && facts ? { facts } : undefined,
    };
  }

  const tileset = {
    asset: { version: '1.1', extras: { cesium: { credits: index.attribution.map(creditOf) } } },
    // Viewers skip the whole tileset while this error is small on screen.
    geometricError: geometricErrorOf(root.cell.level + 7),
    root: { ...nodeOf(root), transform: frame.toEcefMatrix(), refine: 'REPLACE' },
    extras: { storymap: index },
  };
  files.set('tileset.json', new TextEncoder().encode(JSON.stringify(tileset)));
}

/**
 * The city is flat and the Earth is not: 5 km out they are 2 m apart. For viewers with a globe, this
 * tilts and lowers a far leaf onto it. Storymap ignores it.
 */
function ontoGlobe(rect: Rect): number[] | undefined {
  const [east, north] = [(rect.minEast + rect.maxEast) / 2, (rect.minNorth + rect.maxNorth) / 2];
  if (sagM(east, north) < 0.25) return undefined;
  const [x, y] = [east, north].map((metres) => Number((metres / EARTH_RADIUS_M).toFixed(6)));
  return [1, 0, -x, 0, 0, 1, -y, 0, x, y, 1, 0, 0, 0, Number(sagM(east, north).toFixed(2)), 1];
}

function withSag({ min, max }: WrittenTile['bounds']): WrittenTile['bounds'] {
  const dropM = sagM(Math.max(-min[0], max[0]), Math.max(-min[1], max[1]));
  return { min: [min[0], min[1], min[2] - dropM], max };
}

function sagM(east: number, north: number): number {
  return (east * east + north * north) / (2 * EARTH_RADIUS_M);
}

function glbsUnder(tile: WrittenTile): Uint8Array[] {
  return [tile.glb, ...tile.children.flatMap(glbsUnder)];
}

/** In whole metres, and wide enough for vertices that were rounded outwards. */
function boxOf({ min, max }: WrittenTile['bounds'], roundingM: number): number[] {
  const centre = min.map((least, axis) => Math.round((least + max[axis]) / 2));
  const [x, y, z] = min.map((least, axis) => Math.ceil((max[axis] - least) / 2 + 1.5 + roundingM));
  return [...centre, x, 0, 0, 0, y, 0, 0, 0, z];
}

/** Cesium shows credits as HTML. */
function creditOf(text: string): { html: string } {
  return { html: text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`) };
}
