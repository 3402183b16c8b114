import type { InputFile } from '../files.ts';
import type { Bbox } from '../geo/types.ts';
import { LIMITS } from '../limits.ts';
import type { TaskOptions } from '../task.ts';
import { osmFeatures } from './osm/features.ts';
import { readPbf } from './osm/pbf.ts';
import { OsmStore } from './osm/store.ts';
import type { MapData, Skipped } from './types.ts';
import { unpack } from './unpack.ts';

export interface ReadMapOptions extends TaskOptions {
  /** Leaves out what lies wholly outside this box. */
  bbox?: Bbox;
}

export async function readMap(files: InputFile[], options: ReadMapOptions = {}): Promise<MapData> {
  const allowance = { bytes: LIMITS.inputBytes };
  const store = new OsmStore();
  for (const file of files.flatMap((each) => unpack(each, allowance))) {
    for (const fraction of readPbf(file, store, allowance)) {
      options.signal?.throwIfAborted();
      options.onProgress?.({ step: 'Reading map data', fraction });
    }
  }
  const skipped: Skipped[] = [];
  const features = osmFeatures(store, skipped);
  return {
    features,
    bbox: options.bbox ?? store.boxes[0],
    skipped,
    attribution: ['© OpenStreetMap contributors'],
  };
}
