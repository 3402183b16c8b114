// Small exporters write only the parts of a workbook that hold data. SheetJS also wants the lists of those parts.
import { zipSync } from 'fflate';
import type { InputFile } from '../../base/files.ts';
import { decodeText } from '../../base/text.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PART_TYPES: [RegExp, string][] = [
  [/^xl\/workbook\.xml$/, 'sheet.main'],
  [/^xl\/worksheets\/[^/]+\.xml$/, 'worksheet'],
  [/^xl\/sharedStrings\.xml$/i, 'sharedStrings'],
  [/^xl\/styles\.xml$/, 'styles'],
];
const ESCAPE = /(?<!_x005F)_x([\dA-F]{4})_|&#x([\dA-Fa-f]{2,5});|&#(\d{3,6});/g;

/** The parts as a zip that is not compressed, with those lists written anew. */
export function completeWorkbook(given: InputFile[]): Uint8Array {
  const parts = new Map(given.map(({ name, bytes }) => [name, bytes]));
  const write = (path: string, text: string): unknown => parts.set(path, new TextEncoder().encode(text));
  const textOf = (path: string): string => decodeText(parts.get(path) ?? new Uint8Array());
  // In a formula's result, SheetJS garbles letters that are written as escapes.
  for (const { name } of given.filter((part) => part.name.startsWith('xl/worksheets/sheet'))) {
    write(name, textOf(name).replace(ESCAPE, letterOf));
  }
  if (parts.has('content.xml')) {
    if (!parts.has('styles.xml')) write('styles.xml', '<office:document-styles/>');
  } else if (parts.has('xl/workbook.xml') && !textOf('[Content_Types].xml').includes('workbook.xml')) {
    const overrides = given.flatMap(({ name }) =>
      PART_TYPES.filter(([path]) => path.test(name)).map(
        ([, type]) => `<Override PartName="/${name}" ContentType="${SHEET_TYPE}.${type}+xml"/>`,
      ),
    );
    write(
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">${overrides.join('')}</Types>`,
    );
    write(
      'xl/workbook.xml',
      textOf('xl/workbook.xml').replace(
        /<workbook\b(?![^>]*xmlns=)/,
        `$& xmlns="${SCHEMAS}/spreadsheetml/2006/main"`,
      ),
    );
    const relations = 'xl/_rels/workbook.xml.rels';
    write(
      relations,
      textOf(relations).replace(
        /Type="[^"]*?(\w+)"/g,
        `Type="${SCHEMAS}/officeDocument/2006/relationships/$1"`,
      ),
    );
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

function letterOf(escape: string, excel?: string, hex?: string, decimal?: string): string {
  const code = decimal ? Number(decimal) : parseInt((excel ?? hex)!, 16);
  const isHalfOfPair = code >= 0xd800 && code <= 0xdfff;
  return code < 0x80 || isHalfOfPair ? escape : String.fromCodePoint(code);
}
