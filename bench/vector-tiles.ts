import { fromGeojsonVt, type Feature } from '@maplibre/vt-pbf';
import GeoJSONVT from 'geojson-vt';
import type { FileMap } from '../packages/storymap/src/base/files.ts';
import { ZOOMS } from './pages/zooms.ts';
import { PATH_WIDTH_M, type PlainFeature } from './plain-city.ts';

/** Tiles as Planetiler makes them: simplified for each zoom, without ids, and with like features merged. */
export function vectorTiles(features: PlainFeature[]): FileMap {
  const index = new GeoJSONVT(
    { type: 'FeatureCollection', features },
    { maxZoom: ZOOMS.most, tolerance: 3, buffer: 64 },
  );
  const files: FileMap = new Map();
  const visit = (zoom: number, x: number, y: number): void => {
    const tile = index.getTile(zoom, x, y);
    if (!tile) return;
    if (zoom >= ZOOMS.least)
      files.set(`tiles/${zoom}/${x}/${y}.mvt`, encode(tile.features as Feature[], zoom));
    if (zoom < ZOOMS.most) for (let i = 0; i < 4; i++) visit(zoom + 1, 2 * x + (i & 1), 2 * y + (i >> 1));
  };
  visit(0, 0, 0);
  return files;
}

function encode(features: Feature[], zoom: number): Uint8Array {
  const layers: Record<string, { features: Feature[] }> = {};
  const merged = new Map<string, unknown[]>();
  for (const feature of features) {
    const { layer, ...tags } = feature.tags as PlainFeature['properties'];
    if (zoom < (layer === 'building' ? ZOOMS.buildings : tags.width === PATH_WIDTH_M ? ZOOMS.paths : 0))
      continue;
    const key = JSON.stringify(feature.tags);
    if (!merged.has(key)) {
      const geometry: never[] = [];
      merged.set(key, geometry);
      (layers[layer] ??= { features: [] }).features.push({ type: feature.type, tags, geometry });
    }
    merged.get(key)!.push(...feature.geometry);
  }
  return fromGeojsonVt(layers, { version: 2, extent: 4096 });
}
