import type { Tags } from '../../../base/tags.ts';
import { clipLine, clipPolygon, padRect } from '../../../geo/clip.ts';
import { polygonAreaM2, toPolygon, type Polygon } from '../../../geo/polygon.ts';
import { lineLengthM, toLine, type Line } from '../../../geo/polyline.ts';
import type { Local } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext } from '../../types.ts';
import { linesOf } from './lines-of.ts';
import { buildOpenWater } from './open-water.ts';
import {
  areaStyleOf,
  isBridge,
  isHidden,
  isSet,
  taggedWidthM,
  wayStyleOf,
  type AreaStyle,
  type WayStyle,
} from './styles.ts';

/** Shapes are kept this far past the extent, so that their cut ends are never seen. */
export const MARGIN_M = 30;

export interface Area extends AreaStyle {
  id: string;
  tags: Tags;
  polygon: Polygon;
  areaM2: number;
}

export interface Way extends WayStyle {
  id: string;
  tags: Tags;
  line: Line;
  level: 'tunnel' | 'ground' | 'bridge';
}

/** The ground seen from above, in local metres. */
export interface Plan {
  areas: Area[];
  ways: Way[];
}

export function buildPlan(features: readonly MapFeature[], houses: Local[], context: BakeContext): Plan {
  const { frame } = context;
  const bounds = padRect(context.extent, MARGIN_M);
  const areas: Area[] = [];
  const ways: Way[] = [];
  for (const { id, tags, geometry } of features) {
    if (geometry.type === 'Point' || (isSet(tags.building) && !tags.highway)) continue;
    const areaStyle = geometry.type === 'MultiPolygon' && !isLoop(tags) && areaStyleOf(tags);
    if (areaStyle) {
      const { surface, layer } = areaStyle;
      for (const rings of geometry.coordinates) {
        for (const polygon of clipPolygon(toPolygon(rings, frame), bounds)) {
          areas.push({ id, tags, surface, layer, polygon, areaM2: polygonAreaM2(polygon) });
        }
      }
      continue;
    }
    const wayStyle = tags.area !== 'yes' && wayStyleOf(tags);
    if (!wayStyle) continue;
    const level = isHidden(tags) ? 'tunnel' : isBridge(tags) && !tags.waterway ? 'bridge' : 'ground';
    const { surface, layer, widthM, reachM } = wayStyle;
    for (const positions of linesOf(geometry)) {
      for (const line of clipLine(toLine(positions, frame), bounds)) {
        ways.push({ id, tags, surface, layer, widthM, reachM, line, level });
      }
    }
  }
  applyTaggedWidths(ways);
  const streets = ways.filter(
    ({ level, surface }) => level === 'ground' && (surface === 'street' || surface === 'mainRoad'),
  );
  for (const { id, tags, polygons } of buildOpenWater(
    features,
    streets.map(({ line }) => line),
    houses,
    context,
  )) {
    for (const polygon of polygons) {
      areas.push({ id, tags, surface: 'water', layer: 'water', polygon, areaM2: polygonAreaM2(polygon) });
    }
  }
  return { areas, ways };
}

/** Some exporters turn every closed way into a polygon, roundabouts and circular walks included. */
function isLoop(tags: Tags): boolean {
  return Boolean(tags.highway) && tags.highway !== 'pedestrian' && tags.area !== 'yes' && !tags.type;
}

/** One width for all of a street, the median by length: turning lanes would make it bulge at each junction. */
function applyTaggedWidths(ways: Way[]): void {
  const streets = new Map<string | Way, Way[]>();
  for (const way of ways) {
    if (!way.tags.name) {
      way.widthM = taggedWidthM(way.tags, way) ?? way.widthM;
      continue;
    }
    const key = way.layer === 'road' ? `${way.surface} ${way.widthM} ${way.tags.name}` : way;
    const street = streets.get(key);
    if (street) street.push(way);
    else streets.set(key, [way]);
  }
  for (const street of streets.values()) {
    const stretches = street
      .map((way) => ({ widthM: taggedWidthM(way.tags, way) ?? way.widthM, lengthM: lineLengthM(way.line) }))
      .sort((a, b) => a.widthM - b.widthM);
    let leftM = stretches.reduce((sum, { lengthM }) => sum + lengthM, 0) / 2;
    const { widthM } = stretches.find(({ lengthM }) => (leftM -= lengthM) <= 0)!;
    for (const way of street) way.widthM = widthM;
  }
}
