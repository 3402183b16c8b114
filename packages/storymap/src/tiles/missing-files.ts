import type { Folder } from '../base/files.ts';
import { earthFileName } from './earth/format.ts';
import { openTileSet } from './earth/open-earth.ts';
import { openCity, type City, type TileNode } from './open-city.ts';

/** The files that a city lists and that are missing, empty or cut short. */
export async function missingCityFiles(folder: Folder, path: string): Promise<string[]> {
  let city: City;
  let paths: string[];
  try {
    city = await openCity(folder, path);
    const { relief, streets, places, flatMap, areas } = city.index;
    paths = [...tileFiles(city.root), ...Object.values(relief.chunks), streets, places, flatMap];
    if (areas) paths.push(areas);
  } catch {
    return [path];
  }
  const missing: string[] = [];
  for (const each of new Set(paths)) {
    const bytes = await city.folder.read(each).catch(() => undefined);
    if (!bytes?.length || (each.endsWith('.glb') && !isWholeGlb(bytes))) missing.push(each);
  }
  return missing;
}

/** The files that a region lists and that are missing or empty. */
export async function missingRegionFiles(folder: Folder, path: string): Promise<string[]> {
  const region = await openTileSet(folder, path).catch(() => undefined);
  if (!region) return [path];
  const missing: string[] = [];
  for (const [key, hash] of Object.entries(region.index.packs)) {
    const name = earthFileName(key, hash);
    if (!(await region.folder.read(name).catch(() => undefined))?.length) missing.push(name);
  }
  return missing;
}

function isWholeGlb(bytes: Uint8Array): boolean {
  return (
    bytes.length >= 12 && new DataView(bytes.buffer, bytes.byteOffset).getUint32(8, true) <= bytes.length
  );
}

function tileFiles({ content, extras, children = [] }: TileNode): string[] {
  return [content?.uri ?? [], extras?.facts ?? [], ...children.map(tileFiles)].flat();
}
