import { wrapDeg } from '../geo/frame.ts';
import { alongGreatCircle, fromUnit, greatCircleM, mixVectors, toUnit } from '../geo/great-circle.ts';
import type { LonLat } from '../geo/types.ts';
import type { Waypoint } from './waypoint-schema.ts';

/** Over a step this small, a line that is straight in degrees is as good as the great circle. */
const MAX_STEP_DEG = 1;
/** A pole turns the longitude by 180° however short the step. */
const MIN_STEP_M = 1000;
const STEPS_PER_BEND = 16;

/**
 * The line on the ground of the leg that ends at `to`, both waypoints included: its stored line, else
 * the curve through its bends, else the great circle. Longitudes stay within ±180.
 */
export function legLine(
  from: Pick<Waypoint, 'at'>,
  to: Pick<Waypoint, 'at' | 'by' | 'leg' | 'bends'>,
): LonLat[] {
  const { at, by, leg = [], bends = [] } = to;
  const stored =
    by === 'arc' ? [] : leg.length > 2 || !bends.length ? leg : curveThrough([from.at, ...bends, at]);
  const line = [from.at];
  for (const point of [...stored, at]) stepTo(line, point);
  if (line.length < 2) line.push(at);
  return line;
}

function stepTo(line: LonLat[], to: LonLat): void {
  const from = line[line.length - 1];
  const stepDeg = Math.hypot(wrapDeg(to[0] - from[0]), to[1] - from[1]);
  if (stepDeg > MAX_STEP_DEG && greatCircleM(from, to) > MIN_STEP_M) {
    stepTo(line, alongGreatCircle(from, to, 0.5));
    stepTo(line, to);
  } else if (to[0] !== from[0] || to[1] !== from[1]) line.push(to);
}

/** A cubic from each point to the next. Its handles are held to the shorter span, so that it never loops. */
function curveThrough(points: LonLat[]): LonLat[] {
  const units = points.map(toUnit);
  const spans = units.slice(1).map((unit, i) => mixVectors(unit, 1, units[i], -1));
  const lengths = spans.map((span) => Math.hypot(...span) || 1);
  const handles = units.map((_, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(i, spans.length - 1)];
    const reach = Math.min(lengths[before], lengths[after]) / 6;
    return mixVectors(spans[before], reach / lengths[before], spans[after], reach / lengths[after]);
  });
  return spans.flatMap((_, i) =>
    Array.from({ length: STEPS_PER_BEND }, (_unused, step) => {
      const [t, left] = [step / STEPS_PER_BEND, 1 - step / STEPS_PER_BEND];
      const share = t * t * (3 - 2 * t);
      const onCircle = toUnit(alongGreatCircle(points[i], points[i + 1], share));
      const pull = mixVectors(handles[i], 3 * left * left * t, handles[i + 1], -3 * left * t * t);
      return step ? fromUnit(mixVectors(onCircle, 1, pull, 1)) : points[i];
    }),
  );
}
