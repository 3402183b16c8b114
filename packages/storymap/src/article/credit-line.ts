export const OSM = 'OpenStreetMap';

/** A map's credits in one line. A long one is cut short, and OpenStreetMap's must always show, so that comes first. */
export function creditLine(lines: string[]): string {
  return [...new Set(lines)].sort((a, b) => Number(b.includes(OSM)) - Number(a.includes(OSM))).join(' · ');
}
