import Papa from 'papaparse';
import { isWebAddress, type FileMap, type Folder } from '../base/files.ts';
import { isGeoJson, overlayValues } from '../layers/data/overlay-source.ts';
import { readSource } from '../layers/data/source.ts';
import { isWorkbook, readTable } from '../sources/tables/table.ts';
import type { Layer } from '../story/layer-schema.ts';
import type { Story } from '../story/schema.ts';
import { ownPath } from './own-path.ts';

/** The story with its overlays as GeoJSON and its workbooks as CSV, so that readers need no code for other formats. */
export async function withPlainData(story: Story, folder: Folder): Promise<{ story: Story; folder: Folder }> {
  const converted: FileMap = new Map();
  function keep(src: string, ending: string, text: string): string {
    const path = `${ownPath(src)}.${ending}`;
    converted.set(path, new TextEncoder().encode(text));
    return path;
  }
  async function plain(layer: Layer): Promise<Layer> {
    const src =
      layer.type === 'overlay' ? layer.src : layer.type === 'buildings' ? layer.join?.src : undefined;
    // A missing file is reported when the site's files are gathered.
    const file = src && !isWebAddress(src) && (await readSource(folder, src).catch(() => undefined));
    if (!file) return layer;
    if (layer.type === 'overlay' && !isGeoJson(file)) {
      const values = await overlayValues(file);
      return { ...layer, src: keep(src, 'geojson', values.map((value) => JSON.stringify(value)).join('\n')) };
    }
    if (layer.type !== 'buildings' || !isWorkbook(file.bytes)) return layer;
    const { columns, rows } = await readTable(file);
    return { ...layer, join: { ...layer.join!, src: keep(src, 'csv', Papa.unparse([columns, ...rows])) } };
  }
  const layers = await Promise.all((story.layers ?? []).map(plain));
  if (converted.size === 0) return { story, folder };
  return {
    story: { ...story, layers },
    folder: { read: async (path, signal) => converted.get(path) ?? folder.read(path, signal) },
  };
}
