import { StorymapError } from '../../base/errors.ts';
import { folderOf, readJson, type Folder } from '../../base/files.ts';
import {
  ancestorOf,
  EARTH_VERSION,
  earthFileName,
  packKey,
  type EarthIndex,
  type EarthTile,
  type TileId,
} from './format.ts';
import { inflate, readPack } from './pack-read.ts';

/** The world or a region, opened for reading. */
export interface TileSet {
  folder: Folder;
  index: EarthIndex;
}

/** The world, refined by a region where there is one. */
export interface Earth {
  attribution: string[];
  /** A tile that exists has all its ancestors and siblings. */
  has(tile: TileId): boolean;
  /** The tile itself if it exists, else its deepest ancestor that does. */
  nearest(tile: TileId): TileId;
  /** Siblings come in one request, and the last few are kept. Do not change what it gives. */
  read(tile: TileId): Promise<EarthTile>;
}

const MAX_KEPT_PACKS = 24;

/** Opens the world or region whose index lies at `path` in `parent`. */
export async function openTileSet(parent: Folder, path: string, signal?: AbortSignal): Promise<TileSet> {
  const index = await readJson<EarthIndex>(parent, path, signal);
  if (!index?.packs) throw new StorymapError(`${path} is not a region baked by Storymap.`);
  if (index.version > EARTH_VERSION) {
    throw new StorymapError(`${path} was baked by a newer Storymap. Update Storymap to open it.`);
  }
  return { folder: folderOf(parent, path), index };
}

/** Joins the world and, after it, a region. Labels come in `lang` where they have it; `signal` ends all reading. */
export function createEarth(sets: TileSet[], options: { lang?: string; signal?: AbortSignal } = {}): Earth {
  const { lang, signal } = options;
  const kept = new Map<string, Promise<EarthTile[]>>();
  let translations: Promise<Record<number, string>[]> | undefined;
  const holderOf = (key: string): TileSet | undefined => sets.findLast(({ index }) => index.packs[key]);
  const has = (tile: TileId): boolean => !!holderOf(packKey(tile));
  const countries = countryNames(lang);

  async function load(set: TileSet, key: string): Promise<EarthTile[]> {
    translations ??= Promise.all(sets.map((each) => readNames(each, lang, signal)));
    const tiles = readPack(await readFile(set, earthFileName(key, set.index.packs[key]), signal));
    const names = await translations;
    for (const label of tiles.flatMap(({ labels }) => labels)) {
      label.text =
        names.findLast((byId) => byId[label.id])?.[label.id] ??
        (label.code && countries?.of(label.code)) ??
        label.text;
    }
    return tiles;
  }

  return {
    attribution: [...new Set(sets.flatMap(({ index }) => index.attribution))],
    has,
    nearest(tile) {
      while (tile.zoom > 0 && !has(tile)) tile = ancestorOf(tile, tile.zoom - 1);
      return tile;
    },
    async read(tile) {
      const key = packKey(tile);
      const pack = kept.get(key) ?? load(holderOf(key)!, key);
      kept.delete(key);
      kept.set(key, pack);
      if (kept.size > MAX_KEPT_PACKS) kept.delete([...kept.keys()][0]);
      try {
        return (await pack)[(tile.x & 1) + 2 * (tile.y & 1)];
      } catch (error) {
        kept.delete(key);
        throw error;
      }
    },
  };
}

async function readFile({ folder }: TileSet, name: string, signal?: AbortSignal): Promise<Uint8Array> {
  return inflate(await folder.read(name, signal)).catch(() => {
    throw new StorymapError(`${name} is damaged.`);
  });
}

/** The key in `EarthIndex.names` that serves a language tag, if any. */
export function namesKey({ names }: EarthIndex, lang = 'en'): string | undefined {
  const traditional = /^zh-(hant|tw|hk|mo)\b/i.test(lang) ? 'zh-Hant' : '';
  return [traditional, lang.split('-')[0].toLowerCase()].find((key) => Object.hasOwn(names, key));
}

/** A map is of use without its translations, so a failure leaves the names as they are. */
async function readNames(set: TileSet, lang?: string, signal?: AbortSignal): Promise<Record<number, string>> {
  const key = namesKey(set.index, lang);
  if (!key) return {};
  return readFile(set, earthFileName(key, set.index.names[key]), signal).then(
    (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
    () => ({}),
  );
}

/** None for English, in which the tiles name countries as a map would: "DR Congo", not "Congo - Kinshasa". */
function countryNames(lang = 'en'): Intl.DisplayNames | undefined {
  try {
    if (/^en\b/i.test(lang) || Intl.DisplayNames.supportedLocalesOf(lang).length === 0) return undefined;
    return new Intl.DisplayNames(lang, { type: 'region', fallback: 'none' });
  } catch {
    return undefined;
  }
}
