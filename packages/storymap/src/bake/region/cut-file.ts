// A cut is a zip in source/: a manifest, and tiles as their source gave them. An empty file is a tile that the source lacks.
import { zipSync, type Zippable } from 'fflate';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { listOf, objectOf, textOf } from '../../sources/files/json.ts';
import { isZip, unzip } from '../../sources/files/unpack.ts';
import { jsonBytes } from '../world/pack-write.ts';

export interface Cut {
  kind: keyof typeof KINDS;
  /** Tells one archive or tile host from another. */
  origin: string;
  attribution: string[];
  /** By `tileKey`. */
  tiles: Map<string, Uint8Array>;
}

const MANIFEST = 'storymap-cut.json';
const KINDS = {
  map: { name: 'region.zip', ending: 'mvt', level: 6 },
  elevation: { name: 'region-elevation.zip', ending: 'png', level: 0 },
} as const;

/** Whether `cutRegion` made a file. The manifest comes first, so its name is in the zip's first header. */
export function isCut({ bytes }: InputFile): boolean {
  return isZip(bytes) && new TextDecoder().decode(bytes.subarray(30, 30 + MANIFEST.length)) === MANIFEST;
}

export function writeCut({ tiles, ...manifest }: Cut): InputFile {
  const { name, ending, level } = KINDS[manifest.kind];
  const entries: Zippable = { [MANIFEST]: jsonBytes(manifest) };
  for (const key of [...tiles.keys()].sort()) entries[`${key}.${ending}`] = tiles.get(key)!;
  return { name, bytes: zipSync(entries, { level, mtime: new Date(2000, 0, 1) }) };
}

/** The cuts among some files, joined by kind. Of two tiles, the later one counts unless it is empty. */
export function readCuts(files: InputFile[]): Partial<Record<Cut['kind'], Cut>> {
  const cuts: Partial<Record<Cut['kind'], Cut>> = {};
  for (const cut of files.filter(isCut).map(readCut)) {
    const earlier = cuts[cut.kind];
    for (const [key, bytes] of earlier?.tiles ?? [])
      if (!cut.tiles.get(key)?.length) cut.tiles.set(key, bytes);
    cuts[cut.kind] = {
      ...cut,
      attribution: [...new Set([...(earlier?.attribution ?? []), ...cut.attribution])],
    };
  }
  return cuts;
}

function readCut(file: InputFile): Cut {
  try {
    const [first, ...rest] = unzip(file, LIMITS.inputBytes);
    const { kind, origin, attribution } = objectOf(JSON.parse(new TextDecoder().decode(first.bytes)));
    return {
      kind: kind === 'elevation' ? kind : 'map',
      origin: textOf(origin),
      attribution: listOf(attribution).map(textOf),
      tiles: new Map(rest.map(({ name, bytes }) => [name.replace(/\.\w+$/, ''), bytes])),
    };
  } catch (error) {
    throw new StorymapError(
      `${file.name} is damaged. Remove it from the region's sources, and fetch the region again.`,
      { cause: error },
    );
  }
}
