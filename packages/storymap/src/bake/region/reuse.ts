// Moving one camera adds a few packs to a region of hundreds. The rest are taken from the last bake.
import { contentHash } from '../../base/content-hash.ts';
import { readJson, type Folder } from '../../base/files.ts';
import { EARTH_INDEX_FILE, EARTH_VERSION, earthFileName, type EarthIndex } from '../../tiles/earth/format.ts';
import { jsonBytes } from '../world/pack-write.ts';

/** Beside a region's index: by pack, a hash of all that it was made from. No reader fetches it. */
export const RECIPES_FILE = 'recipes.json';

export function recipeOf(paths: number[][][], facts: unknown): string {
  const numbers = paths.flatMap((each) => [
    Float64Array.from(each, ({ length }) => length),
    ...each.map((path) => Float64Array.from(path)),
  ]);
  return contentHash([
    jsonBytes([EARTH_VERSION, facts, paths.map(({ length }) => length)]),
    ...numbers.map(({ buffer }) => new Uint8Array(buffer)),
  ]);
}

/** Finds an earlier bake's pack, if it had the same recipe and is whole. */
export async function openEarlier(
  folder: Folder | undefined,
): Promise<(key: string, recipe: string) => Promise<Uint8Array | undefined>> {
  const read = <T>(name: string): Promise<T | undefined> | undefined =>
    folder && readJson<T>(folder, name).catch(() => undefined);
  const [index, recipes] = [
    await read<EarthIndex>(EARTH_INDEX_FILE),
    await read<Record<string, string>>(RECIPES_FILE),
  ];
  return async (key, recipe) => {
    const hash = recipes?.[key] === recipe && index?.packs?.[key];
    const bytes = hash && (await folder!.read(earthFileName(key, hash)).catch(() => undefined));
    return bytes && contentHash([bytes]) === hash ? bytes : undefined;
  };
}
