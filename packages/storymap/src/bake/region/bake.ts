import type { FileMap, Folder, InputFile } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import { combineRings } from '../../geo/boolean.ts';
import { padRect } from '../../geo/clip.ts';
import { ringAreaM2 } from '../../geo/polygon.ts';
import { joinLines } from '../../geo/polyline.ts';
import type { Bbox, Rect } from '../../geo/types.ts';
import type { Elevation, MapData } from '../../sources/types.ts';
import { ancestorOf, childrenOf, packKey, tileKey, type TileId } from '../../tiles/earth/format.ts';
import { WORLD_MAX_ZOOM } from '../../tiles/earth/ground.ts';
import { createEarth, type TileSet } from '../../tiles/earth/open-earth.ts';
import {
  drawingOf,
  emptyDrawing,
  groundWidthM,
  mapKinds,
  rectInRoot,
  redrawn,
  ROOT_TILE,
  simplified,
  type Drawing,
} from '../world/drawing.ts';
import { jsonBytes, TileSetWriter } from '../world/pack-write.ts';
import type { RegionView } from '../world/select.ts';
import { readCuts } from './cut-file.ts';
import { prepareExtract } from './extract.ts';
import { heightGrids, tintGrids } from './grids.ts';
import { SINK_M, surveyedHeights, surveyedRects, worldHeights, type Heights } from './heights.ts';
import { layer, seaWithin, worldBase, type Base, type TileSources } from './layering.ts';
import { hollowFor, hollowsOn } from './level-cities.ts';
import { regionTiles } from './packs.ts';
import { openEarlier, recipeOf, RECIPES_FILE } from './reuse.ts';
import { terrariumHeights } from './terrarium-heights.ts';

export interface RegionOptions extends TaskOptions {
  world: TileSet;
  views: readonly RegionView[];
  /** The files of `cutRegion`. */
  cut?: InputFile[];
  /** OpenStreetMap extracts. They show where the cut has no tiles. */
  maps?: MapData[];
  /** From elevation files. It comes before the cut's. */
  elevation?: Elevation;
  /** The story's cities. The ground is lowered to meet those without terrain. */
  cities?: { bbox: Bbox; terrain: boolean }[];
  /** The folder of an earlier bake. It only saves time. */
  previous?: Folder;
}

const FINEST_ZOOM = 14;
/** In tile units, of which a pixel has about seven. The finest tiles are also seen enlarged. */
const TOLERANCE = 3;
const FINEST_TOLERANCE = 1.5;
const MIN_COVER_AREA = 250;
const MAX_LABELS = 80;
/** Beyond an elevation file there is only the world's coarse relief to raise. */
const MAX_SINKING_ZOOM = 9;

/**
 * Bakes the tiles that the views see and that the sources know better than the world does. It asks no
 * server, and the same sources give the same bytes.
 */
