import { bboxContains, padBbox } from '../geo/bbox.ts';
import type { Bbox, LonLat } from '../geo/types.ts';
import type { Story } from './schema.ts';

/** What a story says about how its cities are baked. A change to it makes them stale. */
export type BakeSettings = Pick<Story, 'roofs' | 'corrections'>;

/** A building that the city's edge cuts may have been corrected beyond it. */
const EDGE_M = 200;

/**
 * Absent if the story says nothing, so that its cities keep the stamp that they have. With `within`, the
 * corrections of other places are left out, so that a correction makes only its own city stale.
 */
export function bakeSettingsOf(
  { roofs, corrections }: BakeSettings,
  within?: Bbox,
): BakeSettings | undefined {
  const settings: BakeSettings = {};
  if (roofs?.shape || roofs?.cover) settings.roofs = { shape: roofs.shape, cover: roofs.cover };
  const isHere = ({ at }: { at?: LonLat }): boolean =>
    !at || !within || bboxContains(padBbox(within, EDGE_M), at);
  const buildings = corrections?.buildings?.filter(isHere) ?? [];
  const labels = corrections?.labels?.filter(isHere) ?? [];
  if (buildings.length + labels.length > 0) settings.corrections = { buildings, labels };
  return Object.keys(settings).length > 0 ? settings : undefined;
}
