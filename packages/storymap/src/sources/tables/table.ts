import Papa from 'papaparse';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { decodeText } from '../../base/text.ts';
import type { Table } from './columns.ts';
import { MAX_CELLS, MAX_ROWS, MAX_TABLE_BYTES, tableFromGrid, tableTooLarge } from './grid.ts';

export { findColumn, type Table } from './columns.ts';

/** In order of preference: a comma is the likeliest to be there by chance. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 50;
const MAX_STRAY_QUOTES = 10;
/** Stands in for a quotation mark that the parser must not see. A table that holds one is refused earlier. */
const STRAY_QUOTE = '\0';

/** Reads CSV, TSV or a workbook, finding the header under any title and skipping empty rows. */
export async function readTable(file: InputFile): Promise<Table> {
  const { name, bytes } = file;
  if (isWorkbook(bytes)) return (await import('./workbook.ts')).readWorkbook(file);
  if (bytes.length > MAX_TABLE_BYTES) throw tableTooLarge(name);
  let text = decodeText(bytes, name);
  // Excel can pad a sheet with a million empty rows, and DOS programs end a file with Ctrl-Z.
  let end = text.length;
  while (end > 0 && '\r\n\t;, \x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (exceeds(text, '\n', 2 * MAX_ROWS) || exceeds(text, '\r', 2 * MAX_ROWS)) throw tableTooLarge(name);
  text = text.replace(/\r{1,2}\n|\r/g, '\n');
  if (text.includes('\0')) throw new StorymapError(`${name} is not a table. Use CSV, TSV, xlsx or ods.`);

  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  if (exceeds(text, delimiter, MAX_CELLS)) throw tableTooLarge(name);
  const { grid, problems } = splitPastStrayQuotes(name, text, delimiter);
  const table = tableFromGrid(name, grid, { ragged: false });
  problems.push(...(table.problems ?? []));
  return { ...table, delimiter, ...(problems.length > 0 && { problems }) };
}

/** By its first bytes: a zip, or the container of Office before 2007. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return (
    (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) || (bytes[0] === 0xd0 && bytes[1] === 0xcf)
  );
}

/** A cell that opens a quotation and does not end with one would swallow the rows below, so it is taken as typed. */
function splitPastStrayQuotes(
  name: string,
  text: string,
  delimiter: string,
): { grid: string[][]; problems: string[] } {
  const problems: string[] = [];
  for (let rest = withoutSpacedQuotes(text, delimiter); ;) {
    const { data, errors } = split(rest, delimiter, MAX_ROWS + 1);
    const broken = errors.find(({ type }) => type === 'Quotes');
    if (!broken) {
      const grid = problems.length
        ? data.map((row) => row.map((cell) => cell.replaceAll(STRAY_QUOTE, '"')))
        : data;
      return { grid, problems };
    }
    const complaint = `row ${(broken.row ?? 0) + 1}: a cell opens a quotation mark and does not end with one`;
    const at = (broken.index ?? 0) - 1;
    const isCutShort = broken.code === 'MissingQuotes' && !rest.includes('\n', at);
    if (isCutShort || rest[at] !== '"' || problems.length === MAX_STRAY_QUOTES) {
      throw new StorymapError(
        `${name}, ${complaint}. The file may be cut short; inside a quoted cell, write a quotation mark twice.`,
      );
    }
    problems.push(`${complaint}, so it was taken as typed.`);
    rest = rest.slice(0, at) + STRAY_QUOTE + rest.slice(at + 1);
  }
}

/** Counting is much quicker than parsing, and takes no memory. */
function exceeds(text: string, char: string, most: number): boolean {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++;
  return count > most;
}

function split(text: string, delimiter: string, mostRows: number): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: mostRows });
}

/** Typed by hand, a space may follow each delimiter, and would hide a cell's opening quote. */
function withoutSpacedQuotes(text: string, delimiter: string): string {
  const typedByHand = text.slice(0, 2000).split('\n', 1)[0].split(`${delimiter} `).length > 2;
  return typedByHand ? text.replace(/([,;]) +"(?!")/g, '$1"') : text;
}

/** The one that splits the most rows, into the same number of cells. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 200_000);
  const scores = DELIMITERS.map((delimiter) => {
    const { data, errors } = split(withoutSpacedQuotes(sample, delimiter), delimiter, SAMPLE_ROWS);
    const widths = data.filter((row) => row.some((cell) => cell.trim())).map((row) => row.length);
    const divided = widths.filter((width) => width > 1);
    const alike = Math.max(0, ...divided.map((width) => divided.filter((each) => each === width).length));
    const misquoted = errors.some(({ code }) => code === 'InvalidQuotes');
    return ((divided.length + alike) / (widths.length || 1)) * (misquoted ? 0.5 : 1);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
