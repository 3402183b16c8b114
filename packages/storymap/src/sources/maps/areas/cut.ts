import { wrapDeg } from '../../../geo/frame.ts';
import type { Bbox, LonLat } from '../../../geo/types.ts';

/** An extract keeps the last node inside its box, which can lie a whole segment short of the edge. */
const NEAR_EDGE_DEG = 0.002;

/** A loose end, and where it meets the box: 0 to 4, anticlockwise from the south-west corner. */
interface End {
  at: LonLat;
  onEdge: LonLat;
  round: number;
}

/**
 * The lines that close an area along the edge of the box that cut it. Of the two ways to pair the
 * loose ends, it takes the shorter. Nothing if an end lies well inside: that area is simply broken.
 */
export function closingLines(lines: LonLat[][], box: Bbox): LonLat[][] | undefined {
  const loose = new Map<string, LonLat>();
  for (const line of lines)
    for (const at of [line[0], line.at(-1)!]) if (!loose.delete(String(at))) loose.set(String(at), at);
  const ends = [...loose.values()].flatMap((at) => endOf(at, box) ?? []).sort((a, b) => a.round - b.round);
  if (ends.length < loose.size) return undefined;
  const gap = (i: number): number => (ends[(i + 1) % ends.length].round - ends[i].round + 4) % 4;
  const evenGaps = ends.reduce((sum, _, i) => sum + (i % 2 === 0 ? gap(i) : 0), 0);
  const [west, south, east, north] = box;
  const corners: LonLat[] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  return ends.flatMap((from, i) => {
    if (i % 2 !== (evenGaps <= 2 ? 0 : 1)) return [];
    const to = ends[(i + 1) % ends.length];
    const passed: LonLat[] = [];
    for (let corner = Math.floor(from.round) + 1; corner < from.round + gap(i); corner++)
      passed.push(corners[corner % 4]);
    return [[from.at, from.onEdge, ...passed, to.onEdge, to.at]];
  });
}

function endOf(at: LonLat, [west, south, east, north]: Bbox): End | undefined {
  const widthDeg = (east - west + 360) % 360;
  const right = Math.min(Math.max(wrapDeg(at[0] - west), 0), widthDeg);
  const lat = Math.min(Math.max(at[1], south), north);
  const lon = wrapDeg(west + right);
  const across = right / widthDeg;
  const up = (lat - south) / (north - south);
  const squeeze = Math.cos((lat * Math.PI) / 180);
  const sides: [distanceDeg: number, onEdge: LonLat, round: number][] = [
    [lat - south, [lon, south], across],
    [(widthDeg - right) * squeeze, [east, lat], 1 + up],
    [north - lat, [lon, north], 3 - across],
    [right * squeeze, [west, lat], 4 - up],
  ];
  const [distanceDeg, onEdge, round] = sides.sort((a, b) => a[0] - b[0])[0];
  return distanceDeg <= NEAR_EDGE_DEG ? { at, onEdge, round } : undefined;
}
