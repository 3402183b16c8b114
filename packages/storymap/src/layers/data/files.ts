import { StorymapError } from '../../base/errors.ts';
import { isWebAddress, type Folder, type InputFile } from '../../base/files.ts';
import { isObject, listOf, objectOf, parseJsonValues, type JsonObject } from '../../sources/files/json.ts';
import type { Layer } from '../../story/layer-schema.ts';
import type { Story } from '../../story/schema.ts';
import { readSource, resolveLink } from './source.ts';

/** The files of a story's folder that its layers need, with those that models and tilesets link to. */
export async function layerFiles(story: Story, folder: Folder): Promise<string[]> {
  const layers = story.layers ?? [];
  const linking = new Set(
    layers.flatMap((layer) => (layer.type === 'model' || layer.type === 'tileset' ? layer.src : [])),
  );
  for (const src of linking) {
    if (isWebAddress(src) || !/\.(json|gltf|glb)$/i.test(src)) continue;
    const links = linksIn(describe3d(await readSource(folder, src)));
    for (const link of links) if (!link.startsWith('data:')) linking.add(resolveLink(src, link));
  }
  return [...new Set([...layers.flatMap(namedFiles), ...linking])].filter((src) => !isWebAddress(src));
}

/** The JSON of a tileset, a .gltf or a .glb. */
export function describe3d({ name, bytes }: InputFile): JsonObject {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const binary = bytes.length >= 20 && view.getUint32(0) === 0x676c5446;
  if (binary && view.getUint32(8, true) > bytes.length) throw new StorymapError(`${name} is cut short.`);
  const [json] = parseJsonValues({
    name,
    bytes: binary ? bytes.subarray(20, 20 + view.getUint32(12, true)) : bytes,
  });
  if (!isObject(objectOf(json).asset))
    throw new StorymapError(`${name} is neither glTF nor a 3D Tiles tileset.`);
  return objectOf(json);
}

export function linksIn({ root, buffers, images }: JsonObject): string[] {
  const holders = [...listOf(buffers), ...listOf(images)];
  const tiles = [root];
  for (const tile of tiles) {
    const { content, contents, children } = objectOf(tile);
    holders.push(content, ...listOf(contents));
    tiles.push(...listOf(children));
  }
  const links = holders.map((holder) => objectOf(holder).uri ?? objectOf(holder).url);
  return links.filter((link) => typeof link === 'string');
}

function namedFiles(layer: Layer): string[] {
  if (layer.type === 'pins') return layer.pins.flatMap(({ image }) => image || []);
  if (layer.type === 'buildings') return layer.join ? [layer.join.src] : [];
  return layer.type === 'arcs' ? [] : [layer.src];
}
