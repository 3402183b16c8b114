import { StorymapError } from '../../base/errors.ts';
import { wrapDeg } from '../../geo/frame.ts';
import type { LonLat } from '../../geo/types.ts';
import type { RouteDraft } from './draft.ts';

/** The sphere on which the prototype measured. */
const RADIUS_M = 6_378_137;
const RAD = Math.PI / 180;

/**
 * The Storymap prototype's path: [x, y, z] points, with x = (lon0 + d cos b) / 100 and
 * z = (lat0 + d sin b) / 100 for the distance d and rhumb bearing b from a point to the origin.
 */
export function readPrototypePath(points: unknown[], origin: LonLat | undefined, draft: RouteDraft): void {
  const { name } = draft.route;
  const triples = points.map((point, i) => {
    const numbers = Array.isArray(point) ? point.map((each) => Number.parseFloat(each as string)) : [];
    if (numbers.length === 3 && numbers.every(Number.isFinite)) return numbers;
    throw new StorymapError(
      `${name} is a JSON list, but item ${i + 1} is not the [x, y, z] of a Storymap prototype path. ` +
        'Save longitudes and latitudes as a GeoJSON LineString.',
    );
  });
  if (!origin) {
    throw new StorymapError(
      `${name} is a path from the Storymap prototype, which does not say where on Earth it lies. ` +
        'Give the centre of its map as the origin: --origin LON,LAT.',
    );
  }
  const [lon0, lat0] = origin;
  draft.route.drawn = true;
  draft.addLine(
    triples.map(([x, , z]) => {
      const [southM, westM] = [100 * x - lon0, 100 * z - lat0];
      const lat = lat0 - southM / RADIUS_M / RAD;
      return draft.position(wrapDeg(lon0 - westM / RADIUS_M / RAD / Math.cos(((lat + lat0) / 2) * RAD)), lat);
    }),
  );
}
