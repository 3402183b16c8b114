import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { StorymapError } from '../../base/errors.ts';
import type { Tags } from '../../base/tags.ts';
import { TILE_EXTENT, tileKey, type TileId } from '../../tiles/earth/format.ts';

export interface TileFeature {
  layer: string;
  id?: number;
  shape: 'point' | 'line' | 'area';
  fields: Tags;
  /** Flat lists in tile units. A ring does not repeat its first point, and an outer one has a positive area. */
  paths: number[][];
}

const SHAPES = [undefined, 'point', 'line', 'area'] as const;

export function readVectorTile(bytes: Uint8Array, tile: TileId, layers: string[]): TileFeature[] {
  const features: TileFeature[] = [];
  try {
    const all = new VectorTile(new PbfReader(bytes)).layers;
    for (const layer of layers) {
      for (let i = 0; i < (all[layer]?.length ?? 0); i++) {
        const feature = all[layer].feature(i);
        const shape = SHAPES[feature.type];
        if (!shape) continue;
        const scale = TILE_EXTENT / feature.extent;
        const paths = feature
          .loadGeometry()
          .map((points) =>
            points.slice(shape === 'area' ? 1 : 0).flatMap(({ x, y }) => [x * scale, y * scale]),
          );
        const fields = Object.fromEntries(
          Object.entries(feature.properties).map(([key, value]) => [key, `${value}`]),
        );
        if (paths.length > 0) features.push({ layer, id: feature.id, shape, fields, paths });
      }
    }
  } catch (error) {
    throw new StorymapError(`The archive's tile ${tileKey(tile)} is damaged.`, { cause: error });
  }
  return features;
}
