import Flatbush from 'flatbush';
import { sortIntegers } from '../../../geo/sort-integers.ts';
import type { Local } from '../../../geo/types.ts';
import type { BuildingType } from './kinds.ts';

export interface Specimen {
  centre: Local;
  areaM2: number;
  type: BuildingType;
}

const NEIGHBOURS = 12;
/** Half of Flatbush's default, which suits searches for a few nearest. */
const NODE_SIZE = 8;
const NEAR_M = 35;
const REACH_M = 500;
const FIRST_REACH_M = 150;
/** The usual height counts as much as one like building at 200 m. */
const USUAL_WEIGHT = 0.03;

/**
 * Estimates heights from buildings whose height is known: the median of the neighbours, weighted by
 * how near and how alike they are, drawn towards the type's usual height for types that keep to it.
 */
export function heightEstimator(known: (Specimen & { heightM: number })[]): (building: Specimen) => number {
  const guides = known.filter(({ type }) => type.neighbourWeight > 0).sort((a, b) => a.heightM - b.heightM);
  const index = guides.length > 0 ? new Flatbush(guides.length, NODE_SIZE) : undefined;
  for (const { centre } of guides) index!.add(centre.east, centre.north);
  index?.finish();

  function guidesNear({ east, north }: Local): number[] {
    if (!index) return [];
    // A search costs less the shorter its reach, and a short one nearly always finds enough.
    const close = index.neighbors(east, north, NEIGHBOURS, FIRST_REACH_M);
    return sortIntegers(
      close.length === NEIGHBOURS ? close : index.neighbors(east, north, NEIGHBOURS, REACH_M),
    );
  }

  function medianNear({ centre, type, areaM2 }: Specimen, usualM: number): number {
    const near = guidesNear(centre);
    const weights = near.map((i) => {
      const guide = guides[i];
      const awaySq = (guide.centre.east - centre.east) ** 2 + (guide.centre.north - centre.north) ** 2;
      const likeness = (guide.type === type ? 1 : 0.4) / (1 + 4 * Math.log(guide.areaM2 / areaM2) ** 2);
      return likeness / (1 + awaySq / NEAR_M ** 2);
    });
    const higher = near.findIndex((i) => guides[i].heightM > usualM);
    const usualAt = higher < 0 ? near.length : higher;
    weights.splice(usualAt, 0, USUAL_WEIGHT);
    let remaining = weights.reduce((sum, weight) => sum + weight) / 2;
    const middle = weights.findIndex((weight) => (remaining -= weight) <= 0);
    return middle === usualAt ? usualM : guides[near[middle - (middle > usualAt ? 1 : 0)]].heightM;
  }

  return (building) => {
    const usualM = usualHeightM(building);
    // Something the size of a shed is low, however tall its neighbours are.
    const trust = Math.min(1, building.type.neighbourWeight * Math.min(2, building.areaM2 / 25));
    const heightM = trust > 0 ? usualM * (medianNear(building, usualM) / usualM) ** trust : usualM;
    return Math.max(2.5, Math.round(heightM * 2) / 2);
  };
}

function usualHeightM({ type, areaM2 }: Specimen): number {
  if (type.neighbourWeight < 1) return type.usualHeightM;
  return Math.min(12, Math.max(3, type.usualHeightM * (areaM2 / 150) ** (areaM2 < 150 ? 0.55 : 0.15)));
}
