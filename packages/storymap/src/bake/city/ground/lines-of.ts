import type { LonLat } from '../../../geo/types.ts';
import type { MapGeometry } from '../../../sources/types.ts';

/** The lines of a geometry, or the rings of an area. */
export function linesOf(geometry: MapGeometry): LonLat[][] {
  if (geometry.type === 'Point') return [];
  if (geometry.type === 'MultiLineString') return geometry.coordinates;
  return geometry.coordinates.length === 1 ? geometry.coordinates[0] : geometry.coordinates.flat();
}
