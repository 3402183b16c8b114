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

/** Reads CSV, TSV or an xlsx workbook, finding the header under any title and skipping empty rows. */
export async function readTable(file: InputFile): Promise<Table> {
  const { name, bytes } = file;
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    const { readWorkbookFile } = await import('./xlsx.ts');
    return readWorkbookFile(file);
  }
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new StorymapError(`${name} is an old or password-protected Office file. Save it as .xlsx or CSV.`);
  }
  if (bytes.length > MAX_TABLE_BYTES) throw tableTooLarge(name);
  let text = decodeText(bytes, name);
  // Excel can pad a sheet with a million empty rows, and DOS programs end a file with Ctrl-Z.
  let end = text.length;
  while (end > 0 && '\r\n\t;, \x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (exceeds(text, '\n', 2 * MAX_ROWS) || exceeds(text, '\r', 2 * MAX_ROWS)) throw tableTooLarge(name);
  text = text.replace(/\r{1,2}\n|\r/g, '\n');
  if (text.includes('\0')) throw new StorymapError(`${name} is not a table. Use CSV, TSV or xlsx.`);

  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  if (exceeds(text, delimiter, MAX_CELLS)) throw tableTooLarge(name);
  const { data, errors } = split(text, delimiter, MAX_ROWS + 1);
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) {
    throw new StorymapError(
      `${name}, row ${(broken.row ?? 0) + 1}: a cell opens a quotation mark and does not end with one. ` +
        'The file may be cut short; inside a quoted cell, write a quotation mark twice.',
    );
  }
  return { ...tableFromGrid(name, data, { ragged: false }), delimiter };
}

/** Counting is much quicker than parsing, and takes no memory. */
function exceeds(text: string, char: string, most: number): boolean {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++;
  return count > most;
}

function split(text: string, delimiter: string, mostRows: number): Papa.ParseResult<string[]> {
  // Typed by hand, a space may follow each delimiter, and would hide a cell's opening quote.
  const spaced = `${delimiter} `;
  const typedByHand = text.slice(0, 2000).split('\n', 1)[0].split(spaced).length > 2;
  const tidy = typedByHand ? text.replace(/([,;]) +"(?!")/g, '$1"') : text;
  return Papa.parse<string[]>(tidy, { delimiter, newline: '\n', preview: mostRows });
}

/** The one that splits the most rows, into the same number of cells. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 200_000);
  const scores = DELIMITERS.map((delimiter) => {
    const { data, errors } = split(sample, delimiter, SAMPLE_ROWS);
    const widths = data.filter((row) => row.some((cell) => cell.trim())).map((row) => row.length);
    const divided = widths.filter((width) => width > 1);
    const alike = Math.max(0, ...divided.map((width) => divided.filter((each) => each === width).length));
    const misquoted = errors.some(({ code }) => code === 'InvalidQuotes');
    return ((divided.length + alike) / (widths.length || 1)) * (misquoted ? 0.5 : 1);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
