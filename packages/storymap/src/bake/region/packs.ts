import { tileKey } from '../../tiles/earth/format.ts';
import { WORLD_MAX_ZOOM } from '../../tiles/earth/ground.ts';
import { tilesSeen, type RegionView, type SeenTile } from '../world/select.ts';

/** The most tiles that a region takes from an archive. Each becomes a pack of four. */
export const MAX_REGION_TILES = 1000;

/** The tiles that a region is made from, those seen largest first, so that a parent comes before its children. */
export function regionTiles(views: readonly RegionView[]): { tiles: SeenTile[]; capped: boolean } {
  const seen = tilesSeen(views)
    .filter(({ zoom }) => zoom >= WORLD_MAX_ZOOM)
    .sort((a, b) => b.size - a.size);
  return { tiles: seen.slice(0, MAX_REGION_TILES), capped: seen.length > MAX_REGION_TILES };
}

/** Changes when the cameras come to need other tiles, and only then. */
export function regionPacksFor(views: readonly RegionView[]): string[] {
  return regionTiles(views).tiles.map(tileKey).sort();
}
