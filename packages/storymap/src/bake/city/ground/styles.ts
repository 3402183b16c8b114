// What the tags of an object mean for the ground.
import type { Tags } from '../../../base/tags.ts';
import type { Surface } from '../../../tiles/format.ts';
import type { CityObject } from '../../types.ts';

export interface AreaStyle {
  surface: Surface;
  layer: CityObject['layer'];
}

export interface WayStyle extends AreaStyle {
  widthM: number;
  /** Drawn in tiles up to this tolerance. */
  reachM: number;
}

const LANE_M = 3.1;

const GREENS: Record<string, Partial<Record<Surface, string>>> = {
  leisure: {
    park: 'park common golf_course dog_park recreation_ground',
    grass: 'garden',
    pitch: 'pitch track',
  },
  landuse: {
    park: 'cemetery recreation_ground village_green allotments',
    farmland: 'farmland orchard vineyard plant_nursery',
    grass: 'grass meadow flowerbed greenery',
    wood: 'forest',
  },
  natural: { grass: 'grassland heath wetland shrubbery scrub', wood: 'wood' },
  landcover: { grass: 'grass', wood: 'trees' },
  amenity: { park: 'grave_yard' },
};

const WATERS: typeof GREENS = {
  natural: { water: 'water' },
  waterway: { water: 'riverbank dock river canal' },
  landuse: { water: 'reservoir basin' },
  leisure: { water: 'swimming_pool' },
  amenity: { water: 'fountain' },
};

const OTHERS: typeof GREENS = {
  man_made: { pier: 'pier breakwater groyne quay' },
  highway: { square: 'pedestrian footway path', parking: 'service residential living_street unclassified' },
  'area:highway': { square: 'pedestrian' },
  place: { square: 'square' },
  amenity: { square: 'marketplace', parking: 'parking' },
  railway: { square: 'platform' },
  aeroway: { parking: 'apron helipad runway taxiway' },
  natural: { sand: 'beach sand shingle bare_rock' },
  leisure: { sand: 'playground' },
  landuse: { builtUp: 'industrial railway construction brownfield port quarry' },
};

/** In order of precedence. */
const AREA_RULES = (
  [
    [WATERS, 'water'],
    [GREENS, 'green'],
    [OTHERS, 'area'],
  ] as const
).flatMap(([table, layer]) =>
  Object.entries(table).flatMap(([key, bySurface]) =>
    Object.entries(bySurface).map(([surface, values]) => ({
      key,
      values: new Set(values.split(' ')),
      style: { surface: surface as Surface, layer },
    })),
  ),
);

type Row = [surface: Surface, widthM: number, reachM: number];

const HIGHWAYS = new Map<string, Row>([
  ['motorway', ['mainRoad', 14, Infinity]],
  ['trunk', ['mainRoad', 13, Infinity]],
  ['primary', ['mainRoad', 12, 64]],
  ['secondary', ['mainRoad', 10, 32]],
  ['tertiary', ['street', 8.5, 16]],
  ['motorway_link', ['mainRoad', 6, 8]],
  ['trunk_link', ['mainRoad', 6, 8]],
  ['primary_link', ['mainRoad', 6, 8]],
  ['secondary_link', ['mainRoad', 5.5, 4]],
  ['tertiary_link', ['street', 5.5, 4]],
  ['residential', ['street', 6.5, 8]],
  ['unclassified', ['street', 6, 8]],
  ['road', ['street', 6, 8]],
  ['raceway', ['street', 8, 8]],
  ['busway', ['street', 6, 4]],
  ['living_street', ['street', 5, 4]],
  ['service', ['street', 3.5, 1.5]],
  ['pedestrian', ['footway', 6, 8]],
  ['track', ['footway', 3, 2]],
  ['cycleway', ['footway', 2.2, 1]],
  ['footway', ['footway', 2, 1]],
  ['steps', ['footway', 2, 1]],
  ['bridleway', ['footway', 2, 1]],
  ['path', ['footway', 1.6, 1]],
]);

const RAILWAYS = new Map<string, Row>([
  ['rail', ['rail', 1.7, 16]],
  ['light_rail', ['rail', 1.5, 4]],
  ['subway', ['rail', 1.5, 4]],
  ['narrow_gauge', ['rail', 1.2, 4]],
  ['monorail', ['rail', 1, 2]],
  ['funicular', ['rail', 1.2, 2]],
  ['tram', ['rail', 0.7, 1]],
]);

