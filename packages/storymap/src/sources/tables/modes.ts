import type { TravelMode } from '../../story/schema.ts';
import { headingKey } from './columns.ts';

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

export function modeOf(cell: string): TravelMode | undefined {
  const word = cell && headingKey(cell.replace(/^(by|on) /i, ''));
  return word
    ? (Object.keys(WORDS) as TravelMode[]).find((mode) => WORDS[mode].split(' ').includes(word))
    : undefined;
}
