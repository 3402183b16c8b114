import { textOf } from '../../files/json.ts';
import type { MapFeature } from '../../types.ts';
import type { RawFeature } from './shapes.ts';

const OSM_TYPES: Record<string, string> = { n: 'node', w: 'way', r: 'relation' };

/** Reads `way/1`, osmium's `w1`, `a2` and `@type` with `@id`, and GDAL's `osm_way_id`. */
export function osmIdOf({ id, properties }: RawFeature): string | undefined {
  const type = properties['@type'] ?? properties.osm_type ?? properties.type;
  const number = properties['@id'] ?? properties.osm_id ?? properties.id;
  const spellings = [properties['@id'], id, properties.id, properties.full_id];
  spellings.push(`${textOf(type)}/${textOf(number)}`);
  if (typeof properties.osm_way_id === 'string') spellings.push(`w${properties.osm_way_id}`);
  for (const spelling of spellings) {
    if (typeof spelling !== 'string') continue;
    if (/^(node|way|relation)\/-?\d+$/.test(spelling)) return spelling;
    const [, letter, digits] = /^([nwra])(\d+)$/.exec(spelling) ?? [];
    if (letter === 'a') return `${Number(digits) % 2 ? 'relation' : 'way'}/${Math.floor(Number(digits) / 2)}`;
    if (letter) return `${OSM_TYPES[letter]}/${digits}`;
  }
  return undefined;
}

export function plainIdOf({ id, properties }: RawFeature): unknown {
  return [id, properties.id].find((each) => typeof each === 'string' || typeof each === 'number');
}

/** Nothing stops a file from giving two features one id. */
export function withUniqueIds(features: MapFeature[]): MapFeature[] {
  const taken = new Set<string>();
  for (const feature of features) {
    while (taken.has(feature.id)) feature.id += `-${taken.size}`;
    taken.add(feature.id);
  }
  return features;
}
