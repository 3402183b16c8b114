import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { BuildingTile } from '../../bake/city/buildings/building-tiles.ts';
import type { TerrainData } from '../../bake/city/ground/terrain.ts';
import type { LandOrder, LandSteps } from '../../bake/city/land.ts';
import type { BakedFiles, Footprint } from '../../bake/types.ts';
import type { LandMessage } from './messages.ts';
import { packFeatures, packFootprints } from './packing.ts';

/** A `Land` on a worker thread. It keeps the process alive until it is closed. */
export class LandThread implements LandSteps {
  /** The build puts all of the command's files into one folder. */
  readonly #worker = new Worker(join(import.meta.dirname, 'land-worker.js'));
  readonly #failure = new Promise<never>((_, reject) => {
    this.#worker.on('error', reject);
    this.#worker.on('exit', () => reject(new Error('its second thread stopped')));
  });

  constructor() {
    // Only a question needs to hear of it.
    this.#failure.catch(() => {});
  }

  start({ features, ...order }: LandOrder): this {
    const packed = packFeatures(features);
    this.#tell({ step: 'start', order, features: packed }, [packed.numbers.buffer]);
    return this;
  }

  terrain(): Promise<TerrainData | undefined> {
    return this.#ask({ step: 'terrain' });
  }

  writePlaces(): void {
    this.#tell({ step: 'writePlaces' });
  }

  planTiles(footprints: Footprint[], volumeCounts: Map<string, number>): Promise<Set<string>> {
    const packed = packFootprints(footprints);
    return this.#ask({ step: 'planTiles', footprints: packed, volumeCounts }, [packed.numbers.buffer]);
  }

  useFootprints(): void {
    this.#tell({ step: 'useFootprints' });
  }

  addTile(buildings: BuildingTile): void {
    const { positions, indices, featureIds } = buildings;
    this.#tell(
      { step: 'addTile', buildings },
      [positions, indices, featureIds].map(({ buffer }) => buffer as ArrayBuffer),
    );
  }

  finish(rest: Parameters<LandSteps['finish']>[0]): Promise<BakedFiles> {
    return this.#ask({ step: 'finish', rest });
  }

  close(): void {
    void this.#worker.terminate();
  }

  #tell(message: LandMessage, transfer?: ArrayBuffer[]): void {
    this.#worker.postMessage(message, transfer);
  }

  #ask<Answer>(message: LandMessage, transfer?: ArrayBuffer[]): Promise<Answer> {
    this.#tell(message, transfer);
    const answer = Promise.race([this.#failure, once(this.#worker, 'message').then(([value]) => value)]);
    // The bake may fail for a reason of its own before it comes to wait for this.
    answer.catch(() => {});
    return answer;
  }
}
