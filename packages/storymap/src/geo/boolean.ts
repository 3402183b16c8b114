import { Clipper64, ClipType, FillRule, PolyTree64, type Path64, type PolyPath64 } from 'clipper2-ts';
import type { Polygon, Ring } from './polygon.ts';

/** Clipper works in whole numbers: here, centimetres. */
const UNITS_PER_M = 100;

export function union(polygons: Polygon[]): Polygon[] {
  return combine(ClipType.Union, polygons, []);
}

export function difference(polygons: Polygon[], cutters: Polygon[]): Polygon[] {
  return combine(ClipType.Difference, polygons, cutters);
}

export function intersection(polygons: Polygon[], others: Polygon[]): Polygon[] {
  return combine(ClipType.Intersection, polygons, others);
}

function combine(operation: ClipType, subjects: Polygon[], others: Polygon[]): Polygon[] {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(subjects.flat().map(toPath));
  clipper.addClip(others.flat().map(toPath));
  const tree = new PolyTree64();
  clipper.execute(operation, FillRule.NonZero, tree);
  return polygonsUnder(tree);
}

function polygonsUnder(parent: PolyPath64): Polygon[] {
  return childrenOf(parent).flatMap((outer) => {
    const holes = childrenOf(outer);
    return [[outer, ...holes].map((node) => toRing(node.poly!)), ...holes.flatMap(polygonsUnder)];
  });
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, index) => node.child(index));
}

function toPath(ring: Ring): Path64 {
  const path: Path64 = [];
  for (let i = 0; i < ring.length; i += 2) {
    path.push({ x: Math.round(ring[i] * UNITS_PER_M), y: Math.round(ring[i + 1] * UNITS_PER_M) });
  }
  return path;
}

function toRing(path: Path64): Ring {
  const ring: Ring = [];
  for (const { x, y } of path) ring.push(x / UNITS_PER_M, y / UNITS_PER_M);
  return ring;
}
