import type { FileMap, InputFile } from '../base/files.ts';
import type { Bbox } from '../geo/types.ts';
import type { BakeSettings } from '../story/bake-settings.ts';
import { CITY_VERSION } from '../tiles/format.ts';

/** Says what a baked folder was baked from. Dates cannot: git and zips do not keep them. */
export const STAMP_FILE = 'baked-from.json';

export interface CitySources {
  map: InputFile[];
  dem: InputFile[];
  bbox?: Bbox;
  /** From `bakeSettingsOf`. */
  settings?: BakeSettings;
}

export function stampOf({ map, dem, bbox, settings }: CitySources): string {
  const stamp = { cityVersion: CITY_VERSION, map: map.map(fingerprint), dem: dem.map(fingerprint), bbox };
  // Cities with hills that were baked without the elevation's credit count as stale.
  return `${JSON.stringify({ ...stamp, settings, creditsDem: dem.length > 0 || undefined })}\n`;
}

/** Baked files with their stamp, by their paths in the story. */
export function stamped(folder: string, baked: FileMap, stamp: string): FileMap {
  const files: FileMap = new Map([...baked].map(([path, bytes]) => [folder + path, bytes]));
  return files.set(folder + STAMP_FILE, new TextEncoder().encode(stamp));
}

/** Length and FNV-1a, as `crypto.subtle` is missing on plain http hosts. */
export function fingerprint({ bytes }: InputFile): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}
