// Which of the user's map files lie together, and what each group covers.
import { frameCity } from '../../bake/city/bake-extent.ts';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import type { TaskOptions } from '../../base/task.ts';
import { bboxContains, longestSideM } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import { unionOfBoxes } from '../../sources/maps/merge.ts';
import { readMap, readRegionMap } from '../../sources/maps/read-map.ts';
import type { MapData } from '../../sources/types.ts';

export interface Extract {
  /** Positions in the list of files. */
  files: number[];
  data: MapData;
  /** The box of its city. Absent: it is larger than a city may be, and cities are cut from it. */
  bbox?: Bbox;
}

/** Reads map files, and joins those that fit in one city. One that is too large is refused early, unless it `mayBeVast`. */
export async function readExtracts(
  files: InputFile[],
  { signal, onProgress }: TaskOptions,
  mayBeVast: boolean,
): Promise<Extract[]> {
  const read = async (indices: number[]): Promise<Extract> => {
    const some = indices.map((index) => files[index]);
    const data = await (mayBeVast ? readRegionMap : readMap)(some, { signal, onProgress });
    return { files: indices, data, bbox: cityBoxOf(data) };
  };
  let groups: (Omit<Extract, 'data'> & Partial<Extract>)[] = [];
  for (const index of files.keys()) {
    const own = await read([index]).catch((error: unknown) => {
      if (files.length === 1 || !(error instanceof StorymapError)) throw error;
    });
    // One file may hold the nodes of another's ways. If it is broken instead, reading them all says so.
    if (!own) return [await read([...files.keys()])];
    const near = groups.find(
      ({ bbox }) => bbox && own.bbox && longestSideM(unionOfBoxes([bbox, own.bbox])!) <= LIMITS.cityWidthM,
    );
    const joined = near && { files: [...near.files, index], bbox: unionOfBoxes([near.bbox!, own.bbox!])! };
    groups = joined ? groups.map((group) => (group === near ? joined : group)) : [...groups, own];
  }
  const extracts: Extract[] = [];
  for (const group of groups)
    extracts.push(group.data ? { ...group, data: group.data } : await read(group.files));
  return extracts;
}

export function hasBuildingsIn({ features }: MapData, bbox: Bbox): boolean {
  return features.some(
    ({ tags, geometry }) =>
      tags.building && geometry.type === 'MultiPolygon' && bboxContains(bbox, geometry.coordinates[0][0][0]),
  );
}

function cityBoxOf(data: MapData): Bbox | undefined {
  try {
    return frameCity(data, undefined, []).bbox;
  } catch (error) {
    if (error instanceof StorymapError) return undefined;
    throw error;
  }
}
