// What a named object is, and how much it matters on a map.
import type { Tags } from '../../../base/tags.ts';
import type { PlaceKind } from '../../../tiles/format.ts';
import { isHidden, isSet } from '../ground/styles.ts';

export interface PlaceClass {
  kind: PlaceKind;
  category?: string;
  /** Its importance before fame and size are counted. */
  base: number;
}

type Rule = [key: string, values: string, kind: PlaceKind, base: number];

/** The first match wins. `*` is any value. */
const RULES = (
  [
    ['place', 'sea ocean', 'water', 0.7],
    ['natural', 'bay strait', 'water', 0.5],
    ['waterway', 'river', 'water', 0.55],
    ['waterway', 'canal riverbank', 'water', 0.38],
    ['waterway', 'stream dock', 'water', 0.15],
    ['amenity', 'fountain', 'poi', 0.15],
    ['natural', 'water', 'water', 0.25],
    ['leisure', 'marina', 'water', 0.3],
    ['place', 'city town', 'district', 0.3],
    ['place', 'borough suburb village', 'district', 0.45],
    ['place', 'quarter island', 'district', 0.38],
    ['place', 'neighbourhood hamlet islet', 'district', 0.3],
    ['building', 'cathedral palace castle', 'landmark', 0.44],
    ['leisure', 'park garden nature_reserve common', 'park', 0.22],
    ['place', 'square', 'park', 0.3],
    ['historic', 'castle palace city_gate fort', 'landmark', 0.4],
    ['tourism', 'attraction', 'landmark', 0.38],
    ['tourism', 'museum zoo aquarium theme_park', 'landmark', 0.32],
    ['amenity', 'townhall parliament', 'landmark', 0.38],
    ['leisure', 'stadium', 'landmark', 0.35],
    ['building', 'train_station stadium', 'landmark', 0.35],
    ['man_made', 'bridge lighthouse', 'landmark', 0.28],
    ['historic', 'monument', 'landmark', 0.28],
    ['amenity', 'place_of_worship theatre concert_hall', 'landmark', 0.24],
    ['building', 'church mosque synagogue temple government', 'landmark', 0.22],
    ['man_made', 'tower', 'landmark', 0.2],
    ['landuse', 'cemetery forest recreation_ground', 'park', 0.08],
    ['natural', 'wood beach', 'park', 0.15],
    ['natural', 'peak', 'poi', 0.25],
    ['railway', 'station', 'poi', 0.2],
    ['amenity', 'university library hospital marketplace arts_centre courthouse casino', 'poi', 0.16],
    ['building', '*', 'building', 0.08],
    ['historic', '*', 'poi', 0.1],
    ['tourism', '*', 'poi', 0.08],
    ['leisure', '*', 'poi', 0.06],
    ['amenity', '*', 'poi', 0.04],
    ['shop', '*', 'poi', 0.02],
  ] satisfies Rule[]
).map(([key, values, kind, base]) => ({
  key,
  values: values === '*' ? undefined : values.split(' '),
  kind,
  base,
}));

const STREETS = new Map([
  ['motorway', 0.34],
  ['trunk', 0.38],
  ['primary', 0.4],
  ['secondary', 0.35],
  ['tertiary', 0.28],
  ['pedestrian', 0.2],
  ['residential', 0.14],
  ['unclassified', 0.14],
  ['living_street', 0.12],
]);

/** Marks a label that the story adds, and holds its kind. */
export const OWN_LABEL_TAG = 'storymap:label';

export function classify(tags: Tags, isArea: boolean): PlaceClass | undefined {
  if (tags[OWN_LABEL_TAG]) return { kind: tags[OWN_LABEL_TAG] as PlaceKind, base: 1 };
  if (tags.highway && !tags.building) {
    if (isArea && tags.highway === 'pedestrian') return { kind: 'park', category: 'square', base: 0.18 };
    if (tags.highway === 'bus_stop' || tags.highway === 'platform') return undefined;
    return {
      kind: 'street',
      category: tags.highway,
      base: isHidden(tags) ? 0 : (STREETS.get(tags.highway) ?? 0.02),
    };
  }
  const rule = RULES.find(({ key, values }) => isSet(tags[key]) && (!values || values.includes(tags[key])));
  if (!rule) return undefined;
  const use = [tags.tourism, tags.amenity, tags.shop, tags.office, tags[rule.key]];
  const category = (rule.kind === 'building' ? use : [tags[rule.key]]).find(
    (value) => value && value !== 'yes',
  );
  // A building that the world has its own names for is a landmark, whatever it is used as.
  if (rule.kind === 'building' && tags.wikidata && Object.keys(namesOf(tags) ?? {}).length >= 3) {
    return { kind: 'landmark', category, base: 0.22 };
  }
  // Mappers call any public office a town hall.
  if (/^(townhall|government)$/.test(category ?? '') && !tags.wikidata)
    return { kind: 'building', category, base: 0.1 };
  // Anybody may call a thing an attraction, or a housing estate a district.
  const unsung = /^(landmark|district)$/.test(rule.kind) && !tags.wikidata && !tags.wikipedia;
  return { kind: rule.kind, category, base: isHidden(tags) ? 0 : rule.base * (unsung ? 0.75 : 1) };
}

/** Up to 0.36. The best sign of fame in the data is how many languages have a name for the thing. */
export function fameOf(tags: Tags, names: Record<string, string> | undefined): number {
  const languages = Object.keys(names ?? {}).length;
  return (tags.wikipedia ? 0.08 : 0) + (tags.wikidata ? 0.04 : 0) + 0.24 * ramp(languages + 1, 1.5, 24);
}

/** From 0 at `low` to 1 at `high`, by ratio. */
export function ramp(value: number, low: number, high: number): number {
  return value > low ? Math.min(1, Math.log(value / low) / Math.log(high / low)) : 0;
}

export function namesOf(tags: Tags): Record<string, string> | undefined {
  let names: Record<string, string> | undefined;
  for (const key in tags) {
    if (key.startsWith('name:') && /^name:[a-z]{2,3}(-[A-Za-z]+)*$/.test(key))
      (names ??= {})[key.slice(5)] = tags[key];
  }
  return names;
}

/** One street is often spelt with and without its quotes, dashes or capitals. */
export function bareName(name: string): string {
  return name.toLowerCase().replaceAll(/[\p{P}\s]/gu, '');
}
