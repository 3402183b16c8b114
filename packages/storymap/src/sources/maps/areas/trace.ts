import { crossesEastward, doubleArea, indexSegments, type Segment, type Vertex } from './segments.ts';

/**
 * Polygons, outer ring first, from segments that meet only at shared vertex objects, an even
 * number at each. Rings may touch in points, and come back simple and unclosed.
 */
export function tracePolygons(segments: Segment[]): Vertex[][][] {
  const near = indexSegments(segments);
  const crossedFrom = (point: Vertex, except: Segment): Segment[] =>
    near(point.x, point.y, Infinity, point.y)
      .map((i) => segments[i])
      .filter((other) => other !== except && crossesEastward(point, other[0], other[1]));
  // The ray starts on the segment, so it tells what lies just east of it, or north of a level one.
  const hasInsideOnLeft = (segment: Segment, from: Vertex, to: Vertex): boolean =>
    (crossedFrom(middleOf(segment), segment).length % 2 === 1) ===
    (from.y === to.y ? to.x > from.x : to.y < from.y);

  const chains = chainsOf(segments).map(({ path, first }) =>
    hasInsideOnLeft(first, path[0], path[1]) ? path : path.toReversed(),
  );
  const rings = walkFaces(chains).flatMap(splitAtRepeats);
  return nest(rings);
}

function middleOf([a, b]: Vertex[]): Vertex {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** Runs of segments from one junction to the next, and the rings that have no junction. */
function chainsOf(segments: Segment[]): { path: Vertex[]; first: Segment }[] {
  const touching = new Map<Vertex, Segment[]>();
  for (const segment of segments) {
    for (const end of segment) if (!touching.get(end)?.push(segment)) touching.set(end, [segment]);
  }
  const chains: { path: Vertex[]; first: Segment }[] = [];
  const used = new Set<Segment>();
  const follow = (start: Vertex, first: Segment): void => {
    const path = [start];
    for (let at = start, segment = first; !used.has(segment);) {
      used.add(segment);
      path.push((at = segment[0] === at ? segment[1] : segment[0]));
      const onward = touching.get(at)!;
      if (onward.length === 2) segment = onward[0] === segment ? onward[1] : onward[0];
    }
    if (path.length > 1) chains.push({ path, first });
  };
  for (const [vertex, list] of touching)
    if (list.length > 2) for (const segment of list) follow(vertex, segment);
  for (const segment of segments) follow(segment[0], segment);
  return chains;
}

/** Joins chains that have the inside on their left, always turning so as to stay in one face. */
function walkFaces(chains: Vertex[][]): Vertex[][] {
  const leaving = new Map<Vertex, Vertex[][]>();
  for (const chain of chains) if (!leaving.get(chain[0])?.push(chain)) leaving.set(chain[0], [chain]);
  const used = new Set<Vertex[]>();
  const walks: Vertex[][] = [];
  for (let chain of chains) {
    const pieces: Vertex[][] = [];
    while (chain && !used.has(chain)) {
      used.add(chain);
      pieces.push(chain.slice(1));
      const [before, end] = chain.slice(-2);
      const bearing = (to: Vertex): number => Math.atan2(to.y - end.y, to.x - end.x);
      const turn = (next: Vertex[]): number =>
        (bearing(before) - bearing(next[1]) + 2 * Math.PI) % (2 * Math.PI);
      const onward = leaving.get(end) ?? [];
      chain = onward.reduce((best, next) => (turn(next) < turn(best) ? next : best), onward[0]);
    }
    if (pieces.length > 0) walks.push(pieces.flat());
  }
  return walks;
}

/** A face's boundary passes a vertex twice where a hole touches it. */
function splitAtRepeats(walk: Vertex[]): Vertex[][] {
  const rings: Vertex[][] = [];
  const open: Vertex[] = [];
  const places = new Map<Vertex, number>();
  for (const vertex of walk) {
    const place = places.get(vertex);
    if (place !== undefined) {
      const ring = open.splice(place);
      for (const each of ring) places.delete(each);
      rings.push(ring);
    }
    places.set(vertex, open.push(vertex) - 1);
  }
  return [...rings, open];
}

/** Gives each hole to the smallest outer ring around it. */
function nest(rings: Vertex[][]): Vertex[][][] {
  const polygons = rings.filter((ring) => doubleArea(ring) > 0).map((ring) => [ring]);
  const holes = rings.filter((ring) => doubleArea(ring) < 0);
  if (holes.length === 0) return polygons;
  if (polygons.length === 1) return [[...polygons[0], ...holes]];
  const areas = polygons.map(([outer]) => doubleArea(outer));
  const edges = polygons.flatMap(([outer]) => outer.map((vertex, i): Segment => [outer.at(i - 1)!, vertex]));
  const owners = polygons.flatMap(([outer], owner) => outer.map(() => owner));
  const near = indexSegments(edges);
  for (const hole of holes) {
    const point = middleOf(hole);
    const around = new Set<number>();
    for (const i of near(point.x, point.y, Infinity, point.y)) {
      if (crossesEastward(point, edges[i][0], edges[i][1]) && !around.delete(owners[i]))
        around.add(owners[i]);
    }
    const [smallest] = [...around].sort((a, b) => areas[a] - areas[b]);
    polygons[smallest]?.push(hole);
  }
  return polygons;
}
