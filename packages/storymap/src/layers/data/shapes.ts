import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import { objectOf } from '../../sources/files/json.ts';
import { positionsOf, projectLines, projectionOf, rawFeatures } from '../../sources/maps/geojson/shapes.ts';
import type { Properties } from '../style/rules.ts';
import { overlayValues } from './overlay-source.ts';

/** A GeoJSON feature in degrees. A line that crosses the date line runs on beyond ±180. */
export interface Shape {
  id: string;
  properties: Properties;
  points: LonLat[];
  lines: LonLat[][];
  polygons: LonLat[][][];
}

/** A longer step goes the other way round the globe. A box may really be wider than half of it. */
const MAX_STEP_DEG = { line: 180, ring: 300 };

/** An overlay's features, wherever on Earth they lie. */
export async function readShapes(file: InputFile): Promise<Shape[]> {
  const values = await overlayValues(file);
  const raw = rawFeatures(values).filter((feature) => positionsOf(feature).some((at) => at.length > 1));
  if (raw.length === 0)
    throw new StorymapError(`${file.name} holds no GeoJSON geometry, and no OSM object with a position.`);
  const project = await projectionOf(file.name, objectOf(values[0]).crs, raw);
  const inDegrees = (lines: number[][][], maxStepDeg: number): LonLat[][] =>
    (projectLines(lines, project) ?? [])
      .filter((line) => line.length > 0)
      .map((line) => unwrapped(line, maxStepDeg));
  return raw.map(({ id, properties, points, lines, polygons }, index) => ({
    id: String(id ?? index),
    properties,
    points: inDegrees(
      points.map((point) => [point]),
      Infinity,
    ).flat(),
    lines: inDegrees(lines, MAX_STEP_DEG.line),
    polygons: polygons
      .map((rings) => inDegrees(rings, MAX_STEP_DEG.ring))
      .filter(([outer]) => outer?.length > 2),
  }));
}

function unwrapped(line: LonLat[], maxStepDeg: number): LonLat[] {
  let turnDeg = 0;
  return line.map(([lon, lat], i) => {
    const stepDeg = lon - (line[i - 1]?.[0] ?? lon);
    // From edge to edge of the map is how Antarctica is closed.
    if (Math.abs(stepDeg) > maxStepDeg && Math.abs(stepDeg) < 360) turnDeg -= 360 * Math.sign(stepDeg);
    return [lon + turnDeg, lat];
  });
}
