import type { Feature, FeatureCollection, MultiLineString, MultiPolygon } from 'geojson';
import { LocalFrame } from '../packages/storymap/src/geo/frame.ts';
import {
  pointInside,
  polygonAreaM2,
  polygonContains,
  rectOf,
  toPolygon,
  type Polygon,
} from '../packages/storymap/src/geo/polygon.ts';
import type { LonLat } from '../packages/storymap/src/geo/types.ts';

/** All that the other two renderers need of an object, and nothing more. */
export type PlainFeature = Feature<
  MultiPolygon | MultiLineString,
  { layer: string; height?: number; base?: number; width?: number }
>;

export const PATH_WIDTH_M = 2;
const PATHS = /^(footway|path|cycleway|steps|track|bridleway|corridor|platform)$/;
const MAIN_ROADS = /^(motorway|trunk|primary|secondary)$/;

/** From `storymap city --format geojson`, so that all three get the same heights and the same sea. */
export function plainCity({ features }: FeatureCollection, origin: LonLat): PlainFeature[] {
  const all = features.flatMap(({ geometry, properties }): PlainFeature[] => {
    const tags = properties ?? {};
    if (!('coordinates' in geometry) || geometry.type === 'Point' || (tags.tunnel ?? 'no') !== 'no')
      return [];
    const isMulti = geometry.type.startsWith('Multi');
    const multi = (
      isMulti ? geometry : { type: `Multi${geometry.type}`, coordinates: [geometry.coordinates] }
    ) as PlainFeature['geometry'];
    const plain = propertiesOf(tags, multi.type === 'MultiPolygon');
    return plain ? [{ type: 'Feature', geometry: multi, properties: plain }] : [];
  });
  const replaced = outlinesWithParts(all, new LocalFrame(origin));
  for (const { properties } of all) if (properties.layer === 'part') properties.layer = 'building';
  return all.filter((feature) => !replaced.has(feature));
}

function propertiesOf(tags: Record<string, string>, isArea: boolean): PlainFeature['properties'] | undefined {
  const { layer, height, minHeight, highway } = tags;
  if (layer === 'building' || layer === 'part') {
    return { layer, height: Math.round(+height), ...(+minHeight >= 1 && { base: Math.round(+minHeight) }) };
  }
  if (isArea) return layer === 'water' || layer === 'green' ? { layer } : undefined;
  if (layer === 'road')
    return { layer, width: PATHS.test(highway) ? PATH_WIDTH_M : MAIN_ROADS.test(highway) ? 12 : 6 };
  if (layer === 'rail') return { layer, width: 3 };
  return layer === 'water' ? { layer: 'stream', width: 4 } : undefined;
}

/** Tile makers hide an outline that its parts cover. */
function outlinesWithParts(features: PlainFeature[], frame: LocalFrame): Set<PlainFeature> {
  const plansOf = (layer: string): { feature: PlainFeature; plan: Polygon }[] =>
    features
      .filter(({ properties }) => properties.layer === layer)
      .map((feature) => ({
        feature,
        plan: toPolygon((feature.geometry as MultiPolygon).coordinates[0], frame),
      }));
  const parts = plansOf('part').map(({ plan }) => ({ ...pointInside(plan), areaM2: polygonAreaM2(plan) }));
  const covered = plansOf('building').filter(({ plan }) => {
    const { minEast, maxEast } = rectOf(plan);
    const inside = parts.filter(
      ({ east, north }) => east > minEast && east < maxEast && polygonContains(plan, east, north),
    );
    return inside.reduce((sum, { areaM2 }) => sum + areaM2, 0) >= 0.9 * polygonAreaM2(plan);
  });
  return new Set(covered.map(({ feature }) => feature));
}
