// What each column of a list of stops is for, guessed from its heading and from its cells.
import { StorymapError } from '../../base/errors.ts';
import { addressesIn, mediaTypeOfAddress } from '../media/address.ts';
import { headingKey, linkIn, wordsOf, type Table } from './columns.ts';
import { modeOf } from './modes.ts';
import { linesInWkt, parseDegrees, parsePair, positionChoices } from './positions.ts';
import { ADDRESS_PARTS, HEADINGS, TECHNICAL } from './role-headings.ts';

export const COLUMN_ROLES = [
  'title',
  'text',
  'latitude',
  'longitude',
  'position',
  'address',
  'media',
  'alt',
  'caption',
  'credit',
  'link',
  'order',
  'mode',
  'zoom',
  'none',
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

type HeadedRole = keyof typeof HEADINGS;

const SAMPLE_CELLS = 200;
const MAX_TITLE_LENGTH = 80;
/** A longer list that has no heading for its titles is a recording, and no row of it a chapter. */
const MAX_UNHEADED_ROWS = 2000;

const mostly = (cells: string[], holds: (cell: string) => unknown): boolean =>
  cells.filter(holds).length > cells.length / 2;
const isNumber = (cell: string): boolean => /^[-+]?\d+([.,]\d+)?\.?$/.test(cell);
const isAddress = (cell: string): boolean => /^(https?:)?\/\/\S+$/.test(cell);
const isMedia = (cell: string): boolean => cell.length < 4000 && addressesIn(cell).some(mediaTypeOfAddress);
const isWords = (cell: string): boolean =>
  /\p{L}{2}|[^\0-\u2fff]/u.test(cell) && !isAddress(cell) && !isMedia(cell);

/** Whether a column's filled cells could have a role. */
const SUITS: Record<HeadedRole, (cells: string[]) => boolean> = {
  alt: (cells) => mostly(cells, isWords),
  credit: (cells) => mostly(cells, isWords),
  caption: (cells) => mostly(cells, isWords),
  media: (cells) => mostly(cells, (cell) => isMedia(cell) || isAddress(cell)),
  title: (cells) => mostly(cells, isWords),
  text: (cells) => mostly(cells, isWords),
  address: (cells) => mostly(cells, isWords),
  link: (cells) => mostly(cells, (cell) => isAddress(linkIn(cell)?.href ?? cell) && !isMedia(cell)),
  order: (cells) => cells.every(isNumber) && new Set(cells).size > cells.length / 2,
  mode: (cells) => cells.some(modeOf),
  zoom: (cells) => cells.every((cell) => isNumber(cell) && parseFloat(cell) >= 0 && parseFloat(cell) <= 24),
};

/**
 * A role for each column. `chosen` gives some by heading. With `isPlaced` the rows have positions of their own,
 * as features do.
 */
export function guessRoles(
  table: Table,
  chosen: Record<string, ColumnRole> = {},
  isPlaced = false,
): ColumnRole[] {
  const roles = rolesChosen(table, chosen);
  const cells = table.columns.map((_, column) => sampleOf(table, column));
  const keys = table.columns.map((heading) => [heading, heading.split(/[([]/, 1)[0]].map(headingKey));
  const words = table.columns.map(wordsOf);
  const free = (): number[] => [...cells.keys()].filter((column) => !roles[column]);
  const isTechnical = (column: number): boolean => words[column].some((word) => TECHNICAL.includes(word));
  const open = (): number[] => free().filter((column) => cells[column].length > 0 && !isTechnical(column));
  const give = (role: ColumnRole, column: number | undefined): void => {
    if (column !== undefined && !roles.includes(role)) roles[column] = role;
  };

  // 1. Positions.
  if (
    !isPlaced &&
    !roles.some((role) => role === 'position' || role === 'latitude' || role === 'longitude')
  ) {
    const [first, second] = findPositions(table, cells, free());
    give(second === undefined ? 'position' : 'longitude', first);
    give('latitude', second);
  }
  // 2. Whole headings. Features may each have their own name for a title, so a column that fills the gaps counts too.
  const headed = Object.keys(HEADINGS) as HeadedRole[];
  for (const role of headed) {
    for (const column of HEADINGS[role].sure.flatMap((key) =>
      free().filter((each) => keys[each].includes(key)),
    )) {
      // A GPS logger's "alt" is an altitude.
      if (role === 'alt' && !SUITS.alt(cells[column])) continue;
      const rivals = [...roles.keys()].filter((each) => roles[each] === role);
      if (!table.rows.some((row) => row[column] && rivals.some((rival) => row[rival]))) roles[column] = role;
    }
  }
  // 3. Likely headings, whole and then as one word of several, where the cells agree.
  for (const among of [keys, words]) {
    for (const role of headed) {
      const named = HEADINGS[role].likely.flatMap((key) =>
        open().filter((column) => among[column].includes(key)),
      );
      give(
        role,
        named.find((column) => SUITS[role](cells[column])),
      );
    }
  }
  // 4. The cells alone.
  for (const column of open()) if (mostly(cells[column], isMedia)) roles[column] = 'media';
  if (roles.includes('address')) {
    for (const column of free()) if (ADDRESS_PARTS.includes(keys[column][0])) roles[column] = 'address';
  }
  if (table.rows.length <= MAX_UNHEADED_ROWS) {
    const prose = (): number[] => open().filter((column) => mostly(cells[column], isWords));
    const isSentence = (cell: string): boolean =>
      cell.length > MAX_TITLE_LENGTH || /\S\s\S.*[.!?…]$|[。！？]$/.test(cell);
    give(
      'title',
      prose().find(
        (column) =>
          !mostly(cells[column], isSentence) &&
          new Set(cells[column]).size > cells[column].length * 0.7 &&
          cells[column].length > Math.min(table.rows.length, SAMPLE_CELLS) / 2,
      ),
    );
    const lengthOf = (column: number): number => cells[column].join('').length;
    give(
      'text',
      prose()
        .filter((column) => mostly(cells[column], isSentence))
        .sort((a, b) => lengthOf(b) - lengthOf(a))[0],
    );
  }
  give(
    'link',
    open().find((column) => SUITS.link(cells[column])),
  );
  // A caption with no text beside it is the text, as in Esri's Map Tour.
  const caption = roles.indexOf('caption');
  if (caption >= 0 && keys[caption][0] === 'caption' && !Object.values(chosen).includes('caption'))
    give('text', caption);
  return Array.from(roles, (role) => role ?? 'none');
}

function rolesChosen(
  { name, columns }: Table,
  chosen: Record<string, ColumnRole>,
): (ColumnRole | undefined)[] {
  const roles: (ColumnRole | undefined)[] = columns.map(() => undefined);
  for (const [heading, role] of Object.entries(chosen)) {
    const exact = columns.indexOf(heading);
    const column = exact >= 0 ? exact : columns.map(headingKey).indexOf(headingKey(heading));
    if (column < 0)
      throw new StorymapError(
        `${name} has no column "${heading}". Its columns are: ${columns.slice(0, 40).join(', ')}.`,
      );
    roles[column] = role;
  }
  return roles;
}

function sampleOf({ rows }: Table, column: number): string[] {
  const cells: string[] = [];
  for (let i = 0; i < rows.length && cells.length < SAMPLE_CELLS; i++)
    if (rows[i][column]) cells.push(rows[i][column]);
  return cells;
}

/** The longitude's and the latitude's column, or one for both. */
function findPositions(table: Table, cells: string[][], free: number[]): number[] {
  // A bridge's length and width are whole numbers, and a place hardly ever is.
  const isPrecise = (cell: string): boolean => /\d[.,]\d{3}|[°º˚]/.test(cell);
  const isPair = (cell: string): boolean => isPrecise(cell) && !!(parsePair(cell) ?? linesInWkt(cell));
  const isDegrees = (cell: string): boolean => isPrecise(cell) && Math.abs(parseDegrees(cell)) <= 180;
  const holdsPlaces = (columns: number[]): boolean =>
    columns.every((column) => mostly(cells[column], columns.length > 1 ? isDegrees : isPair));
  const headed = positionChoices(table).filter((columns) => columns.every((column) => free.includes(column)));
  const found = [...headed, ...free.map((column) => [column])].find(holdsPlaces);
  const named = headed.find(
    (columns) =>
      columns.length > 1 || !mostly(cells[columns[0]], (cell) => isWords(cell) && !cell.includes('(')),
  );
  if (found ?? named) return (found ?? named)!;
  const first = free.find((column) => free.includes(column + 1) && holdsPlaces([column, column + 1]));
  if (first === undefined) return [];
  // People write the latitude first, unless the numbers cannot be one.
  return cells[first].some((cell) => Math.abs(parseDegrees(cell)) > 90)
    ? [first, first + 1]
    : [first + 1, first];
}
