import type { Polygon } from '../../../../geo/polygon.ts';
import { lengthOf, spanOf, tightestBox, type Span } from '../plan.ts';
import type { Profile, Roof } from '../types.ts';
import { applyProfile, flatSheet, slice, type Sheet } from './surface.ts';

/** The direction in which the main slope falls, and the footprint's reach along it. */
export function fallOf([outer]: Polygon, { directionDeg, across, body }: Roof): Span {
  if (body) return spanOf(outer, body.east, body.north);
  const [long, short] = tightestBox(outer);
  if (directionDeg === undefined) {
    const { east, north } = across ? long : short;
    // Of the two ways to face, always the same one, wherever the ring starts.
    const sign = north + east * 0.1 > 0 ? -1 : 1;
    return spanOf(outer, east * sign, north * sign);
  }
  let east = Math.sin((directionDeg * Math.PI) / 180);
  let north = Math.cos((directionDeg * Math.PI) / 180);
  // Directions are tagged by eye, and "NE" far more roughly than "37": square them with the walls.
  const slackDeg = directionDeg % 45 === 0 ? 23 : 8;
  for (const side of [long, short]) {
    const along = side.east * east + side.north * north;
    if (Math.abs(along) < Math.cos((slackDeg * Math.PI) / 180)) continue;
    [east, north] = [side.east * Math.sign(along), side.north * Math.sign(along)];
  }
  return spanOf(outer, east, north);
}

/** A roof of one cross-section throughout. `section` runs from the back to the front of `fall`. */
export function ridgedSheet(polygon: Polygon, fall: Span, section: Profile): Sheet {
  const sheet = flatSheet(polygon);
  sheet.values = sheet.values.map((_, vertex) => reachM(sheet, vertex, fall) / lengthOf(fall));
  applyProfile(sheet, section);
  return sheet;
}

/** Slopes both ends of a ridged roof, from `startHeight` (0 to 1) up to the ridge. */
export function hipEnds(sheet: Sheet, [outer]: Polygon, fall: Span, startHeight: number): void {
  const ridge = spanOf(outer, -fall.north, fall.east);
  const runM = Math.min(lengthOf(fall) / 2, lengthOf(ridge) * 0.4);
  for (const fromStart of [true, false]) {
    const hipHeight = (vertex: number): number => {
      const alongM = reachM(sheet, vertex, ridge);
      return startHeight + (fromStart ? alongM : lengthOf(ridge) - alongM) / runM;
    };
    slice(sheet, (vertex) => hipHeight(vertex) - sheet.values[vertex]);
    sheet.values = sheet.values.map((height, vertex) => Math.min(height, hipHeight(vertex)));
  }
}

function reachM(sheet: Sheet, vertex: number, span: Span): number {
  return sheet.east[vertex] * span.east + sheet.north[vertex] * span.north - span.fromM;
}
