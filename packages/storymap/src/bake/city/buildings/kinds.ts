import type { Tags } from '../../../base/tags.ts';
import { BUILDING_KINDS } from '../../../tiles/format.ts';

type Kind = (typeof BUILDING_KINDS)[number];

/** Kind, usual height in metres, how far the neighbours override it (0: not at all; 0.5: fully, unless it is tiny), and types. */
const TYPES: [Kind, number, number, string][] = [
  ['utility', 3, 0, 'garage garages shed hut carport kiosk toilets container shelter guardhouse ger'],
  ['utility', 3.5, 0, 'service greenhouse cabin static_caravan outbuilding allotment_house stable'],
  ['utility', 4.5, 0, 'roof canopy ruins bunker'],
  ['utility', 8, 0.4, 'industrial warehouse hangar barn farm_auxiliary manufacture factory storage_tank'],
  ['utility', 11, 0.5, 'parking construction'],
  ['utility', 25, 0, 'silo chimney mast water_tower'],
  ['home', 4, 0, 'bungalow houseboat'],
  ['home', 7.5, 0.6, 'house detached semidetached_house terrace farm villa'],
  ['home', 14, 0.7, 'apartments residential dormitory'],
  ['work', 7, 0.6, 'retail supermarket'],
  ['work', 15, 0.8, 'office commercial hotel'],
  ['civic', 7, 0.3, 'kindergarten sports_hall fire_station transportation pavilion'],
  ['civic', 13, 0.5, 'school university college hospital civic public government train_station'],
  ['civic', 18, 0.2, 'stadium museum theatre library townhall'],
  ['landmark', 8, 0, 'chapel shrine'],
  ['landmark', 18, 0, 'church mosque temple synagogue castle palace monastery'],
  ['landmark', 30, 0, 'cathedral tower bell_tower minaret lighthouse obelisk'],
];

export interface BuildingType {
  kind: Kind;
  usualHeightM: number;
  neighbourWeight: number;
}

const UNKNOWN: BuildingType = { kind: 'other', usualHeightM: 9, neighbourWeight: 1 };
const BY_NAME: ReadonlyMap<string | undefined, BuildingType> = new Map(
  TYPES.flatMap(([kind, usualHeightM, neighbourWeight, names]) => {
    const type = { kind, usualHeightM, neighbourWeight };
    return names.split(' ').map((name) => [name, type] as const);
  }),
);

export function typeOf(tags: Tags): BuildingType {
  return (
    BY_NAME.get(tags.building ?? tags['building:part']) ??
    BY_NAME.get(tags.man_made) ??
    BY_NAME.get(tags.amenity === 'place_of_worship' ? 'church' : tags.amenity) ??
    UNKNOWN
  );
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
