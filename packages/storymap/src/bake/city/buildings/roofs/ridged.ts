import type { Polygon } from '../../../../geo/polygon.ts';
import { lengthOf, spanOf, tightestBox, type Span } from '../plan.ts';
import type { Profile, Roof } from '../types.ts';
import { applyProfile, emptySheet, flatSheet, slice, trianglesOf, type Sheet } from './surface.ts';

/** The direction in which the main slope falls, and the footprint's reach along it. */
export function fallOf([outer]: Polygon, { directionDeg, across }: Roof): Span {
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

/**
 * Two plain slopes in few triangles, for roofs that are only guessed and come in thousands.
 * Nothing if the ridge crosses the footprint more than once.
 */
export function leanGableSheet(polygon: Polygon, fall: Span): Sheet | undefined {
  if (polygon.length > 1) return undefined;
  const sheet = emptySheet(polygon);
  sheet.values = sheet.values.map((_, vertex) => {
    const side = (2 * reachM(sheet, vertex, fall)) / lengthOf(fall) - 1;
    // Level eaves, though the plot is not quite square: they take fewer bytes, and hide more walls.
    return Math.abs(side) > 0.88 ? Math.sign(side) : side;
  });
  slice(sheet, (vertex) => sheet.values[vertex]);
  const rim = sheet.rims.flatMap((wall) => wall.slice(1));
  const isRidge = (vertex: number): boolean => Math.abs(sheet.values[vertex]) < 1e-3;
  if (rim.filter(isRidge).length !== 2) return undefined;
  sheet.faces = [-1, 1].flatMap((side) =>
    trianglesOf(
      sheet,
      rim.filter((vertex) => isRidge(vertex) || sheet.values[vertex] * side > 0),
    ),
  );
  sheet.values = sheet.values.map((side) => 1 - Math.abs(side));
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
