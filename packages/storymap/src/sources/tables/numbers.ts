import type { Table } from './columns.ts';

export interface NumberColumn {
  /** One for each row; none for a cell that is empty or says "n/a" or the like. */
  values: (number | undefined)[];
  /** A message, when nothing in the table tells a decimal mark from a thousands mark. */
  doubt?: string;
}

type Mark = '.' | ',';

const NO_VALUE = /^(|[-–—.?]+|#?n\/?a|n\.a\.|nan|null|none|unknown|#[a-z/0]+[!?])$/i;
const NUMERIC = /^[-+]?[.,]?\d[\d.,]*(e[-+]?\d+)?$/i;
const GROUPED: Record<Mark, RegExp> = {
  '.': /^[-+]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[-+]?\d+)?$/i,
};

/** A column's numbers, in whichever way it writes them, or nothing if it holds text. */
export function numbersIn(table: Table, column: number): NumberColumn | undefined {
  const cells = table.rows.map((row) => (NO_VALUE.test(row[column]) ? '' : bare(row[column])));
  const written = cells.filter(Boolean);
  if (written.length === 0 || !written.every((cell) => NUMERIC.test(cell))) return undefined;
  const marks = (['.', ','] as const).filter((mark) => written.every((cell) => GROUPED[mark].test(cell)));
  const read = (markOf: (cell: string) => Mark): (number | undefined)[] =>
    cells.map((cell) => (cell ? toNumber(cell, markOf(cell)) : undefined));

  if (marks.length === 1) return { values: read(() => marks[0]) };
  if (marks.length === 0) {
    // Typed by several hands: fine as long as each cell speaks for itself.
    const clear = written.every((cell) => !/[.,]/.test(cell) || evidentMark(cell));
    return clear ? { values: read((cell) => evidentMark(cell) ?? '.') } : undefined;
  }
  const unclear = written.find((cell) => /[.,]/.test(cell));
  if (!unclear) return { values: read(() => '.') };
  const known = markOfTable(table);
  const mark = known ?? (unclear.includes(',') ? ',' : '.');
  const doubt =
    `${table.name}: "${unclear}" under "${table.columns[column]}" could be a decimal or a number of thousands. ` +
    `It was read as ${toNumber(unclear, mark)}; write thousands without a separator.`;
  return { values: read(() => mark), ...(!known && { doubt }) };
}

/** Without the signs and spaces that only dress a number. */
function bare(cell: string): string {
  if (cell.length > 40) return cell;
  const stripped = cell
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'|[€$£¥%]/g, '')
    .replace(/[−–]/g, '-')
    .replace(/(\d)[\s'’](?=\d{3}(?!\d))/g, '$1')
    .trim();
  return stripped.replace(/^\(([\d.,]+)\)$/, '-$1') || cell;
}

function toNumber(cell: string, mark: Mark): number {
  return Number(mark === '.' ? cell.replaceAll(',', '') : cell.replaceAll('.', '').replace(',', '.'));
}

function evidentMark(cell: string): Mark | undefined {
  const [point, comma] = [GROUPED['.'].test(cell), GROUPED[','].test(cell)];
  if (point === comma) return undefined;
  return point ? '.' : ',';
}

function markOfTable({ rows, delimiter }: Table): Mark | undefined {
  if (delimiter === undefined) return '.';
  const seen = new Set<Mark | undefined>();
  for (const row of rows.slice(0, 1000)) for (const cell of row) seen.add(evidentMark(bare(cell)));
  if (seen.has('.') !== seen.has(',')) return seen.has('.') ? '.' : ',';
  return delimiter === ',' ? '.' : undefined;
}
