import type { InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
import { parseJsonValues } from '../../sources/files/json.ts';

/** The GeoJSON of an overlay's file. The code for OSM's formats loads only for a file that is not plain GeoJSON. */
export async function overlayValues(file: InputFile): Promise<unknown[]> {
  const start = peekText(file.bytes, 4096);
  if (/^\s*[[{]/.test(start) && !/"(osm3s|elements)"\s*:/.test(start)) return parseJsonValues(file);
  const converted = (await import('../../sources/osm-objects/geojson.ts')).osmToGeoJson(file);
  return converted ? [converted] : parseJsonValues(file);
}
