import { gzipSync } from 'fflate';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { inTurns } from '../../base/in-turns.ts';
import type { Tags } from '../../base/tags.ts';
import { union } from '../../geo/boolean.ts';
import { clipLine, nestRings, rectHolds } from '../../geo/clip.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { fromMercator } from '../../geo/mercator.ts';
import type { Polygon } from '../../geo/polygon.ts';
import { joinLines } from '../../geo/polyline.ts';
import { simplifyRing } from '../../geo/simplify.ts';
import type { Bbox } from '../../geo/types.ts';
import { TILE_EXTENT, type TileId } from '../../tiles/earth/format.ts';
import { tilesOver } from '../elevation/terrarium.ts';
import { checkBox } from '../maps/check-box.ts';
import { openArchive, type ArchiveOptions, type ArchiveSource } from './archive.ts';
import { PARALLEL_REQUESTS } from './defaults.ts';
import { withJunctions } from './junctions.ts';
import { osmIdOf, osmTagsOf } from './osm-tags.ts';
import { readVectorTile, type TileFeature } from './vector-tile.ts';

/** An object, gathered from the tiles that hold its pieces. Its paths count from the first tile's corner. */
interface Gathered extends Pick<TileFeature, 'shape' | 'paths'> {
  osmId?: string;
  tags: Tags;
  /** Of an area: its polygons, in each tile. */
  pieces: Polygon[][];
}

/** Below this zoom the archive merges buildings. */
const ZOOM = 15;
const MAX_TILES = 600;
const LAYERS = ['buildings', 'roads', 'water', 'landuse', 'places', 'pois'];
const TILE_SQUARE = { minEast: 0, minNorth: 0, maxEast: TILE_EXTENT, maxNorth: TILE_EXTENT };

/**
 * Map data for a city from a Protomaps archive, as a GeoJSON file that `readMap` reads. It is plainer than
 * OpenStreetMap's own: buildings have outlines, heights and names, but no roofs, colours or types.
 */
export async function cutCity(
  source: ArchiveSource,
  bbox: Bbox,
  options: ArchiveOptions = {},
): Promise<InputFile> {
  checkBox(bbox);
  const tiles = tilesOver(bbox, ZOOM);
  if (tiles.length > MAX_TILES) {
    throw new StorymapError(
      `This area takes ${tiles.length} tiles of the archive, and the limit for a city is ${MAX_TILES}. Choose a smaller one.`,
    );
  }
  const archive = await openArchive(source, options);
  if (archive.maxZoom < ZOOM) {
    throw new StorymapError(
      `${archive.name} ends at zoom ${archive.maxZoom}, and buildings need zoom ${ZOOM}.`,
    );
  }
  const read = new Map<TileId, TileFeature[]>();
  let done = 0;
  await inTurns(tiles, PARALLEL_REQUESTS, async (tile) => {
    options.onProgress?.({ step: 'Downloading a plainer city', fraction: done++ / tiles.length });
    const bytes = await archive.read(tile);
    if (bytes) read.set(tile, readVectorTile(bytes, tile, LAYERS));
  });
  if (read.size === 0) throw new StorymapError(`${archive.name} does not cover this area.`);

  const objects = nameBuildings(gather(tiles, read));
  joinStreets(objects);
  const taken = new Set<string>();
  const features = objects.flatMap((object) => {
    const geometry = geometryOf(object, tiles[0]);
    // The archive may give one object twice, such as a pier as an area and as a path.
    const id = object.osmId && !taken.has(object.osmId) ? object.osmId : undefined;
    if (id) taken.add(id);
    return geometry.coordinates.length > 0
      ? [{ type: 'Feature', id, properties: object.tags, geometry }]
      : [];
  });
  const json = JSON.stringify({ type: 'FeatureCollection', bbox, attribution: 'Protomaps', features });
  return { name: 'plain-city.geojson.gz', bytes: gzipSync(new TextEncoder().encode(json), { mtime: 0 }) };
}

