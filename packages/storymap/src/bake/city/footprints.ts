import { rectOf } from '../../geo/polygon.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import type { Footprint } from '../types.ts';

/** One index serves the trees and the labels. */
export function indexFootprints(footprints: readonly Footprint[]): RectIndex<Footprint> {
  return new RectIndex(footprints, ({ rings }) => rectOf([rings[0]]));
}
