import type { Tags } from '../../../../base/tags.ts';
// Made-up map data, written in local metres.
import { LocalFrame } from '../../../../geo/frame.ts';
import type { MapFeature } from '../../../../sources/types.ts';
import type { BakeContext } from '../../../types.ts';
import { buildGround } from '../ground.ts';
import { seenAt } from './rays.ts';

export const frame = new LocalFrame([11, 47]);
export const EXTENT = { minEast: -500, minNorth: -500, maxEast: 500, maxNorth: 500 };

type Sketch = Omit<MapFeature, 'id'>;

function positions(flat: number[]) {
  return flat.flatMap((east, i) => (i % 2 ? [] : [frame.toLonLat({ east, north: flat[i + 1] })]));
}

export function point(tags: Tags, east: number, north: number): Sketch {
  return { tags, geometry: { type: 'Point', coordinates: frame.toLonLat({ east, north }) } };
}

export function line(tags: Tags, ...stretches: number[][]): Sketch {
  return { tags, geometry: { type: 'MultiLineString', coordinates: stretches.map(positions) } };
}

export function area(tags: Tags, ...rings: number[][]): Sketch {
  const closed = rings.map((ring) => positions([...ring, ring[0], ring[1]]));
  return { tags, geometry: { type: 'MultiPolygon', coordinates: [closed] } };
}

export function box(west: number, south: number, east: number, north: number) {
  return [west, south, east, south, east, north, west, north];
}

/** Houses every 50 m. */
export function houses(west: number, south: number, east: number, north: number) {
  const all = [];
  for (let x = west; x < east; x += 50) {
    for (let y = south; y < north; y += 50) all.push(area({ building: 'yes' }, box(x, y, x + 10, y + 10)));
  }
  return all;
}

export function town(sketches: Sketch[], heightM?: (east: number, north: number) => number) {
  const features = sketches.map((sketch, i) => ({ id: `way/${i + 1}`, ...sketch }));
  const context: BakeContext = {
    frame,
    bbox: [10.99, 46.99, 11.01, 47.01],
    extent: EXTENT,
    skipped: [],
    warnings: [],
    elevation: heightM && {
      resolutionM: 30,
      heightM(lon, lat) {
        const { east, north } = frame.toLocal([lon, lat]);
        return heightM(east, north);
      },
    },
  };
  const ground = buildGround(features, context);
  const tile = ground.tile(EXTENT, 0);
  return {
    features,
    context,
    ground,
    tile,
    surfaceAt: (east: number, north: number) => seenAt(tile, east, north).surface,
    upAt: (east: number, north: number) => seenAt(tile, east, north).upM,
  };
}
