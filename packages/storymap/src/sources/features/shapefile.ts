import { combine, parseDbf, parseShp } from 'shpjs';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { decodeText } from '../../base/text.ts';
import type { JsonObject } from '../files/json.ts';
import { unpack } from '../files/unpack.ts';

/** Every shapefile in a zip, in degrees by its .prj. */
export function shapefileFeatures(zip: InputFile): JsonObject {
  const parts = new Map(unpack(zip).map(({ name, bytes }) => [name.toLowerCase(), bytes]));
  const features = [...parts.keys()]
    .filter((path) => path.endsWith('.shp'))
    .flatMap((path) => {
      const [shp, dbf, prj, cpg] = ['shp', 'dbf', 'prj', 'cpg'].map((ending) =>
        parts.get(path.replace(/shp$/, ending)),
      );
      if (!dbf)
        throw new StorymapError(
          `${zip.name} lacks the .dbf of ${path}, which holds its names. Zip all its files together.`,
        );
      const shapes = parseShp(new Uint8Array(shp!).buffer, prj && decodeText(prj));
      return combine([
        shapes,
        parseDbf(new Uint8Array(dbf).buffer, cpg ? decodeText(cpg).trim() : encodingOf(dbf)),
      ]).features;
    });
  // Through JSON, so that dates become text.
  return JSON.parse(JSON.stringify({ features }));
}

/** With no .cpg, the records after the header are UTF-8 if they can be. */
function encodingOf(dbf: Uint8Array): string {
  return new TextDecoder().decode(dbf.subarray(dbf[8] + dbf[9] * 256)).includes('\ufffd')
    ? 'windows-1252'
    : 'utf-8';
}
