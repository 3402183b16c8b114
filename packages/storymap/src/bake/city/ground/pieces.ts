import { clipPolygon, padRect } from '../../../geo/clip.ts';
import { polygonContains, rectOf, type Polygon } from '../../../geo/polygon.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { Rect } from '../../../geo/types.ts';
import type { Area } from './plan.ts';

const MAX_POINTS = 200;
const SMALLEST_M = 20;

/** Areas cut into small pieces, so that asking about a point costs no more beside a long coast or a forest. */
export class Pieces {
  readonly #index: RectIndex<Polygon>;

  constructor(areas: readonly Area[]) {
    this.#index = new RectIndex(
      areas.flatMap(({ polygon }) => split(polygon)),
      ([outer]) => rectOf([outer]),
    );
  }

  within(rect: Rect): Polygon[] {
    return this.#index.within(rect);
  }

  contains(east: number, north: number): boolean {
    return this.#index.someNear(east, north, 0, (polygon) => polygonContains(polygon, east, north));
  }
}

function split(polygon: Polygon): Polygon[] {
  if (polygon.reduce((sum, ring) => sum + ring.length / 2, 0) <= MAX_POINTS) return [polygon];
  const box = rectOf([polygon[0]]);
  const [widthM, depthM] = [box.maxEast - box.minEast, box.maxNorth - box.minNorth];
  if (Math.max(widthM, depthM) < SMALLEST_M) return [polygon];
  const [east, north] = [box.minEast + widthM / 2, box.minNorth + depthM / 2];
  const cuts =
    widthM > depthM ? [{ maxEast: east }, { minEast: east }] : [{ maxNorth: north }, { minNorth: north }];
  return cuts.flatMap((cut) => clipPolygon(polygon, { ...padRect(box, 1), ...cut })).flatMap(split);
}
