// Formats that hold plain features, as GeoJSON. Each library loads only for a file of its format.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { describeFile } from '../files/identify.ts';
import { objectOf, parseJsonValues, type JsonObject } from '../files/json.ts';
import { esriFeatures } from './esri.ts';
import { uMapFeatures } from './umap.ts';

const jsonOf = (file: InputFile): JsonObject => objectOf(parseJsonValues(file)[0]);

const READERS = {
  uMap: (file) => uMapFeatures(jsonOf(file)),
  esriJson: (file) => esriFeatures(jsonOf(file)),
  topoJson: async (file) => (await import('./topojson.ts')).topoJsonFeatures(jsonOf(file)),
  zippedShapefile: async (file) => (await import('./shapefile.ts')).shapefileFeatures(file),
  fit: async (file) => (await import('./fit.ts')).fitFeatures(file),
  tcx: async (file) => (await import('./xml.ts')).xmlFeatures(file, 'tcx'),
  kml: async (file) => (await import('./xml.ts')).xmlFeatures(file, 'kml'),
  gpx: async (file) => (await import('./xml.ts')).xmlFeatures(file, 'gpx'),
} satisfies Record<string, (file: InputFile) => object | Promise<object>>;

export function isFeatureFormat(format: string): format is keyof typeof READERS {
  return Object.hasOwn(READERS, format);
}

/** A feature collection. */
export async function readFeatures(file: InputFile, format: keyof typeof READERS): Promise<JsonObject> {
  try {
    return { type: 'FeatureCollection', ...(await READERS[format](file)) };
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(
      `${file.name} is ${describeFile(file)}, but damaged or cut short. Export it again.`,
      { cause: error },
    );
  }
}
