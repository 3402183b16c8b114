import type { Local } from '../../geo/types.ts';
import type { Relief } from '../../tiles/format.ts';
import { loadRelief } from '../../tiles/relief.ts';
import type { LayerContext } from '../types.ts';

/** The heights at these points. */
export function reliefAt(
  points: Local[],
  { view, signal }: Pick<LayerContext, 'view' | 'signal'>,
): Promise<Relief> {
  const spots = points.map(({ east, north }) => ({
    minEast: east,
    maxEast: east,
    minNorth: north,
    maxNorth: north,
  }));
  return loadRelief(view.city, spots, signal);
}
