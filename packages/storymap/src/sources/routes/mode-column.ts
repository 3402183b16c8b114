import type { TravelMode } from '../../story/schema.ts';
import { findColumn, headingKey, type Table } from '../tables/columns.ts';

const HEADINGS = ['travelmode', 'mode', 'transport', 'travel', 'by'];

const WORDS: Record<TravelMode, string> = {
  foot: 'foot walk walking hike hiking',
  bike: 'bike bicycle cycle cycling',
  car: 'car drive driving road bus coach taxi',
  straight: 'straight',
  arc: 'arc',
  air: 'air plane airplane aeroplane flight fly',
  sea: 'sea ship boat ferry sail sailing',
  rail: 'rail train tram metro',
};

/** How each row says that it is reached. A column in which no cell names a mode is about something else. */
export function modesIn(table: Table, warn: (message: string) => void): (TravelMode | undefined)[] {
  const column = findColumn(table, HEADINGS);
  const cells = table.rows.map((row) => row[column] ?? '');
  const modes = cells.map(modeOf);
  const odd = cells.findIndex((cell, i) => cell && !modes[i]);
  if (odd >= 0 && modes.some(Boolean)) {
    const known = Object.keys(WORDS).join(', ');
    warn(`row ${table.rowNumbers[odd]} travels by "${cells[odd].slice(0, 40)}", which is none of ${known}.`);
  }
  return modes;
}

function modeOf(cell: string): TravelMode | undefined {
  const word = cell && headingKey(cell.replace(/^(by|on) /i, ''));
  return word
    ? (Object.keys(WORDS) as TravelMode[]).find((mode) => WORDS[mode].split(' ').includes(word))
    : undefined;
}
