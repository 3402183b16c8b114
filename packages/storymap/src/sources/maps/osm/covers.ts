import type { Tags } from '../../../base/tags.ts';

/** Kinds of ground that can be larger than a city's whole box. */
export const COVERS: Record<string, string[]> = {
  landuse: ['forest', 'meadow', 'grass', 'farmland', 'orchard', 'vineyard', 'cemetery', 'recreation_ground'],
  natural: ['wood', 'grassland', 'heath', 'wetland', 'scrub', 'sand', 'beach', 'bare_rock'],
  leisure: ['park', 'garden', 'golf_course', 'nature_reserve'],
  landcover: ['trees', 'grass'],
};

/** Such as `landuse=forest`. */
export function coverOf(tags: Tags = {}): string | undefined {
  const key = Object.keys(COVERS).find((each) => COVERS[each].includes(tags[each]));
  return key && `${key}=${tags[key]}`;
}
