// What OpenStreetMap's tags mean for a region, and from which zoom of its tiles each thing shows.
import type { Tags } from '../../base/tags.ts';
import { AREA_KINDS, type AreaKind, type LineKind } from '../../tiles/earth/format.ts';
import { areaStyleOf, isHidden, isSet } from '../city/ground/styles.ts';
import type { Drawing } from '../world/drawing.ts';

/** A feature's style, and its paths in some tile's units. */
export type Shape = { minZoom: number; paths: number[][] } & ({ area: AreaKind } | { line: LineKind });

const LINES = new Map<string, [kind: LineKind, minZoom: number]>([
  ['highway=motorway', ['motorway', 7]],
  ['highway=trunk', ['mainRoad', 8]],
  ['highway=primary', ['mainRoad', 9]],
  ['highway=secondary', ['road', 10]],
  ['highway=tertiary', ['road', 12]],
  ['highway=motorway_link', ['road', 12]],
  ['highway=trunk_link', ['road', 12]],
  ['highway=primary_link', ['road', 13]],
  ['highway=residential', ['street', 13]],
  ['highway=unclassified', ['street', 13]],
  ['highway=living_street', ['street', 14]],
  ['highway=pedestrian', ['street', 14]],
  ['railway=rail', ['rail', 9]],
  ['railway=narrow_gauge', ['rail', 11]],
  ['aeroway=runway', ['runway', 11]],
  ['waterway=river', ['river', 6]],
  ['waterway=canal', ['stream', 10]],
  ['waterway=stream', ['stream', 13]],
]);

/** From further away a road that breaks off at every tunnel would look torn. */
const TUNNELS_HIDDEN_FROM_ZOOM = 13;
const COVER_FROM_ZOOM = 7;

export function shapeOf(tags: Tags, isArea: boolean, zoom: number, paths: number[][]): Shape | undefined {
  const shape = isArea ? areaOf(tags, paths) : lineOf(tags, paths);
  if (isHidden(tags) && (zoom >= TUNNELS_HIDDEN_FROM_ZOOM || !tags.highway)) return undefined;
  return shape && shape.minZoom <= zoom ? shape : undefined;
}

function areaOf(tags: Tags, paths: number[][]): Shape | undefined {
  if (tags.natural === 'bare_rock' || tags.leisure === 'swimming_pool') return undefined;
  const isTown = /^(residential|commercial|retail)$/.test(tags.landuse ?? '');
  const surface = isTown ? 'builtUp' : tags.natural === 'glacier' ? 'ice' : areaStyleOf(tags)?.surface;
  const area = AREA_KINDS.find((kind) => kind === surface);
  return area && { area, minZoom: area === 'water' ? 0 : COVER_FROM_ZOOM, paths };
}

function lineOf(tags: Tags, paths: number[][]): Shape | undefined {
  if (tags.railway && isSet(tags.service)) return undefined;
  const key = ['highway', 'railway', 'aeroway', 'waterway'].find((each) =>
    LINES.has(`${each}=${tags[each]}`),
  );
  if (!key) return undefined;
  const [line, minZoom] = LINES.get(`${key}=${tags[key]}`)!;
  return { line, minZoom, paths };
}

export function draw(drawing: Drawing, shape: Shape): void {
  const list = 'area' in shape ? (drawing.areas[shape.area] ??= []) : (drawing.lines[shape.line] ??= []);
  for (const path of shape.paths) list.push(path);
}
