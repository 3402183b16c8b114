import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { clipLine, clipPolygon, rectHolds } from '../../geo/clip.ts';
import { toPolygon, type Polygon } from '../../geo/polygon.ts';
import { toLine } from '../../geo/polyline.ts';
import type { Local } from '../../geo/types.ts';
import { objectOf } from '../../sources/files/json.ts';
import { positionsOf, projectLines, projectionOf, rawFeatures } from '../../sources/maps/geojson/shapes.ts';
import type { City } from '../../tiles/open-city.ts';
import type { Properties } from '../style/rules.ts';
import { overlayValues } from './overlay-source.ts';

/** A GeoJSON feature in local metres, cut to the city. */
export interface OverlayFeature {
  id: string;
  properties: Properties;
  points: Local[];
  lines: number[][];
  polygons: Polygon[];
}

/** Beyond this the local frame folds the far side of the Earth back onto the city. */
const FARTHEST_DEG = 80;

export async function readOverlay(
  file: InputFile,
  { frame, index: { extent } }: City,
): Promise<OverlayFeature[]> {
  const values = await overlayValues(file);
  const raw = rawFeatures(values).filter((feature) => positionsOf(feature).length > 0);
  if (raw.length === 0)
    throw new StorymapError(`${file.name} holds no GeoJSON geometry, and no OSM object with a position.`);
  const project = await projectionOf(file.name, objectOf(values[0]).crs, raw);
  const onThisSide = ([lon, lat]: number[]): boolean =>
    Math.abs(lat - frame.origin[1]) < FARTHEST_DEG && Math.cos(((lon - frame.origin[0]) * Math.PI) / 180) > 0;
  const inDegrees = (lines: number[][][]): number[][][] =>
    (projectLines(lines, project) ?? []).filter((line) => line.length > 0 && line.every(onThisSide));

  const features = raw
    .map(({ id, properties, points, lines, polygons }, index): OverlayFeature => ({
      id: String(id ?? index),
      properties,
      points: inDegrees(points.map((point) => [point]))
        .map(([at]) => frame.toLocal(at))
        .filter(({ east, north }) => rectHolds(extent, east, north)),
      lines: inDegrees(lines).flatMap((line) => clipLine(toLine(line, frame), extent)),
      polygons: polygons
        .map(inDegrees)
        .filter(([outer]) => outer?.length > 2)
        .flatMap((rings) => clipPolygon(toPolygon(rings, frame), extent)),
    }))
    .filter(({ points, lines, polygons }) => points.length + lines.length + polygons.length > 0);
  if (features.length > 0) return features;

  const [lon, lat] = project(positionsOf(raw[0])[0]);
  const swapped = frame.toLocal([lat, lon]);
  throw new StorymapError(
    rectHolds(extent, swapped.east, swapped.north)
      ? `${file.name} seems to have latitude and longitude swapped. GeoJSON puts longitude first.`
      : `Nothing in ${file.name} lies within the city. It starts at ${lon.toFixed(4)}, ${lat.toFixed(4)}.`,
  );
}
