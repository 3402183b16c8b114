import type { Mesh } from '../city/types.ts';

const MOST_STEPS = 0xffff;

/** A lattice in east, north, up: a point of it, and the step along each axis in metres. */
export interface Lattice {
  origin: [number, number, number];
  stepM: [number, number, number];
}

export interface QuantizedMesh {
  /** x east, y up, z south and a padding zero, in steps. */
  positions: Uint16Array;
  indices: Uint32Array;
  /** For each vertex, its index in the mesh that was given. */
  sources: Uint32Array;
  translation: number[];
  rotation?: number[];
  scale: number[];
}

/**
 * Snaps a mesh to a lattice, and drops the triangles that collapse. The rest keep their order, and
 * vertices come in the order of their first use, which is what meshopt compresses best.
 */
export function quantize(mesh: Mesh, lattice: Lattice): QuantizedMesh | undefined {
  if (mesh.indices.length === 0) return undefined;
  const [east, north, up] = [0, 1, 2].map((axis) => snapAxis(mesh.positions, axis, lattice));
  const vertexCount = mesh.positions.length / 3;
  const targets = new Int32Array(vertexCount).fill(-1);
  const sources = new Uint32Array(vertexCount);
  const positions = new Uint16Array(vertexCount * 4);
  const indices = new Uint32Array(mesh.indices.length);
  const [e, n, u] = [east.steps, north.steps, up.steps];
  const coincide = (a: number, b: number): boolean => e[a] === e[b] && n[a] === n[b] && u[a] === u[b];
  let vertices = 0;
  let corners = 0;
  for (let i = 0; i < mesh.indices.length; i += 3) {
    const a = mesh.indices[i];
    const b = mesh.indices[i + 1];
    const c = mesh.indices[i + 2];
    if (coincide(a, b) || coincide(b, c) || coincide(c, a)) continue;
    for (let corner = i; corner < i + 3; corner++) {
      const source = mesh.indices[corner];
      if (targets[source] < 0) {
        positions[vertices * 4] = e[source];
        positions[vertices * 4 + 1] = u[source];
        positions[vertices * 4 + 2] = north.span - n[source];
        sources[vertices] = source;
        targets[source] = vertices++;
      }
      indices[corners++] = targets[source];
    }
  }
  if (corners === 0) return undefined;
  return {
    positions: positions.subarray(0, vertices * 4),
    indices: indices.subarray(0, corners),
    sources: sources.subarray(0, vertices),
    translation: [east.startM, up.startM, -(north.startM + north.span * north.stepM)].map(tidy),
    scale: [east.stepM, up.stepM, north.stepM].map(tidy),
  };
}

/** The same on a cubic lattice that is turned anticlockwise about the vertical. */
export function quantizeTurned(
  { positions, indices }: Mesh,
  stepM: number,
  angleRad: number,
): QuantizedMesh | undefined {
  const lattice: Lattice = { origin: [0, 0, 0], stepM: [stepM, stepM, stepM] };
  if (angleRad === 0) return quantize({ positions, indices }, lattice);
  const mesh = quantize({ positions: turned(positions, -angleRad), indices }, lattice);
  if (!mesh) return undefined;
  const [x, y, z] = mesh.translation;
  const [east, north] = turned([x, -z, 0], angleRad);
  const rotation = [0, Math.sin(angleRad / 2), 0, Math.cos(angleRad / 2)].map(tidy);
  return { ...mesh, translation: [east, y, -north].map(tidy), rotation };
}

/** Turns positions about the vertical through the origin, anticlockwise. */
function turned(positions: ArrayLike<number>, angleRad: number): Float32Array {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  const result = new Float32Array(positions);
  for (let i = 0; i < positions.length; i += 3) {
    result[i] = positions[i] * cos - positions[i + 1] * sin;
    result[i + 1] = positions[i] * sin + positions[i + 1] * cos;
  }
  return result;
}

function snapAxis(
  positions: Float32Array,
  axis: number,
  lattice: Lattice,
): { steps: Uint16Array; startM: number; stepM: number; span: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let i = axis; i < positions.length; i += 3) {
    if (positions[i] < least) least = positions[i];
    if (positions[i] > most) most = positions[i];
  }
  const originM = lattice.origin[axis];
  const stepM =
    lattice.stepM[axis] * Math.max(1, Math.ceil((most - least) / lattice.stepM[axis] / (MOST_STEPS - 1)));
  const first = Math.round((least - originM) / stepM);
  const steps = new Uint16Array(positions.length / 3);
  for (let i = 0; i < steps.length; i++)
    steps[i] = Math.round((positions[i * 3 + axis] - originM) / stepM) - first;
  return {
    steps,
    startM: originM + first * stepM,
    stepM,
    span: Math.round((most - originM) / stepM) - first,
  };
}

function tidy(value: number): number {
  return Number(value.toPrecision(9));
}