const WATERWAYS = new Map<string, Row>([
  ['river', ['water', 14, Infinity]],
  ['canal', ['water', 9, 32]],
  ['tidal_channel', ['water', 6, 8]],
  ['stream', ['water', 2.5, 4]],
  ['ditch', ['water', 1.2, 1]],
  ['drain', ['water', 1.2, 1]],
]);

const WAY_RULES: [key: string, layer: CityObject['layer'], rows: Map<string, Row>][] = [
  ['man_made', 'area', new Map([['pier', ['pier', 3, 2]]])],
  ['highway', 'road', HIGHWAYS],
  ['railway', 'rail', RAILWAYS],
  ['waterway', 'water', WATERWAYS],
  [
    'man_made',
    'area',
    new Map([
      ['breakwater', ['pier', 8, 8]],
      ['groyne', ['pier', 3, 2]],
    ]),
  ],
  [
    'aeroway',
    'area',
    new Map([
      ['runway', ['street', 45, Infinity]],
      ['taxiway', ['street', 18, 16]],
    ]),
  ],
];

export function areaStyleOf(tags: Tags): AreaStyle | undefined {
  const style = AREA_RULES.find(({ key, values }) => values.has(tags[key]))?.style;
  if (!style || isHidden(tags)) return undefined;
  if (/^(underground|multi-storey|rooftop|lane|street_side)$/.test(tags.parking ?? '')) return undefined;
  if (tags.location?.startsWith('roof') || (style.layer === 'water' && isSet(tags.covered))) return undefined;
  if (style.surface === 'square' && (tags.man_made === 'pier' || isSet(tags.floating) || isBridge(tags))) {
    return { surface: 'pier', layer: 'area' };
  }
  return tags.highway && style.layer === 'area' ? { ...style, layer: 'road' } : style;
}

/** The style of the way's class. */
export function wayStyleOf(tags: Tags): WayStyle | undefined {
  for (const [key, layer, rows] of WAY_RULES) {
    const row = rows.get(tags[key]);
    if (!row) continue;
    const [surface, widthM, reachM] = row;
    // Each side of a divided road is mapped as a one-way road of its own.
    const half = surface === 'mainRoad' && widthM > 8 && isSet(tags.oneway);
    return {
      surface,
      layer,
      widthM: half ? widthM * 0.75 : widthM,
      reachM: isSet(tags.service) ? Math.min(reachM, layer === 'rail' ? 2 : 1) : reachM,
    };
  }
  return undefined;
}

/** The width that the tags give, if it is believable for the class. */
export function taggedWidthM(tags: Tags, { surface, widthM }: WayStyle): number | undefined {
  if (surface === 'rail') return undefined;
  const [, number, feet] = /^\s*(\d+(?:[.,]\d+)?)\s*(?:m|(ft|'))?\s*$/.exec(tags.width ?? '') ?? [];
  const measuredM = number ? Number(number.replace(',', '.')) * (feet ? 0.3048 : 1) : NaN;
  if (measuredM >= widthM / 2 && measuredM <= widthM * (surface === 'water' ? 20 : 4)) return measuredM;
  const lanes = Number(tags.lanes);
  return surface !== 'footway' && lanes >= 1 && lanes <= 12
    ? Math.max(widthM * 0.8, lanes * LANE_M)
    : undefined;
}

/** Under the ground or indoors. A passage through a building is at street level, and shows at its ends. */
export function isHidden(tags: Tags): boolean {
  if (isSet(tags.tunnel) && tags.tunnel !== 'building_passage') return true;
  if (isSet(tags.indoor) || /^(underground|underwater|indoor)$/.test(tags.location ?? '')) return true;
  if (isBridge(tags)) return false;
  const platform = tags.railway === 'subway' || tags.railway === 'platform';
  return Number(tags.level) < 0 || (platform && Number(tags.layer) < 0);
}

export function isBridge(tags: Tags): boolean {
  return isSet(tags.bridge) && !/^(boardwalk|low_water_crossing)$/.test(tags.bridge);
}

/** Pavements and crossings: drawn, they would treble every street. */
export function isBesideStreet(tags: Tags): boolean {
  return /^(sidewalk|crossing|traffic_island|link)$/.test(tags.footway ?? tags.cycleway ?? tags.path ?? '');
}

export function isFlowing(tags: Tags): boolean {
  return /^(river|riverbank|canal|stream|rapids|ditch|drain)$/.test(tags.water ?? tags.waterway ?? '');
}

export function isSet(value: string | undefined): value is string {
  return value !== undefined && value !== 'no';
}
