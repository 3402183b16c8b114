import type { TileNode } from '../../../tiles/open-city.ts';
import type { Materials } from '../../shading/materials.ts';
import { Tile } from './tile.ts';

/**
 * A tile whose triangles have no area. It is drawn while the first real ones download, so that the
 * shaders are compiled by the time they arrive.
 */
export function blankTile(node: TileNode, materials: Materials): Tile {
  const mesh = {
    positions: new Float32Array(9).fill(1),
    indices: new Uint32Array([0, 1, 2]),
    ids: new Float32Array(3),
  };
  const columns = { height: [0], base: [0], wallColor: [0], roofColor: [0], kind: [0] };
  const trees = { positions: new Float32Array(3), sizes: new Float32Array(3) };
  return new Tile(
    node,
    { labels: [], structures: mesh, buildings: { ...mesh, columns }, trees },
    materials,
    false,
  );
}
