import type { BufferGeometry } from 'three';
import { clamp } from '../../base/maths.ts';
import type { Route } from '../../timeline/types.ts';
import { geometryOf, indexArray } from '../meshes/geometry.ts';

export interface RouteGeometry {
  geometry: BufferGeometry;
  /** How far along the route each kept point lies. Segment `i` has the six indices from `6 * i`. */
  distancesM: number[];
}

const LONGEST_RUN = 256;

/** A quad for each segment of the route, less the points that move it by under `toleranceM`. */
export function buildRouteGeometry(route: Route, toleranceM: number): RouteGeometry {
  const kept = simplify(route, toleranceM);
  const segments = Math.max(0, kept.length - 1);
  const ends = [new Float32Array(segments * 12), new Float32Array(segments * 12)];
  const spans = new Float32Array(segments * 16);
  const indices = indexArray(segments * 6, segments * 4);
  for (let vertex = 0; vertex < segments * 4; vertex++) {
    for (const end of [0, 1]) {
      const point = kept[(vertex >> 2) + end];
      ends[end][vertex * 3] = route.points[point * 3];
      ends[end][vertex * 3 + 1] = route.points[point * 3 + 2];
      ends[end][vertex * 3 + 2] = -route.points[point * 3 + 1];
      spans[vertex * 4 + end] = route.distancesM[point];
    }
    spans[vertex * 4 + 2] = vertex & 1;
    spans[vertex * 4 + 3] = (vertex & 2) - 1;
  }
  const quad = [0, 1, 2, 2, 1, 3];
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + quad[i % 6];
  return {
    geometry: geometryOf({ position: [ends[0], 3], end: [ends[1], 3], span: [spans, 4] }, indices),
    distancesM: kept.map((point) => route.distancesM[point]),
  };
}

/**
 * Douglas and Peucker, measuring each point against where the chord is at the same distance along
 * the route, so that the line always ends under the head. Short runs keep the cost linear.
 */
function simplify({ points, distancesM }: Route, toleranceM: number): number[] {
  const kept = distancesM.length ? [0] : [];
  function keepUpTo(first: number, last: number): void {
    let worst = 0;
    let worstSq = toleranceM ** 2;
    for (let i = first + 1; i < last; i++) {
      const share = clamp(
        (distancesM[i] - distancesM[first]) / (distancesM[last] - distancesM[first] || 1),
        0,
        1,
      );
      let offSq = 0;
      for (let axis = 0; axis < 3; axis++) {
        offSq +=
          (points[first * 3 + axis] * (1 - share) + points[last * 3 + axis] * share - points[i * 3 + axis]) **
          2;
      }
      if (offSq > worstSq) {
        worst = i;
        worstSq = offSq;
      }
    }
    if (worst) {
      keepUpTo(first, worst);
      keepUpTo(worst, last);
    } else if (distancesM[last] > distancesM[first]) kept.push(last);
  }
  for (let first = 0; first < distancesM.length - 1; first += LONGEST_RUN) {
    keepUpTo(first, Math.min(first + LONGEST_RUN, distancesM.length - 1));
  }
  return kept;
}
