import { bboxOf } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import type { MapData, MapFeature } from '../types.ts';
import { withoutReplaced } from './replace.ts';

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
    warnings: maps.flatMap(({ warnings = [] }) => warnings),
    attribution: [...new Set(maps.flatMap(({ attribution }) => attribution))],
    ...(camera && { camera }),
  };
}

export function unionOfBoxes(boxes: Bbox[]): Bbox | undefined {
  return boxes.length < 2 ? boxes[0] : bboxOf(boxes.flatMap((box) => [box.slice(0, 2), box.slice(2)]));
}
