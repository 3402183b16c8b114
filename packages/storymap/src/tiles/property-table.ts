import type { BuildingRow } from './format.ts';
import type { GlbWriter } from './glb.ts';

const NUMBER_COLUMNS = [
  ['height', 'FLOAT32', Float32Array],
  ['base', 'FLOAT32', Float32Array],
  ['wallColor', 'UINT32', Uint32Array],
  ['roofColor', 'UINT32', Uint32Array],
  ['kind', 'UINT8', Uint8Array],
] as const;

/** Stores the rows' columns in `glb`, and returns the value of its EXT_structural_metadata. */
export function writePropertyTable(glb: GlbWriter, rows: BuildingRow[], { ids }: { ids: boolean }): object {
  glb.use('EXT_structural_metadata');
  const types: Record<string, object> = { id: { type: 'STRING' } };
  const columns: Record<string, object> = {};
  if (ids)
    columns.id = writeStrings(
      glb,
      rows.map((row) => row.id),
    );
  for (const [name, componentType, Column] of NUMBER_COLUMNS) {
    types[name] = { type: 'SCALAR', componentType };
    columns[name] = { values: glb.view(new Column(rows.map((row) => row[name]))) };
  }
  return {
    schema: { id: 'storymap', classes: { building: { properties: types } } },
    propertyTables: [{ class: 'building', count: rows.length, properties: columns }],
  };
}

function writeStrings(glb: GlbWriter, strings: string[]): object {
  const encoder = new TextEncoder();
  const joined = strings.join('');
  const bytes = encoder.encode(joined);
  const ascii = bytes.length === joined.length;
  const offsets = new Uint32Array(strings.length + 1);
  strings.forEach((text, i) => (offsets[i + 1] = offsets[i] + (ascii ? text : encoder.encode(text)).length));
  return { values: glb.view(bytes), stringOffsets: glb.view(offsets) };
}
