import type { BuildingTile } from '../../bake/city/buildings/building-tiles.ts';
import type { LandOrder, LandSteps } from '../../bake/city/land.ts';
import type { Packed } from './packing.ts';

/** To the worker: the order, and then one for each of `LandSteps`. It answers those that return something. */
export type LandMessage =
  | { step: 'start'; order: Omit<LandOrder, 'features'>; features: Packed }
  | { step: 'terrain' | 'writePlaces' | 'useFootprints' }
  | { step: 'planTiles'; footprints: Packed; volumeCounts: Map<string, number> }
  | { step: 'addTile'; buildings: BuildingTile }
  | { step: 'finish'; rest: Parameters<LandSteps['finish']>[0] };
