import type { LonLat } from '../../geo/types.ts';
import type { MapGeometry } from '../../sources/types.ts';

/** The lines of a geometry, or the rings of an area. */
export function linesOf(geometry: MapGeometry): LonLat[][] {
  if (geometry.type === 'Point') return [];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
}
