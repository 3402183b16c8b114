import { availableParallelism } from 'node:os';
import { bakeCity, bakeCityWith, type BakedCity, type BakeOptions } from '../../bake/city/bake.ts';
import type { MapData } from '../../sources/types.ts';
import { tuneEngineForBusyCores } from '../tune-engine.ts';
import { LandThread } from './land-thread.ts';

/** Below this, starting and warming up a second thread takes as long as it saves. */
const MIN_FEATURES = 40_000;

/** `bakeCity`, with the land of a large tileset on a second core if there is one. The files are the same. */
export async function bakeOnThreads(map: MapData, options: BakeOptions): Promise<BakedCity> {
  const isTileset = (options.format ?? '3dtiles') === '3dtiles';
  if (!isTileset || map.features.length < MIN_FEATURES || availableParallelism() < 2)
    return bakeCity(map, options);
  if (availableParallelism() < 4) tuneEngineForBusyCores();
  const thread = new LandThread();
  try {
    return await bakeCityWith((order) => thread.start(order), map, options);
  } finally {
    thread.close();
  }
}
