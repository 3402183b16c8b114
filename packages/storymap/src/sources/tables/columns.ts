/** A list as people keep it in a spreadsheet. Cells are trimmed, and every row has one for each column. */
export interface Table {
  /** The file's name, for messages. */
  name: string;
  columns: string[];
  rows: string[][];
  /** The number that a spreadsheet shows beside each row. */
  rowNumbers: number[];
  /** What separated the cells. Absent for a workbook. */
  delimiter?: string;
  /** Rows and sheets that were mended or left out, each as a clause. */
  problems?: string[];
}

/** A heading without its case, accents, spaces and punctuation. */
export function headingKey(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The index of the column with the first of these headings that the table has, or -1. */
export function findColumn({ columns }: Pick<Table, 'columns'>, headings: readonly string[]): number {
  const keys = columns.map(headingKey);
  // "Latitude (WGS 84)" is a latitude.
  const bareKeys = columns.map((column) => headingKey(column.split(/[([]/, 1)[0]));
  for (const among of [keys, bareKeys]) {
    for (const heading of headings) {
      const index = among.indexOf(headingKey(heading));
      if (index >= 0) return index;
    }
  }
  return -1;
}

/** The first words of a heading such as "stop_lat" or "SiteName", as keys. */
export function wordsOf(heading: string): string[] {
  return heading
    .slice(0, 200)
    .split(/[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u, 5)
    .map(headingKey);
}

/** The words and the address of a cell that is one link, as a workbook's reader writes it. */
export function linkIn(cell: string): { text: string; href: string } | undefined {
  const found = cell.endsWith(')') ? /^\[([^\]]*)\]\(([^\]]+)\)$/.exec(cell) : null;
  return found ? { text: found[1], href: found[2] } : undefined;
}
