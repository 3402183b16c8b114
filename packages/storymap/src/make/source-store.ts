import type { FileMap, Folder, InputFile } from '../base/files.ts';
import { freePath } from '../base/paths.ts';
import { isGzip, isZip } from '../sources/files/unpack.ts';
import { zipFiles } from './archive.ts';

/** Gathers new files for a story's `source/`. A file that serves several cities and the region is kept once. */
export class SourceStore {
  readonly files: FileMap = new Map();
  readonly #taken: string[];
  readonly #stored = new Map<InputFile | InputFile[], InputFile[]>();

  constructor(takenPaths: Iterable<string> = []) {
    this.#taken = [...takenPaths];
  }

  /** The file as it is stored, named by its path in the story. */
  async add(file: InputFile): Promise<InputFile> {
    return (this.#stored.get(file) ?? this.#keep(file, await compress(file)))[0];
  }

  /** As one zip, which keeps the names that SRTM and Terrarium tiles are placed by. */
  addElevation(dem: InputFile[]): InputFile[] {
    if (dem.length === 0) return [];
    if (this.#stored.has(dem)) return this.#stored.get(dem)!;
    const entries: FileMap = new Map();
    dem.forEach(({ name, bytes }, i) => entries.set(entries.has(name) ? `copy-${i}/${name}` : name, bytes));
    return this.#keep(dem, { name: 'elevation.zip', bytes: zipFiles(entries) });
  }

  /** Elevation that the story holds already, which `addElevation` then does not store again. */
  async readElevation(folder: Folder, paths: string[] = []): Promise<InputFile[]> {
    const dem = await readAll(folder, paths);
    this.#stored.set(dem, dem);
    return dem;
  }

  #keep(given: InputFile | InputFile[], { name, bytes }: InputFile): InputFile[] {
    const stored = { name: freePath('source', name, [...this.#taken, ...this.files.keys()]), bytes };
    this.files.set(stored.name, bytes);
    this.#stored.set(given, [stored]);
    return [stored];
  }
}

export function readAll(folder: Folder, paths: string[] = []): Promise<InputFile[]> {
  return Promise.all(paths.map(async (name) => ({ name, bytes: await folder.read(name) })));
}

export function namesOf(files: InputFile[]): string[] {
  return files.map(({ name }) => name);
}

async function compress(file: InputFile): Promise<InputFile> {
  const isPbf = new TextDecoder().decode(file.bytes.subarray(0, 32)).includes('OSMHeader');
  if (isPbf || isGzip(file.bytes) || isZip(file.bytes)) return file;
  const gzipped = new Blob([file.bytes as BlobPart]).stream().pipeThrough(new CompressionStream('gzip'));
  return { name: `${file.name}.gz`, bytes: new Uint8Array(await new Response(gzipped).arrayBuffer()) };
}
