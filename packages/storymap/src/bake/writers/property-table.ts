import { coarseHeightM, type BuildingRow } from '../../tiles/format.ts';
import type { GlbWriter } from './glb.ts';

const COMPONENT_TYPES = {
  height: 'FLOAT32',
  base: 'FLOAT32',
  wallColor: 'UINT32',
  roofColor: 'UINT32',
  kind: 'UINT8',
  walls: 'UINT8',
  cover: 'UINT8',
};

type NumberColumn = keyof typeof COMPONENT_TYPES;

/** Building rows as columns. */
export interface PropertyTable {
  count: number;
  ids?: { bytes: Uint8Array; offsets: Uint32Array };
  numbers: Record<NumberColumn, Float32Array | Uint32Array | Uint8Array>;
}

/** A tile that is no leaf is seen from afar and fetched first, so it goes without ids and exact heights. */
export function tabulate(rows: BuildingRow[], { leaf }: { leaf: boolean }): PropertyTable {
  return {
    count: rows.length,
    ids: leaf ? stringColumn(rows.map((row) => row.id)) : undefined,
    numbers: numberColumns(rows, leaf),
  };
}

/** Stores the columns in `glb`, and returns the value of its EXT_structural_metadata. */
export function writePropertyTable(glb: GlbWriter, { count, ids, numbers }: PropertyTable): object {
  glb.use('EXT_structural_metadata');
  const types: Record<string, object> = { id: { type: 'STRING' } };
  const columns: Record<string, object> = {};
  if (ids) columns.id = { values: glb.view(ids.bytes), stringOffsets: glb.view(ids.offsets) };
  for (const [name, componentType] of Object.entries(COMPONENT_TYPES)) {
    types[name] = { type: 'SCALAR', componentType };
    columns[name] = { values: glb.view(numbers[name as NumberColumn]) };
  }
  return {
    schema: { id: 'storymap', classes: { building: { properties: types } } },
    propertyTables: [{ class: 'building', count, properties: columns }],
  };
}

function numberColumns(rows: BuildingRow[], exact: boolean): PropertyTable['numbers'] {
  const height = new Float32Array(rows.length);
  const base = new Float32Array(rows.length);
  const wallColor = new Uint32Array(rows.length);
  const roofColor = new Uint32Array(rows.length);
  const [kind, walls, cover] = [0, 1, 2].map(() => new Uint8Array(rows.length));
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    height[i] = exact ? row.height : coarseHeightM(row.height);
    base[i] = row.base;
    wallColor[i] = row.wallColor;
    roofColor[i] = row.roofColor;
    kind[i] = row.kind;
    walls[i] = row.walls;
    cover[i] = row.cover;
  }
  return { height, base, wallColor, roofColor, kind, walls, cover };
}

function stringColumn(strings: string[]): PropertyTable['ids'] {
  const encoder = new TextEncoder();
  const joined = strings.join('');
  const bytes = encoder.encode(joined);
  const ascii = bytes.length === joined.length;
  const offsets = new Uint32Array(strings.length + 1);
  strings.forEach((text, i) => (offsets[i + 1] = offsets[i] + (ascii ? text : encoder.encode(text)).length));
  return { bytes, offsets };
}
