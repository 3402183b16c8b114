import { feature } from 'topojson-client';
import type { JsonObject } from '../files/json.ts';

export function topoJsonFeatures(json: JsonObject): JsonObject {
  const topology = json as unknown as Parameters<typeof feature>[0];
  const features = Object.values(topology.objects).flatMap((object) => {
    const found = feature(topology, object);
    return 'features' in found ? found.features : [found];
  });
  return { crs: json.crs, features };
}
