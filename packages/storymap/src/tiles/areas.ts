import { readJson } from '../base/files.ts';
import { polygonAreaM2, polygonContains, type Polygon } from '../geo/polygon.ts';
import type { Local } from '../geo/types.ts';
import type { City } from './open-city.ts';

/** What a chapter can be about, besides a building. A `site` is a sight with grounds, such as a fortress. */
export interface Area {
  id: string;
  kind: 'bridge' | 'square' | 'park' | 'water' | 'site';
  name?: string;
  names?: Record<string, string>;
  polygons: Polygon[];
}

/** None in a city that was baked before it had them. */
export async function loadAreas({ folder, index }: City, signal?: AbortSignal): Promise<Area[]> {
  return index.areas ? readJson<Area[]>(folder, index.areas, signal) : [];
}

/** The areas that hold a point: a bridge before what it crosses, then the named ones, and the smaller first. */
export function areasAt(areas: Area[], { east, north }: Local): Area[] {
  const rank = ({ kind, name }: Area): number => (kind === 'bridge' ? 0 : 2) + (name ? 0 : 1);
  const sizeM2 = ({ polygons }: Area): number => polygonAreaM2(polygons.flat());
  return areas
    .filter(({ polygons }) => polygons.some((polygon) => polygonContains(polygon, east, north)))
    .sort((a, b) => rank(a) - rank(b) || sizeM2(a) - sizeM2(b));
}
