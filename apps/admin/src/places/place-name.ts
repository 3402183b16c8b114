import type { Place } from 'storymap/path';

export function placeName(place: Place, lang: string): string {
  return place.names?.[lang] ?? place.names?.[lang.split('-')[0]] ?? place.name;
}
