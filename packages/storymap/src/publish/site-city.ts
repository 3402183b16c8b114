import type { Surroundings } from '../article/surroundings.ts';
import { readJson, type FileMap, type Folder } from '../files.ts';
import type { Story } from '../story/schema.ts';
import type { TileExtras } from '../tiles/format.ts';
import type { City, TileNode } from '../tiles/open-city.ts';
import { loadTimeline } from '../timeline/load.ts';
import { StorymapError } from '../errors.ts';
import { isStoryPath } from './paths.ts';

export interface PublishedCity {
  files: FileMap;
  /** What a reader fetches before the cover can be drawn. */
  firstView: string[];
}

/** The files of a city that a reader can need, by their paths in the site. */
export async function publishCity(
  story: Story,
  city: City,
  _around: Surroundings,
  path: string,
): Promise<PublishedCity> {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const prefix = path.slice(0, -name.length);
  const files: FileMap = new Map();
  const copying: Folder = {
    async read(file) {
      if (!isStoryPath(file))
        throw new StorymapError(`${path} names "${file}", which lies outside its folder.`);
      const bytes = files.get(prefix + file) ?? (await city.folder.read(file));
      files.set(prefix + file, bytes);
      return bytes;
    },
  };
  await readJson(copying, name);
  await loadTimeline(story, { ...city, folder: copying });
  const firstView = [...files.keys()];

  const { flatMap, places, relief } = city.index;
  for (const file of [flatMap, places, ...Object.values(relief.chunks)]) await copying.read(file);
  for (const { content } of tilesUnder(city.root)) {
    const facts = content && extrasOf(await copying.read(content.uri))?.facts;
    if (facts) await copying.read(facts);
  }
  return { files, firstView };
}

function tilesUnder(node: TileNode): TileNode[] {
  return [node, ...(node.children ?? []).flatMap(tilesUnder)];
}

function extrasOf(glb: Uint8Array): TileExtras | undefined {
  const jsonBytes = new DataView(glb.buffer, glb.byteOffset).getUint32(12, true);
  return JSON.parse(new TextDecoder().decode(glb.subarray(20, 20 + jsonBytes))).extras;
}
