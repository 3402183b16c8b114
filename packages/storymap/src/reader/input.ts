import type { InferInput } from 'valibot';
import { pathInside } from '../article/addresses.ts';
import { StorymapError } from '../errors.ts';
import { isWebAddress, webFolder, type Folder } from '../files.ts';
import type { Story, StorySchema } from '../story/schema.ts';
import { openCity, type City } from '../tiles/open-city.ts';

/** A story as it is written, where fields with a default may be left out. */
export type StoryInput = InferInput<typeof StorySchema>;

export async function openStoryCity({ city }: Story, folder: Folder, signal?: AbortSignal): Promise<City> {
  if (isWebAddress(city)) return openCity(webFolder(city), city, signal);
  const path = pathInside(city);
  if (!path) throw new StorymapError(`The city "${city}" lies outside the story's folder.`);
  return openCity(folder, path, signal);
}
