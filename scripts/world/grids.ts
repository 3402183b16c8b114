import { sampleGrid, type FinishedTile } from '../../packages/storymap/src/bake/world/pack-write.ts';
import { interpolate, smoothstep } from '../../packages/storymap/src/base/maths.ts';
import { fromMercator, tileWidthM } from '../../packages/storymap/src/geo/mercator.ts';
import { fillVoids } from '../../packages/storymap/src/sources/elevation/grid.ts';
import type { TileId } from '../../packages/storymap/src/tiles/earth/format.ts';
import { npmPackage, sharedFile } from './sources.ts';

/** The whole Earth in plain degrees, twice as wide as high. */
interface Raster {
  width: number;
  values: Float32Array;
}

type Sampler = (lon: number, lat: number, cellDeg: number) => number;

/** Marble's greys against the known heights of plains and lakes, from the Everglades to Nam Co. */
const GREYS = [98, 106, 118, 133, 141, 151, 162, 181, 188, 197, 209, 214, 227, 243, 255];
const HEIGHTS_M = [0, 25, 86, 205, 345, 500, 760, 1150, 1620, 2300, 3200, 3700, 4720, 7000, 8800];
const RELIEF_TILE_PX = 675;

/** By zoom. A cover shows zooms 0 to 2, so those are kept small. */
const RELIEF_CELLS = [48, 96, 144, 192, 256, 320];
const RELIEF_STEPS_M = [250, 170, 120, 75, 40, 25];
const CLIMATE_CELLS = [32, 48, 48, 48, 64, 32];
const CLIMATE_STEP = 0.1;
/** Islands too small for the picture count as green. */
const ISLAND_RED_BLUE = [55, 10] as const;

export function readGrids(): (tile: TileId) => FinishedTile['grids'] {
  const heightM = samplerOf(readHeights());
  const [wood, sand, ice] = readClimate().map(samplerOf);
  return ({ zoom, x, y }) => {
    const placeOf = (across: number, down: number): number[] =>
      fromMercator([(x + across) / 2 ** zoom, (y + down) / 2 ** zoom]);
    // Mercator stretches the high latitudes, which then need fewer cells.
    const lat = Math.min(...[0, 1].map((down) => Math.abs(placeOf(0, down)[1])));
    const share = zoom < 3 ? 1 : tileWidthM(0, lat) / tileWidthM(0, 0);
    const grid = (sample: Sampler, most: number, step: number): ReturnType<typeof sampleGrid> => {
      const cells = Math.min(most, Math.ceil((most * share * 1.1) / 16) * 16);
      return sampleGrid(cells, step, (across, down) => {
        const [lon, here] = placeOf(across, down);
        return sample(lon, here, (360 / 2 ** zoom / cells) * Math.cos((here * Math.PI) / 180));
      });
    };
    const tint = (sample: Sampler): ReturnType<typeof sampleGrid> =>
      grid(sample, CLIMATE_CELLS[zoom], CLIMATE_STEP);
    return {
      relief: grid(heightM, RELIEF_CELLS[zoom], RELIEF_STEPS_M[zoom]),
      wood: tint(wood),
      sand: tint(sand),
      ice: tint(ice),
    };
  };
}

function readJpeg(path: string): { width: number; data: Uint8Array } {
  type Decoder = { decode(bytes: Buffer): { width: number; data: Uint8Array } };
  return npmPackage<Decoder>('jpeg-js').decode(sharedFile(`marble/data/maps/earth/${path}`));
}

function readHeights(): Raster {
  const width = 16 * RELIEF_TILE_PX;
  const values = new Float32Array((width * width) / 2);
  const heightsM = Array.from({ length: 256 }, (_, grey) => interpolate(GREYS, HEIGHTS_M, grey));
  for (let row = 0; row < 8; row++) {
    for (let column = 0; column < 16; column++) {
      const [rowName, columnName] = [row, column].map((index) => `${index}`.padStart(6, '0'));
      const { data } = readJpeg(`srtm/3/${rowName}/${rowName}_${columnName}.jpg`);
      const corner = (row * width + column) * RELIEF_TILE_PX;
      for (let i = 0; i < RELIEF_TILE_PX ** 2; i++) {
        values[corner + Math.floor(i / RELIEF_TILE_PX) * width + (i % RELIEF_TILE_PX)] =
          heightsM[data[i * 4]];
      }
    }
  }
  return { width, values };
}

/** How wooded, sandy and icy the Blue Marble looks. The sea takes after the nearest land, so that no coast has a rim. */
function readClimate(): Raster[] {
  const { width, data } = readJpeg('bluemarble/bluemarble.jpg');
  const iciness = (blue: number): number => smoothstep(170, 235, blue);
  const tints = [
    (red: number, _blue: number) => 1 - smoothstep(10, 135, red),
    (red: number, blue: number) => smoothstep(95, 210, red) * smoothstep(10, 40, red - blue),
    (red: number, blue: number) => iciness(blue) * (1 - smoothstep(5, 20, red - blue)),
  ];
  const latOf = (i: number): number => Math.abs(90 - (Math.floor(i / width) * 360) / width);
  const isLand = new Uint8Array(data.length / 4).map((_, i) => {
    const [red, green, blue] = data.subarray(i * 4, i * 4 + 3);
    // Lagoons are as bright as snow.
    return (blue > red + 3 && red < 220) || green < 22 || (latOf(i) < 27 && blue > red - 15) ? 0 : 1;
  });
  const blockOf = (i: number): number => (Math.floor(i / width) >> 5) * width + ((i % width) >> 5);
  const landBlocks = new Set<number>();
  isLand.forEach((is, i) => is && landBlocks.add(blockOf(i)));
  const isRemote = (i: number): boolean =>
    latOf(i) < 50 &&
    [-width, 0, width].every((row) =>
      [-1, 0, 1].every((column) => !landBlocks.has(blockOf(i) + row + column)),
    );
  return tints.map((tintOf) => {
    const values = new Float32Array(isLand.length).map((_, i) => {
      if (isLand[i]) return tintOf(data[i * 4], data[i * 4 + 2]);
      return isRemote(i) ? tintOf(...ISLAND_RED_BLUE) : NaN;
    });
    return { width, values: fillVoids(values, width, width / 2) };
  });
}

/** Interpolates in the copy whose pixels are about as large as a cell. */
function samplerOf(finest: Raster): Sampler {
  const levels = [finest];
  while (levels.at(-1)!.width > 100) levels.push(halved(levels.at(-1)!));
  return (lon, lat, cellDeg) => {
    const { width, values } = levels.findLast((level) => 360 / level.width <= cellDeg) ?? finest;
    const height = values.length / width;
    const x = (lon / 360 + 1.5) * width - 0.5;
    const y = Math.min(height - 1.001, Math.max(0, (0.5 - lat / 180) * height - 0.5));
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const along = (row: number): number =>
      values[row * width + (left % width)] * (left + 1 - x) +
      values[row * width + ((left + 1) % width)] * (x - left);
    return along(top) * (top + 1 - y) + along(top + 1) * (y - top);
  };
}

function halved({ width, values }: Raster): Raster {
  const half = width >> 1;
  const means = new Float32Array(half * ((values.length / width) >> 1)).map((_, i) => {
    const at = 2 * (Math.floor(i / half) * width + (i % half));
    return (values[at] + values[at + 1] + values[at + width] + values[at + width + 1]) / 4;
  });
  return { width: half, values: means };
}
