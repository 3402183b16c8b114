import type { Bbox } from '../../geo/types.ts';

/** Bays, straits and the like are left out: Overpass sends a relation whole, however far it runs. */
const AREAS = [
  '[building]',
  '["building:part"]',
  '[landuse]',
  '[leisure]',
  '[waterway]',
  '[highway]',
  '["area:highway"]',
  '[aeroway]',
  '[man_made]',
  '[amenity]',
  '[tourism]',
  '[historic]',
  '[place=square]',
  '[natural][natural!~"^(bay|strait|peninsula|cape|mountain_range|valley|desert)$"]',
];
const LINES = ['[railway]', '[barrier=city_wall]'];
const POINTS = [
  '[natural=tree]',
  '[man_made~"^(tower|chimney|mast|lighthouse|obelisk|water_tower)$"]',
  ...['place', 'tourism', 'historic', 'amenity', 'leisure', 'natural'].map((key) => `[name][${key}]`),
  '[name][railway=station]',
];

/** What a query declares that it may use. A busy server admits small claims more readily. */
export interface Claim {
  timeoutS: number;
  memoryMiB: number;
}

export function overpassQuery([west, south, east, north]: Bbox, { timeoutS, memoryMiB }: Claim): string {
  const box = `(${[south, west, north, east].map((deg) => deg.toFixed(7)).join(',')})`;
  const selectors = [
    ...[...AREAS, ...LINES].map((filter) => `way${filter}`),
    ...AREAS.map((filter) => `relation[type=multipolygon]${filter}`),
    'relation[type=building]',
    ...POINTS.map((filter) => `node${filter}`),
  ];
  return [
    `[out:json][timeout:${timeoutS}][maxsize:${memoryMiB * 2 ** 20}];`,
    '(',
    ...selectors.map((selector) => `  ${selector}${box};`),
    ');',
    'out body qt; >; out skel qt;',
  ].join('\n');
}
