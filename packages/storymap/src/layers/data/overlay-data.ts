import type { InputFile } from '../../base/files.ts';
import { clipLine, clipPolygon, padRect, rectHolds } from '../../geo/clip.ts';
import type { LocalFrame } from '../../geo/frame.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import { fromMercator, tileWidthM, toMercator } from '../../geo/mercator.ts';
import { toPolygon, type Polygon } from '../../geo/polygon.ts';
import { toLine } from '../../geo/polyline.ts';
import type { Local, LonLat, Rect } from '../../geo/types.ts';
import type { City } from '../../tiles/open-city.ts';
import { Elsewhere } from '../elsewhere.ts';
import type { Properties } from '../style/rules.ts';
import { readShapes } from './shapes.ts';

/** A GeoJSON feature in local metres, cut to the city. */
export interface OverlayFeature {
  id: string;
  properties: Properties;
  points: Local[];
  lines: number[][];
  polygons: Polygon[];
  /** The polygons' own edges, without those along which they were cut. */
  outlines: number[][];
}

/** A city's frame bends what lies further away, and folds the far side of the Earth back onto the city. */
const MAX_REACH_M = 100_000;
const CUT_MARGIN_M = 2000;

export async function readOverlay(
  file: InputFile,
  { frame, index: { extent } }: City,
): Promise<OverlayFeature[]> {
  const shapes = await readShapes(file);
  const isNear = (at: LonLat): boolean => greatCircleM(at, frame.origin) < MAX_REACH_M;
  const isInside = (at: LonLat): boolean => {
    const { east, north } = frame.toLocal(at);
    return isNear(at) && rectHolds(extent, east, north);
  };
  const far = farCutter(frame, padRect(extent, CUT_MARGIN_M));
  const cutLines = (lines: LonLat[][]): number[][] =>
    lines
      .flatMap((line) => (line.every(isNear) ? [line] : far.line(line)))
      .flatMap((line) => clipLine(toLine(line, frame), extent));

  const features = shapes
    .map(({ id, properties, points, lines, polygons }): OverlayFeature => ({
      id,
      properties,
      points: points.filter(isInside).map((at) => frame.toLocal(at)),
      lines: cutLines(lines),
      polygons: polygons
        .flatMap((rings) => (rings[0].every(isNear) ? [rings] : far.polygon(rings)))
        .flatMap((rings) => clipPolygon(toPolygon(rings, frame), extent)),
      outlines: cutLines(polygons.flat().map((ring) => [...ring, ring[0]])),
    }))
    .filter(({ points, lines, polygons }) => points.length + lines.length + polygons.length > 0);
  if (features.length > 0) return features;

  const [lon, lat] = shapes
    .flatMap(({ points, lines, polygons }) => [points, lines[0], polygons[0]?.[0]])
    .find((each) => each?.length)?.[0] ?? [0, 0];
  throw new Elsewhere(
    isInside([lat, lon])
      ? `${file.name} seems to have latitude and longitude swapped. GeoJSON puts longitude first.`
      : `Nothing in ${file.name} lies within the city. It starts at ${lon.toFixed(4)}, ${lat.toFixed(4)}.`,
  );
}

/** Cuts shapes that reach far to an area, in Web Mercator, so that their edges run as they do outside the city. */
function farCutter(
  { origin }: LocalFrame,
  area: Rect,
): { line(line: LonLat[]): LonLat[][]; polygon(rings: LonLat[][]): LonLat[][][] } {
  const [x, y] = toMercator(origin);
  const widthM = tileWidthM(0, origin[1]);
  // A shape that runs past the date line may meet the city a turn of the globe away.
  const planes = [-1, 0, 1].map((turn) => ({
    toLocal(at: readonly number[]): Local {
      const point = toMercator(at);
      return { east: (point[0] + turn - x) * widthM, north: (y - point[1]) * widthM };
    },
  }));
  const toDegrees = (line: number[]): LonLat[] =>
    Array.from({ length: line.length / 2 }, (_, i) =>
      fromMercator([x + line[2 * i] / widthM, y - line[2 * i + 1] / widthM]),
    );
  return {
    line: (line) => planes.flatMap((plane) => clipLine(toLine(line, plane), area)).map(toDegrees),
    polygon: (rings) =>
      planes.flatMap((plane) => clipPolygon(toPolygon(rings, plane), area)).map((cut) => cut.map(toDegrees)),
  };
}
