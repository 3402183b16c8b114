import { StorymapError } from '../base/errors.ts';
import { folderOf, readJson, type Folder } from '../base/files.ts';
import { LocalFrame } from '../geo/frame.ts';
import { CITY_VERSION, type CityIndex } from './format.ts';

/** A node of `tileset.json`. Its box is in east-north-up metres and follows those axes. */
export interface TileNode {
  /** Places the tile on the globe, for other viewers. */
  transform?: number[];
  boundingVolume: { box: number[] };
  geometricError: number;
  content?: { uri: string };
  children?: TileNode[];
  /** On leaves with buildings: their `TileFacts` file, so that it can be read without the tile. */
  extras?: { facts: string };
}

/** A baked city, opened for reading. */
export interface City {
  folder: Folder;
  frame: LocalFrame;
  index: CityIndex;
  root: TileNode;
}

/**
 * Opens the city whose `tileset.json` lies at `path` in `parent`.
 *
 * ```ts
 * const city = await openCity(webFolder(location.href), 'city/tileset.json');
 * const { east, north } = city.frame.toLocal([3.2248, 51.2082]);
 * ```
 */
export async function openCity(parent: Folder, path: string, signal?: AbortSignal): Promise<City> {
  const tileset = await readJson<{ root: TileNode; extras?: { storymap?: CityIndex } }>(parent, path, signal);
  const index = tileset?.extras?.storymap;
  if (!index) throw new StorymapError(`${path} is not a city baked by Storymap.`);
  if (index.version > CITY_VERSION) {
    throw new StorymapError(`${path} was baked by a newer Storymap. Update Storymap to open it.`);
  }
  return { folder: folderOf(parent, path), frame: new LocalFrame(index.origin), index, root: tileset.root };
}
