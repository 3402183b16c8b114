import { fromMercator } from '../../geo/mercator.ts';
import type { Ring } from '../../geo/polygon.ts';
import { osmTagsOf } from '../../sources/archive/osm-tags.ts';
import { readVectorTile, type TileFeature } from '../../sources/archive/vector-tile.ts';
import { TILE_EXTENT, type LineKind, type TileId } from '../../tiles/earth/format.ts';
import { emptyDrawing, type Drawing } from '../world/drawing.ts';
import { labelOf } from './labels.ts';
import { draw, shapeOf } from './styles.ts';

const LAYERS = ['landcover', 'landuse', 'water', 'roads', 'boundaries', 'places', 'pois'];

/** What an archive's tile shows one zoom further in, and which of its water is sea. */
export function drawArchiveTile(bytes: Uint8Array, tile: TileId): { drawing: Drawing; sea: Ring[] } {
  const drawing = emptyDrawing();
  const sea: Ring[] = [];
  for (const feature of readVectorTile(bytes, tile, LAYERS)) {
    const { layer, shape, paths } = feature;
    const line = layer === 'boundaries' && borderOf(feature);
    if (line) draw(drawing, { line, minZoom: 0, paths });
    const tags = osmTagsOf(feature);
    if (!tags) continue;
    if (shape === 'point') {
      const [x, y] = paths[0].map((units) => units / TILE_EXTENT);
      const label = labelOf(
        tags,
        fromMercator([(tile.x + x) / 2 ** tile.zoom, (tile.y + y) / 2 ** tile.zoom]),
      );
      if (label) drawing.labels.push(label);
      continue;
    }
    const styled = shapeOf(tags, shape === 'area', tile.zoom + 1, paths);
    if (styled) draw(drawing, styled);
    if (tags.water === 'sea') for (const ring of paths) sea.push(ring);
  }
  return { drawing, sea };
}

function borderOf({ fields }: TileFeature): LineKind | undefined {
  if (fields.kind === 'region') return 'province';
  if (fields.kind === 'unrecognized_country') return 'disputed';
  if (fields.kind !== 'country') return undefined;
  return fields.disputed === 'true' ? 'disputed' : 'border';
}
