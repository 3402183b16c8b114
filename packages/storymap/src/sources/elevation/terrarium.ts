// The encoding: https://github.com/tilezen/joerd/blob/master/docs/formats.md
import { convertIndexedToRgb, decode } from 'fast-png';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import { wait } from '../../base/wait.ts';
import { padBbox } from '../../geo/bbox.ts';
import { toMercator } from '../../geo/mercator.ts';
import type { Bbox } from '../../geo/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import { checkBox } from '../maps/check-box.ts';
import { request, serviceUrl } from '../services/request.ts';
import { elevationCredits, otherHostOf } from './credits.ts';
import { heightOrVoid, METRES_PER_DEG, type Grid } from './grid.ts';

/** About 10 m a pixel, which is as fine as the public tiles' sources mostly are. */
const FINEST_ZOOM = 14;
const COARSEST_ZOOM = 8;
const MAX_TILES = 64;
const MAX_MOSAIC_TILES = 256;
const MAX_TILE_PIXELS = 1024;

/** Fetches the tiles for a box from an address with `{z}`, `{x}` and `{y}`, at the finest zoom that it has. */
export async function fetchTerrarium(
  template: string,
  bbox: Bbox,
  options: TaskOptions = {},
): Promise<InputFile[]> {
  checkTemplate(template);
  checkBox(bbox);
  // The files' names are all that a later bake has to credit them by.
  const host = otherHostOf(template);
  const folder = host ? `from ${host}/` : '';
  for (let zoom = FINEST_ZOOM; zoom >= COARSEST_ZOOM; zoom--) {
    const tiles = tilesOver(padBbox(bbox, 100), zoom);
    if (tiles.length > MAX_TILES) continue;
    const files: InputFile[] = [];
    for (const tile of tiles) {
      options.onProgress?.({ step: 'Downloading elevation', fraction: files.length / tiles.length });
      const bytes = await fetchTile(template, tile, options.signal);
      if (!bytes) break;
      files.push({ name: `${folder}terrarium-${zoom}-${tile.x}-${tile.y}.png`, bytes });
    }
    if (files.length === tiles.length) return files;
  }
  throw new StorymapError(`${template} has no elevation tiles for this area. Check the address.`);
}

export function checkTemplate(template: string): void {
  if (['{z}', '{x}', '{y}'].every((slot) => template.includes(slot))) return;
  throw new StorymapError(`The elevation address ${template} must hold {z}, {x} and {y}.`);
}

/** Nothing if the host has no such tile. S3 says that with 403. */
export async function fetchTile(
  template: string,
  { zoom, x, y }: TileId,
  signal?: AbortSignal,
): Promise<Uint8Array | undefined> {
  const address = template.replaceAll('{z}', `${zoom}`).replaceAll('{x}', `${x}`).replaceAll('{y}', `${y}`);
  const url = serviceUrl(address, 'elevation tiles');
  for (let tries = 1; ; tries++) {
    const reply = await request(url, { patienceMs: 30_000, maxBytes: 10_000_000, signal });
    if (reply && [204, 403, 404].includes(reply.status)) return undefined;
    if (reply?.status === 200) {
      if (isPng(reply.bytes)) return reply.bytes;
      throw new StorymapError(`${address} is not a Terrarium PNG tile. Check the address.`);
    }
    if (tries === 3) {
      throw new StorymapError(
        `Could not load ${address}: ${reply ? `HTTP ${reply.status}` : 'the server cannot be reached'}.`,
      );
    }
    await wait(tries * 1000, signal);
  }
}

export function tilesOver([west, south, east, north]: Bbox, zoom: number): TileId[] {
  const count = 2 ** zoom;
  const [left, top] = tilePosition(west, north, zoom).map(Math.floor);
  const [right, bottom] = tilePosition(east, south, zoom).map(Math.floor);
  const tiles: TileId[] = [];
  for (let y = Math.max(top, 0); y <= Math.min(bottom, count - 1); y++) {
    for (let x = left; x <= (right < left ? right + count : right); x++)
      tiles.push({ zoom, x: x % count, y });
  }
  return tiles;
}

function tilePosition(lon: number, lat: number, zoom: number): number[] {
  return toMercator([lon, lat]).map((share) => share * 2 ** zoom);
}

