import { Clipper64, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import type { Ring } from '../../geo/polygon.ts';

const OPERATIONS = { union: ClipType.Union, minus: ClipType.Difference, within: ClipType.Intersection };

/** Combines areas that are loose rings under the nonzero rule, to a 256th of their unit. */
export function combineRings(rings: Ring[], operation: keyof typeof OPERATIONS, others: Ring[] = []): Ring[] {
  const toPaths = (each: Ring[]): Paths64 =>
    each.map((ring) =>
      Array.from({ length: ring.length / 2 }, (_, i) => ({
        x: Math.round(ring[2 * i] * 256),
        y: Math.round(ring[2 * i + 1] * 256),
      })),
    );
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(toPaths(rings));
  clipper.addClip(toPaths(others));
  const result: Paths64 = [];
  clipper.execute(OPERATIONS[operation], FillRule.NonZero, result);
  return result.map((path) => path.flatMap(({ x, y }) => [x / 256, y / 256]));
}
