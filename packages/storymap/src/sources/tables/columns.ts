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
