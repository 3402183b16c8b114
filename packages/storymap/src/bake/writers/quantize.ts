import { boundsOfPoints } from '../../geo/bounds.ts';
import type { Mesh } from '../types.ts';

const MAX_STEPS = 0xffff;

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

interface Axis {
  originM: number;
  stepM: number;
  /** The lattice step at which the mesh starts, where that is, and how many steps it spans. */
  first: number;
  startM: number;
  span: number;
}

/**
 * Snaps a mesh to a lattice, and drops the triangles that collapse. The rest keep their order, and
 * vertices come in the order of their first use, which is what meshopt compresses best.
 */
export function quantize(mesh: Mesh, lattice: Lattice): QuantizedMesh | undefined {
  if (mesh.indices.length === 0) return undefined;
  const { min, max } = boundsOfPoints(mesh.positions);
  const [east, north, up] = [0, 1, 2].map((axis) => fitAxis(min[axis], max[axis], lattice, axis));
  const { positions, indices, sources } = compact(snap(mesh.positions, east, north, up), mesh.indices);
  if (indices.length === 0) return undefined;
  return {
    positions,
    indices,
    sources,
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

/** One axis of a lattice, with a wider step if the mesh would not fit otherwise. */
function fitAxis(leastM: number, mostM: number, lattice: Lattice, axis: number): Axis {
  const originM = lattice.origin[axis];
  const stepM =
    lattice.stepM[axis] * Math.max(1, Math.ceil((mostM - leastM) / lattice.stepM[axis] / (MAX_STEPS - 1)));
  const first = nearestStep(leastM, originM, stepM);
  return {
    originM,
    stepM,
    first,
    startM: originM + first * stepM,
    span: nearestStep(mostM, originM, stepM) - first,
  };
}

/** Not `Math.round`, which takes a branch that the processor cannot foresee. */
function nearestStep(metres: number, originM: number, stepM: number): number {
  return Math.floor((metres - originM) / stepM + 0.5);
}

/** Every vertex as `QuantizedMesh` stores it. */
function snap(positions: Float32Array, east: Axis, north: Axis, up: Axis): Uint16Array {
  const steps = new Uint16Array((positions.length / 3) * 4);
  for (let from = 0, to = 0; from < positions.length; from += 3, to += 4) {
    steps[to] = nearestStep(positions[from], east.originM, east.stepM) - east.first;
    steps[to + 1] = nearestStep(positions[from + 2], up.originM, up.stepM) - up.first;
    steps[to + 2] = north.span + north.first - nearestStep(positions[from + 1], north.originM, north.stepM);
  }
  return steps;
}

/** Drops collapsed triangles and unused vertices. */
function compact(
  steps: Uint16Array,
  corners: Uint32Array,
): Pick<QuantizedMesh, 'positions' | 'indices' | 'sources'> {
  // A vertex is compared and copied as two words.
  const given = new Int32Array(steps.buffer);
  const kept = new Int32Array(given.length);
  /** One more than each vertex's new index, or 0 until it is used. */
  const targets = new Int32Array(given.length / 2);
  const sources = new Uint32Array(targets.length);
  const indices = new Uint32Array(corners.length);
  let vertexCount = 0;
  let cornerCount = 0;
  for (let i = 0; i < corners.length; i += 3) {
    const a = corners[i] * 2;
    const b = corners[i + 1] * 2;
    const c = corners[i + 2] * 2;
    if (((given[a] ^ given[b]) | (given[a + 1] ^ given[b + 1])) === 0) continue;
    if (((given[b] ^ given[c]) | (given[b + 1] ^ given[c + 1])) === 0) continue;
    if (((given[c] ^ given[a]) | (given[c + 1] ^ given[a + 1])) === 0) continue;
    for (let corner = i; corner < i + 3; corner++) {
      const source = corners[corner];
      if (targets[source] === 0) {
        kept[vertexCount * 2] = given[source * 2];
        kept[vertexCount * 2 + 1] = given[source * 2 + 1];
        sources[vertexCount] = source;
        targets[source] = ++vertexCount;
      }
      indices[cornerCount++] = targets[source] - 1;
    }
  }
  return {
    positions: new Uint16Array(kept.buffer, 0, vertexCount * 4),
    indices: indices.subarray(0, cornerCount),
    sources: sources.subarray(0, vertexCount),
  };
}

function tidy(value: number): number {
  return Number(value.toPrecision(9));
}
