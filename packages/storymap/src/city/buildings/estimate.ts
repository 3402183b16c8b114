import Flatbush from 'flatbush';
import type { Local } from '../../geo/types.ts';
import type { BuildingType } from './kinds.ts';

export interface Specimen {
  centre: Local;
  areaM2: number;
  type: BuildingType;
}

const NEIGHBOURS = 12;
const REACH_M = 500;
/** The usual height counts as much as one like building at 150 m. */
const PRIOR_WEIGHT = 0.03;

/**
 * Estimates heights from buildings whose height is known: the usual height of the type and size,
 * scaled by how much taller or lower than usual the near and similar buildings are.
 */
export function heightEstimator(known: (Specimen & { heightM: number })[]): (building: Specimen) => number {
  const guides = known.filter(({ type }) => type.neighbourWeight > 0.1);
  const index = guides.length > 0 ? new Flatbush(guides.length) : undefined;
  for (const { centre } of guides) index!.add(centre.east, centre.north);
  index?.finish();
  const excesses = guides.map((guide) => Math.log(guide.heightM / usualHeightM(guide)));
  const logAreas = guides.map((guide) => Math.log(guide.areaM2));

  return (building) => {
    const { centre, type } = building;
    const logArea = Math.log(building.areaM2);
    // Something the size of a shed is low, however tall its neighbours are.
    const trust = type.neighbourWeight * Math.min(1, building.areaM2 / 50);
    let sum = 0;
    let weights = PRIOR_WEIGHT;
    const near = trust > 0.1 ? index?.neighbors(centre.east, centre.north, NEIGHBOURS, REACH_M) : undefined;
    for (const i of near ?? []) {
      const { centre: other, type: otherType } = guides[i];
      const awaySq = (other.east - centre.east) ** 2 + (other.north - centre.north) ** 2;
      const likeness = (otherType === type ? 1 : 0.4) / (1 + 4 * (logAreas[i] - logArea) ** 2);
      const weight = likeness / (1 + awaySq / 25 ** 2);
      sum += weight * excesses[i];
      weights += weight;
    }
    const heightM = usualHeightM(building) * Math.exp((Math.sqrt(trust) * sum) / weights);
    return Math.max(2.5, Math.round(heightM * 2) / 2);
  };
}

function usualHeightM({ type, areaM2 }: Specimen): number {
  if (type.neighbourWeight < 1) return type.usualHeightM;
  return Math.min(12, Math.max(3, type.usualHeightM * (areaM2 / 150) ** (areaM2 < 150 ? 0.55 : 0.15)));
}
