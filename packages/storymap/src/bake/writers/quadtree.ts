import type { Local, Rect } from '../../geo/types.ts';

const LEAF_M = 512;

/** A square of the quadtree. Leaves are level 0, and each level up doubles the side. */
export interface Cell {
  level: number;
  column: number;
  row: number;
  rect: Rect;
  children: Cell[];
}

/** Divides `extent` into equal leaves of about `LEAF_M`, and returns the root above them. */
export function buildQuadtree(extent: Rect): Cell {
  const columns = Math.max(1, Math.round((extent.maxEast - extent.minEast) / LEAF_M));
  const rows = Math.max(1, Math.round((extent.maxNorth - extent.minNorth) / LEAF_M));
  const eastAt = (column: number): number => edgeAt(extent.minEast, extent.maxEast, column / columns);
  const northAt = (row: number): number => edgeAt(extent.minNorth, extent.maxNorth, row / rows);

  function cellAt(level: number, column: number, row: number): Cell {
    const side = 2 ** level;
    const children: Cell[] = [];
    for (let quarter = 0; level > 0 && quarter < 4; quarter++) {
      const [x, y] = [column * 2 + (quarter & 1), row * 2 + (quarter >> 1)];
      if ((x * side) / 2 < columns && (y * side) / 2 < rows) children.push(cellAt(level - 1, x, y));
    }
    const rect = {
      minEast: eastAt(column * side),
      minNorth: northAt(row * side),
      maxEast: eastAt((column + 1) * side),
      maxNorth: northAt((row + 1) * side),
    };
    // A cell with one child covers no more than the child does.
    return children.length === 1 ? children[0] : { level, column, row, rect, children };
  }
  return cellAt(Math.ceil(Math.log2(Math.max(columns, rows))), 0, 0);
}

function edgeAt(start: number, end: number, fraction: number): number {
  if (fraction <= 0) return start;
  return fraction >= 1 ? end : Math.round(start + (end - start) * fraction);
}

/** The detail that a level leaves out: about two pixels, from as near as it is ever shown. */
export function toleranceOf(level: number): number {
  return level === 0 ? 0 : 2 ** level;
}

/** Scaled for the customary threshold of 16 pixels, at which a tile refines at three quarters of its size. */
export function geometricErrorOf(level: number): number {
  return 6 * 2 ** level;
}

/** Names a cell, and its tile's file. */
export function keyOf({ level, column, row }: Cell): string {
  return `${level}-${column}-${row}`;
}

/** The items in every cell from `root` down, by key and in their order. */
export function dealDown<T>(root: Cell, items: T[], positionOf: (item: T) => Local): Map<string, T[]> {
  const byCell = new Map<string, T[]>();
  // Looked up once, since following an item's references costs more than the rest.
  const positions = new Float64Array(items.length * 2);
  items.forEach((item, i) => {
    const { east, north } = positionOf(item);
    positions[i * 2] = east;
    positions[i * 2 + 1] = north;
  });
  function deal(cell: Cell, indices: number[]): void {
    byCell.set(
      keyOf(cell),
      indices.map((i) => items[i]),
    );
    if (cell.children.length > 0)
      dealOut(cell, indices, positions).forEach((share, i) => deal(cell.children[i], share));
  }
  deal(
    root,
    items.map((_, i) => i),
  );
  return byCell;
}

/** Gives each item to one child of `cell`. What lies outside goes to the nearest. */
function dealOut(cell: Cell, items: number[], positions: Float64Array): number[][] {
  const { maxEast, maxNorth } = cell.children[0].rect;
  const shares = cell.children.map((): number[] => []);
  const wide = maxEast < cell.rect.maxEast;
  const tall = maxNorth < cell.rect.maxNorth;
  for (const item of items) {
    const east = positions[item * 2];
    const north = positions[item * 2 + 1];
    shares[(wide && east >= maxEast ? 1 : 0) + (tall && north >= maxNorth ? (wide ? 2 : 1) : 0)].push(item);
  }
  return shares;
}
