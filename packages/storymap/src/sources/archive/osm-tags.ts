// From Protomaps' basemap, version 4, back to the OpenStreetMap tags that it was made from.
import type { Tags } from '../../base/tags.ts';
import type { TileFeature } from './vector-tile.ts';

/** The key that each `kind` is a value of. */
const KEYS = new Map(
  Object.entries({
    natural: 'wood scrub grassland wetland beach sand bare_rock glacier peak volcano tree',
    leisure: 'park garden golf_course pitch playground dog_park nature_reserve stadium marina swimming_pool',
    landuse: `forest grass meadow farmland orchard vineyard allotments cemetery recreation_ground village_green
      residential commercial retail industrial railway`,
    tourism: 'attraction museum zoo aquarium theme_park viewpoint hotel artwork gallery',
    historic: 'castle palace monument memorial fort ruins',
    railway: 'station platform',
    man_made: 'pier',
    highway: 'pedestrian',
    amenity: `place_of_worship townhall theatre university college school library hospital marketplace arts_centre
      courthouse fountain restaurant cafe pub bar cinema`,
  }).flatMap(([key, kinds]) => kinds.split(/\s+/).map((kind) => [kind, key])),
);

const ROAD_KEYS: Record<string, string> = {
  highway: 'highway',
  major_road: 'highway',
  medium_road: 'highway',
  minor_road: 'highway',
  path: 'highway',
  rail: 'railway',
  aeroway: 'aeroway',
};

const OSM_TYPES = [undefined, 'node', 'way', 'relation'];

/** A feature's id holds the type of its object above bit 44. Features that were merged or have no object have none. */
export function osmIdOf({ id = 0 }: TileFeature): string | undefined {
  const type = OSM_TYPES[Math.floor(id / 2 ** 44)];
  return type && `${type}/${id % 2 ** 44}`;
}

/** Nothing for what a map of ours does not draw. */
export function osmTagsOf(feature: TileFeature): Tags | undefined {
  const tags = classOf(feature);
  if (!tags) return undefined;
  const { fields } = feature;
  for (const key in fields)
    if (/^(name(:.+)?|wikidata|population|capital)$/.test(key)) tags[key] = fields[key];
  for (const key of ['height', 'min_height', 'layer', 'oneway', 'service', 'access']) {
    if (fields[key]) tags[key] = fields[key];
  }
  if (fields.elevation) tags.ele = fields.elevation;
  for (const key of ['bridge', 'tunnel']) {
    if (fields[`is_${key}`] === 'true' || (fields[key] ?? 'no') !== 'no') tags[key] = 'yes';
  }
  return tags;
}

function classOf({ layer, shape, fields: { kind, kind_detail: detail } }: TileFeature): Tags | undefined {
  switch (layer) {
    case 'buildings':
      if (shape !== 'area') return undefined;
      return kind === 'building_part' ? { 'building:part': 'yes' } : { building: 'yes' };
    case 'roads':
      return shape === 'line' ? roadClassOf(kind, detail) : undefined;
    case 'water':
      if (shape === 'line')
        return /^(river|stream|canal|ditch|drain)$/.test(kind) ? { waterway: kind } : undefined;
      if (/^(sea|ocean|bay|strait|fjord)$/.test(kind) && shape === 'point') return { natural: 'bay' };
      if (kind === 'ocean') return { natural: 'water', water: 'sea' };
      if (/^(reef|playa|bay|strait|fjord|sea)$/.test(kind)) return undefined;
      return kind === 'swimming_pool'
        ? { leisure: kind }
        : { natural: 'water', ...(detail && { water: detail }) };
    case 'places':
      return /^(locality|neighbourhood|macrohood)$/.test(kind) ? { place: detail ?? 'suburb' } : undefined;
    case 'landcover':
      if (kind === 'urban_area') return { landuse: 'residential' };
      return kind === 'glacier' ? { natural: kind } : undefined;
    default:
      if (!KEYS.has(kind)) return undefined;
      return { [KEYS.get(kind)!]: kind, ...(shape === 'area' && { area: 'yes' }) };
  }
}

function roadClassOf(kind: string, detail: string | undefined): Tags | undefined {
  if (kind === 'ferry') return { route: 'ferry' };
  if (!Object.hasOwn(ROAD_KEYS, kind) || !detail) return undefined;
  if (detail === 'pier') return { man_made: 'pier' };
  if (detail === 'sidewalk' || detail === 'crossing') return { highway: 'footway', footway: detail };
  if (detail === 'corridor') return { highway: 'footway', indoor: 'yes' };
  if (/^(alley|driveway|parking_aisle|drive-through|emergency_access)$/.test(detail)) {
    return { highway: 'service', service: detail };
  }
  return { [ROAD_KEYS[kind]]: detail };
}
