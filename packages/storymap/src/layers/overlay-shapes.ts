// Overlay geometry as flat lists of scene coordinates: x east, y up, z south.
import earcut from 'earcut';
import { clipPolygon } from '../geo/clip.ts';
import { rectOf, type Polygon } from '../geo/polygon.ts';

export interface Terrain {
  groundM(east: number, north: number): number;
  /** The longest edge that still follows the ground: Infinity in a level city. */
  stepM: number;
}

/** The two ends of each segment of a line laid on the ground. */
export function drapedSegments(line: number[], { groundM, stepM }: Terrain): number[] {
  const ends: number[] = [];
  for (let i = 2; i < line.length; i += 2) {
    const [eastM, northM] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const lengthM = Math.hypot(eastM, northM);
    const steps = lengthM && Math.max(1, Math.ceil(lengthM / stepM));
    for (let end = 0; end < 2 * steps; end++) {
      const t = Math.ceil(end / 2) / steps;
      const [east, north] = [line[i - 2] + eastM * t, line[i - 1] + northM * t];
      ends.push(east, groundM(east, north), -north);
    }
  }
  return ends;
}

/** The three corners of each triangle of a polygon laid on the ground. */
export function drapedTriangles(polygon: Polygon, { groundM, stepM }: Terrain): number[] {
  return cutSmall(polygon, stepM).flatMap((piece) => triangles(piece, groundM));
}

/** Walls and a level top, `heightM` above the highest ground along the outline. */
export function prismTriangles(polygon: Polygon, heightM: number, terrain: Terrain): number[] {
  const feet = polygon.flatMap((ring) => drapedSegments([...ring, ring[0], ring[1]], terrain));
  const topM =
    heightM +
    feet.reduce((highest, value, i) => (i % 3 === 1 ? Math.max(highest, value) : highest), -Infinity);
  const corners = triangles(polygon, () => topM);
  for (let i = 0; i < feet.length; i += 6) {
    const [from, to] = [feet.slice(i, i + 3), feet.slice(i + 3, i + 6)];
    const [fromTop, toTop] = [from.with(1, topM), to.with(1, topM)];
    corners.push(...from, ...to, ...toTop, ...from, ...toTop, ...fromTop);
  }
  return corners;
}

function triangles(polygon: Polygon, upM: Terrain['groundM']): number[] {
  const plan = polygon.flat();
  let start = 0;
  const holes = polygon.slice(0, -1).map((ring) => (start += ring.length / 2));
  return earcut(plan, holes).flatMap((i) => [
    plan[2 * i],
    upM(plan[2 * i], plan[2 * i + 1]),
    -plan[2 * i + 1],
  ]);
}

/** Halves a polygon along one grid until each piece lies in a cell, so that neighbours share their corners. */
function cutSmall(polygon: Polygon, stepM: number): Polygon[] {
  if (stepM === Infinity) return [polygon];
  const box = rectOf([polygon[0]]);
  const cellsOf = (min: number, max: number): number[] => [
    Math.floor(min / stepM + 0.01),
    Math.ceil(max / stepM - 0.01),
  ];
  const [[west, east], [south, north]] = [
    cellsOf(box.minEast, box.maxEast),
    cellsOf(box.minNorth, box.maxNorth),
  ];
  if (east - west <= 1 && north - south <= 1) return [polygon];
  const all = {
    minEast: box.minEast - 1,
    maxEast: box.maxEast + 1,
    minNorth: box.minNorth - 1,
    maxNorth: box.maxNorth + 1,
  };
  const [eastM, northM] = [(west + east) >> 1, (south + north) >> 1].map((cell) => cell * stepM);
  const halves =
    east - west >= north - south
      ? [
          { ...all, maxEast: eastM },
          { ...all, minEast: eastM },
        ]
      : [
          { ...all, maxNorth: northM },
          { ...all, minNorth: northM },
        ];
  return halves.flatMap((half) => clipPolygon(polygon, half)).flatMap((piece) => cutSmall(piece, stepM));
}
