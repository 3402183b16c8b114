import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { longestSideM } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import { isBox } from './osm/store.ts';

/** Refuses a box that is no box, or too large for a city, before any work is done for it. */
export function checkBox(bbox: Bbox): void {
  if (!isBox(bbox)) {
    throw new StorymapError(`${bbox.join(',')} is not a box. Give west, south, east, north in degrees.`);
  }
  const acrossM = longestSideM(bbox);
  if (acrossM <= LIMITS.cityWidthM) return;
  const hint = bbox[0] > bbox[2] ? 'Its west and east look swapped.' : 'Choose a smaller one.';
  throw new StorymapError(
    `The box is ${Math.ceil(acrossM / 1000)} km across, and the limit is ${LIMITS.cityWidthM / 1000} km. ${hint}`,
  );
}
