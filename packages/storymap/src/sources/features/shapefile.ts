import { combine, parseDbf, parseShp } from 'shpjs';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { decodeText } from '../../base/text.ts';
import type { JsonObject } from '../files/json.ts';
import { unpack } from '../files/unpack.ts';

const CODE_PAGES = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['65001', 'utf-8'],
]);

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
      const encoding = encodingOf(zip, dbf, cpg && decodeText(cpg).trim());
      return combine([shapes, parseDbf(new Uint8Array(dbf).buffer, encoding)]).features.filter(
        (_: unknown, row: number) => !isDeleted(dbf, row),
      );
    });
  // Through JSON, so that dates become text.
  return JSON.parse(JSON.stringify({ features }));
}

/** A deleted row stays in the table, marked with a star, until the file is packed. */
function isDeleted(dbf: Uint8Array, row: number): boolean {
  return dbf[dbf[8] + dbf[9] * 256 + row * (dbf[10] + dbf[11] * 256)] === 0x2a;
}

/** With no .cpg, the records after the header are UTF-8 if they can be. */
function encodingOf(zip: InputFile, dbf: Uint8Array, cpg?: string): string {
  const named = cpg && decoderName(cpg);
  if (named) return named;
  if (!new TextDecoder().decode(dbf.subarray(dbf[8] + dbf[9] * 256)).includes('\ufffd')) return 'utf-8';
  if (!cpg) return 'windows-1252';
  throw new StorymapError(
    `${zip.name} is in the code page "${cpg}", which cannot be read. Export it as UTF-8.`,
  );
}

/** Esri names a code page by its bare number. */
function decoderName(cpg: string): string | undefined {
  const page = cpg.replace(/^(ANSI|OEM|CP)[ -]?(?=\d)/i, '');
  const label = CODE_PAGES.get(page) ?? page.replace(/^8859-?/, 'iso-8859-').replace(/^(?=\d)/, 'windows-');
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
