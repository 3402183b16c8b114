import type { Tags } from '../../../base/tags.ts';
import { clipLine, clipPolygon } from '../../../geo/clip.ts';
import type { LocalFrame } from '../../../geo/frame.ts';
import type { Polygon } from '../../../geo/polygon.ts';
import type { Line } from '../../../geo/polyline.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { MapGeometry } from '../../../sources/types.ts';
import type { BakeContext, CityObject } from '../../types.ts';
import type { Area, Plan, Way } from './plan.ts';
import type { Tree } from './trees.ts';

/** The ground as it was understood, cut at the extent: one object for each id. */
export function groundObjects(
  plan: Plan,
  trees: readonly Tree[],
  { frame, extent }: BakeContext,
): CityObject[] {
  const shapes = new Map<string, Shape>();
  const shapeOf = (source: Area | Way): Shape => {
    let shape = shapes.get(source.id);
    if (!shape) shapes.set(source.id, (shape = new Shape(source, frame)));
    return shape;
  };
  for (const area of plan.areas) {
    for (const part of clipPolygon(area.polygon, extent)) shapeOf(area).polygons.push(part);
  }
  for (const way of plan.ways) {
    if (way.level === 'tunnel' && way.layer === 'water') continue;
    for (const stretch of clipLine(way.line, extent)) shapeOf(way).lines.push(stretch);
  }

  // The trees of a row share its id, so the later ones are numbered.
  const counts = new Map<string, number>();
  const points = trees.map((tree): CityObject => {
    const count = (counts.get(tree.id) ?? Number(shapes.has(tree.id))) + 1;
    counts.set(tree.id, count);
    return {
      id: count > 1 ? `${tree.id}#${count}` : tree.id,
      layer: 'tree',
      tags: tree.tags,
      geometry: { type: 'Point', coordinates: frame.toLonLat(tree) },
      heightM: Math.round(tree.heightM * 10) / 10,
    };
  });
  return [...shapes.values(), ...points];
}

/** Goes back to degrees only when asked, because most bakes just count their objects. */
class Shape implements CityObject {
  readonly id: string;
  readonly layer: CityObject['layer'];
  readonly tags: Tags;
  readonly polygons: Polygon[] = [];
  readonly lines: Line[] = [];
  readonly #frame: LocalFrame;

  constructor({ id, layer, tags }: Area | Way, frame: LocalFrame) {
    this.id = id;
    this.layer = layer;
    this.tags = tags;
    this.#frame = frame;
  }

  get geometry(): MapGeometry {
    const positions = (line: Line): LonLat[] =>
      Array.from({ length: line.length / 2 }, (_, i) =>
        this.#frame.toLonLat({ east: line[i * 2], north: line[i * 2 + 1] }),
      );
    if (this.polygons.length === 0)
      return { type: 'MultiLineString', coordinates: this.lines.map(positions) };
    const closed = (ring: Line): LonLat[] => positions([...ring, ring[0], ring[1]]);
    return { type: 'MultiPolygon', coordinates: this.polygons.map((polygon) => polygon.map(closed)) };
  }
}
