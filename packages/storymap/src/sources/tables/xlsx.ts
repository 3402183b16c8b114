import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { unpack } from '../files/unpack.ts';
import { walkXml } from '../routes/xml.ts';
import type { Table } from './columns.ts';
import { MAX_CELLS, MAX_ROWS, tableFromGrid, tableTooLarge } from './grid.ts';
import { positionColumns } from './positions.ts';

const WORKBOOK = 'xl/workbook.xml';

export function isWorkbook(parts: InputFile[]): boolean {
  return parts.some(({ name }) => name === WORKBOOK);
}

export function readWorkbookFile(file: InputFile): Table {
  const parts = unpack(file);
  if (!isWorkbook(parts))
    throw new StorymapError(`${file.name} is not an xlsx workbook. Save it as .xlsx or CSV.`);
  return readWorkbook(file.name, parts);
}

/** The first visible sheet that has positions, else the first that has anything. */
export function readWorkbook(name: string, parts: InputFile[]): Table {
  const part = (path: string | undefined): InputFile | undefined => {
    const found = parts.find((each) => each.name === path);
    return found && { name, bytes: found.bytes };
  };
  const targets = new Map<string, string>();
  let strings: string[] = [];
  const relations = part('xl/_rels/workbook.xml.rels');
  if (!relations) throw new StorymapError(`${name} is a damaged workbook. Save it again as .xlsx or CSV.`);
  walkXml(relations, ({ attributes: { id, target, type } }) => {
    if (!target) return;
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    targets.set(id, path);
    if (type?.endsWith('/sharedStrings') && part(path)) strings = readStrings(part(path)!);
  });
  const sheets: InputFile[] = [];
  walkXml(part(WORKBOOK)!, ({ name: tag, attributes: { id, state = 'visible' } }) => {
    const sheet = tag === 'sheet' && state === 'visible' && part(targets.get(id));
    if (sheet) sheets.push(sheet);
  });

  let first: Table | undefined;
  for (const sheet of sheets) {
    const grid = readSheet(sheet, strings);
    if (grid.length === 0) continue;
    const table = tableFromGrid(name, grid, { ragged: true });
    if (positionColumns(table)) return table;
    first ??= table;
  }
  if (!first) throw new StorymapError(`${name} is empty.`);
  return first;
}

function readStrings(file: InputFile): string[] {
  const strings: string[] = [];
  let runs = '';
  walkXml(file, ({ name, text, parent }) => {
    // `rph` holds how Japanese text is pronounced.
    if (name === 't' && parent?.name !== 'rph') runs += text;
    if (name !== 'si') return;
    strings.push(unescape(runs));
    runs = '';
  });
  return strings;
}

function readSheet(file: InputFile, strings: string[]): string[][] {
  const grid: string[][] = [];
  let row: string[] = [];
  let [rowNumber, column, cells] = [0, -1, 0];
  let value = '';
  walkXml(file, ({ name, text, attributes: { r, t }, parent }) => {
    if (name === 'v' || (name === 't' && parent?.name !== 'rph')) value += text;
    else if (name === 'c') {
      const letters = /^[A-Z]{1,3}/.exec(r ?? '')?.[0];
      column = letters
        ? [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1
        : column + 1;
      if (value) row[column] = cellText(value, t, strings);
      value = '';
    } else if (name === 'row') {
      rowNumber = Math.max(rowNumber + 1, Number.parseInt(r) || 0);
      cells += row.length;
      if (row.length > 0 && (rowNumber > MAX_ROWS || cells > MAX_CELLS)) throw tableTooLarge(file.name);
      if (row.length > 0) grid[rowNumber - 1] = row;
      [row, column] = [[], -1];
    }
  });
  return grid;
}

function cellText(value: string, type: string | undefined, strings: string[]): string {
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  // Excel writes 51.2 as 51.200000000000003.
  return (type ?? 'n') === 'n' && Number.isFinite(+value) ? String(+value) : unescape(value);
}

function unescape(text: string): string {
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}
