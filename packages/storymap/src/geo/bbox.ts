import { LocalFrame, wrapDeg } from './frame.ts';
import type { Bbox, LonLat } from './types.ts';

function widthDeg([west, , east]: Bbox): number {
  return east >= west ? east - west : east - west + 360;
}

export function bboxCentre(bbox: Bbox): LonLat {
  return [wrapDeg(bbox[0] + widthDeg(bbox) / 2), (bbox[1] + bbox[3]) / 2];
}

export function bboxContains(bbox: Bbox, [lon, lat]: readonly number[]): boolean {
  return lat >= bbox[1] && lat <= bbox[3] && (((lon - bbox[0]) % 360) + 360) % 360 <= widthDeg(bbox);
}

/** The box around positions that span less than half the globe; it may cross the antimeridian. */
export function bboxOf(positions: Iterable<readonly number[]>): Bbox | undefined {
  let box: Bbox | undefined;
  for (const position of positions) {
    box ??= [position[0], position[1], position[0], position[1]];
    growBbox(box, position[0], position[1]);
  }
  return box;
}

/** Widens a box to a position, the shorter way round the globe. */
export function growBbox(box: Bbox, lon: number, lat: number): void {
  if (wrapDeg(lon - box[0]) < 0) box[0] = lon;
  else if (wrapDeg(lon - box[2]) > 0) box[2] = lon;
  box[1] = Math.min(box[1], lat);
  box[3] = Math.max(box[3], lat);
}

export function bboxSizeM(bbox: Bbox): { widthM: number; heightM: number } {
  const metresPerDeg = 111_320;
  return {
    widthM: widthDeg(bbox) * metresPerDeg * Math.cos((bboxCentre(bbox)[1] * Math.PI) / 180),
    heightM: (bbox[3] - bbox[1]) * metresPerDeg,
  };
}

export function longestSideM(bbox: Bbox): number {
  const { widthM, heightM } = bboxSizeM(bbox);
  return Math.max(widthM, heightM);
}

export function bboxesMeet(a: Bbox, b: Bbox): boolean {
  return a[1] <= b[3] && b[1] <= a[3] && (bboxContains(a, [b[0], a[1]]) || bboxContains(b, [a[0], b[1]]));
}

export function padBbox(bbox: Bbox, marginM: number): Bbox {
  const centre = bboxCentre(bbox);
  const frame = new LocalFrame(centre);
  const lonDeg = wrapDeg(frame.toLonLat({ east: marginM, north: 0 })[0] - centre[0]);
  const latDeg = frame.toLonLat({ east: 0, north: marginM })[1] - centre[1];
  return [
    wrapDeg(bbox[0] - lonDeg),
    Math.max(-90, bbox[1] - latDeg),
    wrapDeg(bbox[2] + lonDeg),
    Math.min(90, bbox[3] + latDeg),
  ];
}
