import FlatQueue from 'flatqueue';
import type { LocalFrame } from '../../geo/frame.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Street } from '../../tiles/format.ts';
import { BACKWARD, FORWARD, allowedDirections, type StreetMode } from '../access.ts';
import { TURN_M, costFactor } from '../routing/costs.ts';
import { crossSquares } from '../routing/crossings.ts';

export function planeLengthM(line: LonLat[], frame: LocalFrame) {
  const points = line.map((position) => frame.toLocal(position));
  return points
    .slice(1)
    .reduce((sum, b, i) => sum + Math.hypot(b.east - points[i].east, b.north - points[i].north), 0);
}

interface Edge {
  to: number;
  costM: number;
  heading: number;
}

/**
 * The textbook algorithm, which shares with the router only the streets, the crossings of squares and
 * their prices. `cheapestM` is the least cost between two nodes, and `costOfM` that of a line along them.
 */
export function plainDijkstra(streets: Street[], frame: LocalFrame, by: StreetMode) {
  const edgesFrom = new Map<number, Edge[]>();
  const edgeByEnds = new Map<string, Edge>();
  for (const street of [...streets, ...crossSquares(streets, frame).crossings]) {
    const { tags, line, nodes } = street;
    const link = (from: number, to: number) => {
      const [a, b] = [frame.toLocal(line[from]), frame.toLocal(line[to])];
      const costM = planeLengthM([line[from], line[to]], frame) * costFactor(street, by);
      const edge = { to: nodes[to], costM, heading: Math.atan2(b.north - a.north, b.east - a.east) };
      edgesFrom.set(nodes[from], [...(edgesFrom.get(nodes[from]) ?? []), edge]);
      const ends = `${line[from]} ${line[to]}`;
      if (costM < (edgeByEnds.get(ends)?.costM ?? Infinity)) edgeByEnds.set(ends, edge);
    };
    const directions = allowedDirections(tags, by);
    for (let i = 1; i < line.length; i++) {
      if (directions & FORWARD) link(i - 1, i);
      if (directions & BACKWARD) link(i, i - 1);
    }
  }
  const costAfter = (before: Edge | undefined, edge: Edge) =>
    edge.costM + (before ? TURN_M[by] * (1 - Math.cos(edge.heading - before.heading)) : 0);

  function cheapestM(source: number, goal: number) {
    if (source === goal) return 0;
    const settled = new Set<Edge>();
    const queue = new FlatQueue<Edge>();
    for (const edge of edgesFrom.get(source) ?? []) queue.push(edge, edge.costM);
    while (queue.length > 0) {
      const soFarM = queue.peekValue()!;
      const edge = queue.pop()!;
      if (edge.to === goal) return soFarM;
      if (settled.has(edge)) continue;
      settled.add(edge);
      for (const next of edgesFrom.get(edge.to) ?? [])
        if (!settled.has(next)) queue.push(next, soFarM + costAfter(edge, next));
    }
    return undefined;
  }

  function costOfM(line: LonLat[]) {
    if (planeLengthM(line, frame) === 0) return 0;
    const edges = line.slice(1).map((to, i) => edgeByEnds.get(`${line[i]} ${to}`)!);
    return edges.reduce((sum, edge, i) => sum + costAfter(edges[i - 1], edge), 0);
  }
  return { cheapestM, costOfM };
}
