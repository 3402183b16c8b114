import { padRect, rectHolds } from '../../geo/clip.ts';
import type { LocalFrame } from '../../geo/frame.ts';
import { polygonContains, rectOf, toPolygon, type Polygon, type Ring } from '../../geo/polygon.ts';
import { distanceToLineM } from '../../geo/polyline.ts';
import { simplifyRing } from '../../geo/simplify.ts';
import type { Local, Rect } from '../../geo/types.ts';
import type { Street } from '../../tiles/format.ts';
import { gapM } from '../line.ts';

/** A point this near an edge is on it. */
const ON_EDGE_M = 0.3;
/** How far a walker keeps from a corner. */
const CLEARANCE_M = 2;
/** Less than the clearance, so that a way round the simplified shape still clears the true one. */
const CORNER_TOLERANCE_M = 0.8;

/** A place to go round something, and the vertices on either side of it. */
export interface Corner extends Local {
  before: Local;
  after: Local;
}

/** The free ground of a square: within its outline, and outside its obstacles. */
export class Square {
  readonly street: Street;
  readonly rect: Rect;
  readonly #outline: Ring;
  readonly #obstacles: { polygon: Polygon; rect: Rect }[];
  /** Closed. */
  readonly #edges: { ring: Ring; rect: Rect }[];

  constructor(street: Street, frame: LocalFrame) {
    this.street = street;
    [this.#outline] = toPolygon([street.line], frame);
    this.#obstacles = street
      .obstacles!.map((rings) => toPolygon(rings, frame))
      .map((polygon) => ({ polygon, rect: rectOf(polygon) }));
    this.rect = padRect(rectOf([this.#outline]), ON_EDGE_M);
    this.#edges = [this.#outline, ...this.#obstacles.flatMap(({ polygon }) => polygon)].map((ring) => ({
      ring: [...ring, ring[0], ring[1]],
      rect: rectOf([ring]),
    }));
  }

  isOnOutline({ east, north }: Local): boolean {
    return distanceToLineM(this.#edges[0].ring, east, north) < ON_EDGE_M;
  }

  holds(point: Local): boolean {
    const { east, north } = point;
    if (!polygonContains([this.#outline], east, north) && !this.isOnOutline(point)) return false;
    return !this.#obstacles.some(
      ({ polygon, rect }) =>
        rectHolds(rect, east, north) &&
        polygonContains(polygon, east, north) &&
        polygon.every((ring) => distanceToLineM([...ring, ring[0], ring[1]], east, north) >= ON_EDGE_M),
    );
  }

  /** Whether one can walk straight from one of its points to another. */
  sees(from: Local, to: Local): boolean {
    // Short of both ends, which may lie on edges.
    const share = Math.min(0.5, ON_EDGE_M / gapM(from, to));
    const [x, y] = [from.east + share * (to.east - from.east), from.north + share * (to.north - from.north)];
    const [runX, runY] = [(1 - 2 * share) * (to.east - from.east), (1 - 2 * share) * (to.north - from.north)];
    for (const { ring, rect } of this.#edges) {
      if (Math.max(x, x + runX) < rect.minEast || Math.min(x, x + runX) > rect.maxEast) continue;
      if (Math.max(y, y + runY) < rect.minNorth || Math.min(y, y + runY) > rect.maxNorth) continue;
      for (let i = 2; i < ring.length; i += 2) {
        const sideA = runX * (ring[i - 1] - y) - runY * (ring[i - 2] - x);
        const sideB = runX * (ring[i + 1] - y) - runY * (ring[i] - x);
        if (sideA > 0 === sideB > 0) continue;
        const along = sideA / (sideA - sideB);
        const ahead =
          runX * (ring[i - 2] + along * (ring[i] - ring[i - 2]) - x) +
          runY * (ring[i - 1] + along * (ring[i + 1] - ring[i - 1]) - y);
        if (ahead > 0 && ahead < runX * runX + runY * runY) return false;
      }
    }
    return this.holds({ east: x + runX / 2, north: y + runY / 2 });
  }

  /** Where a way across may have to bend: just off each corner that juts into the free ground. The widest first. */
  corners(): Corner[] {
    const rings = [this.#outline, ...this.#obstacles.map(({ polygon: [outer] }) => outer)];
    return rings
      .flatMap((each, index) => {
        const ring = simplifyRing(each, CORNER_TOLERANCE_M);
        const vertex = (i: number): Local => ({
          east: ring.at(i % ring.length)!,
          north: ring.at((i + 1) % ring.length)!,
        });
        return Array.from({ length: ring.length / 2 }, (_, i) => {
          const [before, at, after] = [vertex(2 * i - 2), vertex(2 * i), vertex(2 * i + 2)];
          const [inM, outM] = [gapM(before, at), gapM(at, after)];
          const east = (at.east - before.east) / inM + (at.east - after.east) / outM;
          const north = (at.north - before.north) / inM + (at.north - after.north) / outM;
          const scale = CLEARANCE_M / Math.hypot(east, north);
          // Every ring runs anticlockwise, and the free ground is inside only the first.
          const juts = leftOf(before, at, after) > 0 === index > 0;
          const corner = { east: at.east + east * scale, north: at.north + north * scale, before, after };
          return juts && this.holds(corner) ? [{ corner, sizeM: inM + outM }] : [];
        }).flat();
      })
      .sort((a, b) => b.sizeM - a.sizeM)
      .map(({ corner }) => corner);
  }
}

/** Positive if `point` lies left of the line from `from` to `to`. */
export function leftOf(from: Local, to: Local, point: Local): number {
  return (
    (to.east - from.east) * (point.north - from.north) - (to.north - from.north) * (point.east - from.east)
  );
}
