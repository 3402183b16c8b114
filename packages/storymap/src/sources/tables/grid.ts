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

/** Finds the header and the rows in a sheet's cells. Unless `ragged`, a row that outruns the header is a mistake. */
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
  const problems = ragged ? [] : mendOverfullRows(name, header.length, body);
  const used = [...header.keys()].filter((i) => header[i] || body.some(({ cells }) => cells[i]));
  return {
    name,
    columns: used.map((i) => header[i] || `Column ${i + 1}`),
    rows: body.map(({ cells }) => used.map((i) => cells[i] ?? '')),
    rowNumbers: body.map(({ number }) => number),
    ...(problems.length > 0 && { problems }),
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

/** A separator typed in a text splits its cell. Such a row is joined up again where its cells say how, else left out. */
function mendOverfullRows(
  name: string,
  width: number,
  body: { cells: string[]; number: number }[],
): string[] {
  const overfull = new Set(body.filter(({ cells }) => cells.findLastIndex(Boolean) >= width));
  const complaint = ({ cells, number }: (typeof body)[number]): string =>
    `row ${number} has ${cells.length} cells, but the header has ${width}`;
  const advice =
    'Put quotation marks around any cell that holds the separator, such as text or a number with a comma.';
  if (overfull.size > body.length / 2)
    throw new StorymapError(`${name}, ${complaint([...overfull][0])}. ${advice}`);
  const sound = body.find((row) => !overfull.has(row))?.cells ?? [];
  const isNumber = (cell = ''): boolean => /^[-+]?[\d.,]+$/.test(cell);
  const longest = sound.reduce(
    (best, cell, i) => (!isNumber(cell) && (best < 0 || cell.length > sound[best].length) ? i : best),
    -1,
  );
  return [...overfull].map((row) => {
    const said = complaint(row);
    const end = longest + row.cells.length - width + 1;
    const pieces = row.cells.slice(longest, end);
    const joined = [...row.cells.slice(0, longest), pieces.join(', '), ...row.cells.slice(end)];
    const fits =
      longest >= 0 &&
      !pieces.some(isNumber) &&
      sound.every((cell, i) => !cell || isNumber(cell) === isNumber(joined[i]));
    if (fits) row.cells = joined;
    else body.splice(body.indexOf(row), 1);
    return `${said}, and ${fits ? 'its text was joined up again' : 'was left out'}. ${advice}`;
  });
}
