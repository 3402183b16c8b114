import { bboxCentre } from '../../geo/bbox.ts';
import { wrapDeg } from '../../geo/frame.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import type { MapGeometry } from '../types.ts';

/** Whether the box around a geometry meets another box. */
export function meetsBox({ type, coordinates }: MapGeometry, bbox: Bbox): boolean {
  if (type === 'Point') return linesMeetBox([[coordinates]], bbox);
  return linesMeetBox(type === 'MultiPolygon' ? coordinates.flat() : coordinates, bbox);
}

export function linesMeetBox(lines: LonLat[][], bbox: Bbox): boolean {
  const [centreLon] = bboxCentre(bbox);
  const halfWidthDeg = Math.abs(wrapDeg(centreLon - bbox[0]));
  let [allWest, allEast, allSouth, allNorth] = [true, true, true, true];
  for (const line of lines) {
    for (const [lon, lat] of line) {
      const eastDeg = wrapDeg(lon - centreLon);
      allWest &&= eastDeg < -halfWidthDeg;
      allEast &&= eastDeg > halfWidthDeg;
      allSouth &&= lat < bbox[1];
      allNorth &&= lat > bbox[3];
      if (!(allWest || allEast || allSouth || allNorth)) return true;
    }
  }
  return false;
}
