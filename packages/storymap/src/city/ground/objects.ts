import { clipLine, clipPolygon } from '../../geo/clip.ts';
import type { LonLat } from '../../geo/types.ts';
import type { BakeContext, CityObject } from '../types.ts';
import type { Plan } from './plan.ts';
import type { Tree } from './trees.ts';

/** The ground as it was understood, cut at the extent: one object for each id. */
export function groundObjects(
  plan: Plan,
  trees: readonly Tree[],
  { frame, extent }: BakeContext,
): CityObject[] {
  const positions = (line: number[]): LonLat[] =>
    Array.from({ length: line.length / 2 }, (_, i) =>
      frame.toLonLat({ east: line[i * 2], north: line[i * 2 + 1] }),
    );
  const objects = new Map<string, CityObject>();

  for (const { id, layer, tags, polygon } of plan.areas) {
    for (const part of clipPolygon(polygon, extent)) {
      if (!objects.has(id))
        objects.set(id, { id, layer, tags, geometry: { type: 'MultiPolygon', coordinates: [] } });
      const { geometry } = objects.get(id)!;
      if (geometry.type !== 'MultiPolygon') continue;
      geometry.coordinates.push(part.map((ring) => positions([...ring, ring[0], ring[1]])));
    }
  }
  for (const { id, layer, tags, line, level } of plan.ways) {
    if (level === 'tunnel' && layer === 'water') continue;
    for (const stretch of clipLine(line, extent)) {
      if (!objects.has(id))
        objects.set(id, { id, layer, tags, geometry: { type: 'MultiLineString', coordinates: [] } });
      const { geometry } = objects.get(id)!;
      if (geometry.type === 'MultiLineString') geometry.coordinates.push(positions(stretch));
    }
  }
  // The trees of a row share its id, so the later ones are numbered.
  const counts = new Map<string, number>();
  for (const tree of trees) {
    const count = (counts.get(tree.id) ?? 0) + 1;
    counts.set(tree.id, count);
    const id = objects.has(tree.id) ? `${tree.id}#${count}` : tree.id;
    objects.set(id, {
      id,
      layer: 'tree',
      tags: tree.tags,
      geometry: { type: 'Point', coordinates: frame.toLonLat(tree) },
      heightM: Math.round(tree.heightM * 10) / 10,
    });
  }
  return [...objects.values()];
}
