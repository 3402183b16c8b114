import { wrapDeg } from '../../../geo/frame.ts';
import type { LonLat } from '../../../geo/types.ts';
import { findCuts, type Segment, type Vertex } from './segments.ts';
import { asSimpleRing } from './simple-ring.ts';
import { tracePolygons } from './trace.ts';

const UNITS_PER_DEG = 1e7;
const FULL_TURN = 360 * UNITS_PER_DEG;
/** Rounding a crossing to the grid can make a new one, which the next round finds. */
const REPAIR_ROUNDS = 6;

export const REPAIRED = 'its outline crosses or touches itself, and was repaired';

export type Assembly =
  | { polygons: LonLat[][][]; problem?: undefined }
  | { polygons?: undefined; problem: string };

/**
 * The area that lines enclose, as valid polygons. Roles, order and direction play no part: as in
 * osmium, a point is inside if it is enclosed an odd number of times. Crossings are repaired.
 */
export function assembleArea(lines: LonLat[][], onRepair?: () => void): Assembly {
  const ring = lines.length === 1 && asSimpleRing(lines[0]);
  return ring ? { polygons: [[ring]] } : assembleSegments(lines, onRepair);
}

function assembleSegments(lines: LonLat[][], onRepair?: () => void): Assembly {
  const originLon = lines.find((line) => line.length > 0)?.[0][0] ?? 0;
  const toVertex = ([lon, lat]: LonLat): Vertex => ({
    x: Math.round((originLon + wrapDeg(lon - originLon)) * UNITS_PER_DEG),
    y: Math.round(lat * UNITS_PER_DEG),
  });
  const paths = lines.map((line) => line.map(toVertex));
  let segments = withoutDoubles(paths.flatMap(segmentsOf));
  if (!isClosed(segments)) return { problem: 'its outline is not closed' };
  let round = 0;
  for (; ; round++) {
    const cuts = findCuts(segments);
    if (!cuts || round === REPAIR_ROUNDS) return { problem: 'its outline crosses itself beyond repair' };
    if (cuts.size === 0) break;
    segments = withoutDoubles(segments.flatMap((segment) => split(segment, cuts.get(segment))));
  }
  const polygons = tracePolygons(segments);
  if (polygons.length === 0) return { problem: 'its outline encloses nothing' };
  if (round > 0) onRepair?.();
  return { polygons: polygons.map((rings) => rings.map((ring) => [...ring, ring[0]].map(toLonLat))) };
}

function toLonLat({ x, y }: Vertex): LonLat {
  return [
    (Math.abs(x) > FULL_TURN / 2 ? x - Math.sign(x) * FULL_TURN : x) / UNITS_PER_DEG,
    y / UNITS_PER_DEG,
  ];
}

function segmentsOf(path: Vertex[]): Segment[] {
  const segments: Segment[] = [];
  for (let i = 1; i < path.length; i++) segments.push([path[i - 1], path[i]]);
  return segments;
}

/** Makes equal vertices one object, and drops segments in pairs: an edge walked twice bounds nothing. */
function withoutDoubles(segments: Segment[]): Segment[] {
  const columns = new Map<number, Map<number, Vertex & { id: number }>>();
  let count = 0;
  const intern = ({ x, y }: Vertex): Vertex & { id: number } => {
    let column = columns.get(x);
    if (!column) columns.set(x, (column = new Map()));
    let vertex = column.get(y);
    if (!vertex) column.set(y, (vertex = { x, y, id: count++ }));
    return vertex;
  };
  const single = new Map<number, Segment>();
  for (const segment of segments) {
    const from = intern(segment[0]);
    const to = intern(segment[1]);
    const key = Math.min(from.id, to.id) * segments.length * 2 + Math.max(from.id, to.id);
    if (from !== to && !single.delete(key)) single.set(key, [from, to]);
  }
  return [...single.values()];
}

function isClosed(segments: Segment[]): boolean {
  const loose = new Set<Vertex>();
  for (const segment of segments) for (const end of segment) if (!loose.delete(end)) loose.add(end);
  return loose.size === 0;
}

function split([from, to]: Segment, cuts: Vertex[] = []): Segment[] {
  const along = ({ x, y }: Vertex): number => (x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y);
  return segmentsOf([from, ...cuts.toSorted((a, b) => along(a) - along(b)), to]);
}
