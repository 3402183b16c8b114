import type { BakeReport } from '../bake/city/bake.ts';
import { bboxSizeM } from '../geo/bbox.ts';
import type { Bbox } from '../geo/types.ts';
import { isAboutFile } from '../sources/types.ts';
import { count, type Terminal } from './terminal.ts';

const MAX_NAMED = 5;

/** "1,204 buildings and 310 roads on 2.1 × 1.4 km" */
export function describeCity({ counts, bbox }: BakeReport): string {
  return `${count(counts.buildings, 'building')} and ${count(counts.roads, 'road')} on ${describeSize(bbox)}`;
}

export function describeSize(bbox: Bbox): string {
  const { widthM, heightM } = bboxSizeM(bbox);
  return `${(widthM / 1000).toFixed(1)} × ${(heightM / 1000).toFixed(1)} km`;
}

export function warnOfSkipped(
  { skipped, warnings }: BakeReport,
  terminal: Terminal,
  howToSeeAll: string,
): void {
  for (const { id, reason } of warnings.filter(isAboutFile)) terminal.warn(`Warning: ${id}: ${reason}.`);
  if (!skipped.length) return;
  const lines = skipped.slice(0, MAX_NAMED).map(({ id, reason }) => `${id}: ${reason}`);
  if (skipped.length > MAX_NAMED) lines.push(`… and ${skipped.length - MAX_NAMED} more. ${howToSeeAll}`);
  terminal.warn([`Left out ${count(skipped.length, 'object')}:`, ...lines].join('\n  '));
}
