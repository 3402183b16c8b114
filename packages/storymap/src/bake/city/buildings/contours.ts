import { polygonContains } from '../../../geo/polygon.ts';
import type { Shape } from './types.ts';

/**
 * Where a roof shape was not enough, as for a leaning tent, mappers also draw it in steps: flat
 * parts, each smaller and taller than the last. Returns the outline with a roof that runs smoothly
 * through those steps, or nothing if the parts are not of that kind.
 */
export function roofThroughSteps(outline: Shape, parts: Shape[]): Shape | undefined {
  const eavesM = outline.heightM - outline.roofHeightM;
  const steps = parts.toSorted((a, b) => b.areaM2 - a.areaM2);
  const nested = steps.every((step, i) => {
    const below = steps[i - 1] ?? outline;
    const inside = polygonContains(below.polygons[0], step.centre.east, step.centre.north);
    return inside && step.areaM2 < below.areaM2 * 0.95 && step.heightM > (i > 0 ? below.heightM : eavesM);
  });
  if (steps.length < 3 || !nested || outline.polygons.length > 1) return undefined;

  // The roof passes through the middle of each step's wall.
  const bends = steps.map(({ areaM2, heightM }, i) => {
    const middleM = (heightM + (steps[i - 1]?.heightM ?? eavesM)) / 2;
    return [1 - Math.sqrt(areaM2 / outline.areaM2), (middleM - eavesM) / outline.roofHeightM] as const;
  });
  const [distance] = bends.at(-1)!;
  const [from, to] = [outline.centre, steps.at(-1)!.centre];
  const apex = {
    east: from.east + (to.east - from.east) / distance,
    north: from.north + (to.north - from.north) / distance,
  };
  return { ...outline, roof: { shape: 'tent', apex, profile: [[0, 0], ...bends, [1, 1]] } };
}
