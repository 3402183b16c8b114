/** The least and greatest value along each of three axes. */
export interface Bounds {
  min: number[];
  max: number[];
}

/** Of points that are the first three of every `stride` values. Without points, from Infinity to -Infinity. */
export function boundsOfPoints(values: ArrayLike<number>, stride = 3): Bounds {
  let minX = Infinity;
  let minY = Infinity;
  let minZ = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let maxZ = -Infinity;
  for (let i = 0; i < values.length; i += stride) {
    const x = values[i];
    const y = values[i + 1];
    const z = values[i + 2];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  return { min: [minX, minY, minZ], max: [maxX, maxY, maxZ] };
}
