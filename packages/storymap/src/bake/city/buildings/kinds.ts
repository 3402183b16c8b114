import type { Tags } from '../../../base/tags.ts';
import { BUILDING_KINDS, type WALL_STYLES } from '../../../tiles/format.ts';

type Kind = (typeof BUILDING_KINDS)[number];
export type WallStyle = (typeof WALL_STYLES)[number];

export interface BuildingType {
  kind: Kind;
  usualHeightM: number;
  /** How far the neighbours override that. 0: not at all; 0.5: fully, unless it is tiny. */
  neighbourWeight: number;
  /** The logarithm of how much more often than an unknown building it has a pitched roof. */
  roofOdds: number;
  walls?: WallStyle;
}

const NEVER = -Infinity;

const TYPES: [
  Kind,
  usualHeightM: number,
  neighbourWeight: number,
  roofOdds: number,
  WallStyle,
  names: string,
][] = [
  ['utility', 3, 0, -3, 'blank', 'garage garages kiosk toilets container guardhouse ger service'],
  ['utility', 3, 0, NEVER, 'blank', 'carport'],
  ['utility', 3, 0, -0.5, 'blank', 'shed hut shelter'],
  ['utility', 3.5, 0, 1, 'blank', 'greenhouse outbuilding allotment_house stable cowshed'],
  ['utility', 3.5, 0, 1.5, 'house', 'cabin static_caravan'],
  ['utility', 4.5, 0, NEVER, 'blank', 'roof canopy ruins bunker ship boat'],
  ['utility', 8, 0.4, -2, 'hall', 'industrial warehouse hangar manufacture factory'],
  ['utility', 8, 0.4, 2, 'blank', 'barn farm_auxiliary'],
  ['utility', 8, 0.4, NEVER, 'blank', 'storage_tank'],
  ['utility', 11, 0.5, NEVER, 'office', 'parking construction'],
  ['utility', 25, 0, NEVER, 'blank', 'silo chimney mast water_tower'],
  ['home', 4, 0, 0.5, 'house', 'bungalow houseboat'],
  ['home', 7.5, 0.6, 2, 'house', 'house detached semidetached_house terrace farm villa'],
  ['home', 14, 0.7, 0.3, 'house', 'apartments residential dormitory'],
  ['work', 7, 0.6, -1.5, 'hall', 'retail supermarket'],
  ['work', 15, 0.8, -1.3, 'office', 'office commercial'],
  ['work', 15, 0.8, 0, 'house', 'hotel'],
  ['civic', 7, 0.3, -1, 'house', 'kindergarten fire_station'],
  ['civic', 7, 0.3, -1.3, 'hall', 'sports_hall sports_centre riding_hall transportation pavilion'],
  ['civic', 13, 0.5, -0.5, 'house', 'school college civic public government'],
  ['civic', 13, 0.5, -1.3, 'office', 'university hospital'],
  ['civic', 13, 0.5, -0.5, 'hall', 'train_station'],
  ['civic', 18, 0.2, NEVER, 'hall', 'stadium'],
  ['civic', 18, 0.2, 0, 'house', 'museum theatre library townhall'],
  ['landmark', 8, 0, 2.2, 'church', 'chapel shrine'],
  ['landmark', 18, 0, 2.2, 'church', 'church'],
  ['landmark', 30, 0, 2.2, 'church', 'cathedral basilica'],
  ['landmark', 18, 0, -1.7, 'church', 'mosque'],
  ['landmark', 18, 0, -0.8, 'church', 'temple synagogue'],
  ['landmark', 18, 0, -0.7, 'house', 'palace monastery'],
  ['landmark', 18, 0, -0.7, 'castle', 'castle city_gate'],
  ['landmark', 12, 0, -3, 'castle', 'fort'],
  ['landmark', 30, 0, -0.7, 'tower', 'tower bell_tower minaret'],
  ['landmark', 30, 0, NEVER, 'tower', 'lighthouse'],
  ['landmark', 30, 0, NEVER, 'blank', 'obelisk triumphal_arch'],
];

const UNKNOWN: BuildingType = {
  kind: 'other',
  usualHeightM: 7,
  neighbourWeight: 1,
  roofOdds: 0,
  walls: undefined,
};
const BY_NAME: ReadonlyMap<string | undefined, BuildingType> = new Map(
  TYPES.flatMap(([kind, usualHeightM, neighbourWeight, roofOdds, walls, names]) => {
    const type = { kind, usualHeightM, neighbourWeight, roofOdds, walls };
    return names.split(' ').map((name) => [name, type] as const);
  }),
);
const HOUSES_OF_WORSHIP: ReadonlyMap<string | undefined, string> = new Map([
  [undefined, 'church'],
  ['christian', 'church'],
  ['muslim', 'mosque'],
]);

export function typeOf(tags: Tags): BuildingType {
  const amenity =
    tags.amenity === 'place_of_worship' ? (HOUSES_OF_WORSHIP.get(tags.religion) ?? 'temple') : tags.amenity;
  // A stately home is tagged as a castle too, and has windows like any house.
  const isStately = tags.castle_type !== undefined && /palace|stately|manor/.test(tags.castle_type);
  return (
    BY_NAME.get(isStately ? 'palace' : (tags.building ?? tags['building:part'])) ??
    BY_NAME.get(tags.man_made) ??
    BY_NAME.get(amenity) ??
    BY_NAME.get(tags.historic) ??
    UNKNOWN
  );
}

/** A belfry or a keep, whatever it is tagged as. */
export function isSlender({ areaM2, heightM }: { areaM2: number; heightM: number }): boolean {
  return areaM2 < 200 && heightM > Math.max(18, 4.5 * Math.sqrt(areaM2));
}

/** An index into `BUILDING_KINDS`. `crowned` is for a building that is one great dome or cone. */
export function kindOf(tags: Tags, crowned: boolean): number {
  const famous = tags.name && (crowned || tags.tourism === 'attraction' || (tags.wikipedia && tags.historic));
  return BUILDING_KINDS.indexOf(famous ? 'landmark' : typeOf(tags).kind);
}

/** A roof that stands free, with no walls beneath it. */
export function isCanopy(tags: Tags): boolean {
  const type = tags['building:part'] === 'roof' ? 'roof' : tags.building;
  return type === 'roof' || type === 'canopy' || type === 'carport';
}

export function isUnderground(tags: Tags): boolean {
  return tags.location === 'underground' || Number.parseFloat(tags.layer) < 0;
}
