import type { InputFile } from '../base/files.ts';
import type { Bbox } from '../geo/types.ts';
import type { BakeSettings } from '../story/bake-settings.ts';
import { CITY_VERSION } from '../tiles/format.ts';

export const CITY_FOLDER = 'city';
export const CITY_FILE = 'city/tileset.json';
/** Says what `city/` was baked from. Dates cannot: git and zips do not keep them. */
export const STAMP_FILE = 'city/baked-from.json';

export interface CitySources {
  map: InputFile[];
  dem: InputFile[];
  bbox?: Bbox;
  /** From `bakeSettingsOf`. */
  settings?: BakeSettings;
}

export function stampOf({ map, dem, bbox, settings }: CitySources): string {
  const stamp = { cityVersion: CITY_VERSION, map: map.map(fingerprint), dem: dem.map(fingerprint), bbox };
  return `${JSON.stringify({ ...stamp, settings })}\n`;
}

/** Length and FNV-1a, as `crypto.subtle` is missing on plain http hosts. */
function fingerprint({ bytes }: InputFile): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}
