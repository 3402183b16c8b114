import { StorymapError } from '../../base/errors.ts';
import type { LonLat } from '../../geo/types.ts';
import { projectionFor } from '../crs/crs.ts';
import { objectOf, type JsonObject } from '../files/json.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft, StopFields } from './draft.ts';
import { propertyReader } from './fields.ts';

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
  const position = (value: unknown): LonLat => {
    const [x, y] = listOf(value, 'a position');
    const pair = [toNumber(x), toNumber(y)];
    const [lon, lat] = pair.every(Number.isFinite) ? project(pair) : pair;
    return draft.position(lon, lat);
  };
  const fieldsOf = propertyReader();
  let areas = 0;

  const visit = (value: unknown, fields: StopFields, depth: number): void => {
    if (value == null) return;
    if (typeof value !== 'object' || depth > MAX_DEPTH)
      fail('it holds something that is no feature or geometry');
    const { type, features, geometry, geometries, properties, coordinates } = value as JsonObject;
    const parts = (): unknown[] => listOf(coordinates, `the coordinates of a ${type}`);
    if (type === 'FeatureCollection')
      for (const each of listOf(features, '"features"')) visit(each, {}, depth + 1);
    else if (type === 'Feature') visit(geometry, fieldsOf(textsOf(properties)), depth + 1);
    else if (type === 'GeometryCollection') {
      for (const each of listOf(geometries, '"geometries"')) visit(each, fields, depth + 1);
    } else if (type === 'Point') draft.addStop(position(coordinates), fields);
    else if (type === 'MultiPoint')
      parts().forEach((each, i) => draft.addStop(position(each), i === 0 ? fields : {}));
    else if (type === 'LineString' || type === 'MultiLineString') {
      for (const line of type === 'LineString' ? [parts()] : parts())
        draft.addLine(listOf(line, 'a line').map(position));
      draft.suggestTitle(fields.title);
    } else if (type === 'Polygon' || type === 'MultiPolygon') areas++;
    else
      fail(
        typeof type === 'string'
          ? `"${type.slice(0, 40)}" is not one of its types`
          : 'an object has no "type"',
      );
  };

  draft.suggestTitle(fieldsOf(textsOf({ title: root.title, name: root.name })).title);
  visit(root, {}, 0);
  if (areas > 0)
    draft.warn(`areas are not part of a route, so ${areas} were left out. Add them as an overlay.`);
}

function toNumber(value: unknown): number {
  if (typeof value === 'string') return parseDegrees(value);
  return typeof value === 'number' ? value : NaN;
}

function textsOf(properties: unknown): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [key, given] of Object.entries(objectOf(properties))) {
    // Converters from KML wrap a description as {"@type": "html", "value": ...}.
    const value = objectOf(given).value ?? given;
    if ((typeof value === 'string' && value) || typeof value === 'number')
      texts.set(key, String(value).trim());
  }
  return texts;
}
