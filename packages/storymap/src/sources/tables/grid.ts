import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Table } from './columns.ts';
import { positionColumns } from './positions.ts';

export const MAX_TABLE_BYTES = 50_000_000;
export const MAX_ROWS = LIMITS.pathPoints + 100;
export const MAX_CELLS = 10_000_000;
/** As many as Excel has. */
const MAX_COLUMNS = 16_384;
const HEADER_WITHIN_ROWS = 40;

export function tableTooLarge(name: string): StorymapError {
  return new StorymapError(
    `${name} is too large: the limit for a table is ${MAX_TABLE_BYTES / 1e6} MB, ` +
      `${LIMITS.pathPoints.toLocaleString('en')} rows, ${MAX_COLUMNS.toLocaleString('en')} columns and ${MAX_CELLS / 1e6} million cells.`,
  );
}

/** Finds the header and the rows in a sheet's cells. Unless `ragged`, no row may outrun the header. */
export function tableFromGrid(name: string, grid: string[][], { ragged }: { ragged: boolean }): Table {
  if (grid.length > MAX_ROWS || grid.some((row) => row.length > MAX_COLUMNS)) throw tableTooLarge(name);
  const filled: { cells: string[]; number: number }[] = [];
  grid.forEach((row, i) => {
    const cells = Array.from(row, (cell = '') => cell.replace(/[\u200b\ufeff]/g, '').trim());
    if (cells.some(Boolean)) filled.push({ cells, number: i + 1 });
  });
  if (filled.length === 0) throw new StorymapError(`${name} is empty.`);

  const headerAt = findHeader(filled.slice(0, HEADER_WITHIN_ROWS).map(({ cells }) => cells));
  const header = filled[headerAt].cells;
  if (header.length * filled.length > MAX_CELLS) throw tableTooLarge(name);
  // Lists pasted together repeat their header.
  const body = filled
    .slice(headerAt + 1)
    .filter(({ cells }) => header.some((each, i) => each !== (cells[i] ?? '')));
  if (/^(grand )?totals?:?$/i.test(body.at(-1)?.cells.find(Boolean) ?? '')) body.pop();
  const overfull = !ragged && body.find(({ cells }) => cells.findLastIndex(Boolean) >= header.length);
  if (overfull) {
    throw new StorymapError(
      `${name}, row ${overfull.number} has ${overfull.cells.length} cells, but the header has ${header.length}. ` +
        'Put quotation marks around any cell that holds the separator, such as text or a number with a comma.',
    );
  }
  const used = [...header.keys()].filter((i) => header[i] || body.some(({ cells }) => cells[i]));
  return {
    name,
    columns: used.map((i) => header[i] || `Column ${i + 1}`),
    rows: body.map(({ cells }) => used.map((i) => cells[i] ?? '')),
    rowNumbers: body.map(({ number }) => number),
  };
}

/** The row that names a position, else the first that is about as full as the rows below. */
function findHeader(rows: string[][]): number {
  const widths = rows.map((row) => row.filter(Boolean).length);
  const usual = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.75)];
  // The heading over a column of row numbers is often left blank.
  const full = rows.findIndex((row, i) => widths[i] + (widths[i] > 1 && !row[0] ? 1 : 0) > (usual * 2) / 3);
  // A title may happen to hold the words too, but in fewer cells.
  const named = rows.map((columns, i) => (positionColumns({ columns })?.length === 2 ? widths[i] : 0));
  return named.some(Boolean) ? named.indexOf(Math.max(...named)) : Math.max(0, full);
}
