import { Clipper64, ClipType, FillRule, PolyTree64, type Path64, type PolyPath64 } from 'clipper2-ts';
import type { Polygon, Ring } from './polygon.ts';

/** Clipper works in whole numbers: here, centimetres. */
const UNITS_PER_M = 100;
/** For the Earth's tiles, whose units may be kilometres. */
const STEPS_PER_TILE_UNIT = 256;
const OPERATIONS = { union: ClipType.Union, minus: ClipType.Difference, within: ClipType.Intersection };

export function union(polygons: Polygon[]): Polygon[] {
  return combine(ClipType.Union, polygons, []);
}

export function difference(polygons: Polygon[], cutters: Polygon[]): Polygon[] {
  return combine(ClipType.Difference, polygons, cutters);
}

export function intersection(polygons: Polygon[], others: Polygon[]): Polygon[] {
  return combine(ClipType.Intersection, polygons, others);
}

/** For areas that are loose rings under the nonzero rule, as an Earth tile's are. */
export function combineRings(rings: Ring[], operation: keyof typeof OPERATIONS, others: Ring[] = []): Ring[] {
  const result: Path64[] = [];
  clipperOf(rings, others, STEPS_PER_TILE_UNIT).execute(OPERATIONS[operation], FillRule.NonZero, result);
  return result.map((path) => toRing(path, STEPS_PER_TILE_UNIT));
}

function clipperOf(subjects: Ring[], others: Ring[], scale: number): Clipper64 {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(subjects.map((ring) => toPath(ring, scale)));
  clipper.addClip(others.map((ring) => toPath(ring, scale)));
  return clipper;
}

function combine(operation: ClipType, subjects: Polygon[], others: Polygon[]): Polygon[] {
  const clipper = clipperOf(subjects.flat(), others.flat(), UNITS_PER_M);
  const tree = new PolyTree64();
  clipper.execute(operation, FillRule.NonZero, tree);
  return polygonsUnder(tree);
}

function polygonsUnder(parent: PolyPath64): Polygon[] {
  return childrenOf(parent).flatMap((outer) => {
    const holes = childrenOf(outer);
    return [
      [outer, ...holes].map((node) => toRing(node.poly!, UNITS_PER_M)),
      ...holes.flatMap(polygonsUnder),
    ];
  });
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, index) => node.child(index));
}

function toPath(ring: Ring, scale: number): Path64 {
  const path: Path64 = [];
  for (let i = 0; i < ring.length; i += 2) {
    path.push({ x: Math.round(ring[i] * scale), y: Math.round(ring[i + 1] * scale) });
  }
  return path;
}

function toRing(path: Path64, scale: number): Ring {
  const ring: Ring = [];
  for (const { x, y } of path) ring.push(x / scale, y / scale);
  return ring;
}
