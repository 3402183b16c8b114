import { listOf, objectOf, type JsonObject } from '../files/json.ts';

/** Esri's own numbers for Web Mercator. */
const WEB_MERCATOR = [102100, 102113];

/** A feature set of an ArcGIS service. */
export function esriFeatures(set: JsonObject): JsonObject {
  const features = listOf(set.features).map(objectOf);
  const { latestWkid, wkid, wkt } = objectOf(
    set.spatialReference ?? objectOf(features[0]?.geometry).spatialReference,
  );
  const code = WEB_MERCATOR.includes(Number(wkid)) ? 3857 : (latestWkid ?? wkid ?? 4326);
  return {
    crs: wkt ?? `EPSG:${code}`,
    features: features.map(({ attributes, geometry }) => ({
      type: 'Feature',
      properties: attributes,
      geometry: geometryOf(objectOf(geometry)),
    })),
  };
}

function geometryOf({ x, y, points, paths, rings }: JsonObject): JsonObject | null {
  if (points) return { type: 'MultiPoint', coordinates: points };
  if (paths) return { type: 'MultiLineString', coordinates: paths };
  if (!rings) return x == null ? null : { type: 'Point', coordinates: [x, y] };
  // A clockwise ring starts a polygon, and the others are its holes.
  const polygons: number[][][][] = [];
  for (const ring of rings as number[][][]) {
    const turn = ring.reduce(
      (sum, [east, north], i) => sum + (east - ring.at(i - 1)![0]) * (north + ring.at(i - 1)![1]),
      0,
    );
    if (turn > 0 || polygons.length === 0) polygons.push([ring]);
    else polygons.at(-1)!.push(ring);
  }
  return { type: 'MultiPolygon', coordinates: polygons };
}
