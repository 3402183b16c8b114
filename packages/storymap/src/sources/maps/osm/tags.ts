import type { Tags } from '../../../base/tags.ts';

/** Keys that make a closed way an area, each with the values that stay lines all the same. */
export const AREA_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ['building', []],
  ['building:part', []],
  ['landuse', []],
  ['landcover', []],
  ['water', []],
  ['amenity', []],
  ['tourism', []],
  ['shop', []],
  ['place', []],
  ['area:highway', []],
  ['leisure', ['slipway']],
  ['historic', ['citywalls']],
  ['aeroway', ['taxiway', 'runway']],
  ['natural', ['coastline', 'tree_row', 'cliff', 'ridge', 'arete', 'valley']],
  ['man_made', ['embankment', 'cutline', 'pipeline', 'dyke']],
]);
export const LINE_KEYS: ReadonlySet<string> = new Set(['highway', 'railway', 'waterway']);
const AREA_WATERWAYS: ReadonlySet<string> = new Set(['riverbank', 'dock', 'boatyard', 'dam']);
export const WALLS: ReadonlySet<string> = new Set(['city_wall', 'wall', 'retaining_wall', 'hedge']);
export const STANDING: ReadonlySet<string> = new Set([
  'tower',
  'chimney',
  'mast',
  'lighthouse',
  'obelisk',
  'water_tower',
  'storage_tank',
  'silo',
]);

/** Whether the tags say what kind of thing an object is. */
export function isClassified(tags: Tags): boolean {
  // Nearly everything is one of these two, and listing an object's keys is slow.
  if (tags.building !== undefined || tags.highway !== undefined) return true;
  for (const key in tags) if (AREA_KEYS.has(key) || LINE_KEYS.has(key)) return true;
  return WALLS.has(tags.barrier) || tags.route === 'ferry';
}

/** Whether a city has any use for a way or an area with these tags. */
export function isWanted(tags: Tags): boolean {
  return isClassified(tags) || (tags.name !== undefined && !tags.boundary && !tags.route && !tags.power);
}

/** A point with none of these keys is never wanted. */
export const POINT_KEYS: ReadonlySet<string> = new Set(['name', 'natural', 'man_made']);

export function isWantedPoint(tags: Tags): boolean {
  return tags.name !== undefined || tags.natural === 'tree' || STANDING.has(tags.man_made);
}

export function isWater(tags: Tags): boolean {
  return tags.natural === 'water' || tags.waterway === 'riverbank' || tags.landuse === 'reservoir';
}

export function isBuilding(tags: Tags): boolean {
  return (tags.building ?? 'no') !== 'no' || (tags['building:part'] ?? 'no') !== 'no';
}

/** Whether a closed way with these tags bounds an area, as a park's does and a roundabout does not. */
export function isArea(tags: Tags): boolean {
  if (tags.area === 'no') return false;
  if (isBuilding(tags)) return true;
  if (tags.natural === 'coastline') return false;
  if (tags.area === 'yes' || tags.railway === 'platform' || AREA_WATERWAYS.has(tags.waterway)) return true;
  if (tags.highway) return false;
  for (const key in tags) if (AREA_KEYS.get(key)?.includes(tags[key]) === false) return true;
  return false;
}

export function isWantedRelation(tags: Tags): boolean {
  return (
    tags.type === 'building' || ((tags.type === 'multipolygon' || tags.type === 'boundary') && isWanted(tags))
  );
}
