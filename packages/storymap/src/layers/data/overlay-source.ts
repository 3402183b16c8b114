import type { InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
import { parseJsonValues, withoutPreamble } from '../../sources/files/json.ts';

/** The GeoJSON of an overlay's file. The code for other formats loads only for them, and publishing converts those. */
export async function overlayValues(file: InputFile): Promise<unknown[]> {
  if (isGeoJson(file)) return parseJsonValues(file);
  return (await import('../../sources/features/overlay.ts')).overlayFeatures(file);
}

export function isGeoJson({ bytes }: InputFile): boolean {
  const start = withoutPreamble(peekText(bytes, 1 << 16)).replaceAll('\x1e', '');
  return (
    /^\s*[[{]/.test(start) &&
    !/"(osm3s|elements|slides|chapters|spatialReference)"\s*:|"(umap|Topology)"/.test(start)
  );
}
