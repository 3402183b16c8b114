import type { Mesh } from '../types.ts';

const BINS = 90;
const QUARTER_TURN = Math.PI / 2;
const SAMPLES = 1500;

/**
 * The angle, anticlockwise from east and under a quarter turn, that many walls follow; else 0.
 * On a lattice turned by it, each such wall changes one coordinate and not two.
 */
export function streetGridRad({ positions, indices }: Mesh): number {
  const counts = new Float64Array(BINS);
  const sums = new Float64Array(BINS);
  let total = 0;
  const stride = 3 * Math.ceil(indices.length / 3 / SAMPLES);
  for (let i = 0; i < indices.length; i += stride) {
    const [from, to] = [indices[i + 1] * 3, indices[i + 2] * 3];
    const [east, north] = [positions[to] - positions[from], positions[to + 1] - positions[from + 1]];
    if (east * east + north * north < 9) continue;
    const turn = ((Math.atan2(north, east) + 2 * Math.PI) % QUARTER_TURN) / QUARTER_TURN;
    counts[Math.floor(turn * BINS)]++;
    sums[Math.floor(turn * BINS)] += turn;
    total++;
  }
  // Pairs of bins, since the direction may lie on the line between two.
  let best = 0;
  for (let bin = 1; bin < BINS - 1; bin++) {
    if (counts[bin] + counts[bin + 1] > counts[best] + counts[best + 1]) best = bin;
  }
  const count = counts[best] + counts[best + 1];
  return best > 0 && count > total * 0.15 ? ((sums[best] + sums[best + 1]) / count) * QUARTER_TURN : 0;
}
