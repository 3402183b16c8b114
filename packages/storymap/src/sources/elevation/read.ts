import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { describeFile, formatOf, identify } from '../files/identify.ts';
import { unpack } from '../files/unpack.ts';
import type { Elevation } from '../types.ts';
import { readGeoTiff } from './geotiff.ts';
import { covers, fillVoids, sampleGrid, type Grid } from './grid.ts';
import { readHgt } from './hgt.ts';
import { isPng, readTerrarium } from './terrarium.ts';

export { fetchTerrarium } from './terrarium.ts';

/**
 * Reads SRTM `.hgt`, GeoTIFF and Terrarium PNG files, packed or not. Where they overlap, the finest
 * one with a value counts. Other files among them, such as a folder's licence, are passed over.
 */
export async function readElevation(files: InputFile[]): Promise<Elevation> {
  const allowance = { bytes: LIMITS.inputBytes };
  const all = files.flatMap((file) => unpack(file, allowance));
  const known = all.filter((file) => identify(file) === 'elevation' || /\.tiff?$/i.test(file.name));
  const inputs = known.length > 0 ? known : all;
  if (inputs.length === 0) throw new StorymapError('No elevation file was given.');
  const grids = readTerrarium(inputs.filter(({ bytes }) => isPng(bytes)));
  for (const file of inputs.filter(({ bytes }) => !isPng(bytes))) grids.push(await readGrid(file));
  const usable = grids
    .filter(({ heightsM }) => heightsM.some(Number.isFinite))
    .sort((a, b) => a.resolutionM - b.resolutionM);
  if (usable.length === 0) {
    const hint = isPng(inputs[0].bytes)
      ? ' Terrain-RGB tiles look like this; only the Terrarium encoding is read.'
      : '';
    throw new StorymapError(`${inputs[0].name} holds no heights, only voids.${hint}`);
  }
  // Filled on first need, since most cities touch no void.
  const filled: Grid[] = [];
  return {
    resolutionM: usable[0].resolutionM,
    attribution: [...new Set(usable.flatMap(({ attribution = [] }) => attribution))],
    heightM(lon, lat) {
      for (const grid of usable) {
        const heightM = sampleGrid(grid, lon, lat);
        if (!Number.isNaN(heightM)) return heightM;
      }
      const i = usable.findIndex((grid) => covers(grid, lon, lat));
      if (i < 0) return NaN;
      const { heightsM, columns, rows } = usable[i];
      filled[i] ??= { ...usable[i], heightsM: fillVoids(heightsM, columns, rows) };
      return sampleGrid(filled[i], lon, lat);
    },
  };
}

async function readGrid(file: InputFile): Promise<Grid> {
  const format = formatOf(file);
  if (format === 'hgt') return { ...readHgt(file), attribution: ['Elevation: SRTM'] };
  if (format === 'tiff') return readGeoTiff(file);
  if (format === 'empty') throw new StorymapError(`${file.name} is empty.`);
  throw new StorymapError(
    `${file.name} is not elevation data: it is ${describeFile(file)}. Elevation is SRTM .hgt, GeoTIFF or Terrarium PNG tiles.`,
  );
}
