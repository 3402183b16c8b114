import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { inTurns } from '../../base/in-turns.ts';
import type { TaskOptions } from '../../base/task.ts';
import { openArchive, type ArchiveOptions, type ArchiveSource } from '../../sources/archive/archive.ts';
import { PARALLEL_REQUESTS } from '../../sources/archive/defaults.ts';
import { readVectorTile } from '../../sources/archive/vector-tile.ts';
import { elevationCredits, otherHostOf } from '../../sources/elevation/credits.ts';
import { checkTemplate, decodeTile, fetchTile } from '../../sources/elevation/terrarium.ts';
import { tileKey, type TileId } from '../../tiles/earth/format.ts';
import type { RegionView } from '../world/select.ts';
import { readCuts, writeCut, type Cut } from './cut-file.ts';
import { MAX_REGION_TILES, regionTiles } from './packs.ts';

export interface CutOptions extends ArchiveOptions {
  views: readonly RegionView[];
  archive?: ArchiveSource;
  /** Terrarium tiles, with `{z}`, `{x}` and `{y}`. */
  elevationUrl?: string;
  /** The files of an earlier cut. Only what they lack is fetched. */
  previous?: InputFile[];
}

export interface RegionCut {
  /** For `source/`, in place of `previous`. */
  files: InputFile[];
  /** False if a server failed, so that cutting again may bring more. */
  isComplete: boolean;
  warnings: string[];
}

/** What a cut is filled from. */
interface Supply extends Omit<Cut, 'tiles'> {
  read(tile: TileId): Promise<Uint8Array | undefined>;
}

/** About 30 m a pixel, which is all that most of the public tiles know. */
const MAX_ELEVATION_ZOOM = 12;
/** Typical tiles of settled land, as they are sent. */
const TILE_BYTES = { map: 60_000, elevation: 90_000 };
const STEPS = { map: 'Downloading the region', elevation: 'Downloading the region’s elevation' };

/** What `cutRegion` would fetch from an archive and an elevation host. It asks no server. */
export function estimateRegion(views: readonly RegionView[]): {
  tiles: number;
  downloadBytes: number;
  capped: boolean;
} {
  const { tiles, capped } = regionTiles(views);
  const downloadBytes = tiles.length * TILE_BYTES.map + elevationTiles(tiles).length * TILE_BYTES.elevation;
  return { tiles: tiles.length, downloadBytes, capped };
}

/**
 * Fetches the map and the elevation that some cameras see. If a server fails part way, what came is kept,
 * with a warning; it is an error only if the call gains nothing and nothing was there before.
 */
export async function cutRegion(options: CutOptions): Promise<RegionCut> {
  const { archive, elevationUrl, signal } = options;
  const { tiles, capped } = regionTiles(options.views);
  const cuts = readCuts(options.previous ?? []);
  const warnings = capped
    ? [
        `The cameras see more than a region's ${MAX_REGION_TILES} tiles, so it has less detail far from the stops.`,
      ]
    : [];
  const failures: StorymapError[] = [];

  async function fill(
    kind: Cut['kind'],
    wanted: TileId[],
    address: unknown,
    open: () => Promise<Supply>,
  ): Promise<void> {
    const earlier = cuts[kind];
    const lacksNothing = wanted.every((tile) => earlier?.tiles.has(tileKey(tile)));
    if (wanted.length === 0 || (earlier?.origin === address && lacksNothing)) return;
    try {
      const supply = await open();
      cuts[kind] = continued(earlier, supply, wanted);
      await download(cuts[kind], earlier, supply, wanted, options);
      if (wanted.every((tile) => !cuts[kind]!.tiles.get(tileKey(tile))!.length)) {
        const source = kind === 'map' ? 'The archive' : elevationUrl;
        warnings.push(`${source} has no tiles of the places that the story shows.`);
      }
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof StorymapError)) throw error;
      failures.push(error);
      warnings.push(`The region's ${kind} is incomplete. ${error.message}`);
    }
  }

  const held = (): Cut[] => Object.values(cuts).filter((cut) => cut.tiles.size > 0);
  if (elevationUrl) checkTemplate(elevationUrl);
  if (archive) await fill('map', tiles, archive, () => mapSupply(archive, options));
  // Terrain alone is not the region that was asked for.
  if (elevationUrl && (failures.length === 0 || held().length > 0)) {
    const wanted = elevationTiles(tiles);
    await fill('elevation', wanted, elevationUrl, async () => elevationSupply(elevationUrl, wanted, signal));
  }
  if (failures.length > 0 && held().length === 0) throw failures[0];
  return { files: held().map(writeCut), isComplete: failures.length === 0, warnings };
}

function elevationTiles(tiles: TileId[]): TileId[] {
  return tiles.filter(({ zoom }) => zoom <= MAX_ELEVATION_ZOOM);
}

async function mapSupply(source: ArchiveSource, options: ArchiveOptions): Promise<Supply> {
  const archive = await openArchive(source, options);
  return {
    kind: 'map',
    origin: archive.identity,
    attribution: archive.attribution,
    async read(tile) {
      const bytes = await archive.read(tile);
      // A damaged tile that was stored would spoil every later bake.
      if (bytes) readVectorTile(bytes, tile, ['water']);
      return bytes;
    },
  };
}

function elevationSupply(template: string, tiles: TileId[], signal?: AbortSignal): Supply {
  return {
    kind: 'elevation',
    origin: template,
    attribution: elevationCredits(otherHostOf(template), tiles),
    async read(tile) {
      const bytes = await fetchTile(template, tile, signal);
      if (bytes) decodeTile({ name: `The elevation tile ${tileKey(tile)}`, bytes });
      return bytes;
    },
  };
}

/** Keeps the earlier tiles: those out of sight too while there is room, for an edit may be undone. */
function continued(earlier: Cut | undefined, { kind, origin, attribution }: Supply, wanted: TileId[]): Cut {
  const keys = new Set(wanted.map(tileKey));
  let room = MAX_REGION_TILES - keys.size;
  const kept = [...(earlier?.tiles ?? [])].filter(
    ([key, bytes]) => (earlier?.origin === origin || bytes.length > 0) && (keys.has(key) || room-- > 0),
  );
  const credits = new Set([...(earlier?.attribution ?? []), ...attribution]);
  return { kind, origin, attribution: [...credits], tiles: new Map(kept) };
}

async function download(
  cut: Cut,
  earlier: Cut | undefined,
  supply: Supply,
  wanted: TileId[],
  task: TaskOptions,
): Promise<void> {
  const missing = wanted.filter((tile) => earlier?.origin !== supply.origin || !cut.tiles.has(tileKey(tile)));
  let done = 0;
  await inTurns(missing, PARALLEL_REQUESTS, async (tile) => {
    const key = tileKey(tile);
    cut.tiles.set(key, (await supply.read(tile)) ?? cut.tiles.get(key) ?? new Uint8Array());
    task.onProgress?.({ step: STEPS[cut.kind], fraction: ++done / missing.length });
  });
}
