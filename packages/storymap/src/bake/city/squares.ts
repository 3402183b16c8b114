import type { Tags } from '../../base/tags.ts';
import { bboxOf } from '../../geo/bbox.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import type { LonLat, Rect } from '../../geo/types.ts';
import type { MapFeature } from '../../sources/types.ts';
import { isHidden, isSet } from './ground/styles.ts';

const PLANTED_OR_WET = Object.entries({
  landuse: /^(grass|meadow|flowerbed|greenery|forest|basin|reservoir|construction)$/,
  natural: /^(water|scrub|shrubbery|wood|grassland|heath)$/,
  leisure: /^(garden|park|pitch|playground|swimming_pool|ice_rink)$/,
  amenity: /^fountain$/,
});

/** Paved ground that people walk across in any direction. */
export function isSquare({ tags, geometry }: MapFeature): boolean {
  if (geometry.type !== 'MultiPolygon' || isSet(tags.building)) return false;
  if (tags.highway) return tags.highway === 'pedestrian' || tags.highway === 'footway';
  return tags.place === 'square' || tags['area:highway'] === 'pedestrian' || tags.amenity === 'marketplace';
}

/** By the outer ring of each square: the polygons that stand in the way on it, its own holes among them. */
export function obstaclesOnSquares(features: readonly MapFeature[]): Map<LonLat[], LonLat[][][]> {
  const squares = new RectIndex(
    features
      .filter(isSquare)
      .flatMap(polygonsOf)
      .map(([outline, ...holes]) => ({
        outline,
        box: boxOf(outline),
        obstacles: holes.map((hole) => [hole]),
      })),
    ({ box }) => box,
  );
  for (const feature of squares.items.length > 0 ? features : []) {
    const isSolid = isSolidBuilding(feature.tags);
    if (!isSolid && !isPlantedOrWet(feature)) continue;
    for (const polygon of polygonsOf(feature)) {
      const box = boxOf(polygon[0]);
      for (const square of squares.within(box)) {
        // A larger park or lake is what the square lies in.
        if (isSolid || areaOf(box) < areaOf(square.box)) square.obstacles.push(polygon);
      }
    }
  }
  return new Map(squares.items.map(({ outline, obstacles }) => [outline, obstacles]));
}

function isSolidBuilding(tags: Tags): boolean {
  return isSet(tags.building) && tags.building !== 'roof' && !isHidden(tags) && !(Number(tags.layer) < 0);
}

function isPlantedOrWet(feature: MapFeature): boolean {
  const { tags } = feature;
  if (tags.highway || isSquare(feature)) return false;
  return PLANTED_OR_WET.some(([key, values]) => key in tags && values.test(tags[key]));
}

function polygonsOf({ geometry }: MapFeature): LonLat[][][] {
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
}

/** In degrees. */
function boxOf(ring: LonLat[]): Rect {
  const [minEast, minNorth, maxEast, maxNorth] = bboxOf(ring)!;
  return { minEast, minNorth, maxEast, maxNorth };
}

function areaOf({ minEast, minNorth, maxEast, maxNorth }: Rect): number {
  return (maxEast - minEast) * (maxNorth - minNorth);
}
