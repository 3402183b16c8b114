import type { Tags } from '../base/tags.ts';
import type { TravelMode } from '../story/schema.ts';

/** The travel modes that follow streets. */
export type StreetMode = 'foot' | 'bike' | 'car';

export function followsStreets(by: TravelMode | undefined): by is StreetMode {
  return by === 'foot' || by === 'bike' || by === 'car';
}

/** Bits for the directions of travel, relative to the order of a street's points. */
export const FORWARD = 1;
export const BACKWARD = 2;
const BOTH = FORWARD | BACKWARD;

const FAST = /^(motorway|motorway_link)$/;
const ROAD =
  /^((trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road)$/;
const NOT_A_WAY = /^(proposed|planned|construction|abandoned|razed|disused|raceway|corridor|elevator|no)$/;
const PATHS: Record<StreetMode, RegExp> = {
  foot: /^(footway|path|pedestrian|steps|track|cycleway|bridleway|platform)$/,
  bike: /^(cycleway|path|track)$/,
  car: FAST,
};

/** The most specific key comes first, and decides. */
const ACCESS_KEYS: Record<StreetMode, string[]> = {
  foot: ['foot', 'access'],
  bike: ['bicycle', 'vehicle', 'access'],
  car: ['motorcar', 'motor_vehicle', 'vehicle', 'access'],
};
const GRANTED = new Set(['yes', 'designated', 'official', 'permissive', 'destination', 'customers']);
const DENIED = new Set(
  'no private permit use_sidepath dismount agricultural forestry delivery emergency military bus psv'.split(
    ' ',
  ),
);

/** The directions in which a street may be travelled: `FORWARD`, `BACKWARD`, both or 0. */
export function allowedDirections(tags: Tags, by: StreetMode): number {
  return isOpen(tags, by) ? oneWayDirections(tags, by) : 0;
}

/** A street that the city does not draw, so that nobody can be pointing at it. */
export function isHidden({ tunnel, location }: Tags): boolean {
  return (!!tunnel && tunnel !== 'no' && tunnel !== 'building_passage') || location === 'underground';
}

/** A street under a roof or the ground, or a station's platform: no place to stand and look at a building. */
export function isCovered(tags: Tags): boolean {
  const { tunnel = 'no', covered = 'no', highway } = tags;
  return isHidden(tags) || tunnel !== 'no' || covered !== 'no' || highway === 'platform';
}

function isOpen(tags: Tags, by: StreetMode): boolean {
  const { highway = '', indoor = 'no' } = tags;
  if (NOT_A_WAY.test(highway) || indoor !== 'no') return false;
  if (highway === 'steps' && by !== 'foot') return false;
  for (const key of ACCESS_KEYS[by]) {
    const values = tags[key]?.split(/\s*;\s*/) ?? [];
    if (values.some((value) => GRANTED.has(value))) {
      // A general "yes" lifts a ban, but does not open a footway to cars.
      if (key === 'access' || key === 'vehicle') break;
      return true;
    }
    if (values.some((value) => DENIED.has(value))) return false;
  }
  if (by !== 'car' && tags.motorroad === 'yes') return false;
  if (by === 'car' && tags.service === 'emergency_access') return false;
  return ROAD.test(highway) || PATHS[by].test(highway) || (by === 'foot' && tags.route === 'ferry');
}

function oneWayDirections(tags: Tags, by: StreetMode): number {
  if (by === 'foot') return directionsOf(tags['oneway:foot']) ?? BOTH;
  if (by === 'bike') {
    const own = directionsOf(tags['oneway:bicycle']);
    if (own) return own;
    const lanes = [tags.cycleway, tags['cycleway:left'], tags['cycleway:right'], tags['cycleway:both']];
    if (lanes.some((lane) => lane?.startsWith('opposite'))) return BOTH;
  }
  const implied =
    tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular';
  return directionsOf(tags.oneway) ?? (implied ? FORWARD : BOTH);
}

function directionsOf(oneway: string | undefined): number | undefined {
  if (oneway === 'yes' || oneway === 'true' || oneway === '1') return FORWARD;
  if (oneway === '-1' || oneway === 'reverse') return BACKWARD;
  if (oneway === 'no' || oneway === 'false' || oneway === '0') return BOTH;
  return undefined;
}
