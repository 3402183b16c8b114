import { PMTiles, TileType } from 'pmtiles';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import { listOf, objectOf, textOf } from '../files/json.ts';
import { OSM_CREDIT } from '../types.ts';
import { blobSource, webSource, type Patience } from './range-source.ts';

/** A PMTiles archive: its address, or the file. A `Blob` is read in parts, however large it is. */
export type ArchiveSource = string | Blob | InputFile;

export type ArchiveOptions = TaskOptions & Patience;

export interface Archive {
  name: string;
  /** Differs between archives. */
  identity: string;
  maxZoom: number;
  attribution: string[];
  /** An unpacked vector tile; nothing where the archive has none. */
  read(tile: TileId): Promise<Uint8Array | undefined>;
}

/** Opens an archive of Protomaps' basemap, and refuses any other. */
export async function openArchive(source: ArchiveSource, options: ArchiveOptions = {}): Promise<Archive> {
  const isAddress = typeof source === 'string';
  const name = isAddress ? source : ((source as Partial<InputFile>).name ?? 'The archive');
  const tiles = new PMTiles(isAddress ? webSource(source, options) : blobSource(asBlob(source), name));
  const explained = <T>(work: Promise<T>, problem: string): Promise<T> =>
    work.catch((error) => {
      options.signal?.throwIfAborted();
      throw error instanceof StorymapError
        ? error
        : new StorymapError(`${name} ${problem}.`, { cause: error });
    });
  const damaged = 'is damaged or cut short, or is not compressed with gzip';

  const header = await explained(tiles.getHeader(), 'is not a PMTiles archive of version 3, or is cut short');
  if (header.tileType !== TileType.Mvt) {
    throw new StorymapError(`${name} holds pictures. A region needs the vector tiles of Protomaps' basemap.`);
  }
  const metadata = objectOf(await explained(tiles.getMetadata(), damaged));
  checkSchema(name, listOf(metadata.vector_layers).map(objectOf));
  const credit = plainText(textOf(metadata.attribution));
  return {
    name,
    identity: isAddress ? source : `${header.numAddressedTiles} tiles in ${header.tileDataLength} bytes`,
    maxZoom: header.maxZoom,
    attribution: [
      OSM_CREDIT,
      'Protomaps',
      ...(credit.replace(/OpenStreetMap|contributors|Protomaps|\W/g, '') ? [credit] : []),
    ],
    async read({ zoom, x, y }) {
      options.signal?.throwIfAborted();
      const found = await explained(tiles.getZxy(zoom, x, y), damaged);
      return found && new Uint8Array(found.data);
    },
  };
}

function asBlob(file: Blob | InputFile): Blob {
  return file instanceof Blob ? file : new Blob([file.bytes as Uint8Array<ArrayBuffer>]);
}

function checkSchema(name: string, layers: Record<string, unknown>[]): void {
  const ids = layers.map(({ id }) => textOf(id));
  if (layers.some(({ fields }) => 'pmap:kind' in objectOf(fields))) {
    throw new StorymapError(`${name} is an older Protomaps basemap. A region needs version 4 of it.`);
  }
  if (ids.length > 0 && !['earth', 'roads'].some((id) => ids.includes(id))) {
    throw new StorymapError(
      `${name} is not a Protomaps basemap: its layers are ${ids.slice(0, 8).join(', ')}, and not earth, water and roads.`,
    );
  }
}

function plainText(html: string): string {
  return html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&copy;', '©')
    .replaceAll('&amp;', '&')
    .trim();
}
