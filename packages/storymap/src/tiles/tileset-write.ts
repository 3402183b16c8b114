import type { FileMap } from '../files.ts';
import type { LocalFrame } from '../geo/frame.ts';
import { contentHash } from './content-hash.ts';
import type { CityIndex } from './format.ts';
import type { TileNode } from './open-city.ts';
import { geometricErrorOf, toleranceOf, type Cell } from './quadtree.ts';

export interface WrittenTile {
  cell: Cell;
  glb: Uint8Array;
  /** The path of its facts file. */
  facts?: string;
  /** East, north, up, around its own content and its children's. */
  bounds: { min: number[]; max: number[] };
  children: WrittenTile[];
}

/** Adds the tiles and `tileset.json` to `files`. The tiles' folder is named after their content. */
export function writeTileset(root: WrittenTile, frame: LocalFrame, index: CityIndex, files: FileMap): void {
  const folder = `tiles/${contentHash(glbsUnder(root))}`;

  function nodeOf({ cell, glb, facts, bounds, children }: WrittenTile): TileNode {
    const uri = `${folder}/${cell.level}-${cell.column}-${cell.row}.glb`;
    files.set(uri, glb);
    const leaf = children.length === 0;
    return {
      boundingVolume: { box: boxOf(bounds, leaf ? 0 : toleranceOf(cell.level) / 4) },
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
    root: { transform: frame.toEcefMatrix(), refine: 'REPLACE', ...nodeOf(root) },
    extras: { storymap: index },
  };
  files.set('tileset.json', new TextEncoder().encode(JSON.stringify(tileset)));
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
