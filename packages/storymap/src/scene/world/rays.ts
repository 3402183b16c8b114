import { fromEcef } from '../../geo/earth.ts';
import { along, dot, type Vec3 } from '../../geo/lens.ts';
import { lengthOf, mix } from '../meshes/maths.ts';
import type { Terrain } from './data/terrain.ts';
import { RADII_M, onUnitSphere, type EarthLens } from './earth-lens.ts';

const MAX_GROUND_M = 9000;
/** From higher than this no hill hides anything worth the search. */
const MAX_HIDING_EYE_M = 60_000;

/** How many steps along a ray it first comes down to a height, or else passes nearest to it. */
export function stepsToLevel(eye: Vec3, ray: Vec3, heightM: number): { steps: number; meets: boolean } {
  const [from, run] = [onUnitSphere(eye), onUnitSphere(ray)];
  const nearest = -dot(from, run) / dot(run, run);
  const closest = along(from, run, nearest);
  const halfSq = ((1 + heightM / RADII_M[0]) ** 2 - dot(closest, closest)) / dot(run, run);
  return { steps: nearest - Math.sqrt(Math.max(halfSq, 0)), meets: halfSq >= 0 && nearest > 0 };
}

/** The depth at which a ray from the eye meets the world or a region, or Infinity. */
export function terrainDepthM(lens: EarthLens, ray: Vec3, terrain: Terrain): number {
  const aboveM = (depthM: number): number => {
    const { at, heightM } = fromEcef(along(lens.eye, ray, depthM));
    return heightM - terrain.groundM(at);
  };
  let near = Math.max(stepsToLevel(lens.eye, ray, MAX_GROUND_M).steps, 0);
  let far = near;
  for (let gapM = aboveM(far); gapM > 0; gapM = aboveM(far)) {
    if (far > lens.farM) return Infinity;
    near = far;
    far += Math.max((gapM * 0.6) / lengthOf(ray), far * 0.003, 0.5);
  }
  for (let round = 0; round < 20; round++) {
    if (aboveM((near + far) / 2) > 0) near = (near + far) / 2;
    else far = (near + far) / 2;
  }
  return far;
}

/** Whether the terrain clearly stands between the eye and a point. */
export function isBehindHill({ eye, station }: EarthLens, point: Vec3, terrain: Terrain): boolean {
  if (station.heightM > MAX_HIDING_EYE_M) return false;
  const marginM = lengthOf(along(point, eye, -1)) * 0.004 + 10;
  for (let share = 0.03; share < 0.9; share *= 1.3) {
    const { at, heightM } = fromEcef(mix(point, eye, share));
    if (heightM > MAX_GROUND_M) break;
    if (heightM + marginM < terrain.groundM(at)) return true;
  }
  return false;
}
