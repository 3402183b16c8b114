import type { LonLat } from '../../../geo/types.ts';
import type { Projection } from '../../crs/crs.ts';
import type { MapGeometry } from '../../types.ts';
import { assembleArea } from '../areas/assemble.ts';
import { projectLines } from './shapes.ts';

export const BAD_POSITION = 'it has a position that is no place on Earth';

/** A valid area, or why there is none. Each polygon is assembled alone, so that overlaps stay filled. */
export function areaGeometry(
  polygons: number[][][][],
  project: Projection,
  onRepair?: () => void,
): MapGeometry | string {
  const coordinates: LonLat[][][] = [];
  let firstProblem: string | undefined;
  for (const polygon of polygons) {
    const rings = projectLines(polygon, project);
    if (!rings) return BAD_POSITION;
    const { polygons: valid = [], problem } = assembleArea(
      rings.filter((ring) => ring.length > 0).map(closed),
      onRepair,
    );
    for (const each of valid) coordinates.push(each);
    firstProblem ??= problem;
  }
  return coordinates.length > 0
    ? { type: 'MultiPolygon', coordinates }
    : (firstProblem ?? 'it has no geometry');
}

export function lineGeometry(lines: number[][][], project: Projection): MapGeometry | string {
  const coordinates = projectLines(
    lines.filter((line) => line.length > 1),
    project,
  );
  if (!coordinates) return BAD_POSITION;
  return coordinates.length > 0 ? { type: 'MultiLineString', coordinates } : 'it has only one position';
}

export function isClosedLine(line: number[][]): boolean {
  return line.length > 2 && line[0][0] === line.at(-1)![0] && line[0][1] === line.at(-1)![1];
}

function closed(ring: LonLat[]): LonLat[] {
  return isClosedLine(ring) ? ring : [...ring, ring[0]];
}
