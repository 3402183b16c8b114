import { polygonAreaM2, rectOf } from '../../geo/polygon.ts';
import { neighboursOf } from './neighbours.ts';
import { boxAreaM2, lengthOf, spanOf, type Span } from './plan.ts';
import type { Volume } from './types.ts';

/** A block is at most this many tolerances long, since it is styled and picked as one building. */
const LONGEST = 8;
/** The share of its box that a block must fill. */
const FILLED = 0.66;

type Box = [Span, Span];

/**
 * Replaces groups of small neighbours of one height by a box each, so that far away a terrace is
 * a few triangles and does not vanish house by house. A block counts as its first, largest building.
 */
export function mergeBlocks(volumes: Volume[], toleranceM: number): Volume[] {
  const neighbours = neighboursOf(volumes, toleranceM);
  const areas = volumes.map(({ polygon }) => polygonAreaM2(polygon));
  const longestM = LONGEST * toleranceM;
  const free = volumes.map((volume, i) => areas[i] < longestM ** 2 / 2 && isPlain(volume));
  const results: (Volume | undefined)[] = [...volumes];

  for (const first of volumes.map((_, i) => i).sort((a, b) => areas[b] - areas[a])) {
    if (!free[first]) continue;
    free[first] = false;
    const seed = volumes[first];
    let box = boxAlongLongestWall(seed.polygon[0]);
    let areaM2 = areas[first];
    let weightedTopM = seed.topM * areaM2;
    const members = [first];
    for (const member of members) {
      for (const other of neighbours[member]) {
        if (!free[other] || Math.abs(volumes[other].topM - seed.topM) > toleranceM) continue;
        const ring = volumes[other].polygon[0];
        const grown: Box = [widened(box[0], ring), widened(box[1], ring)];
        const fits = Math.max(lengthOf(grown[0]), lengthOf(grown[1])) <= longestM;
        if (!fits || areaM2 + areas[other] < FILLED * boxAreaM2(grown)) continue;
        box = grown;
        areaM2 += areas[other];
        weightedTopM += volumes[other].topM * areas[other];
        free[other] = false;
        results[other] = undefined;
        members.push(other);
      }
    }
    if (areaM2 < FILLED * boxAreaM2(box) || (members.length === 1 && seed.polygon[0].length <= 8)) continue;
    const ring = cornersOf(box, Math.sqrt(Math.min(1, areaM2 / boxAreaM2(box))));
    const topM = weightedTopM / areaM2;
    const bottomM = members.reduce((least, member) => Math.min(least, volumes[member].bottomM), Infinity);
    results[first] = { ...seed, polygon: [ring], rect: rectOf([ring]), bottomM, eavesM: topM, topM };
  }
  return results.filter((volume) => volume !== undefined);
}

/** Named buildings stay themselves: they are the ones that stories point at. */
function isPlain({ grounded, roof, solid, building }: Volume): boolean {
  return grounded && !roof && !solid && building.outline.feature.tags.name === undefined;
}

function boxAlongLongestWall(ring: number[]): Box {
  let east = 0;
  let north = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if ((ring[i] - ring[j]) ** 2 + (ring[i + 1] - ring[j + 1]) ** 2 <= east * east + north * north) continue;
    east = ring[i] - ring[j];
    north = ring[i + 1] - ring[j + 1];
  }
  const lengthM = Math.sqrt(east * east + north * north);
  return [spanOf(ring, east / lengthM, north / lengthM), spanOf(ring, -north / lengthM, east / lengthM)];
}

function widened(span: Span, ring: number[]): Span {
  const wider = spanOf(ring, span.east, span.north);
  wider.fromM = Math.min(wider.fromM, span.fromM);
  wider.toM = Math.max(wider.toM, span.toM);
  return wider;
}

function cornersOf([along, across]: Box, scale: number): number[] {
  const ring: number[] = [];
  for (let corner = 0; corner < 4; corner++) {
    const u = (along.fromM + along.toM + lengthOf(along) * (corner % 3 === 0 ? -scale : scale)) / 2;
    const v = (across.fromM + across.toM + lengthOf(across) * (corner < 2 ? -scale : scale)) / 2;
    ring.push(u * along.east + v * across.east, u * along.north + v * across.north);
  }
  return ring;
}
