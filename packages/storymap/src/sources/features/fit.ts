import FitParser from 'fit-file-parser';
import type { InputFile } from '../../base/files.ts';
import { listOf, objectOf, type JsonObject } from '../files/json.ts';

/** A Garmin activity's or course's line, and the course's named points. */
export async function fitFeatures({ bytes }: InputFile): Promise<JsonObject> {
  const fit = objectOf(await new FitParser({ force: false }).parseAsync(new Uint8Array(bytes).buffer));
  const placed = (list: unknown): JsonObject[] =>
    listOf(list)
      .map(objectOf)
      .filter((each) => each.position_lat != null && each.position_long != null);
  const positionOf = (each: JsonObject): unknown[] => [each.position_long, each.position_lat];
  const line = { type: 'LineString', coordinates: placed(fit.records).map(positionOf) };
  const points = placed(fit.course_points).map((each) => ({
    type: 'Feature',
    properties: { name: each.name },
    geometry: { type: 'Point', coordinates: positionOf(each) },
  }));
  return {
    name: objectOf(fit.course).name,
    features: [{ type: 'Feature', properties: {}, geometry: line }, ...points],
  };
}
