import { StorymapError } from '../../../base/errors.ts';
import type { LonLat } from '../../../geo/types.ts';
import { projectionFor, type Projection } from '../../crs/crs.ts';
import { isObject, listOf, numberOf, objectOf, textOf, type JsonObject } from '../../files/json.ts';
import { isPosition } from '../osm/store.ts';

/** Any GeoJSON geometry, sorted by dimension. Positions are as written, and may hold NaN. */
export interface Shapes {
  points: number[][];
  lines: number[][][];
  polygons: number[][][][];
}

export interface RawFeature extends Shapes {
  id: unknown;
  properties: JsonObject;
}

const MAX_COLLECTION_DEPTH = 8;

/** The features of collections, lone features and bare geometries. */
export function rawFeatures(values: unknown[]): RawFeature[] {
  return values
    .flatMap((value) => (Array.isArray(value) ? value : (objectOf(value).features ?? [value])))
    .filter(isObject)
    .map((feature) => {
      const raw: RawFeature = {
        id: feature.id,
        properties: objectOf(feature.properties),
        points: [],
        lines: [],
        polygons: [],
      };
      collect(objectOf(feature.geometry ?? feature), raw, 0);
      return raw;
    });
}

function collect({ type, coordinates, geometries }: JsonObject, into: Shapes, depth: number): void {
  const position = (value: unknown): number[] => listOf(value).map(numberOf);
  const line = (value: unknown): number[][] => listOf(value).map(position);
  const kind = typeof type === 'string' ? type.replace('Multi', '') : '';
  for (const part of kind === type ? [coordinates] : listOf(coordinates)) {
    if (kind === 'Point') into.points.push(position(part));
    else if (kind === 'LineString') into.lines.push(line(part));
    else if (kind === 'Polygon') into.polygons.push(listOf(part).map(line));
  }
  if (depth < MAX_COLLECTION_DEPTH)
    for (const each of listOf(geometries)) collect(objectOf(each), into, depth + 1);
}

export function positionsOf({ points, lines, polygons }: Shapes): number[][] {
  return [...points, ...lines.flat(), ...polygons.flat(2)];
}

/** The projection that a collection names, in the 2008 specification's way; else degrees, if they can be. */
export async function projectionOf(name: string, crs: unknown, features: Shapes[]): Promise<Projection> {
  const { name: crsName, code } = objectOf(objectOf(crs).properties);
  const named = textOf(crs) || textOf(crsName ?? code);
  const project = await projectionFor(named || 'EPSG:4326');
  const firsts = features.map((each) => each.points[0] ?? each.lines[0]?.[0] ?? each.polygons[0]?.[0]?.[0]);
  const known = firsts.filter((position) => position && Number.isFinite(position[0] + position[1]));
  const wrong = known.filter((position) => !isPosition(...project(position)));
  if (wrong.length <= known.length / 2) return project;
  const [x, y] = wrong[0];
  if (isPosition(y, x)) {
    throw new StorymapError(
      `${name} has latitude and longitude swapped: ${x}, ${y} is no place on Earth. GeoJSON puts longitude first.`,
    );
  }
  throw new StorymapError(
    named
      ? `${name} names the CRS ${named}, but ${x}, ${y} is no position in it.`
      : `${name} has projected coordinates (${x}, ${y}) and names no CRS. Export it in WGS 84 (EPSG:4326), or add a "crs" member.`,
  );
}

/** Nothing if any position is not a place on Earth. */
export function projectLines(lines: number[][][], project: Projection): LonLat[][] | undefined {
  const projected = lines.map((line) => line.map((position) => wrapped(project(position))));
  return projected.every((line) => line.every(([lon, lat]) => isPosition(lon, lat))) ? projected : undefined;
}

/** Web maps write longitudes a little past the antimeridian rather than cut a shape there. */
function wrapped(position: LonLat): LonLat {
  const over = Math.abs(position[0]) - 180;
  return over > 0 && over < 1 ? [position[0] - 360 * Math.sign(position[0]), position[1]] : position;
}
