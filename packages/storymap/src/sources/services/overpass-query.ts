import { bboxCentre, padBbox } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import { COVERS } from '../maps/osm/covers.ts';
import { AREA_KEYS, LINE_KEYS, STANDING, WALLS } from '../maps/osm/tags.ts';

const oneOf = (values: Iterable<string>): string => `"^(${[...values].join('|')})$"`;

/** Outlines that run for hundreds of kilometres and draw nothing. Their names come as points. */
const TOO_VAST: Record<string, string> = {
  natural: 'bay strait peninsula cape mountain_range valley desert',
  place: 'sea ocean archipelago continent country state region province county municipality city town',
};
const AREAS = [...AREA_KEYS.keys(), ...LINE_KEYS].map(
  (key) => `["${key}"]${key in TOO_VAST ? `["${key}"!~${oneOf(TOO_VAST[key].split(' '))}]` : ''}`,
);
const SELECTORS = [
  ...[...AREAS, `["barrier"~${oneOf(WALLS)}]`, '["route"="ferry"]'].map((filter) => `way${filter}`),
  ...AREAS.map((filter) => `relation["type"~"^(multipolygon|boundary)$"]${filter}`),
  'relation["type"="building"]',
  ...['["name"]', '["natural"="tree"]', `["man_made"~${oneOf(STANDING)}]`].map((filter) => `node${filter}`),
];

/** Of a relation with more members, such as a great lake, only the ways near the box are fetched. */
const MAX_WHOLE_MEMBERS = 100;
const NEAR_M = 1000;

/** What a query declares that it may use. A busy server admits small claims more readily. */
export interface Claim {
  timeoutS: number;
  memoryMiB: number;
}

/** With `asksCover`, the reply ends with the tags of the woods and parks that the box's middle lies in. */
export function overpassQuery(bbox: Bbox, { timeoutS, memoryMiB }: Claim, asksCover: boolean): string {
  const [lon, lat] = bboxCentre(bbox);
  const covers = Object.entries(COVERS).flatMap(([key, values]) =>
    ['way', 'relation'].map((type) => `${type}(pivot.here)["${key}"~${oneOf(values)}];`),
  );
  return [
    `[out:json][timeout:${timeoutS}][maxsize:${memoryMiB * 2 ** 20}];`,
    '(',
    ...SELECTORS.map((selector) => `  ${selector}${boxFilter(bbox)};`),
    ')->.all;',
    '.all out body qt;',
    // A cut lake is closed on the side without houses. Nothing tells which side of its edge a wood lies on.
    `rel.all["landuse"!="forest"]["natural"!="wood"](if:count_members()>${MAX_WHOLE_MEMBERS})->.big;`,
    '(.all; - .big;); >; out skel qt;',
    `way(r.big)${boxFilter(padBbox(bbox, NEAR_M))}; (._; >;); out skel qt;`,
    ...(asksCover ? [`is_in(${degrees(lat, lon)})->.here; (${covers.join(' ')}); out tags;`] : []),
  ].join('\n');
}

function boxFilter([west, south, east, north]: Bbox): string {
  return `(${degrees(south, west, north, east)})`;
}

function degrees(...values: number[]): string {
  return values.map((deg) => deg.toFixed(7)).join(',');
}