export function isPng(bytes: Uint8Array): boolean {
  return bytes.length > 24 && bytes[0] === 0x89 && bytes[1] === 0x50;
}

/** One grid for each zoom, so that heights run smoothly from tile to tile; scattered tiles stay apart. */
export function readTerrarium(files: InputFile[]): Grid[] {
  const byZoom = new Map<number, (TileId & InputFile)[]>();
  for (const file of files) {
    const [, zoom, x, y] = /(\d+)[/\\_-](\d+)[/\\_-](\d+)(?:@2x)?\.png$/i.exec(file.name)?.map(Number) ?? [];
    if (!(zoom <= 24 && x < 2 ** zoom && y < 2 ** zoom)) {
      throw new StorymapError(
        `${file.name} does not say where it lies. Name Terrarium tiles z/x/y.png or z-x-y.png.`,
      );
    }
    if (!byZoom.has(zoom)) byZoom.set(zoom, []);
    byZoom.get(zoom)!.push({ ...file, zoom, x, y });
  }
  return [...byZoom.values()].flatMap((tiles) => {
    const { across, down } = spanOf(tiles);
    return across * down <= Math.min(MAX_MOSAIC_TILES, tiles.length * 2)
      ? [mosaic(tiles)]
      : tiles.map((tile) => mosaic([tile]));
  });
}

function spanOf(tiles: TileId[]): { left: number; top: number; across: number; down: number } {
  const range = (values: number[]): number[] => values.sort((a, b) => a - b);
  const xs = range(tiles.map(({ x }) => x));
  const ys = range(tiles.map(({ y }) => y));
  return { left: xs[0], top: ys[0], across: xs.at(-1)! - xs[0] + 1, down: ys.at(-1)! - ys[0] + 1 };
}

function mosaic(tiles: (TileId & InputFile)[]): Grid {
  const { left, top, across, down } = spanOf(tiles);
  const { zoom } = tiles[0];
  const decoded = tiles.map(decodeTile);
  const side = Math.sqrt(decoded[0].length);
  const columns = across * side;
  const heightsM = new Float32Array(columns * down * side).fill(NaN);
  for (const [i, { name, x, y }] of tiles.entries()) {
    if (decoded[i].length !== side * side)
      throw new StorymapError(`${name} differs in size from ${tiles[0].name}.`);
    for (let row = 0; row < side; row++) {
      heightsM.set(
        decoded[i].subarray(row * side, (row + 1) * side),
        ((y - top) * side + row) * columns + (x - left) * side,
      );
    }
  }
  const stretch = Math.cosh(Math.PI * (1 - (2 * top + down) / 2 ** zoom));
  return {
    columns,
    rows: down * side,
    heightsM,
    attribution: elevationCredits(/from ([^/]+)\/terrarium-/.exec(tiles[0].name)?.[1], tiles),
    resolutionM: (360 * METRES_PER_DEG) / 2 ** zoom / side / stretch,
    locate(lon, lat) {
      const [x, y] = tilePosition(lon, lat, zoom);
      return [(x - left) * side - 0.5, (y - top) * side - 0.5];
    },
  };
}

export function decodeTile({ name, bytes }: InputFile): Float32Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const side = view.getUint32(16);
  const notTerrarium = new StorymapError(`${name} is not a Terrarium elevation tile.`);
  if (side !== view.getUint32(20) || side < 2 || side > MAX_TILE_PIXELS) throw notTerrarium;
  let pixels: ArrayLike<number>;
  try {
    const png = decode(bytes, { checkCrc: true });
    pixels = png.palette ? convertIndexedToRgb(png) : png.data;
  } catch (error) {
    throw new StorymapError(`${name} is a damaged PNG file. Get a new copy of it.`, { cause: error });
  }
  const channels = pixels.length / side ** 2;
  if (channels < 3 || pixels instanceof Uint16Array) throw notTerrarium;
  return new Float32Array(side * side).map((_, i) => {
    const at = i * channels;
    const heightM = pixels[at] * 256 + pixels[at + 1] + pixels[at + 2] / 256 - 32768;
    if (channels === 4 && pixels[at + 3] === 0) return NaN;
    // These tiles hold the sea floor too: deep water is known to be sea, and so is no void.
    return heightM < -450 && heightM > -11_500 ? 0 : heightOrVoid(heightM);
  });
}
