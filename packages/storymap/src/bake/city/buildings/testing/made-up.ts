import { jsonOf, openBaked } from '../../../../../../../tests/support/tiles.ts';
import { LocalFrame } from '../../../../geo/frame.ts';
import type { Bbox } from '../../../../geo/types.ts';
import type { MapFeature } from '../../../../sources/types.ts';
import { bakeCity, type BakeOptions } from '../../bake.ts';

export const FRAME = new LocalFrame([0, 0]);
/** About 220 m across, around FRAME's origin. */
export const BBOX: Bbox = [-0.001, -0.001, 0.001, 0.001];

export function box(west: number, south: number, east: number, north: number) {
  return [west, south, east, south, east, north, west, north];
}

/** A polygon from rings of east, north pairs in metres. */
export function area(
  id: string,
  tags: Record<string, string | number>,
  rings: number[][],
  frame = FRAME,
): MapFeature {
  const polygon = rings.map((ring) =>
    Array.from({ length: ring.length / 2 + 1 }, (_, i) =>
      frame.toLonLat({ east: ring[(i * 2) % ring.length], north: ring[((i * 2) % ring.length) + 1] }),
    ),
  );
  const text = Object.fromEntries(Object.entries(tags).map(([key, value]) => [key, String(value)]));
  return { id, tags: text, geometry: { type: 'MultiPolygon', coordinates: [polygon] } };
}

export function mapOf(features: MapFeature[]) {
  return { features, skipped: [], attribution: ['Made up'] };
}

/** Bakes tiles. `topAt` gives the height of the highest building face over a point, or 0. */
export async function bake(features: MapFeature[], options: BakeOptions = {}) {
  const { files, report } = await bakeCity(mapOf(features), { bbox: BBOX, ...options });
  const city = openBaked(files);
  const hitAt = (east: number, north: number) => city.down(east, north).find((hit) => hit.building);
  const topAt = (east: number, north: number) => Math.round((hitAt(east, north)?.upM ?? 0) * 10) / 10;
  return { ...city, files, report, hitAt, topAt };
}

export async function understand(features: MapFeature[], options: BakeOptions = {}) {
  const { files, report } = await bakeCity(mapOf(features), { ...options, format: 'geojson' });
  return { report, features: jsonOf(files.get('city.geojson')!).features as any[] };
}
