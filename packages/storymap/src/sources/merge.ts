import { bboxCentre, bboxOf } from '../geo/bbox.ts';
import { wrapDeg } from '../geo/frame.ts';
import type { Bbox, LonLat } from '../geo/types.ts';
import { withoutReplaced } from './replace.ts';
import type { MapData, MapFeature, MapGeometry } from './types.ts';

/** One map from several. An OSM object that two of them hold is kept once. */
export function mergeMaps(maps: MapData[]): MapData {
  if (maps.length === 1) return maps[0];
  const byId = new Map<string, MapFeature>();
  for (const feature of maps.flatMap(({ features }) => features)) {
    // Made-up ids count from 1 in each file.
    if (byId.has(feature.id) && feature.id.startsWith('feature/')) feature.id += `-${byId.size}`;
    if (!byId.has(feature.id)) byId.set(feature.id, feature);
  }
  const boxes = maps.flatMap(({ bbox }) => (bbox ? [bbox] : []));
  const camera = maps.find((map) => map.camera)?.camera;
  return {
    features: withoutReplaced([...byId.values()]),
    bbox: unionOfBoxes(boxes),
    skipped: maps
      .flatMap(({ skipped }) => skipped)
      .filter(({ id }) => !byId.has(id) || id.startsWith('feature/')),
    attribution: [...new Set(maps.flatMap(({ attribution }) => attribution))],
    ...(camera && { camera }),
  };
}

export function unionOfBoxes(boxes: Bbox[]): Bbox | undefined {
  return boxes.length < 2 ? boxes[0] : bboxOf(boxes.flatMap((box) => [box.slice(0, 2), box.slice(2)]));
}

/** Whether the box around a geometry meets another box. */
export function meetsBox(geometry: MapGeometry, bbox: Bbox): boolean {
  const [centreLon] = bboxCentre(bbox);
  const halfWidthDeg = Math.abs(wrapDeg(centreLon - bbox[0]));
  const lines: LonLat[][] =
    geometry.type === 'Point'
      ? [[geometry.coordinates]]
      : geometry.type === 'MultiPolygon'
        ? geometry.coordinates.flat()
        : geometry.coordinates;
  // Each bit is a side of the box that every position so far lies beyond.
  let beyond = 0b1111;
  for (const line of lines) {
    for (const [lon, lat] of line) {
      const eastDeg = wrapDeg(lon - centreLon);
      beyond &=
        +(eastDeg < -halfWidthDeg) |
        (+(eastDeg > halfWidthDeg) << 1) |
        (+(lat < bbox[1]) << 2) |
        (+(lat > bbox[3]) << 3);
      if (beyond === 0) return true;
    }
  }
  return false;
}
