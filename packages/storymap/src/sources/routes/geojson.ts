import { StorymapError } from '../../base/errors.ts';
import type { LonLat } from '../../geo/types.ts';
import { projectionFor } from '../crs/crs.ts';
import { withoutUMapMarkup } from '../features/umap.ts';
import { objectOf, textOf, type JsonObject } from '../files/json.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft } from './draft.ts';
import { readPointFeatures, type PointFeature } from './stop-table.ts';

const MAX_DEPTH = 8;

export async function readGeoJsonRoute(root: JsonObject, draft: RouteDraft): Promise<void> {
  const { name } = draft.route;
  const { name: crsName, code } = objectOf(objectOf(root.crs).properties);
  const crs = typeof root.crs === 'string' ? root.crs : (crsName ?? code);
  const project = await projectionFor(String(crs ?? 'EPSG:4326'));
  const fail = (cause: string): never => {
    throw new StorymapError(`${name} is not valid GeoJSON: ${cause}.`);
  };
  const listOf = (value: unknown, what: string): unknown[] =>
    Array.isArray(value) ? value : fail(`${what} must be a list`);
  const position = (value: unknown): LonLat | undefined => {
    const [x, y] = listOf(value, 'a position');
    const pair = [toNumber(x), toNumber(y)];
    const [lon, lat] = pair.every(Number.isFinite) ? project(pair) : pair;
    return draft.position(lon, lat);
  };
  const points: PointFeature[] = [];
  let areas = 0;

  const visit = (value: unknown, about: JsonObject, depth: number): void => {
    if (value == null) return;
    if (typeof value !== 'object' || depth > MAX_DEPTH)
      fail('it holds something that is no feature or geometry');
    const { type, features, geometry, geometries, properties, coordinates } = value as JsonObject;
    const parts = (): unknown[] => listOf(coordinates, `the coordinates of a ${type}`);
    if (type === 'FeatureCollection')
      for (const each of listOf(features, '"features"')) visit(each, {}, depth + 1);
    else if (type === 'Feature') {
      const own = withoutUMapMarkup(objectOf(properties));
      if (geometry) visit(geometry, own, depth + 1);
      else points.push({ properties: own });
    } else if (type === 'GeometryCollection') {
      for (const each of listOf(geometries, '"geometries"')) visit(each, about, depth + 1);
    } else if (type === 'Point') points.push({ at: position(coordinates), properties: about });
    else if (type === 'MultiPoint')
      parts().forEach((each, i) => points.push({ at: position(each), properties: i === 0 ? about : {} }));
    else if (type === 'LineString' || type === 'MultiLineString') {
      for (const line of type === 'LineString' ? [parts()] : parts())
        draft.addLine(listOf(line, 'a line').map(position));
      const [titleKey] = Object.keys(about).filter((key) => /^(title|name)$/i.test(key));
      draft.suggestTitle(textOf(about[titleKey]));
      for (const key in about) if (key !== titleKey) draft.leaveOut('properties of lines', `"${key}"`);
    } else if (type === 'Polygon' || type === 'MultiPolygon') areas++;
    else
      fail(
        typeof type === 'string'
          ? `"${type.slice(0, 40)}" is not one of its types`
          : 'an object has no "type"',
      );
  };

  draft.suggestTitle(textOf(root.title ?? root.name));
  visit(root, {}, 0);
  readPointFeatures(points, draft);
  if (areas > 0)
    draft.warn(`areas are not part of a route, so ${areas} were left out. Add them as an overlay.`);
}

function toNumber(value: unknown): number {
  if (typeof value === 'string') return parseDegrees(value);
  return typeof value === 'number' ? value : NaN;
}
