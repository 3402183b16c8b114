import { bboxContains, padBbox } from '../packages/storymap/src/geo/bbox.ts';
import { union } from '../packages/storymap/src/geo/boolean.ts';
import { LocalFrame } from '../packages/storymap/src/geo/frame.ts';
import { ringAreaM2, type Ring } from '../packages/storymap/src/geo/polygon.ts';
import { lineLengthM, pointAlong, toLine } from '../packages/storymap/src/geo/polyline.ts';
import { simplifyRing } from '../packages/storymap/src/geo/simplify.ts';
import type { Bbox, LonLat } from '../packages/storymap/src/geo/types.ts';
import type { MapFeature } from '../packages/storymap/src/sources/types.ts';

const REACH_M = 110;
const MIN_AREA_M2 = 250_000;
const TOLERANCE_M = 50;
/** Above the id of any way in the tiles. */
const FIRST_ID = 9_000_000_000;

/** The land beside residential streets, which stands in for the built-up areas that the tiles lack. */
export function builtUpAreas(features: MapFeature[], centre: LonLat, box: Bbox): MapFeature[] {
  const frame = new LocalFrame(centre);
  const streets = features.flatMap(({ tags, geometry }) =>
    tags.highway === 'residential' && geometry.type === 'MultiLineString' ? geometry.coordinates : [],
  );
  // Ragged, so that the tiles' edge does not show as a straight line.
  const isWellInside = (at: LonLat): boolean => {
    const { east, north } = frame.toLocal(at);
    const marginM = 1700 + 900 * Math.sin((east + north) / 1100) + 600 * Math.sin((east - north) / 430);
    return bboxContains(padBbox(box, -marginM), at);
  };
  const patches = streets
    .filter(([start]) => isWellInside(start))
    .flatMap((street) => {
      const line = toLine(street, frame);
      return Array.from({ length: Math.ceil(lineLengthM(line) / REACH_M) }, (_, step) => {
        const { east, north } = pointAlong(line, step * REACH_M);
        const corners = Array.from({ length: 8 }, (_unused, corner) => (corner * Math.PI) / 4);
        return [
          corners.flatMap((angle) => [east + REACH_M * Math.cos(angle), north + REACH_M * Math.sin(angle)]),
        ];
      });
    });
  const isLarge = (ring: Ring): boolean => Math.abs(ringAreaM2(ring)) > MIN_AREA_M2;
  const inDegrees = (ring: Ring): LonLat[] =>
    Array.from({ length: ring.length / 2 + 1 }, (_, i) => {
      const at = frame.toLonLat({
        east: ring[(2 * i) % ring.length],
        north: ring[(2 * i + 1) % ring.length],
      });
      return at.map((degrees) => Number(degrees.toFixed(5))) as LonLat;
    });
  return union(patches)
    .filter(([outer]) => isLarge(outer))
    .map((rings, index) => ({
      id: `way/${FIRST_ID + index}`,
      tags: { landuse: 'residential' },
      geometry: {
        type: 'MultiPolygon',
        coordinates: [rings.filter(isLarge).map((ring) => inDegrees(simplifyRing(ring, TOLERANCE_M)))],
      },
    }));
}
