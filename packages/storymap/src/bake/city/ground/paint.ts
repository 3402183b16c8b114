import earcut from 'earcut';
import { clipLine, clipPolygon, padRect, rectRing } from '../../../geo/clip.ts';
import { polygonAreaM2, ringAreaM2, type Polygon } from '../../../geo/polygon.ts';
import { lineLengthM, type Line } from '../../../geo/polyline.ts';
import { simplifyLine } from '../../../geo/simplify.ts';
import type { Rect } from '../../../geo/types.ts';
import type { Surface } from '../../../tiles/format.ts';
import type { SurfaceMesh } from '../../types.ts';
import type { Area } from './plan.ts';
import { ribbon, type Patch } from './ribbon.ts';
import type { Stroke } from './strokes.ts';
import { SurfaceBuilder, type Drape } from './surface-builder.ts';

/** Even the finest tiles drop bends smaller than this, which is less than the data's own error. */
const FINEST_M = 0.25;

/** The rims of roads and of water, which are left out once they are thinner than a pixel. */
const CASING_M = 0.7;
const SHORE_M = 1.5;

/** A path or drive of fewer pixels than this is clutter. */
const SHORTEST_PATH = 60;

export interface TileShapes {
  areas: Area[];
  strokes: Stroke[];
}

/** The ground of one tile. */
export function paintGround(
  { areas, strokes }: TileShapes,
  rect: Rect,
  toleranceM: number,
  drape?: Drape,
): SurfaceMesh {
  const builder = new SurfaceBuilder(rect, drape);
  const simplifyM = Math.max(FINEST_M, toleranceM * 0.7);
  const tileM2 = ringAreaM2(rectRing(rect));
  const rimmed = toleranceM <= CASING_M;
  let covered = false;

  const drawLine = (surface: Surface, line: Line, widthM: number, ends?: Stroke): void => {
    const options = { widthM, toleranceM: simplifyM, roundStart: ends?.roundStart, roundEnd: ends?.roundEnd };
    for (const stretch of clipLine(line, padRect(rect, widthM))) {
      builder.addPatch(surface, ribbon(stretch, options));
    }
  };

  for (const { surface, polygon, areaM2 } of areas) {
    if (areaM2 < Math.max(4, (toleranceM * (surface === 'water' ? 5 : 10)) ** 2)) continue;
    for (const part of clipPolygon(polygon, rect, simplifyM)) {
      builder.addPatch(surface, triangulate(part));
      covered ||= polygonAreaM2(part) > tileM2 - 0.01;
    }
    if (surface !== 'water' || !rimmed) continue;
    for (const ring of polygon) {
      // Half of it lies under the water, and so does all of it where two waters meet.
      for (const bank of clipLine([...ring, ring[0], ring[1]], padRect(rect, SHORE_M * 2))) {
        drawLine('shore', simplifyLine(bank, simplifyM), areaM2 > 500 ? SHORE_M * 2 : SHORE_M);
      }
    }
  }

  for (const stroke of strokes) {
    if (toleranceM > stroke.reachM) continue;
    if (stroke.reachM <= 2 && lineLengthM(stroke.line) < toleranceM * SHORTEST_PATH) continue;
    const line = simplifyLine(stroke.line, simplifyM);
    const widthM = drawnWidthM(stroke.widthM, toleranceM);
    drawLine(stroke.surface, line, widthM, widthM > toleranceM * 7 ? stroke : undefined);
    if (stroke.surface === 'water' && rimmed && widthM > 4) {
      drawLine('shore', line, widthM + 2 * SHORE_M, stroke);
    } else if (rimmed && isCased(stroke)) {
      drawLine('casing', line, widthM + 2 * CASING_M, stroke);
    }
  }

  if (!covered) {
    const { minEast: west, minNorth: south, maxEast: east, maxNorth: north } = rect;
    builder.addFootprint('land', [west, south, 0, east, south, 0, east, north, 0, west, north, 0]);
  }
  return builder.finish();
}

/** A line much thinner than a pixel would break into dots. */
export function drawnWidthM(widthM: number, toleranceM: number): number {
  return Math.max(widthM, toleranceM * 0.8);
}

/** Drives and parking aisles go without, which keeps them behind the streets. */
function isCased({ surface, reachM }: Stroke): boolean {
  return (surface === 'street' || surface === 'mainRoad') && reachM > 1;
}

function triangulate(polygon: Polygon): Patch {
  let start = 0;
  const holes = polygon.slice(0, -1).map((ring) => (start += ring.length / 2));
  const points = polygon.length === 1 ? polygon[0] : polygon.flat();
  return { points, triangles: earcut(points, holes) };
}
