import type { Tags } from '../../base/tags.ts';
import { bboxCentre } from '../../geo/bbox.ts';
import { toMercator } from '../../geo/mercator.ts';
import { polygonContains } from '../../geo/polygon.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import { TILE_EXTENT } from '../../tiles/earth/format.ts';
import { coverOf } from '../maps/osm/covers.ts';
import { openArchive, type ArchiveOptions, type ArchiveSource } from './archive.ts';
import { osmTagsOf } from './osm-tags.ts';
import { readVectorTile, type TileFeature } from './vector-tile.ts';

/** A tile is some 5 km across here, so that a box seldom takes more than two. */
const ZOOM = 13;

/** The tags of the woods, parks and the like that hold a box's middle and all its corners. */
export async function coverAround(
  source: ArchiveSource,
  bbox: Bbox,
  options: ArchiveOptions,
): Promise<Tags[]> {
  const archive = await openArchive(source, options);
  const zoom = Math.min(ZOOM, archive.maxZoom);
  const tiles = new Map<string, TileFeature[]>();
  async function coversAt(at: LonLat): Promise<Tags[]> {
    const [across, down] = toMercator(at).map((share) => share * 2 ** zoom);
    const tile = { zoom, x: Math.floor(across), y: Math.floor(down) };
    const key = `${tile.x}/${tile.y}`;
    if (!tiles.has(key)) {
      const bytes = await archive.read(tile);
      tiles.set(key, bytes ? readVectorTile(bytes, tile, ['landuse']) : []);
    }
    const [x, y] = [across - tile.x, down - tile.y].map((share) => share * TILE_EXTENT);
    const holding = tiles
      .get(key)!
      .filter(({ shape, paths }) => shape === 'area' && polygonContains(paths, x, y));
    return holding.map((feature): Tags => osmTagsOf(feature) ?? {}).filter(coverOf);
  }
  let covers = await coversAt(bboxCentre(bbox));
  for (const corner of [0, 2].flatMap((x) => [1, 3].map((y): LonLat => [bbox[x], bbox[y]]))) {
    const there = covers.length > 0 ? (await coversAt(corner)).map(coverOf) : [];
    covers = covers.filter((tags) => there.includes(coverOf(tags)));
  }
  return covers;
}
