import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { StorymapError, messageOf } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { isZip, unpack } from '../files/unpack.ts';
import type { Table } from './columns.ts';
import { MAX_CELLS, MAX_ROWS, MAX_TABLE_BYTES, tableFromGrid, tableTooLarge } from './grid.ts';
import { positionColumns } from './positions.ts';
import { completeWorkbook } from './workbook-parts.ts';

/** A sheet's XML is some five times as long as the same cells in CSV. */
const MAX_UNPACKED_BYTES = MAX_TABLE_BYTES * 5;

/** Of an xlsx, xls or ods file, the first visible sheet that has positions, else the first that has anything. */
export function readWorkbook(file: InputFile): Table {
  const { name } = file;
  const { SheetNames, Sheets, Workbook } = open(file);
  const sheets = SheetNames.flatMap((title, i) => {
    const grid = Sheets[title] && !Workbook?.Sheets?.[i]?.Hidden ? gridOf(Sheets[title], name) : [];
    return grid.some((row) => row.some((cell) => cell.trim()))
      ? [{ title, table: tableFromGrid(name, grid, { ragged: true }) }]
      : [];
  });
  const chosen = sheets.find(({ table }) => positionColumns(table)) ?? sheets[0];
  if (!chosen) throw new StorymapError(`${name} is empty.`);
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ title }) => `"${title}"`);
  const problems = [`the sheet "${chosen.title}" was read, and not ${others.join(', ')}.`];
  return { ...chosen.table, ...(others.length > 0 && { problems }) };
}

function open(file: InputFile): WorkBook {
  // Our own unpacking first, as it names a damaged archive and stops at a bomb.
  const parts = isZip(file.bytes) ? unpack(file) : [file];
  if (parts.reduce((sum, { bytes }) => sum + bytes.length, 0) > MAX_UNPACKED_BYTES)
    throw tableTooLarge(file.name);
  try {
    // Excel's default date format follows the reader's locale, so it is shown in the one form that nobody misreads.
    return read(isZip(file.bytes) ? completeWorkbook(parts) : file.bytes, {
      dense: true,
      cellNF: true,
      cellHTML: false,
      dateNF: 'yyyy-mm-dd',
      sheetRows: MAX_ROWS + 1,
    });
  } catch (error) {
    const cause = /password|encrypt/i.test(messageOf(error))
      ? 'protected by a password'
      : 'damaged, or no workbook';
    throw new StorymapError(`${file.name} is ${cause}. Save it again as .xlsx or CSV.`, { cause: error });
  }
}

function gridOf(sheet: WorkSheet, name: string): string[][] {
  const rows: CellObject[][] = sheet['!data'] ?? [];
  if (rows.reduce((sum, row) => sum + row.length, 0) > MAX_CELLS) throw tableTooLarge(name);
  return Array.from(rows, (row = []) => Array.from(row, (cell) => (cell ? textOf(cell) : '')));
}

/** A date or a time as the sheet shows it, a number with all its digits, and a link as Markdown writes one. */
function textOf({ t: type, v: value, w: shown, z: format, l: link, f: formula }: CellObject): string {
  const isDate = /[dmyhs]/i.test(String(format ?? '').replace(/"[^"]*"|\\.|\[[^\]hms]+\]|General/gi, ''));
  const isExact = type === 'b' || (type === 'n' && !isDate);
  const text = String((isExact ? value : (shown ?? value)) ?? '').replace(/\r\n?/g, '\n');
  const target = link?.Target?.replaceAll('&amp;', '&') ?? /^HYPERLINK\("([^"]+)"/i.exec(formula ?? '')?.[1];
  return target && !target.startsWith('#') && target !== text ? `[${text}](${target})` : text;
}
