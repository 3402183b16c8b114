import { messageOf } from '../../../base/errors.ts';
import type { Tags } from '../../../base/tags.ts';
import { intersection } from '../../../geo/boolean.ts';
import { pointInside, polygonAreaM2, rectOf, toPolygon, type Polygon } from '../../../geo/polygon.ts';
import type { Local, Rect } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext } from '../../types.ts';
import { isUnderground } from './kinds.ts';
import { parseLengthM } from './measures.ts';
import { readRoof } from './roof-tags.ts';
import type { Shape } from './types.ts';

const SMALLEST_M2 = 0.01;
/** Structures that are drawn though they are not tagged as buildings, with their width for their height. */
const SLENDERNESS: ReadonlyMap<string, number> = new Map([
  ['tower', 0.14],
  ['chimney', 0.07],
  ['mast', 0.025],
  ['lighthouse', 0.2],
  ['obelisk', 0.1],
  ['water_tower', 0.25],
  ['storage_tank', 1],
  ['silo', 0.35],
]);

export function layerOf({ tags, geometry }: MapFeature): Shape['layer'] | undefined {
  if ((tags.building ?? 'no') !== 'no') return 'building';
  if ((tags['building:part'] ?? 'no') !== 'no') return 'part';
  const stands = SLENDERNESS.has(tags.man_made) && tags.building !== 'no';
  return stands && (geometry.type === 'MultiPolygon' || tags.height) ? 'part' : undefined;
}

/** The outlines and parts inside the extent, cut at its edge. Their heights are still to be settled. */
export function readShapes(features: MapFeature[], context: BakeContext): Shape[] {
  const shapes: Shape[] = [];
  for (const feature of features) {
    const layer = layerOf(feature);
    if (!layer || isUnderground(feature.tags)) continue;
    try {
      const shape = readShape(feature, layer, context);
      if (shape) shapes.push(shape);
    } catch (error) {
      context.skipped.push({ id: feature.id, reason: messageOf(error) });
    }
  }
  return shapes;
}

function readShape(whole: MapFeature, layer: Shape['layer'], context: BakeContext): Shape | undefined {
  const { extent, frame } = context;
  const { geometry, tags, id } = whole;
  if (geometry.type === 'MultiLineString') throw new Error('its outline is not closed');
  const drawn =
    geometry.type === 'Point'
      ? mastAt(frame.toLocal(geometry.coordinates), tags)
      : geometry.coordinates.map((rings) => toPolygon(rings, frame));
  if (!drawn) return undefined;
  let polygons = drawn.every(hasArea) ? drawn : drawn.filter(hasArea);
  if (polygons.length === 0) throw new Error('its outline has no area');

  let rect = rectOf(polygons.map(([outer]) => outer));
  const cut = !isWithin(rect, extent);
  if (cut) {
    if (!overlaps(rect, extent)) return undefined;
    const { minEast, minNorth, maxEast, maxNorth } = extent;
    const box = [minEast, minNorth, maxEast, minNorth, maxEast, maxNorth, minEast, maxNorth];
    polygons = intersection(polygons, [[box]]).filter(hasArea);
    if (polygons.length === 0) return undefined;
    rect = rectOf(polygons.map(([outer]) => outer));
  }
  let areaM2 = 0;
  let largest = polygons[0];
  for (const polygon of polygons) {
    areaM2 += polygonAreaM2(polygon);
    if (polygon !== largest && polygonAreaM2(polygon) > polygonAreaM2(largest)) largest = polygon;
  }
  return {
    feature: cut || geometry.type === 'Point' ? redrawn(whole, polygons, context) : whole,
    layer,
    polygons,
    areaM2,
    centre: pointInside(largest),
    rect,
    roof: readRoof(tags, (reason) => context.warnings.push({ id, reason })),
    // Not 0: V8 would lay these out as integers, and rebuild every shape at the first fraction.
    heightM: NaN,
    minHeightM: NaN,
    roofHeightM: NaN,
    estimated: true,
  };
}

function hasArea(polygon: Polygon): boolean {
  return polygonAreaM2(polygon) >= SMALLEST_M2;
}

/** A footprint for a tower that is mapped as a point. */
function mastAt({ east, north }: Local, tags: Tags): Polygon[] | undefined {
  const heightM = parseLengthM(String(tags.height));
  const radiusM = Math.min(8, (heightM * (SLENDERNESS.get(tags.man_made) ?? NaN)) / 2);
  if (!(radiusM > 0.1)) return undefined;
  const angles = Array.from({ length: 8 }, (_, i) => (i * Math.PI) / 4);
  return [[angles.flatMap((angle) => [east + radiusM * Math.cos(angle), north + radiusM * Math.sin(angle)])]];
}

function redrawn(feature: MapFeature, polygons: Polygon[], { frame }: BakeContext): MapFeature {
  const coordinates = polygons.map((polygon) =>
    polygon.map((ring) =>
      Array.from({ length: ring.length / 2 + 1 }, (_, i) =>
        frame.toLonLat({ east: ring[(i * 2) % ring.length], north: ring[((i * 2) % ring.length) + 1] }),
      ),
    ),
  );
  return { ...feature, geometry: { type: 'MultiPolygon', coordinates } };
}

function isWithin(a: Rect, b: Rect): boolean {
  return (
    a.minEast >= b.minEast && a.maxEast <= b.maxEast && a.minNorth >= b.minNorth && a.maxNorth <= b.maxNorth
  );
}

function overlaps(a: Rect, b: Rect): boolean {
  return a.minEast < b.maxEast && a.maxEast > b.minEast && a.minNorth < b.maxNorth && a.maxNorth > b.minNorth;
}