export async function bakeRegion(options: RegionOptions): Promise<{ files: FileMap; warnings: string[] }> {
  const { views, maps = [], cities = [], elevation, signal, onProgress } = options;
  const world = createEarth([{ ...options.world, index: { ...options.world.index, names: {} } }], { signal });
  const cuts = readCuts(options.cut ?? []);
  const terrarium = terrariumHeights(cuts.elevation?.tiles ?? new Map());
  const extracts = maps.flatMap((map) => prepareExtract(map) ?? []);
  const surveyed = elevation
    ? surveyedRects(elevation, [...extracts.map(({ middle }) => middle), ...views.map(({ at }) => at)])
    : [];

  const extractsOn = (tile: TileId): TileSources['extracts'] =>
    [-1, 0, 1].flatMap((turns) => {
      const there = { ...tile, x: tile.x + turns * 2 ** tile.zoom };
      return extracts
        .filter(({ reach }) => overlap(reach, rectInRoot(there)))
        .map((extract) => ({ extract, tile: there }));
    });
  const surveyedNear = (tile: TileId, reachM: number): Rect[] => {
    const [side, { x, y }] = [2 ** -tile.zoom, tile];
    const square = {
      minEast: x * side,
      minNorth: y * side,
      maxEast: (x + 1) * side,
      maxNorth: (y + 1) * side,
    };
    return surveyed.filter((rect) => overlap(rect, padRect(square, (side * reachM) / groundWidthM(tile))));
  };
  const isKnown = (tile: TileId): boolean =>
    Object.values(cuts).some(({ tiles }) => tiles.get(tileKey(tile))?.length) ||
    extractsOn(tile).length > 0 ||
    surveyedNear(tile, tile.zoom <= MAX_SINKING_ZOOM ? SINK_M : 0).length > 0;

  async function heightsOn(tile: TileId): Promise<Heights> {
    const from = world.nearest(tile);
    const coarse = terrarium(tile) ?? worldHeights(from, (await world.read(from)).grids.relief);
    const near = surveyedNear(tile, SINK_M);
    return elevation && near.length > 0 ? surveyedHeights(elevation, near, coarse) : coarse;
  }
  const hollows = await Promise.all(
    cities.filter(({ terrain }) => !terrain).map(({ bbox }) => hollowFor(bbox, heightsOn)),
  );

  const seen = regionTiles(views).tiles;
  const known = seen.filter(isKnown);
  const wanted = new Set(
    known.flatMap((tile) =>
      Array.from({ length: tile.zoom + 1 }, (_, zoom) => tileKey(ancestorOf(tile, zoom))),
    ),
  );
  const writer = new TileSetWriter();
  const earlier = await openEarlier(options.previous);
  const recipes: Record<string, string> = {};
  const worldBases = new Map<string, Base>();
  let done = 0;

  async function bakePack(tile: TileId, above: Base | undefined): Promise<Base> {
    const [key, from] = [tileKey(tile), world.nearest(tile)];
    const worldTile = await world.read(from);
    const outer = worldBases.get(tileKey(from)) ?? worldBase(from, drawingOf(worldTile));
    worldBases.set(tileKey(from), outer);
    const { base, shown } = layer(tile, above ?? outer, {
      world: outer,
      archiveTile: cuts.map?.tiles.get(key),
      extracts: tile.zoom >= WORLD_MAX_ZOOM ? extractsOn(tile) : [],
      elevation: surveyedNear(tile, 0).length > 0 ? elevation : undefined,
    });
    const [heights, near] = [await heightsOn(tile), hollowsOn(tile, hollows)];
    const children = childrenOf(tile);

    const { areas, lines, labels } = shown;
    const facts = [
      options.world.index.packs[packKey(from)],
      heights.identity,
      near,
      base.sea.maxHeightM,
      Object.keys({ ...areas, ...lines }),
      labels,
    ];
    if (heights.identity)
      recipes[key] = recipeOf([...Object.values({ ...areas, ...lines }), base.sea.rings], facts);
    const bytes = heights.identity && (await earlier(key, recipes[key]));
    if (bytes)
      writer.addPacked(
        key,
        bytes,
        children.flatMap(
          (child) => finished(redrawn({ ...emptyDrawing(), labels }, tile, child), child.zoom).labels,
        ),
      );
    else {
      const tiles = children.map((child) => ({
        ...finished(redrawn(shown, tile, child), child.zoom),
        grids: {
          ...heightGrids(child, heights, seaWithin(base, child), near),
          ...tintGrids(child, from, worldTile),
        },
      }));
      writer.add(key, tiles);
    }
    return base;
  }

  async function bakeFrom(tile: TileId, above?: Base): Promise<void> {
    if (!wanted.has(tileKey(tile))) return;
    signal?.throwIfAborted();
    onProgress?.({ step: 'Building the region', fraction: done++ / wanted.size });
    const children = childrenOf(tile);
    // The world leaves out tiles of open sea, which a region on a small island needs above it.
    const base = world.has(children[0]) ? undefined : await bakePack(tile, above);
    for (const child of children) await bakeFrom(child, base);
  }

  await bakeFrom(ROOT_TILE);
  const attribution = new Set(
    [cuts.map, ...maps, cuts.elevation, elevation].flatMap((source) => source?.attribution ?? []),
  );
  const isElsewhere = seen.length > 0 && known.length === 0;
  return {
    files: writer.finish([...attribution]).set(RECIPES_FILE, jsonBytes(recipes)),
    warnings: isElsewhere ? ['The region’s data covers none of the places that the story shows.'] : [],
  };
}

function overlap(a: Rect, b: Rect): boolean {
  return a.minEast < b.maxEast && b.minEast < a.maxEast && a.minNorth < b.maxNorth && b.minNorth < a.maxNorth;
}

function finished({ areas, lines, labels }: Drawing, zoom: number): Drawing {
  const isFinest = zoom === FINEST_ZOOM;
  const whole = {
    // Waters are joined, so that no shore is drawn between a river and the sea.
    areas: mapKinds(areas, (rings, kind) =>
      kind === 'water'
        ? combineRings(rings, 'union')
        : rings.filter((ring) => Math.abs(ringAreaM2(ring)) > MIN_COVER_AREA),
    ),
    lines: mapKinds(lines, (each) => joinLines(each)),
    labels: labels.filter(({ minZoom }) => minZoom < zoom + (isFinest ? 3 : 1.5)).slice(0, MAX_LABELS),
  };
  return simplified(whole, isFinest ? FINEST_TOLERANCE : TOLERANCE);
}
