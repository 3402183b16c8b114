import type { BuildingTile } from '../../city/buildings/building-tiles.ts';
import type { LandOrder, LandSteps } from '../../city/land.ts';
import type { Parcel } from './parcel.ts';

/** To the worker: the order, and then one for each of `LandSteps`. It answers those that return something. */
export type LandMessage =
  | { step: 'start'; order: Omit<LandOrder, 'features'>; features: Parcel }
  | { step: 'terrain' | 'writePlaces' | 'useFootprints' }
  | { step: 'planTiles'; footprints: Parcel; volumeCounts: Map<string, number> }
  | { step: 'addTile'; buildings: BuildingTile }
  | { step: 'finish'; rest: Parameters<LandSteps['finish']>[0] };
