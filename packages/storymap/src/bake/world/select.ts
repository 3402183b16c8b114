import type { FileMap } from '../../base/files.ts';
import { clamp } from '../../base/maths.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { EARTH_RADIUS_M, greatCircleM } from '../../geo/great-circle.ts';
import { fromMercator, tileWidthM } from '../../geo/mercator.ts';
import type { LonLat } from '../../geo/types.ts';
import {
  childrenOf,
  EARTH_INDEX_FILE,
  earthFileName,
  packKey,
  tileKey,
  type TileId,
} from '../../tiles/earth/format.ts';
import { namesKey, type TileSet } from '../../tiles/earth/open-earth.ts';
import { ROOT_TILE } from './drawing.ts';
import { jsonBytes } from './pack-write.ts';

/** What a camera looks at, from any heading. An `EarthPose` is one. */
export interface RegionView {
  at: LonLat;
  distanceM: number;
  pitchDeg?: number;
}

/** A tile whose children the cameras need. */
export interface SeenTile extends TileId {
  /** Its width over its distance, where that is greatest. Never more than its parent's. */
  size: number;
}

/** A region's finest tiles are the children of this zoom's. */
const MAX_SPLIT_ZOOM = 13;
/** A tile of this size spans 640 pixels of a window that is 900 high. */
const MIN_SIZE = 0.52;
/** From the middle of the view to its corner, on a wide screen or a tall one. */
const HALF_DIAGONAL_RAD = (40 * Math.PI) / 180;

/** The tiles that some view sees large enough to need their pack, parents first. */
export function tilesSeen(views: readonly RegionView[]): SeenTile[] {
  const seen: SeenTile[] = [];
  const visit = (tile: TileId, near: readonly RegionView[], parentSize: number): void => {
    const sizes = near.map((view) => sizeFrom(view, tile));
    const seeing = near.filter((_, i) => sizes[i] >= MIN_SIZE);
    if (seeing.length === 0) return;
    const size = Math.min(
      parentSize,
      sizes.reduce((a, b) => Math.max(a, b)),
    );
    seen.push({ ...tile, size });
    if (tile.zoom < MAX_SPLIT_ZOOM) for (const child of childrenOf(tile)) visit(child, seeing, size);
  };
  visit(ROOT_TILE, views, Infinity);
  return seen;
}

function sizeFrom({ at, distanceM, pitchDeg = 0 }: RegionView, { zoom, x, y }: TileId): number {
  const [west, north] = fromMercator([x / 2 ** zoom, y / 2 ** zoom]);
  const [east, south] = fromMercator([(x + 1) / 2 ** zoom, (y + 1) / 2 ** zoom]);
  const [middle, half] = [(west + east) / 2, (east - west) / 2];
  const nearest: LonLat = [middle + clamp(wrapDeg(at[0] - middle), -half, half), clamp(at[1], south, north)];
  const awayM = greatCircleM(at, nearest);
  const pitch = (Math.min(pitchDeg, 80) * Math.PI) / 180;
  const [heightM, backM] = [distanceM * Math.cos(pitch), distanceM * Math.sin(pitch)];
  const horizonM = EARTH_RADIUS_M * Math.acos(EARTH_RADIUS_M / (EARTH_RADIUS_M + heightM));
  const edgeM = heightM * Math.tan(Math.min(pitch + HALF_DIAGONAL_RAD, 1.55));
  // Twice the edge, as the ground curves away.
  if (awayM > backM + Math.min(horizonM, 2 * edgeM)) return 0;
  // What lies more than a little nearer than the target is under the view's lower edge.
  const rangeM = Math.max(0.8 * distanceM, Math.hypot(awayM, heightM));
  const widthM = tileWidthM(zoom, clamp(0, south, north));
  // Ground that is seen at a slant needs less detail.
  return (widthM / rangeM) * Math.min(1, (distanceM / rangeM) ** 0.5);
}

/** The names of those files of the world or a region that the views need, apart from its index. */
export function filesSeen({ index }: TileSet, views: readonly RegionView[], langs: string[] = []): string[] {
  const { packs, names } = prunedIndex(index, views, langs);
  return Object.entries({ ...packs, ...names }).map(([key, hash]) => earthFileName(key, hash));
}

/** The world or a region for a site: only what the views need, and an index that lists no more. */
export async function worldFilesFor(
  set: TileSet,
  views: readonly RegionView[],
  langs: string[],
): Promise<FileMap> {
  const files: FileMap = new Map([[EARTH_INDEX_FILE, jsonBytes(prunedIndex(set.index, views, langs))]]);
  for (const name of filesSeen(set, views, langs)) files.set(name, await set.folder.read(name));
  return files;
}

function prunedIndex(
  index: TileSet['index'],
  views: readonly RegionView[],
  langs: string[],
): TileSet['index'] {
  const only = (all: Record<string, string>, keys: (string | undefined)[]): Record<string, string> =>
    Object.fromEntries(keys.flatMap((key) => (key && all[key] ? [[key, all[key]]] : [])));
  // Readers may turn the whole globe, whatever the story shows.
  const globe = [ROOT_TILE, ...childrenOf(ROOT_TILE)];
  return {
    ...index,
    packs: only(index.packs, [packKey(ROOT_TILE), ...[...globe, ...tilesSeen(views)].map(tileKey)]),
    names: only(
      index.names,
      langs.map((lang) => namesKey(index, lang)),
    ),
  };
}