function gather(tiles: TileId[], read: Map<TileId, TileFeature[]>): Gathered[] {
  const objects = new Map<string, Gathered>();
  for (const layer of LAYERS) {
    for (const tile of tiles) {
      const columns = (tile.x - tiles[0].x + 2 ** ZOOM) % 2 ** ZOOM;
      const shift = [columns * TILE_EXTENT, (tile.y - tiles[0].y) * TILE_EXTENT];
      for (const feature of read.get(tile) ?? []) {
        const tags = feature.layer === layer ? osmTagsOf(feature) : undefined;
        if (!tags) continue;
        const { shape } = feature;
        const osmId = osmIdOf(feature);
        // The sea has no object, and its pieces must be one all the same.
        const identity = osmId ?? (layer === 'buildings' || shape === 'point' ? objects.size : '');
        const key = `${identity} ${shape} ${JSON.stringify(tags)}`;
        const paths = ownPaths(feature).map((path) => path.map((value, i) => value + shift[i & 1]));
        if (!objects.has(key)) objects.set(key, { osmId, shape, tags, paths: [], pieces: [] });
        if (shape === 'area') objects.get(key)!.pieces.push(nestRings(paths));
        else objects.get(key)!.paths.push(...paths);
      }
    }
  }
  return [...objects.values()];
}

/** Without what reaches into a neighbouring tile, which has it too. Areas keep that, so that their pieces overlap. */
function ownPaths({ shape, paths }: TileFeature): number[][] {
  if (shape === 'line') {
    // Tiles have whole units, so no line can lie on this cut.
    const cut = { minEast: 0.25, minNorth: 0.25, maxEast: TILE_EXTENT + 0.25, maxNorth: TILE_EXTENT + 0.25 };
    return paths.flatMap((line) => clipLine(line, cut));
  }
  return shape === 'area' ? paths : paths.filter(([x, y]) => rectHolds(TILE_SQUARE, x, y));
}

/** The archive keeps the name and use of a building or a park in a point with the same id. */
function nameBuildings(objects: Gathered[]): Gathered[] {
  const areas = new Map(
    objects.toReversed().flatMap((each) => (each.shape === 'area' && each.osmId ? [[each.osmId, each]] : [])),
  );
  return objects.filter(({ shape, osmId, tags }) => {
    const area = shape === 'point' ? areas.get(osmId ?? '') : undefined;
    if (area) area.tags = { ...tags, ...area.tags };
    return !area;
  });
}

function joinStreets(objects: Gathered[]): void {
  const streets = objects.filter(({ shape, tags }) => shape === 'line' && (tags.highway || tags.route));
  const levelOf = ({ bridge, tunnel, layer, route }: Tags): string =>
    bridge || tunnel || route ? `${bridge} ${tunnel} ${layer} ${route}` : '';
  const lines = withJunctions(
    streets.flatMap(({ tags, paths }) => paths.map((line) => ({ line, level: levelOf(tags) }))),
  );
  let next = 0;
  for (const street of streets)
    street.paths = street.paths.map(() => lines[next++]).filter((line) => line.length >= 4);
}

function geometryOf(
  { shape, paths, pieces }: Gathered,
  corner: TileId,
): { type: string; coordinates: unknown[] } {
  const positionsOf = (path: number[]): number[][] =>
    Array.from({ length: path.length / 2 }, (_, i) => {
      const units = [corner.x + path[2 * i] / TILE_EXTENT, corner.y + path[2 * i + 1] / TILE_EXTENT];
      const [lon, lat] = fromMercator(units.map((tiles) => tiles / 2 ** ZOOM));
      return [wrapDeg(lon), lat].map((deg) => Number(deg.toFixed(7)));
    });
  if (shape === 'point') return { type: 'Point', coordinates: positionsOf(paths[0] ?? [])[0] ?? [] };
  if (shape === 'line')
    return { type: 'MultiLineString', coordinates: joinLines(paths, true).map(positionsOf) };
  // Where two pieces were cut, rounding leaves a kink in a straight wall.
  const polygons =
    pieces.length > 1
      ? union(pieces.flat()).map((rings) => rings.map((ring) => simplifyRing(ring, 1)))
      : pieces[0];
  const whole = polygons
    .filter(([outer]) => outer.length >= 6)
    .map((rings) => rings.filter((ring) => ring.length >= 6));
  return {
    type: 'MultiPolygon',
    coordinates: whole.map((rings) => rings.map((ring) => positionsOf([...ring, ring[0], ring[1]]))),
  };
}
