import type { TileNode } from '../open-city.ts';

/** A full tree over leaves of 512 m. A tile's path is "t" and the number of each child on the way. */
export function quadtree(depth: number, east = 0, north = 0, uri = 't'): TileNode {
  const halfM = 256 * 2 ** depth;
  const child = (i: number) =>
    quadtree(depth - 1, east + ((i & 1) - 0.5) * halfM, north + ((i >> 1) - 0.5) * halfM, uri + i);
  return {
    boundingVolume: { box: [east, north, 20, halfM, 0, 0, 0, halfM, 0, 0, 0, 20] },
    geometricError: depth && halfM / 32,
    content: { uri },
    children: depth ? [0, 1, 2, 3].map(child) : undefined,
  };
}
