import type { InferInput } from 'valibot';
import { pathInside } from '../article/addresses.ts';
import { StorymapError } from '../errors.ts';
import { isWebAddress, webFolder, type Folder } from '../files.ts';
import type { Story, StorySchema } from '../story/schema.ts';
import { openCity, type City } from '../tiles/open-city.ts';

/** A story as it is written, where fields with a default may be left out. */
export type StoryInput = InferInput<typeof StorySchema>;

export async function openStoryCity(
  { city: src }: Story,
  folder: Folder,
  signal?: AbortSignal,
): Promise<City> {
  const path = isWebAddress(src) ? src : pathInside(src);
  if (!path) throw new StorymapError(`The city "${src}" lies outside the story's folder.`);
  const city = await openCity(isWebAddress(src) ? webFolder(src) : folder, path, signal);
  const { bundled = {} } = city.index;
  const read: Folder['read'] = async (file, readSignal) =>
    Object.hasOwn(bundled, file)
      ? new TextEncoder().encode(JSON.stringify(bundled[file]))
      : city.folder.read(file, readSignal);
  return { ...city, folder: { ...city.folder, read } };
}
