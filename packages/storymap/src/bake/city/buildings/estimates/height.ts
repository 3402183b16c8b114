import Flatbush from 'flatbush';
import { clamp } from '../../../../base/maths.ts';
import { sortIntegers } from '../../../../geo/sort-integers.ts';
import type { Local } from '../../../../geo/types.ts';
import { isSlender, typeOf, type BuildingType } from '../kinds.ts';
import type { Shape } from '../types.ts';
import type { Surroundings } from './surroundings.ts';

const NEIGHBOURS = 12;
/** Half of Flatbush's default, which suits searches for a few nearest. */
const NODE_SIZE = 8;
const NEAR_M = 35;
const REACH_M = 500;
const FIRST_REACH_M = 150;
/** A neighbour of more than this many times the usual height towers over the building. */
const TOWERING = 2;
/** Up to this share of tagged buildings, those that tower are the exceptions, and are ignored. */
const THIN_SHARE = 0.25;
/** No denser quarter is any taller. */
const MAX_COVER = 0.55;

interface Specimen {
  centre: Local;
  areaM2: number;
  type: BuildingType;
  heightM: number;
  named: boolean;
}

/**
 * Estimates heights by a weighted vote of the tagged neighbours and the building's usual height.
 * Mappers measure landmarks first, so where few buildings are tagged, those few count for less.
 */
export function heightEstimator(known: Shape[]): (shape: Shape, around: Surroundings) => number {
  const guides = known
    .map(specimenOf)
    .filter((each) => each.type.neighbourWeight > 0 && !isSlender(each))
    .sort((a, b) => a.heightM - b.heightM);
  const index = guides.length > 0 ? new Flatbush(guides.length, NODE_SIZE) : undefined;
  for (const { centre } of guides) index!.add(centre.east, centre.north);
  index?.finish();

  /** The lowest first. */
  function guidesNear({ east, north }: Local): Specimen[] {
    if (!index) return [];
    // A search costs less the shorter its reach, and a short one nearly always finds enough.
    const close = index.neighbors(east, north, NEIGHBOURS, FIRST_REACH_M);
    const found = close.length === NEIGHBOURS ? close : index.neighbors(east, north, NEIGHBOURS, REACH_M);
    return sortIntegers(found).map((i) => guides[i]);
  }

  return (shape, around) => {
    const building = specimenOf(shape);
    const usualM = usualHeightM(building, Math.min(MAX_COVER, around.cover));
    // Something the size of a shed is low, however tall its neighbours are.
    const trust = Math.min(1, building.type.neighbourWeight * Math.min(2, building.areaM2 / 25));
    // A few buildings say little of a quarter, even if all of them are tagged.
    const taggedShare = around.measured / (around.buildings + 3);
    const votedM = trust > 0 ? vote(building, guidesNear(building.centre), usualM, taggedShare) : usualM;
    return Math.max(2.5, Math.round(usualM * (votedM / usualM) ** trust * 2) / 2);
  };
}

function vote(
  { centre, type, areaM2 }: Specimen,
  near: Specimen[],
  usualM: number,
  taggedShare: number,
): number {
  const towerWeight = Math.max(0, taggedShare - THIN_SHARE) / (1 - THIN_SHARE);
  const weights = near.map((guide) => {
    const awaySq = (guide.centre.east - centre.east) ** 2 + (guide.centre.north - centre.north) ** 2;
    const likeness = (guide.type === type ? 1 : 0.4) / (1 + 4 * Math.log(guide.areaM2 / areaM2) ** 2);
    const credit = (guide.named ? 0.7 : 1) * (guide.heightM > usualM * TOWERING ? towerWeight : 1);
    return (likeness * credit) / (1 + awaySq / NEAR_M ** 2);
  });
  const higher = near.findIndex(({ heightM }) => heightM > usualM);
  const usualAt = higher < 0 ? near.length : higher;
  // As much as one like building at 200 m if all are tagged, and at 90 m if none is.
  weights.splice(usualAt, 0, 0.13 - 0.1 * taggedShare);
  // The median where half or more are tagged, and less than that elsewhere.
  let remaining = weights.reduce((sum, weight) => sum + weight) * Math.min(0.5, 0.3 + 0.4 * taggedShare);
  const middle = weights.findIndex((weight) => (remaining -= weight) <= 0);
  if (middle === usualAt) return usualM;
  // It takes three neighbours to make a tower.
  const mostM = Math.max(usualM * TOWERING, near.at(-3)?.heightM ?? 0);
  return Math.min(mostM, near[middle - (middle > usualAt ? 1 : 0)].heightM);
}

/** Buildings are taller the larger they are, and the more of the ground around them is built on. */
function usualHeightM({ type, areaM2 }: Specimen, cover: number): number {
  if (type.kind === 'landmark') {
    // A village's church is no cathedral.
    const mostM = Math.sqrt(areaM2) * (type.walls === 'tower' ? 4 : 0.85);
    return clamp(mostM, type.usualHeightM / 3, type.usualHeightM);
  }
  if (type.neighbourWeight < 0.5) return type.usualHeightM;
  if (type.neighbourWeight < 1) return type.usualHeightM * (0.92 + 0.4 * cover);
  const size = (Math.min(areaM2, 1000) / 150) ** (areaM2 < 150 ? 0.5 : 0.12);
  return Math.max(3, type.usualHeightM * size * (1 + 2 * cover));
}

function specimenOf({ centre, areaM2, feature: { tags }, heightM }: Shape): Specimen {
  return { centre, areaM2, type: typeOf(tags), heightM, named: tags.name !== undefined };
}
