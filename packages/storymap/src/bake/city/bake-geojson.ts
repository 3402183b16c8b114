import type { MapGeometry } from '../../sources/types.ts';
import type { CityObject } from '../types.ts';
import { keptTags, round } from './buildings/facts.ts';

/** The city as it was understood: one feature an object, and one a line. */
export function writeGeoJson(objects: CityObject[], attribution: string[]): Uint8Array {
  const features = objects.map(
    ({ id, layer, geometry, tags, heightM, minHeightM, heightEstimated, estimatedRoof }) =>
      JSON.stringify({
        type: 'Feature',
        id,
        properties: {
          ...keptTags(tags),
          // OpenStreetMap has a `layer` tag of its own.
          'osm:layer': tags.layer,
          layer,
          height: heightM === undefined ? undefined : round(heightM, 1e4),
          minHeight: minHeightM === undefined ? undefined : round(minHeightM, 1e4),
          heightEstimated: heightEstimated || undefined,
          ...(estimatedRoof && { roofShape: estimatedRoof, roofEstimated: true }),
        },
        geometry: plainest(geometry),
      }),
  );
  const head = `"type":"FeatureCollection","attribution":${JSON.stringify(attribution.join('; '))}`;
  return new TextEncoder().encode(`{${head},"features":[\n${features.join(',\n')}\n]}\n`);
}

function plainest(geometry: MapGeometry): object {
  if (geometry.type === 'Point' || geometry.coordinates.length !== 1) return geometry;
  return { type: geometry.type.replace('Multi', ''), coordinates: geometry.coordinates[0] };
}
