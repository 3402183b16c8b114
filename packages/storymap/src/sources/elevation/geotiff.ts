import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LocalFrame, wrapDeg } from '../../geo/frame.ts';
import { converterFor, verticalUnitM, type Converter } from '../crs/crs.ts';
import { checkGridSize, heightOrVoid, type Grid } from './grid.ts';

const USER_DEFINED = 32767;
const MODEL_GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const FOOT = 9002;

export async function readGeoTiff({ name, bytes }: InputFile): Promise<Grid> {
  const { fromArrayBuffer } = await import('geotiff');
  try {
    const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
    const columns = image.getWidth();
    const rows = image.getHeight();
    if (image.getSamplesPerPixel() > 2)
      throw new StorymapError(`${name} is a colour picture, not a grid of heights.`);
    checkGridSize(name, columns, rows);
    const tags = image.getFileDirectory();
    const keys = image.getGeoKeys() ?? {};
    const matrix = pixelMatrix(
      tags.getValue('ModelTransformation'),
      tags.getValue('ModelTiepoint'),
      tags.getValue('ModelPixelScale'),
    );
    if (!matrix)
      throw new StorymapError(`${name} is a TIFF that does not say where it lies. Export it as a GeoTIFF.`);
    const isGeographic = keys.GTModelTypeGeoKey === MODEL_GEOGRAPHIC;
    const converter = await converterFor(crsOf(name, isGeographic, keys, matrix));
    const [stored] = await image.readRasters({ samples: [0] });
    const noData = Math.fround(image.getGDALNoData() ?? NaN);
    const band = (await image.getGDALMetadata(0)) ?? {};
    const scale = Number(band.SCALE ?? 1);
    const offset = Number(band.OFFSET ?? 0);
    const unitM = verticalUnitM(
      [
        keys.VerticalUnitsGeoKey,
        keys.VerticalCSTypeGeoKey,
        /\b(ft|feet|foot)/i.test(`${band.UNITTYPE}`) && FOOT,
      ].find((code) => code && code !== USER_DEFINED),
    );
    const heightsM = stored instanceof Float32Array ? stored : new Float32Array(stored);
    for (let i = 0; i < heightsM.length; i++) {
      heightsM[i] = heightsM[i] === noData ? NaN : heightOrVoid((heightsM[i] * scale + offset) * unitM);
    }
    const centreShift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
    const owner = `${(await tags.loadValue('Copyright')) ?? ''}`.replaceAll('\0', ' ').trim();
    const attribution = owner ? [`Elevation: ${owner}`] : [];
    return {
      columns,
      rows,
      heightsM,
      attribution,
      ...placement(matrix, converter, isGeographic, centreShift),
    };
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(`${name} is damaged, cut short, or a kind of TIFF that cannot be read.`, {
      cause: error,
    });
  }
}

/** x = a·column + b·row + c and y = d·column + e·row + f, as [a, b, c, d, e, f]. */
function pixelMatrix(
  full?: ArrayLike<number>,
  tie?: ArrayLike<number>,
  scale?: ArrayLike<number>,
): number[] | undefined {
  if (full) return [0, 1, 3, 4, 5, 7].map((i) => full[i]);
  return tie && scale && [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
}

function crsOf(name: string, isGeographic: boolean, keys: Record<string, unknown>, matrix: number[]): string {
  const code = isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  if (code && code !== USER_DEFINED) return `EPSG:${code}`;
  // ArcGIS spells out a system that it has no code for.
  const wkt = /PROJCS\[.*\]/s.exec(`${keys.PCSCitationGeoKey} ${keys.GTCitationGeoKey}`)?.[0];
  if (wkt) return wkt;
  if (isGeographic || (!code && Math.abs(matrix[0]) < 0.01 && Math.abs(matrix[5]) <= 90)) return 'EPSG:4326';
  throw new StorymapError(
    `${name} has projected coordinates and names no EPSG code. Reproject it: gdalwarp -t_srs EPSG:4326.`,
  );
}

function placement(
  [a, b, c, d, e, f]: number[],
  { toLonLat, fromLonLat }: Converter,
  isGeographic: boolean,
  centreShift: number,
): Pick<Grid, 'locate' | 'resolutionM'> {
  const determinant = a * e - b * d;
  const nextRow = new LocalFrame(toLonLat([c, f])).toLocal(toLonLat([c + b, f + e]));
  const resolutionM = Math.hypot(nextRow.east, nextRow.north);
  if (!(resolutionM > 0 && Math.abs(determinant) > 0)) throw new RangeError('Its cells have no size');
  return {
    resolutionM,
    locate(lon, lat) {
      const [x, y] = fromLonLat([lon, lat]);
      const right = isGeographic ? wrapDeg(x - c) : x - c;
      const up = y - f;
      return [
        (e * right - b * up) / determinant - centreShift,
        (a * up - d * right) / determinant - centreShift,
      ];
    },
  };
}
