import FlatQueue from 'flatqueue';
import type { LocalFrame } from '../../geo/frame.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Street } from '../../tiles/format.ts';
import { BACKWARD, FORWARD, allowedDirections, type StreetMode } from '../access.ts';

export function planeLengthM(line: LonLat[], frame: LocalFrame) {
  const points = line.map((position) => frame.toLocal(position));
  return points
    .slice(1)
    .reduce((sum, b, i) => sum + Math.hypot(b.east - points[i].east, b.north - points[i].north), 0);
}

/** The textbook algorithm, sharing only the access rules with the router: the length between two nodes. */
export function plainDijkstra(streets: Street[], frame: LocalFrame, by: StreetMode) {
  const edges = new Map<number, [to: number, lengthM: number][]>();
  const link = (from: number, to: number, lengthM: number) =>
    edges.set(from, [...(edges.get(from) ?? []), [to, lengthM]]);
  for (const { tags, line, nodes } of streets) {
    const directions = allowedDirections(tags, by);
    for (let i = 1; i < line.length; i++) {
      const lengthM = planeLengthM([line[i - 1], line[i]], frame);
      if (directions & FORWARD) link(nodes[i - 1], nodes[i], lengthM);
      if (directions & BACKWARD) link(nodes[i], nodes[i - 1], lengthM);
    }
  }
  return (source: number, goal: number) => {
    const settled = new Set<number>();
    const queue = new FlatQueue<number>();
    queue.push(source, 0);
    while (queue.length > 0) {
      const soFarM = queue.peekValue()!;
      const node = queue.pop()!;
      if (node === goal) return soFarM;
      if (settled.has(node)) continue;
      settled.add(node);
      for (const [to, lengthM] of edges.get(node) ?? [])
        if (!settled.has(to)) queue.push(to, soFarM + lengthM);
    }
    return undefined;
  };
}
