import type { TileNode } from '../../../tiles/open-city.ts';
import { boxOf, type Box } from '../../../tiles/select.ts';

/** The tiles to draw. Those with boxes are coarser ones that stand in for what is missing there. */
export type Cover = Map<TileNode, Box[] | undefined>;

export function parentsOf(root: TileNode): Map<TileNode, TileNode> {
  const parents = new Map<TileNode, TileNode>();
  const open = [root];
  for (const node of open) {
    for (const child of node.children ?? []) {
      parents.set(child, node);
      open.push(child);
    }
  }
  return parents;
}

/** Covers the wanted tiles with loaded ones: each itself, else an ancestor, else its descendants. */
export function coverOf(
  wanted: TileNode[],
  parents: Map<TileNode, TileNode>,
  isLoaded: (node: TileNode) => boolean,
): Cover {
  const cover: Cover = new Map();
  function addFiner(node: TileNode, depth: number): void {
    if (isLoaded(node)) cover.set(node, undefined);
    else if (depth > 0) for (const child of node.children ?? []) addFiner(child, depth - 1);
  }
  for (const node of wanted) {
    let found: TileNode | undefined = node;
    while (found && !isLoaded(found)) found = parents.get(found);
    if (!found || found === node || node.children?.every(isLoaded)) addFiner(node, 2);
    else cover.set(found, [...(cover.get(found) ?? []), boxOf(node)]);
  }
  return cover;
}
