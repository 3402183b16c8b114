import type { Mesh } from '../types.ts';

/** Height and radius of each ring of the crown. */
const RINGS = [
  [0.3, 0.44],
  [0.72, 0.48],
] as const;

/** One tree, 1 m high and wide, in east, north, up. Far away it is a diamond of eight triangles. */
export function treeModel(detailed: boolean): Mesh {
  const rings = detailed ? RINGS : [[0.55, 0.6]];
  const sides = detailed ? 5 : 4;
  const positions = [0, 0, 1, 0, 0, detailed ? 0.16 : 0];
  const indices: number[] = [];
  rings.forEach(([up, radius], level) => {
    for (let side = 0; side < sides; side++) {
      const angle = ((side + level / 2) / sides) * 2 * Math.PI;
      positions.push(radius * Math.cos(angle), radius * Math.sin(angle), up);
      const here = 2 + level * sides + side;
      const next = 2 + level * sides + ((side + 1) % sides);
      if (level === 0) indices.push(1, next, here);
      else indices.push(here - sides, next - sides, here, next - sides, next, here);
      if (level === rings.length - 1) indices.push(here, next, 0);
    }
  });
  if (detailed) {
    const foot = positions.length / 3;
    positions.push(0.06, 0, 0, -0.03, 0.05, 0, -0.03, -0.05, 0);
    indices.push(foot, foot + 1, 0, foot + 1, foot + 2, 0, foot + 2, foot, 0);
  }
  return { positions: new Float32Array(positions), indices: new Uint32Array(indices) };
}
