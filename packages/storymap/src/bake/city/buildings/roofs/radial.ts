import { ringCentroid, type Polygon } from '../../../../geo/polygon.ts';
import type { Profile } from '../types.ts';
import { addVertex, emptySheet, twiceAreaM2, type Sheet } from './surface.ts';

/**
 * Stacks shrinking copies of the outline, at the profile's distances, up to a point over its centre.
 * Gives nothing if some wall does not face away from that centre.
 */
export function radialSheet(
  polygon: Polygon,
  profile: Profile,
  centre = ringCentroid(polygon[0]),
): Sheet | undefined {
  if (polygon.length > 1) return undefined;
  const sheet = emptySheet(polygon);
  const count = sheet.rims.length;

  const apex = addVertex(sheet, centre.east, centre.north, 1);
  if (sheet.rims.some(([from, to]) => twiceAreaM2(sheet, from, to, apex) <= 0)) return undefined;

  let below = 0;
  for (const [distance, height] of profile.slice(1, -1)) {
    const above = sheet.values.length;
    for (let i = 0; i < count; i++) {
      const east = sheet.east[i] + (centre.east - sheet.east[i]) * distance;
      addVertex(sheet, east, sheet.north[i] + (centre.north - sheet.north[i]) * distance, height);
    }
    for (const [from, to] of sheet.rims)
      sheet.faces.push([below + from, below + to, above + to, above + from]);
    below = above;
  }
  for (const [from, to] of sheet.rims) sheet.faces.push([below + from, below + to, apex]);
  return sheet;
}

/** Mirrors a dome below its rim, which leaves a ball with no walls. */
export function closeBall(sheet: Sheet): void {
  const corners = sheet.rims.length;
  const mirrored = [...sheet.values].map((height, vertex) =>
    vertex < corners ? vertex : addVertex(sheet, sheet.east[vertex], sheet.north[vertex], -height),
  );
  sheet.faces.push(...sheet.faces.map((face) => face.map((vertex) => mirrored[vertex]).reverse()));
  sheet.values = sheet.values.map((height) => (height + 1) / 2);
  sheet.rims = [];
}
