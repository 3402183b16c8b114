import Flatbush from 'flatbush';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { polygonContains, rectOf } from '../../geo/polygon.ts';
import { distanceToLineM } from '../../geo/polyline.ts';
import type { Local } from '../../geo/types.ts';
import { numbersIn } from '../../sources/tables/numbers.ts';
import { positionColumns, positionsIn } from '../../sources/tables/positions.ts';
import { findColumn, readTable, type Table } from '../../sources/tables/table.ts';
import type { Join } from '../../story/layer-schema.ts';
import { readBuildings } from '../../tiles/find-buildings.ts';
import type { BuildingFacts } from '../../tiles/format.ts';
import type { City } from '../../tiles/open-city.ts';
import { valueOf, type Properties } from '../style/rules.ts';

export interface JoinedTable {
  table: Table;
  /** The rows that belong to a building. The last of them gives its values. */
  rowsOf(building: BuildingFacts): number[];
  valuesOf(building: BuildingFacts): Properties | undefined;
}

export interface JoinReport {
  rows: number;
  /** `row` is the number that a spreadsheet shows, and `key` what was looked for. */
  unmatched: { row: number; key: string }[];
  /** Rows whose values a later row replaces in the same building. */
  overridden: number[];
  /** Columns whose numbers could be read in two ways. */
  doubts: string[];
}

const ID_HEADINGS = ['osm id', 'osm', 'id', 'building id', 'way id', 'full id'];
/** Address points often lie on the pavement by the door. */
const DOORSTEP_M = 8;

/** The likeliest way to join a table: by a column of OSM ids, by position, else by its first column as a tag. */
export function suggestJoin(table: Table): Pick<Join, 'by' | 'column' | 'tag'> {
  const osmIds = table.columns.findIndex((_, column) => table.rows.some((row) => OSM_ID.test(row[column])));
  const named = findColumn(table, ID_HEADINGS);
  if (osmIds < 0 && positionColumns(table)) return { by: 'position' };
  if (osmIds >= 0 || named >= 0) return { by: 'id', column: table.columns[osmIds >= 0 ? osmIds : named] };
  return { by: 'tag', column: table.columns[0], tag: table.columns[0].toLowerCase() };
}

export async function joinTable(
  file: InputFile,
  join: Join,
  city: City,
  signal?: AbortSignal,
): Promise<JoinedTable> {
  const table = await readTable(file);
  const keyColumns = keyColumnsOf(table, join);
  const keys =
    join.by === 'position'
      ? await idsAtPositions(table, city, signal)
      : table.rows.map((row) => row[keyColumns[0]]);
  const rowsByKey = new Map<string, number[]>();
  for (const [row, cell] of keys.entries()) {
    const key = join.by === 'tag' ? tagKey(cell) : idKey(cell);
    if (rowsByKey.has(key)) rowsByKey.get(key)!.push(row);
    else if (key) rowsByKey.set(key, [row]);
  }

  const numbers = table.columns.map((_, column) => numbersIn(table, column)?.values);
  const rowsOf = ({ id, properties }: BuildingFacts): number[] => {
    if (join.by === 'tag')
      return rowsByKey.get(tagKey(valueOf(properties, join.tag ?? table.columns[keyColumns[0]]))) ?? [];
    // Exports often give the number alone, without "way" or "relation".
    return rowsByKey.get(idKey(id)) ?? rowsByKey.get(id.replace(/^(way|relation)\//, '')) ?? [];
  };
  const valuesOf = (building: BuildingFacts): Properties | undefined => {
    const row = rowsOf(building).at(-1);
    if (row === undefined) return undefined;
    const cells = table.columns.map((name, column) => [
      name,
      numbers[column]?.[row] ?? table.rows[row][column],
    ]);
    return Object.fromEntries(
      cells.filter(([, value], column) => value !== '' && !keyColumns.includes(column)),
    );
  };
  return { table, rowsOf, valuesOf };
}

export function reportJoin(
  { table, rowsOf }: JoinedTable,
  join: Join,
  buildings: BuildingFacts[],
): JoinReport {
  const matches = buildings.map(rowsOf);
  const matched = new Set(matches.flat());
  const keyColumns = keyColumnsOf(table, join);
  return {
    rows: table.rows.length,
    unmatched: table.rows.flatMap((cells, row) =>
      matched.has(row)
        ? []
        : { row: table.rowNumbers[row], key: keyColumns.map((column) => cells[column]).join(', ') },
    ),
    overridden: [...new Set(matches.flatMap((rows) => rows.slice(0, -1)))].map(
      (row) => table.rowNumbers[row],
    ),
    doubts: table.columns.flatMap((_, column) =>
      keyColumns.includes(column) ? [] : (numbersIn(table, column)?.doubt ?? []),
    ),
  };
}

function keyColumnsOf(table: Table, { by, column, tag }: Join): number[] {
  if (by === 'position') return positionColumns(table) ?? [];
  const wanted = column ? [column] : by === 'id' ? ID_HEADINGS : [tag ?? ''];
  const found = findColumn(table, wanted);
  if (found >= 0) return [found];
  throw new StorymapError(
    `${table.name} has no column "${wanted[0]}". Its columns are: ${table.columns.join(', ')}.`,
  );
}

const OSM_ID = /^(?:.*openstreetmap\.org\/)?(way|relation|node|[wrn])[/ :]?(\d+)(?:[#?].*)?$/i;

/** "way/12" for "way/12", "W12" or a link to that way. */
function idKey(text: string): string {
  const [, kind, number] = OSM_ID.exec(text) ?? [];
  return kind ? `${{ w: 'way', r: 'relation', n: 'node' }[kind[0].toLowerCase()]}/${number}` : text;
}

function tagKey(value: unknown): string {
  return String(value ?? '')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** For each row, the id of the building that it lies in or just beside, or nothing. */
async function idsAtPositions(table: Table, city: City, signal?: AbortSignal): Promise<string[]> {
  const points = positionsIn(table).map((at) => at && city.frame.toLocal(at));
  const buildings = await readBuildings(
    city,
    points.filter((point) => !!point),
    signal,
  );
  const rings = buildings.flatMap(({ id, outline = [] }) => outline.map((ring) => ({ id, ring })));
  if (rings.length === 0) return points.map(() => '');
  const index = new Flatbush(rings.length);
  for (const { ring } of rings) {
    const { minEast, minNorth, maxEast, maxNorth } = rectOf([ring]);
    index.add(minEast, minNorth, maxEast, maxNorth);
  }
  index.finish();

  const idAt = ({ east, north }: Local): string => {
    const ranked = index.neighbors(east, north, Infinity, DOORSTEP_M).map((each) => {
      const { id, ring } = rings[each];
      const edgeM = distanceToLineM([...ring, ring[0], ring[1]], east, north);
      // Of two outlines around a point, such as a house in a courtyard, the closer one is meant.
      return { id, rank: polygonContains([ring], east, north) ? -1 / edgeM : edgeM };
    });
    return ranked.filter(({ rank }) => rank <= DOORSTEP_M).sort((a, b) => a.rank - b.rank)[0]?.id ?? '';
  };
  return points.map((point) => (point ? idAt(point) : ''));
}
